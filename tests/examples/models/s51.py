"""Runs firmware on a 12 MHz 8051 in s51, and reports what its port pins do."""

import heapq
import shutil
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import vcd

CYCLE_NS = 1000
TICKS_PER_US = 12
PORT_ADDRESSES = (0x80, 0x90, 0xA0, 0xB0)
RXD, TXD = 0x01, 0x02

# Nanoseconds, port number, the bits that were written, and their levels.
Write = tuple[int, int, int, int]


def _script(duration_ms: int, setup: Sequence[str]) -> str:
    # A port's trace misses writes to its bits, and a bit's trace misses writes to its port.
    traced = [f"sfr[{address:#x}]" for address in (*PORT_ADDRESSES, 0x98, 0x99)]
    traced += [f"bits[{address + n:#x}]" for address in PORT_ADDRESSES for n in range(8)]
    lines = ['file "firmware.hex"', *setup, 'set hw vcd[0] output "pins.vcd"']
    lines += [f"set hw vcd[0] add {cell}" for cell in traced]
    # s51 0.6.4 never ends a step that is given as a time. No instruction takes under a cycle, so
    # this many run for long enough, and the rest of the trace is ignored.
    steps = duration_ms * 10**6 // CYCLE_NS
    lines += ["set hw vcd[0] start", f"step {steps}", "set hw vcd[0] stop", "quit", ""]
    return "\n".join(lines)


def _mode_0(start_ns: int, byte: int) -> Iterator[Write]:
    """s51 times the serial port and sets TI, but does not move its pins. In mode 0 a bit leaves on
    RXD every machine cycle, LSB first, and TXD goes low and high again while it is there."""
    for n in range(8):
        at_ns = start_ns + (n + 1) * CYCLE_NS
        yield at_ns, 3, RXD, byte >> n & 1
        yield at_ns + CYCLE_NS // 3, 3, TXD, 0
        yield at_ns + CYCLE_NS * 5 // 6, 3, TXD, TXD
    yield start_ns + 9 * CYCLE_NS, 3, RXD, RXD


def _writes(trace: Path, duration_ms: int) -> Iterable[Write]:
    by_program: list[Write] = []
    by_serial_port: list[Write] = []
    serial_mode = 0
    for now_ns, name, value in vcd.changes(trace):
        if now_ns > duration_ms * 10**6:
            break
        if name == "SCON":
            serial_mode = value >> 6
        elif name == "SBUF":
            if now_ns and serial_mode == 0:
                by_serial_port += _mode_0(now_ns, value)
        elif name.startswith("bits_"):
            address = int(name.removeprefix("bits_").partition(".")[0], 16)
            n = address & 7
            by_program.append((now_ns, PORT_ADDRESSES.index(address - n), 1 << n, value << n))
        else:
            by_program.append((now_ns, int(name.removeprefix("P")), 0xFF, value))
    return heapq.merge(by_program, by_serial_port, key=lambda write: write[0])


def run(
    firmware: Path, duration_ms: int, setup: Sequence[str] = ()
) -> Iterator[tuple[int, list[int]]]:
    """Yields (nanoseconds, [P0, P1, P2, P3]) after each write. `setup` is commands for s51."""
    if not shutil.which("s51"):
        raise SystemExit("s51 is not on PATH; Debian has it in the package sdcc-ucsim")
    with TemporaryDirectory() as folder:
        Path(folder, "firmware.hex").write_bytes(firmware.read_bytes())
        Path(folder, "script").write_text(_script(duration_ms, setup))
        command = ["s51", "-t", "51", "-X", "12M", "-e", 'exec "script"']
        subprocess.run(
            command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, check=True
        )
        writes = _writes(Path(folder, "pins.vcd"), duration_ms)
    ports = [0xFF] * 4
    for now_ns, port, mask, levels in writes:
        ports[port] = ports[port] & ~mask | levels
        yield now_ns, ports

"""board_8051_ks0108.py FIRMWARE MILLISECONDS: the wiring of examples/8051-ks0108."""

import sys
from pathlib import Path

import s51
from ks0108 import BUSY, BUSY_US, Ks0108
from panel import bit, show

RS, RW, E, CS1, CS2, RST = range(6)  # on P2; the data bus is P0


def status_replies() -> list[str]:
    """The firmware waits for the busy flag, so that has to be answered while s51 runs. The
    condition of a breakpoint does it: it is worked out at each write to E, sets the levels on P0,
    and is never true."""
    rw, cs1, cs2 = (f"bits[{0xA0 + pin:#x}]" for pin in (RW, CS1, CS2))
    later = f"(sim_ticks+{BUSY_US * s51.TICKS_PER_US})"
    busy = f"(({cs1}&&(sim_ticks<ready1))||({cs2}&&(sim_ticks<ready2)))"
    steps = [
        f"(ready1=(({cs1}&&!{rw})?{later}:ready1))",
        f"(ready2=(({cs2}&&!{rw})?{later}:ready2))",
        f"(pins0=({rw}?({busy}*{BUSY}):255))",
    ]
    condition = f"({'+'.join(steps)})*0"
    setup = ["var ready1", "var ready2", "expr ready1=0", "expr ready2=0"]
    return [*setup, f'break bits w {0xA0 + E:#x} 1 if "{condition}"']


def main(firmware: str, duration_ms: str) -> None:
    halves = {CS1: Ks0108(), CS2: Ks0108()}
    e_was_high, written_ns = True, 0
    for now_ns, (p0, _, p2, _) in s51.run(Path(firmware), int(duration_ms), status_replies()):
        for select, half in halves.items():
            if not bit(p2, RST):
                half.reset()
            elif bit(p2, select) and bit(p2, RW) and bit(p2, E) and p0 != 0xFF:
                raise SystemExit(f"P0 and the KS0108 both drive the bus, at {now_ns // 1000} us")
            elif bit(p2, select) and not bit(p2, RW) and e_was_high and not bit(p2, E):
                half.write(now_ns, bit(p2, RS), p0)
                written_ns = now_ns
        e_was_high = bit(p2, E)
    dots = {*halves[CS1].dots(), *((64 + x, y) for x, y in halves[CS2].dots())}
    show([(written_ns, frozenset(dots))], 128, 64)


if __name__ == "__main__":
    main(*sys.argv[1:])

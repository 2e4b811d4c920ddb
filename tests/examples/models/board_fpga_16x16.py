"""board_fpga_16x16.py TRACE: the wiring of examples/fpga-16x16. The trace is its bench's VCD."""

import sys
from itertools import groupby
from pathlib import Path

import hc154
import vcd
from panel import Eye, bit, show


def main(trace: str) -> None:
    eye = Eye()
    pins: dict[str, int] = {}
    for now_ns, changes in groupby(vcd.changes(Path(trace)), key=lambda change: change[0]):
        pins.update((name, value) for _, name, value in changes)
        x = hc154.low_output(pins["column"], e1=bool(pins["blank"]))
        if x is not None:
            eye.see(now_ns, x, ((x, y) for y in range(16) if bit(pins["rows"], 15 - y)))
    show(eye.frames, 16, 16)


if __name__ == "__main__":
    main(*sys.argv[1:])

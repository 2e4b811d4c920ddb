"""board_8051_16x16.py FIRMWARE MILLISECONDS: the wiring of examples/8051-16x16."""

import sys
from pathlib import Path

import hc154
import s51
from hc595 import Hc595
from panel import Eye, bit, show


def main(firmware: str, duration_ms: str) -> None:
    cathodes, eye = Hc595(2), Eye()
    for now_ns, (_, p1, _, p3) in s51.run(Path(firmware), int(duration_ms)):
        cathodes.drive(ser=bit(p3, 0), srclk=bit(p3, 1), rclk=bit(p1, 5))
        y = hc154.low_output(p1, e1=bit(p1, 4))  # which turns on that row's PNP transistor
        if y is not None:
            eye.see(now_ns, y, ((x, y) for x in range(16) if not bit(cathodes.outputs, x)))
    show(eye.frames, 16, 16)


if __name__ == "__main__":
    main(*sys.argv[1:])

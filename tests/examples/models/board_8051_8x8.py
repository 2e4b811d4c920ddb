"""board_8051_8x8.py FIRMWARE MILLISECONDS: the wiring of examples/8051-8x8."""

import sys
from pathlib import Path

import s51
from hc595 import Hc595
from panel import Eye, bit, show


def main(firmware: str, duration_ms: str) -> None:
    chain, eye = Hc595(2), Eye()
    for now_ns, (_, _, _, p3) in s51.run(Path(firmware), int(duration_ms)):
        before = chain.outputs
        chain.drive(ser=bit(p3, 4), srclk=bit(p3, 5), rclk=bit(p3, 6))
        if chain.outputs != before:
            anodes, cathodes = chain.outputs & 0xFF, chain.outputs >> 8
            for y in range(8):
                if bit(anodes, y):
                    eye.see(now_ns, y, ((x, y) for x in range(8) if not bit(cathodes, x)))
    show(eye.frames, 8, 8)


if __name__ == "__main__":
    main(*sys.argv[1:])

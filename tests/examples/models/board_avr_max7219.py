"""board_avr_max7219.py TRACE MODULES [cold|warm]: the wiring of examples/avr-max7219. The trace
is from avr_pins.c. At a warm start only the AVR is reset, and the chips keep their registers."""

import sys
from pathlib import Path

from max7219 import Max7219
from panel import Dots, Frame, bit, show

LOAD, DIN, CLK = 2, 3, 5  # on port B
STILL_NS = 5 * 10**6  # a picture that lasts less than this is an update under way


def lit_dots(chain: Max7219, modules: int) -> Dots:
    """On FC-16 modules, data enters from the right, digit 0 is the top row and DP is leftmost."""
    return frozenset(
        (8 * (modules - chip) - 1 - n, digit)
        for chip in range(modules)
        for digit in range(8)
        for n in range(8)
        if bit(chain.segments(chip, digit), n)
    )


def main(trace: str, count: str, start: str = "cold") -> None:
    modules = int(count)
    chain = Max7219(modules)
    if start == "warm":
        chain.leave_in_use()
    frames: list[Frame] = []
    changed_ns = 0
    for line in Path(trace).read_text().splitlines():
        now_ns, pins = map(int, line.split())
        if now_ns - changed_ns >= STILL_NS:
            frames.append((changed_ns, lit_dots(chain, modules)))
        chain.drive(din=bit(pins, DIN), clk=bit(pins, CLK), load=bit(pins, LOAD))
        changed_ns = now_ns
    show(frames, 8 * modules, 8)


if __name__ == "__main__":
    main(*sys.argv[1:])

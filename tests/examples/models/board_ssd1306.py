"""board_ssd1306.py TRACE: the module of examples/ssd1306-flash. Each line of the trace is one I2C
write, in hexadecimal: the address, then the bytes."""

import sys
from pathlib import Path

from panel import show
from ssd1306 import Ssd1306


def main(trace: str) -> None:
    chip = Ssd1306()
    for line in Path(trace).read_text().splitlines():
        write = bytes.fromhex(line)
        chip.transfer(write[0], write[1:])
    # With the module's pins at the top, SEG0 and COM0 meet at the bottom right.
    show([(0, frozenset((127 - seg, 63 - com) for seg, com in chip.dots()))], 128, 64)


if __name__ == "__main__":
    main(*sys.argv[1:])

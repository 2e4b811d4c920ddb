"""One KS0108: 64x64 dots, as 8 pages of 64 bytes with bit 0 on top."""

from collections.abc import Iterator

from panel import bit

BUSY_US = 60  # three periods of the slowest clock that the chip allows
BUSY = 0x80  # in the status byte


class Ks0108:
    def __init__(self) -> None:
        # Neither power nor reset clears the RAM.
        self._ram = [[0xA5] * 64 for _ in range(8)]
        self._page = self._column = self._start_line = 0
        self._on = False
        self._ready_ns = 0

    def reset(self) -> None:
        self._on = False
        self._start_line = 0

    def write(self, now_ns: int, is_data: bool, byte: int) -> None:
        """E fell while the chip was selected and R/W was low."""
        if now_ns < self._ready_ns:
            raise SystemExit(f"KS0108: written to while busy, at {now_ns // 1000} us")
        self._ready_ns = now_ns + BUSY_US * 1000
        if is_data:
            self._ram[self._page][self._column] = byte
            self._column = (self._column + 1) % 64
        elif byte & 0xFE == 0x3E:
            self._on = bit(byte, 0)
        elif byte & 0xC0 == 0x40:
            self._column = byte & 63
        elif byte & 0xF8 == 0xB8:
            self._page = byte & 7
        elif byte & 0xC0 == 0xC0:
            self._start_line = byte & 63
        else:
            raise SystemExit(f"KS0108: {byte:#04x} is no instruction")

    def dots(self) -> Iterator[tuple[int, int]]:
        for y in range(64 if self._on else 0):
            page, n = divmod((y + self._start_line) % 64, 8)
            yield from ((x, y) for x in range(64) if bit(self._ram[page][x], n))

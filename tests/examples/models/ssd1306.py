"""An SSD1306 on I2C, in page addressing mode. A command that is not modelled is an error."""

from collections.abc import Iterator

from panel import bit

ADDRESS = 0x3C
CONTINUATION, DATA = 0x80, 0x40  # in a control byte

MODE, CHARGE_PUMP, MULTIPLEX, OFFSET, COM_PINS = 0x20, 0x8D, 0xA8, 0xD3, 0xDA
# The commands that take one more byte, and its value after a reset. The last four set brightness
# and timing, and move no dots.
SETTINGS = {MODE: 2, CHARGE_PUMP: 0x10, MULTIPLEX: 63, OFFSET: 0, COM_PINS: 0x12}
SETTINGS |= {0x81: 0x7F, 0xD5: 0x80, 0xD9: 0x22, 0xDB: 0x20}
# The commands that switch something off, where the next code up switches it on.
REMAP, ALL_LIT, INVERSE, DISPLAY = 0xA0, 0xA4, 0xA6, 0xAE


class Ssd1306:
    def __init__(self) -> None:
        # Neither power nor reset clears the RAM. It is indexed by page and SEG pin.
        self._ram = [[0xA5] * 128 for _ in range(8)]
        self._settings = dict(SETTINGS)
        self._switches = dict.fromkeys((REMAP, ALL_LIT, INVERSE, DISPLAY), False)
        self._page = self._column = self._start_line = 0
        self._scan_reversed = False
        self._awaited: int | None = None

    def transfer(self, address: int, payload: bytes) -> None:
        """One I2C write, from start to stop."""
        while address == ADDRESS and payload:
            control = payload[0]
            end = 2 if control & CONTINUATION else len(payload)
            for byte in payload[1:end]:
                (self._data if control & DATA else self._command)(byte)
            payload = payload[end:]

    def _data(self, byte: int) -> None:
        if self._settings[MODE] != SETTINGS[MODE]:
            raise SystemExit("SSD1306: only page addressing is modelled")
        # The remap acts as data is written, not on what the RAM already holds.
        self._ram[self._page][127 - self._column if self._switches[REMAP] else self._column] = byte
        self._column = (self._column + 1) % 128

    def _command(self, byte: int) -> None:
        if self._awaited is not None:
            self._settings[self._awaited] = byte
            self._awaited = None
        elif byte in self._settings:
            self._awaited = byte
        elif byte & 0xFE in self._switches:
            self._switches[byte & 0xFE] = bit(byte, 0)
        elif byte < 0x10:
            self._column = self._column & 0x70 | byte
        elif byte < 0x18:
            self._column = self._column & 0x0F | (byte & 7) << 4
        elif byte & 0xC0 == 0x40:
            self._start_line = byte & 63
        elif byte & 0xF8 == 0xB0:
            self._page = byte & 7
        elif byte in (0xC0, 0xC8):
            self._scan_reversed = byte == 0xC8
        else:
            raise SystemExit(f"SSD1306: command {byte:#04x} is not modelled")

    def dots(self) -> Iterator[tuple[int, int]]:
        """The lit (SEG, COM) crossings, on a module whose only high voltage is the charge pump."""
        if any(self._settings[key] != SETTINGS[key] for key in (MULTIPLEX, OFFSET, COM_PINS)):
            raise SystemExit("SSD1306: only the wiring of a 128x64 panel is modelled")
        if not self._switches[DISPLAY] or not bit(self._settings[CHARGE_PUMP], 2):
            return
        for row in range(64):
            page, n = divmod((row + self._start_line) % 64, 8)
            for seg, byte in enumerate(self._ram[page]):
                if self._switches[ALL_LIT] or bit(byte, n) != self._switches[INVERSE]:
                    yield seg, 63 - row if self._scan_reversed else row

"""A chain of MAX7219 LED drivers, each one's DOUT feeding the next one's DIN."""

DIGIT_0, DECODE_MODE, SCAN_LIMIT, SHUTDOWN, DISPLAY_TEST = 0x1, 0x9, 0xB, 0xC, 0xF


class Max7219:
    def __init__(self, chips: int) -> None:
        # Power clears the control registers, which means shutdown. The digits hold anything.
        self._registers = [[0] + [0xA5] * 8 + [0] * 7 for _ in range(chips)]
        self._mask = (1 << 16 * chips) - 1
        self._stages = 0
        self._clk = self._load = False

    def leave_in_use(self) -> None:
        """As other firmware may leave them: a reset of the controller alone clears nothing."""
        for registers in self._registers:
            registers[DISPLAY_TEST] = 1
            registers[DECODE_MODE] = 0xFF

    def drive(self, din: bool, clk: bool, load: bool) -> None:
        """CLK shifts as it rises, whatever LOAD is. As LOAD rises, each chip takes the 16 bits
        that it holds: a register's address in D11 to D8, and its value in D7 to D0."""
        if clk and not self._clk:
            self._stages = (self._stages << 1 | din) & self._mask
        if load and not self._load:
            for chip, registers in enumerate(self._registers):
                word = self._stages >> 16 * chip
                registers[word >> 8 & 15] = word & 0xFF
        self._clk, self._load = clk, load

    def segments(self, chip: int, digit: int) -> int:
        """The lit segments: DP in bit 7, then A to G. Chip 0 is next to the controller."""
        registers = self._registers[chip]
        if registers[DISPLAY_TEST] & 1:
            return 0xFF
        if not registers[SHUTDOWN] & 1 or digit > registers[SCAN_LIMIT] & 7:
            return 0
        if registers[DECODE_MODE] >> digit & 1:
            raise SystemExit("MAX7219: a matrix cannot be driven with Code B decoding on")
        return registers[DIGIT_0 + digit]

"""A chain of 74HC595 shift registers, each one's QH' feeding the next one's SER. /OE is tied low
and /SRCLR high."""


class Hc595:
    def __init__(self, chips: int) -> None:
        self.outputs = 0  # bit 0 is QA of the first chip, bit 8 is QA of the second
        self._mask = (1 << 8 * chips) - 1
        self._stages = 0
        self._srclk = self._rclk = True

    def drive(self, ser: bool, srclk: bool, rclk: bool) -> None:
        """Both clocks act as they rise. If they rise together, the outputs are one shift behind."""
        if rclk and not self._rclk:
            self.outputs = self._stages
        if srclk and not self._srclk:
            self._stages = (self._stages << 1 | ser) & self._mask
        self._srclk, self._rclk = srclk, rclk

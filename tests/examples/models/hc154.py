"""The 74HC154 4-to-16 decoder."""


def low_output(address: int, e1: bool, e2: bool = False) -> int | None:
    """Which of Y0 to Y15 is low. None is, unless both enables are low."""
    return None if e1 or e2 else address & 15

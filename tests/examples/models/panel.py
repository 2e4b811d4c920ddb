"""What a person sees of a display, and how it is printed."""

from collections.abc import Iterable

Dots = frozenset[tuple[int, int]]  # the (x, y) of each lit dot, from the top left
Frame = tuple[int, Dots]  # and the nanosecond from which they are seen

LINE_WIDTH = 100


def bit(value: int, n: int) -> bool:
    return bool(value >> n & 1)


class Eye:
    """Joins the lines of a multiplexed matrix into frames. A dot counts however briefly it was
    lit, so the ghosts that come of poor blanking are seen in full."""

    def __init__(self) -> None:
        self.frames: list[Frame] = []
        self._dots: set[tuple[int, int]] = set()
        self._line = 0
        self._start_ns = 0

    def see(self, now_ns: int, line: int, dots: Iterable[tuple[int, int]]) -> None:
        """A row or column is powered, with these dots lit. A frame ends when the scan goes back."""
        if line < self._line:
            self.frames.append((self._start_ns, frozenset(self._dots)))
            self._dots.clear()
            self._start_ns = now_ns
        self._line = line
        self._dots.update(dots)


def _draw(frame: Frame, width: int, height: int) -> list[str]:
    now_ns, dots = frame
    rows = ["".join(".#"[(x, y) in dots] for x in range(width)) for y in range(height)]
    return [f"{now_ns // 10**6} ms".ljust(width), *rows]


def show(frames: list[Frame], width: int, height: int) -> None:
    """Prints each frame that differs from the one before, side by side, under its time."""
    if not frames:
        raise SystemExit("the firmware showed no frame in the simulated time")
    new = [frame for n, frame in enumerate(frames) if n == 0 or frame[1] != frames[n - 1][1]]
    drawn = [_draw(frame, width, height) for frame in new]
    across = max(1, LINE_WIDTH // (width + 2))
    for first in range(0, len(drawn), across):
        for parts in zip(*drawn[first : first + across]):
            print("  ".join(parts).rstrip())
        print()

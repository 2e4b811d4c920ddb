#!/usr/bin/env python3
"""Fits the weights of the 8x8 reducer, and writes them to src/raster/reduce_weights.c.

The score is the percentage of a training text that Tesseract reads back, as in legibility.py, less
a penalty for solid 2x2 blocks. The text is signs.txt and words drawn by frequency from jieba's
dictionary; signs-held-out.txt is never read. The search is a (1+1) evolution strategy: change a few
weights at random, and keep the change unless the score falls. With the same Tesseract, the same
options give the same weights. The file is written at each gain, so a long run can be stopped.

Weights that are fitted to a short text do not carry over to others. So other words, which the
search never sees, are scored before and after it: believe that figure.
"""

import argparse
import ctypes
import os
import random
import re
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from legibility import SIZE, count_blocks, count_read_back, draw_glyphs, read_text, run

SOURCES = Path(__file__).resolve().parents[2] / "src"
WEIGHTS_FILE = SOURCES / "raster/reduce_weights.c"
DICTIONARY = Path("/usr/lib/python3/dist-packages/jieba/dict.txt")  # Debian's python3-jieba

POINTS_PER_BLOCK = 10  # a solid block in every glyph is as bad as 10% fewer characters read back
PAGE_GLYPHS = 300
MOST_WEIGHTS_PER_CHANGE = 6
MAX_WEIGHT = 3000
MAX_DRIFT = 300  # it multiplies a square, and the reducer's sums must fit an int

# The 8x8 hanzi are reduced from the 12 px ones, less their blank top row and right column.
ORIGINAL_CELL, ORIGINAL_SIZE = 12, 11

# ---- The data file ----

WEIGHT = re.compile(r"\.(\w+) = (-?\d+)")  # as in ".fused = -172"


def read_weights(source: str) -> tuple[list[str], list[int]]:
    """The names and the values, in the file's order. Names repeat."""
    found = WEIGHT.findall(source)
    return [name for name, _ in found], [int(value) for _, value in found]


def with_weights(source: str, weights: list[int]) -> str:
    values = iter(weights)
    return WEIGHT.sub(lambda match: f".{match[1]} = {next(values)}", source)


def with_origin(source: str, origin: str) -> str:
    return re.sub(r"(?m)^ \* Origin: .*$", f" * Origin: {origin}", source)


def plain_weight(name: str) -> int:
    """Everything counts the same, and no side or pattern is favoured."""
    return 0 if name in ("first_band", "lean", "cost") else 100


# ---- The reducer ----


class Bitmap(ctypes.Structure):
    """struct gg_bitmap"""

    _fields_ = [("width", ctypes.c_int), ("height", ctypes.c_int), ("dots", ctypes.c_char_p)]


class Reducer:
    """The real C code, built as a shared library, with the glyphs that it starts from."""

    def __init__(self, glyphgen: str, characters: str, folder: Path) -> None:
        self._folder = folder
        self._originals = {}
        cell_dots = ORIGINAL_CELL**2
        options = ["--size", str(ORIGINAL_CELL), "--bpp", "8", "-f", "bin"]  # a byte a dot
        cells = run([glyphgen, characters, *options])
        for index, char in enumerate(characters):
            cell = cells[index * cell_dots : (index + 1) * cell_dots]
            row_starts = range(ORIGINAL_CELL, cell_dots, ORIGINAL_CELL)
            self._originals[char] = b"".join(cell[at : at + ORIGINAL_SIZE] for at in row_starts)

        source = WEIGHTS_FILE.read_text(encoding="utf-8")
        self._library = self._build("reducer", source)
        self._slots = self._find_slots(source)

    def _build(self, name: str, weights_source: str) -> ctypes.CDLL:
        size = "const int weights_bytes = sizeof gg_fitted_weights;"
        library = self._folder / f"{name}.so"
        code = [str(SOURCES / "raster/reduce.c"), str(SOURCES / "raster/thin.c")]
        compiler = ["gcc", "-O2", "-shared", "-fPIC", f"-I{SOURCES}", "-o", str(library)]
        run([*compiler, *code, "-x", "c", "-"], (weights_source + size).encode())
        return ctypes.CDLL(str(library))

    def _find_slots(self, source: str) -> list[int]:
        """For each int of struct gg_reduce_weights, which weight of the file it is, counting from
        1; or 0 if the file leaves it out. The compiler tells, given the weights 1, 2, 3..."""
        names, _ = read_weights(source)
        numbered = self._build("numbered", with_weights(source, list(range(1, len(names) + 1))))
        count = ctypes.c_int.in_dll(numbered, "weights_bytes").value // ctypes.sizeof(ctypes.c_int)
        return list((ctypes.c_int * count).in_dll(numbered, "gg_fitted_weights"))

    def draw(self, text: str, weights: list[int]) -> list[bytes]:
        """As legibility.draw_glyphs(), but with these weights."""
        values = [weights[slot - 1] if slot else 0 for slot in self._slots]
        struct = (ctypes.c_int * len(values))(*values)
        glyphs = {}
        for char in set(text):
            dots = ctypes.create_string_buffer(SIZE * SIZE)
            original = Bitmap(ORIGINAL_SIZE, ORIGINAL_SIZE, self._originals[char])
            small = Bitmap(SIZE, SIZE, ctypes.cast(dots, ctypes.c_char_p))
            self._library.gg_reduce_weighted(ctypes.byref(original), ctypes.byref(small), struct)
            bits = "".join("1" if dot else "0" for dot in dots.raw)
            glyphs[char] = int(bits, 2).to_bytes(SIZE, "big")
        return [glyphs[char] for char in text]


# ---- The text ----


def common_hanzi() -> str:
    """GB2312's first level."""
    codes = (bytes([high, low]) for high in range(0xB0, 0xD8) for low in range(0xA1, 0xFF))
    return "".join(code.decode("gb2312") for code in codes if code <= b"\xd7\xf9")


def draw_words(hanzi: set[str], length: int, rng: random.Random) -> str:
    """A text of common words, each as likely as it is in print."""
    entries = (line.split() for line in DICTIONARY.read_text(encoding="utf-8").splitlines())
    counts = {word: int(count) for word, count, _ in entries if hanzi.issuperset(word)}
    return "".join(rng.choices(list(counts), list(counts.values()), k=length))[:length]


# ---- The search ----


@dataclass
class Score:
    percent_read: float
    blocks_per_glyph: float

    @property
    def points(self) -> float:
        return self.percent_read - POINTS_PER_BLOCK * self.blocks_per_glyph

    def __str__(self) -> str:
        return (
            f"{self.points:.1f} points: {self.percent_read:.1f}% read back, "
            f"{self.blocks_per_glyph:.2f} blocks a glyph"
        )


def score(reducer: Reducer, text: str, weights: list[int]) -> Score:
    glyphs = reducer.draw(text, weights)
    pages = [slice(at, at + PAGE_GLYPHS) for at in range(0, len(text), PAGE_GLYPHS)]
    texts, drawings = [text[page] for page in pages], [glyphs[page] for page in pages]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        counts = list(pool.map(count_read_back, texts, drawings))
    return Score(100 * sum(counts) / len(text), sum(map(count_blocks, glyphs)) / len(text))


def mutate(names: list[str], weights: list[int], rng: random.Random) -> list[int]:
    """Large weights take large steps, and small ones can still change their sign."""
    changed = list(weights)
    for index in rng.sample(range(len(weights)), rng.randint(1, MOST_WEIGHTS_PER_CHANGE)):
        limit = MAX_DRIFT if names[index] == "drift" else MAX_WEIGHT
        step = round(rng.gauss(0, 100 + abs(weights[index]) / 4))
        changed[index] = max(-limit, min(weights[index] + step, limit))
    return changed


def search(
    reducer: Reducer, text: str, names: list[str], start: list[int], steps: int, rng: random.Random
) -> Iterator[tuple[int, list[int]]]:
    """Yields the step's number and the weights, each time that the score rises."""
    best, best_score = start, score(reducer, text, start)
    print(f"training text, at the start: {best_score}", flush=True)
    for step in range(1, steps + 1):
        trial = mutate(names, best, rng)
        trial_score = score(reducer, text, trial)
        if trial_score.points > best_score.points:
            print(f"training text, step {step}: {trial_score}", flush=True)
            yield step, trial
        if trial_score.points >= best_score.points:
            best, best_score = trial, trial_score


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("glyphgen", help="path of the glyphgen command, built from these sources")
    parser.add_argument("--start", choices=("present", "plain"), default="present")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=2000, help="changes to try (default: 2000)")
    parser.add_argument(
        "--glyphs", type=int, default=6000, help="of words, beside signs.txt (default: 6000)"
    )
    parser.add_argument("--output", type=Path, default=WEIGHTS_FILE, help="write here instead")
    arguments = parser.parse_args()
    if arguments.glyphs < 1:
        parser.error("--glyphs must be 1 or more")
    if not arguments.output.parent.is_dir():
        parser.error(f"there is no folder {arguments.output.parent}")
    if not DICTIONARY.exists():
        parser.error(f"{DICTIONARY} is missing; install python3-jieba")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    rng = random.Random(arguments.seed)
    source = WEIGHTS_FILE.read_text(encoding="utf-8")
    names, present = read_weights(source)
    start = present if arguments.start == "present" else [plain_weight(name) for name in names]

    words = draw_words(set(common_hanzi()), 2 * arguments.glyphs, rng)
    training = read_text("signs.txt") + words[: arguments.glyphs]
    unseen = words[arguments.glyphs :]
    characters = "".join(sorted(set(training + unseen)))

    with tempfile.TemporaryDirectory() as folder:
        reducer = Reducer(arguments.glyphgen, characters, Path(folder))
    if reducer.draw(characters, present) != draw_glyphs(arguments.glyphgen, [], characters):
        sys.exit(f"{arguments.glyphgen} draws other 8x8 glyphs than these sources do")

    print(f"other words, before: {score(reducer, unseen, start)}", flush=True)
    best = None
    for step, best in search(reducer, training, names, start, arguments.steps, rng):
        origin = (
            f"./dev bench fit --start {arguments.start} --seed {arguments.seed} "
            f"--steps {step} --glyphs {arguments.glyphs}"
        )
        arguments.output.write_text(with_origin(with_weights(source, best), origin), "utf-8")
    if best is None:
        print("nothing better was found, so nothing was written")
        return
    print(f"other words, after: {score(reducer, unseen, best)}")
    print(f"wrote {arguments.output}")


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Measures how legible glyphgen's 8x8 hanzi are, and exits 1 if they miss the requirement.

Each text is set in lines of 10 glyphs on a 9x16 grid, black on white, enlarged 4 times without
smoothing and given to Tesseract. A character is read back if it belongs to the longest common
subsequence of the text and the reading. Tesseract forgives clotted strokes and people do not, so
solid 2x2 blocks are counted too. fit.py tunes the reducer on common words and on signs.txt, never
on signs-held-out.txt.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

TEXTS = ("signs.txt", "signs-held-out.txt")
MIN_READ_PERCENT = 52.0
MAX_BLOCKS_PER_GLYPH = 1.5

SIZE = 8
GLYPHS_PER_LINE = 10
GRID_WIDTH, GRID_HEIGHT = 9, 16
MARGIN = 8
ZOOM = 4


def run(command: list[str], stdin: bytes = b"") -> bytes:
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    try:
        done = subprocess.run(
            command, input=stdin, capture_output=True, env=environment, check=False
        )
    except OSError as error:
        sys.exit(f"cannot run {command[0]}: {error.strerror}")
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


def draw_glyphs(glyphgen: str, options: list[str], text: str) -> list[bytes]:
    """One glyph for each character of the text: a byte a row, MSB on the left."""
    unique = "".join(dict.fromkeys(text))
    data = run([glyphgen, unique, "--size", str(SIZE), "-f", "bin", *options])
    if len(data) != SIZE * len(unique):
        sys.exit(f"expected {SIZE * len(unique)} bytes from {glyphgen}, got {len(data)}")
    glyphs = {char: data[i * SIZE : (i + 1) * SIZE] for i, char in enumerate(unique)}
    return [glyphs[char] for char in text]


def typeset(glyphs: list[bytes]) -> bytes:
    """The page, as a PGM image."""
    width = (GLYPHS_PER_LINE * GRID_WIDTH + 2 * MARGIN) * ZOOM
    lines = -(-len(glyphs) // GLYPHS_PER_LINE)
    rows = [bytearray(b"\xff" * width) for _ in range(lines * GRID_HEIGHT + 2 * MARGIN)]
    for index, glyph in enumerate(glyphs):
        line, column = divmod(index, GLYPHS_PER_LINE)
        for y, dots in enumerate(glyph):
            for x in range(SIZE):
                if dots << x & 0x80:
                    left = (MARGIN + column * GRID_WIDTH + x) * ZOOM
                    rows[MARGIN + line * GRID_HEIGHT + y][left : left + ZOOM] = bytes(ZOOM)
    header = f"P5 {width} {len(rows) * ZOOM} 255\n".encode()
    return header + b"".join(row * ZOOM for row in rows)


def count_common(text: str, reading: str) -> int:
    """The length of the longest common subsequence."""
    above = [0] * (len(reading) + 1)
    for char in text:
        row = [0]
        for i, read in enumerate(reading):
            row.append(above[i] + 1 if char == read else max(row[i], above[i + 1]))
        above = row
    return above[-1]


def count_blocks(glyph: bytes) -> int:
    stacked = (upper & lower for upper, lower in zip(glyph, glyph[1:]))
    return sum((dots & dots >> 1).bit_count() for dots in stacked)


def read_text(name: str) -> str:
    return "".join(Path(__file__).with_name(name).read_text(encoding="utf-8").split())


def count_read_back(text: str, glyphs: list[bytes]) -> int:
    """How many characters of the text Tesseract reads back from its glyphs."""
    reading = run(["tesseract", "-", "-", "-l", "chi_sim", "--psm", "6"], typeset(glyphs))
    return count_common(text, reading.decode())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("glyphgen", help="path of the glyphgen command")
    parser.add_argument("options", nargs=argparse.REMAINDER, help="extra glyphgen options")
    arguments = parser.parse_args()

    missed = False
    for name in TEXTS:
        text = read_text(name)
        glyphs = draw_glyphs(arguments.glyphgen, arguments.options, text)
        percent = 100 * count_read_back(text, glyphs) / len(text)
        blocks = sum(map(count_blocks, glyphs)) / len(text)
        print(f"{name}: {len(text)} glyphs, {percent:.1f}% read back, {blocks:.2f} blocks a glyph")
        missed |= percent < MIN_READ_PERCENT or blocks > MAX_BLOCKS_PER_GLYPH
    if missed:
        print(f"missed: {MIN_READ_PERCENT:g}% or more, {MAX_BLOCKS_PER_GLYPH:g} blocks or fewer")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())

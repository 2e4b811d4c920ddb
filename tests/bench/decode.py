#!/usr/bin/env python3
"""Measures how often --decode works out a layout, and exits 1 if it misses the requirement.

A case is a font that is not built in, a cell, and 8 to 24 random characters, in each of the 16
layouts. glyphgen draws the dots, and this script packs them into a flat C array that shows neither
cell nor layout: once with PCtoLCD2002's label after each glyph, and once as nothing but numbers.
The answer is right if it gives the same glyphs, dot for dot, apart from blank padding. "Not sure"
counts as a miss. The weights were tuned on the fonts of --tuning, never on the default ones.
"""

import argparse
import os
import random
import string
import subprocess
import sys
from collections import Counter
from itertools import product
from typing import NamedTuple

MIN_PERCENT = {"labelled": 99.0, "unlabelled": 95.0}
MAX_SECONDS_FOR_1_MB = 1.0

X11 = "/usr/share/fonts/X11/misc/"
TRUETYPE = "/usr/share/fonts/truetype/"
LATIN = string.ascii_letters + string.digits
HANZI = "".join(
    bytes([zone, place]).decode("gb2312")
    for zone in range(0xB0, 0xD7)
    for place in range(0xA1, 0xFF)
)

Glyph = list[str]  # rows of # and .


class Font(NamedTuple):
    path: str
    characters: str
    cells: str


class Layout(NamedTuple):
    scan: str
    bits: str
    polarity: str


TUNING = [
    Font(X11 + "5x7.pcf.gz", LATIN, "6x8"),
    Font(X11 + "7x13.pcf.gz", LATIN, "8x16"),
    Font(X11 + "clB8x8.pcf.gz", LATIN, "8x8"),
    Font(TRUETYPE + "dejavu/DejaVuSansMono.ttf", LATIN, "6x12 8x16 12x24 16x32 16x16"),
    Font(X11 + "gb16st.pcf.gz", HANZI, "16x16"),
    Font(TRUETYPE + "wqy/wqy-microhei.ttc", HANZI, "12x12 16x16 24x24 32x32"),
]
HELD_OUT = [
    Font(X11 + "5x8.pcf.gz", LATIN, "6x8 8x8"),
    Font(X11 + "6x10.pcf.gz", LATIN, "6x12"),
    Font(X11 + "8x16.pcf.gz", LATIN, "8x16"),
    Font(X11 + "10x20.pcf.gz", LATIN, "10x20"),
    Font(TRUETYPE + "dejavu/DejaVuSerif.ttf", LATIN, "12x24 16x32 24x24"),
    Font(X11 + "gb16fs.pcf.gz", HANZI, "16x16"),
    Font(TRUETYPE + "arphic/uming.ttc", HANZI, "12x12 14x14 16x16 24x24 32x32"),
    Font(TRUETYPE + "wqy/wqy-zenhei.ttc", HANZI, "20x20 32x32"),
]
LAYOUTS = [
    Layout(*parts)
    for parts in product(("row", "column", "page", "strip"), ("msb", "lsb"), ("cathode", "anode"))
]


def run(command: list[str], stdin: str = "") -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command, input=stdin, capture_output=True, encoding="utf-8", check=False
        )
    except OSError as error:
        sys.exit(f"cannot run {command[0]}: {error.strerror}")


def parse_art(art: str) -> list[Glyph]:
    below_stamp = art.partition("\n")[2]
    return [block.splitlines()[1:] for block in below_stamp.split("\n\n")]


def draw(glyphgen: str, font: Font, cell: str, text: str) -> list[Glyph]:
    done = run([glyphgen, text, "-F", font.path, "--size", cell, "-f", "art", "-q"])
    if done.returncode != 0:
        sys.exit(done.stderr.strip())
    return parse_art(done.stdout)


def pack(glyph: Glyph, layout: Layout) -> list[int]:
    lines = glyph if layout.scan in ("row", "strip") else ["".join(c) for c in zip(*glyph)]
    groups = [[line[i : i + 8].ljust(8, ".") for i in range(0, len(line), 8)] for line in lines]
    if layout.scan in ("page", "strip"):
        groups = [list(band) for band in zip(*groups)]
    digits = str.maketrans("#.", "10" if layout.polarity == "cathode" else "01")
    step = 1 if layout.bits == "msb" else -1
    return [int(dots[::step].translate(digits), 2) for group in groups for dots in group]


def write_table(glyphs: list[Glyph], layout: Layout, labels: str) -> str:
    packed = [[f"0x{byte:02X}," for byte in pack(glyph, layout)] for glyph in glyphs]
    if labels:
        lines = [f'{"".join(packed[i])}/*"{label}",{i}*/' for i, label in enumerate(labels)]
    else:
        lines = ["".join(number for numbers in packed for number in numbers)]
    return "const unsigned char table[] = {\n" + "\n".join(lines) + "\n};\n"


def lit_dots(glyphs: list[Glyph]) -> list[set[tuple[int, int]]]:
    return [
        {(x, y) for y, row in enumerate(glyph) for x, dot in enumerate(row) if dot == "#"}
        for glyph in glyphs
    ]


def judge(glyphgen: str, table: str, glyphs: list[Glyph]) -> tuple[str, str]:
    done = run([glyphgen, "--decode", "-", "-f", "art"], table)
    if done.returncode != 0:
        return "not sure", done.stderr
    right = lit_dots(parse_art(done.stdout)) == lit_dots(glyphs)
    return "right" if right else "wrong", done.stderr


def measure(glyphgen: str, fonts: list[Font], seed: int, verbose: bool) -> dict[str, Counter[str]]:
    chance = random.Random(seed)
    results: dict[str, Counter[str]] = {kind: Counter() for kind in MIN_PERCENT}
    for font in fonts:
        for cell, layout in product(font.cells.split(), LAYOUTS):
            text = "".join(chance.sample(font.characters, chance.choice((8, 8, 9, 12, 16, 24))))
            glyphs = draw(glyphgen, font, cell, text)
            for kind, labels in (("labelled", text), ("unlabelled", "")):
                verdict, said = judge(glyphgen, write_table(glyphs, layout, labels), glyphs)
                results[kind][verdict] += 1
                if verbose and verdict != "right":
                    print(f"{verdict}: {kind} {font.path} {cell},{','.join(layout)} {text}\n{said}")
    return results


def processor_seconds() -> float:
    """Of the finished commands. Unlike the clock, it does not count a busy machine's other work."""
    times = os.times()
    return times.children_user + times.children_system


def time_large_file(glyphgen: str) -> float:
    glyphs = draw(glyphgen, Font(X11 + "gb16fs.pcf.gz", HANZI, ""), "16x16", HANZI) * 2
    table = write_table(glyphs, Layout("page", "lsb", "cathode"), "")
    start = processor_seconds()
    done = run([glyphgen, "--decode", "-", "-f", "art"], table)
    seconds = processor_seconds() - start
    if parse_art(done.stdout) != glyphs:
        sys.exit(f"the large file was misread: {done.stderr}")
    print(f"{len(table) / 1e6:.1f} MB without labels: {seconds:.2f} s of processor time")
    return seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("glyphgen")
    parser.add_argument("--tuning", action="store_true", help="use the fonts that it was tuned on")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--verbose", action="store_true", help="show each miss")
    args = parser.parse_args()
    met = time_large_file(args.glyphgen) < MAX_SECONDS_FOR_1_MB
    results = measure(args.glyphgen, TUNING if args.tuning else HELD_OUT, args.seed, args.verbose)
    for kind, counts in results.items():
        total = sum(counts.values())
        percent = 100 * counts["right"] / total
        met &= percent >= MIN_PERCENT[kind]
        print(
            f"{kind}: {counts['right']} of {total} right, {percent:.1f}% (required: "
            f"{MIN_PERCENT[kind]:.0f}%); {counts['not sure']} not sure, {counts['wrong']} wrong"
        )
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())

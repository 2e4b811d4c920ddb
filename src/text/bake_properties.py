"""bake_properties.py FOLDER: prints, as C, the tables that properties.h declares.

FOLDER holds the Unicode Character Database. Where glyphgen departs from it, the reason is here.
"""

import re
import sys
from pathlib import Path

from baking import BlockPool, print_array

CODE_COUNT = 0x110000
BLOCK_SIZE = 256  # GG_PROPERTY_BLOCK_SIZE


def span(first: int, last: int) -> set[int]:
    return set(range(first, last + 1))


def read_property(path: Path, wanted: str) -> set[int]:
    """The code points whose value matches the pattern `wanted`, in lines like "3041..3096; W"."""
    codes: set[int] = set()
    for line in path.read_text(encoding="utf-8").splitlines():
        fields = [field.strip() for field in line.partition("#")[0].split(";")]
        if len(fields) == 2 and re.fullmatch(wanted, fields[1]):
            first, _, last = fields[0].partition("..")
            codes |= span(int(first, 16), int(last or first, 16))
    if not codes:
        sys.exit(f"{path} gives no code point the value {wanted}")
    return codes


def wide(database: Path) -> set[int]:
    codes = read_property(database / "EastAsianWidth.txt", "W|F")
    # Emoji are not hanzi, and these angle brackets are mathematics: fonts set both on the baseline.
    codes -= read_property(database / "emoji/emoji-data.txt", "Emoji_Presentation")
    codes -= {0x2329, 0x232A}
    # These must fill their square, to join their neighbours.
    codes |= read_property(database / "Blocks.txt", "Box Drawing|Block Elements")
    # CJK fonts draw all of these areas in the hanzi's square, also what Unicode calls narrow (the
    # hexagrams) or has not assigned: radicals to Yi, the small forms, and the planes of hanzi.
    return codes | span(0x2E80, 0xA4CF) | span(0xFE50, 0xFE6F) | span(0x20000, 0x3FFFF)


def space(database: Path) -> set[int]:
    codes = read_property(database / "extracted/DerivedGeneralCategory.txt", "Zs")
    codes.remove(0x1680)  # Ogham's space is a drawn line.
    # The Braille and hangul blanks are not called spaces, but take a cell and have no ink.
    return codes | {0x2800, 0x3164}


def invisible(database: Path) -> set[int]:
    codes = read_property(database / "extracted/DerivedGeneralCategory.txt", "Cc|Zl|Zp")
    codes |= read_property(database / "DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
    # Annotation marks and the two non-characters beside them are for programs, not for readers.
    codes |= span(0xFFF9, 0xFFFB) | {0xFFFE, 0xFFFF}
    # Invisible characters are dropped, which moves every later glyph of a table. So these, for
    # which fonts have glyphs, keep their cells.
    codes -= {0x115F, 0x1160, 0x3164, 0xFFA0}  # hangul's fillers
    codes -= {0x17B4, 0x17B5}  # Khmer's inherent vowels
    codes -= span(0xFFF0, 0xFFF8)  # reserved
    codes -= span(0x1BCA0, 0x1BCA3) | span(0x1D173, 0x1D17A)  # controls of shorthand and music
    return codes


def combining(database: Path) -> set[int]:
    # Not every mark: the user is told to type the composed letter, and the vowel signs of Thai,
    # Arabic or Devanagari have none. Kana's two voicing marks do.
    return read_property(database / "Blocks.txt", "Combining .*") | {0x3099, 0x309A}


def capital(database: Path) -> set[int]:
    return read_property(database / "extracted/DerivedGeneralCategory.txt", "Lu")


def mark(database: Path) -> set[int]:
    return read_property(database / "extracted/DerivedGeneralCategory.txt", "Mn|Me")


def main() -> None:
    database = Path(sys.argv[1])
    flags = bytearray(CODE_COUNT)
    # In the order of enum gg_property.
    for bit, codes_with in enumerate([wide, space, invisible, combining, capital, mark]):
        for code in codes_with(database):
            flags[code] |= 1 << bit
    pool = BlockPool(BLOCK_SIZE)
    print('#include "text/properties.h"')
    print_array("uint8_t gg_property_block_numbers[]", pool.add(flags))
    print_array(f"uint8_t gg_property_blocks[][{BLOCK_SIZE}]", pool.blocks())


if __name__ == "__main__":
    main()

"""bake_code_pages.py FOLDER: prints, as C, the tables that code_page_tables.h declares.

FOLDER holds glibc's charmaps. Its iconv knows a little more than they say, which is added here, so
that the tables give iconv's results. tests/text/codec_test.c compares the two.
"""

import gzip
import re
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from baking import BlockPool, print_array

BLOCK_SIZE = 64  # GG_MAP_BLOCK_SIZE
FOUR_BYTE_BASE = 0x1000000  # GG_FOUR_BYTE_BASE

# By charmap: the encoding's name, then its aliases. Case and punctuation do not count.
NAMES = {
    "GBK": "GBK CP936 MS936 WINDOWS-936 GB13000",
    "GB2312": "GB2312 EUC-CN CN-GB CSGB2312",
    "GB18030": "GB18030",
    "BIG5": "BIG5 CP950 BIG-FIVE CN-BIG5",
    "ANSI_X3.4-1968": "ASCII US-ASCII ANSI_X3.4-1968 ISO646-US",
    "SHIFT_JIS": "SHIFT_JIS SJIS MS_KANJI CSSHIFTJIS",
    "WINDOWS-31J": "CP932 WINDOWS-31J MS932 SJIS-WIN",
    "EUC-JP": "EUC-JP UJIS",
    "EUC-KR": "EUC-KR CSEUCKR",
    "CP949": "CP949 UHC MSCP949",
    "JOHAB": "JOHAB CP1361",
    "MACINTOSH": "MACINTOSH MAC MACROMAN",
    "KOI8-R": "KOI8-R",
    "KOI8-U": "KOI8-U",
    **{f"IBM{n}": f"CP{n} IBM{n} {n}" for n in (437, 850, 866)},
    "IBM874": "CP874 IBM874 874 WINDOWS-874",
    **{f"CP{n}": f"CP{n} WINDOWS-{n}" for n in range(1250, 1259)},
    "ISO-8859-1": "ISO-8859-1 LATIN1 L1 CP819",
    "ISO-8859-2": "ISO-8859-2 LATIN2 L2",
    "ISO-8859-3": "ISO-8859-3 LATIN3 L3",
    "ISO-8859-4": "ISO-8859-4 LATIN4 L4",
    "ISO-8859-5": "ISO-8859-5 CYRILLIC",
    "ISO-8859-6": "ISO-8859-6 ARABIC",
    "ISO-8859-7": "ISO-8859-7 GREEK",
    "ISO-8859-8": "ISO-8859-8 HEBREW",
    "ISO-8859-9": "ISO-8859-9 LATIN5 L5",
    "ISO-8859-10": "ISO-8859-10 LATIN6 L6",
    "ISO-8859-11": "ISO-8859-11",
    "ISO-8859-13": "ISO-8859-13 LATIN7 L7",
    "ISO-8859-14": "ISO-8859-14 LATIN8 L8",
    "ISO-8859-15": "ISO-8859-15 LATIN9",
    "ISO-8859-16": "ISO-8859-16 LATIN10 L10",
}

# Characters that an encoding lacks, and the look-alike that iconv writes for each.
LOOK_ALIKES = {
    "SHIFT_JIS": {0x5C: 0xA5, 0x7E: 0x203E, 0xFFE0: 0xA2, 0xFFE1: 0xA3, 0xFFE2: 0xAC},
    "WINDOWS-31J": {
        **{0xA5: 0x5C, 0x203E: 0x7E, 0xA2: 0xFFE0, 0xA3: 0xFFE1, 0xAC: 0xFFE2},
        **{0x2014: 0x2015, 0x2016: 0x2225, 0x2212: 0xFF0D, 0x301C: 0xFF5E},
    },
    "EUC-JP": {0xA5: 0x5C, 0x203E: 0x7E},
    "EUC-KR": {0x20A9: 0xFFE6},
    "CP1258": {0x340: 0x300, 0x341: 0x301, 0x1FEE: 0x385},
}

# Hebrew and Vietnamese spell one character as a letter and marks: this many, at most.
MOST_MARKS = {"CP1255": 2, "CP1258": 1}

# "<U7535> /xb5/xe7", or a range whose last byte counts up: "<U3401>..<U340A> /x81/x39/xef/x30".
# An irreversible code is read, but its character is written with another.
CHARMAP_LINE = re.compile(r"^(%IRREVERSIBLE%)?<U(\w+)>(?:\.\.<U(\w+)>)?\s+((?:/x\w\w)+)", re.M)


class CodePage:
    """Both directions of an encoding, with a character's bytes as they are."""

    def __init__(self, path: Path) -> None:
        self.decoding: dict[bytes, int] = {}
        self.encoding: dict[int, bytes] = {}
        with gzip.open(path, "rt", encoding="latin-1") as file:
            charmap = file.read().partition("END CHARMAP")[0]
        for irreversible, first, last, escapes in CHARMAP_LINE.findall(charmap):
            start = bytes.fromhex(escapes.replace("/x", ""))
            for step, code in enumerate(range(int(first, 16), int(last or first, 16) + 1)):
                sequence = start[:-1] + bytes([start[-1] + step])
                self.decoding.setdefault(sequence, code)
                if not irreversible:
                    self.encoding.setdefault(code, sequence)
        if not self.decoding:
            sys.exit(f"{path} is not a charmap")

    def add_composed_letters(self, most_marks: int) -> None:
        """Lets a letter that is followed by marks, in any order, stand for the composed letter."""

        def parts(text: str) -> str:
            return "".join(sorted(unicodedata.normalize("NFD", text)))

        composed = {
            parts(chr(code)): code
            for code in range(0x10000)
            if re.fullmatch(r"\w+ \w+", unicodedata.decomposition(chr(code)))
        }
        letters = dict(self.decoding)
        marks = {byte: code for byte, code in letters.items() if unicodedata.combining(chr(code))}
        for _ in range(most_marks):
            letters = {
                sequence + byte: composed[key]
                for sequence, letter in letters.items()
                for byte, mark in marks.items()
                if (key := parts(chr(letter) + chr(mark))) in composed
            }
            self.decoding.update(letters)
            for sequence, code in sorted(letters.items()):
                self.encoding.setdefault(code, sequence)


def number_of(sequence: bytes) -> int:
    """The number that stands for a character's bytes in a map."""
    if len(sequence) < 4:
        return int.from_bytes(sequence, "big")
    a, b, c, d = sequence
    return FOUR_BYTE_BASE + (((a - 0x81) * 10 + b - 0x30) * 126 + c - 0x81) * 10 + d - 0x30


def runs_of(pairs: dict[int, int]) -> Iterator[tuple[int, int, int]]:
    """Each stretch in which keys and values count up together, as a struct gg_map_run."""
    for first in sorted(pairs):
        if pairs.get(first - 1) == pairs[first] - 1:
            continue
        count = 1
        while pairs.get(first + count) == pairs[first] + count:
            count += 1
        yield first, count, pairs[first]


class Maps:
    """The arrays that all maps share."""

    def __init__(self) -> None:
        self.pool = BlockPool(BLOCK_SIZE)
        self.block_numbers: list[int] = []
        self.runs: list[tuple[int, int, int]] = []

    def add(self, pairs: dict[int, int], last_runs: list[tuple[int, int, int]]) -> list[int]:
        """Returns the fields of a struct gg_map."""
        small = {key: value for key, value in pairs.items() if max(key, value) <= 0xFFFF}
        block_numbers = self.pool.add([small.get(key, 0) for key in range(max(small) + 1)])
        runs = [*runs_of({key: pairs[key] for key in pairs.keys() - small.keys()}), *last_runs]
        fields = [len(self.block_numbers), len(block_numbers), len(self.runs), len(runs)]
        self.block_numbers += block_numbers
        self.runs += runs
        return fields

    def add_both(self, page: CodePage) -> list[list[int]]:
        decoding = {number_of(sequence): code for sequence, code in page.decoding.items()}
        encoding = {code: number_of(sequence) for code, sequence in page.encoding.items()}
        return [self.add(decoding, []), self.add(encoding, [])]

    def add_gb18030(self, page: CodePage) -> list[list[int]]:
        """All of U+10000 to U+10FFFF has four-byte codes, in order. The charmap lists only some."""
        first_code, count, first_number = 0x10000, 0x100000, number_of(b"\x90\x30\x81\x30")
        decoding = {number_of(sequence): code for sequence, code in page.decoding.items()}
        decoding = {number: code for number, code in decoding.items() if number < first_number}
        encoding = {code: number for number, code in decoding.items()}
        # A few of those characters have a two-byte code too, which is the one to write.
        gaps = sorted(code for code in encoding if code >= first_code)
        runs = [(code, 1, encoding.pop(code)) for code in gaps]
        starts = [first_code, *(gap + 1 for gap in gaps)]
        for start, end in zip(starts, [*gaps, first_code + count]):
            runs.append((start, end - start, first_number + start - first_code))
        return [
            self.add(decoding, [(first_number, count, first_code)]),
            self.add(encoding, sorted(runs)),
        ]


def main() -> None:
    maps = Maps()
    descriptors = []
    for charmap, names in NAMES.items():
        page = CodePage(Path(sys.argv[1], charmap + ".gz"))
        if charmap in MOST_MARKS:
            page.add_composed_letters(MOST_MARKS[charmap])
        for code, look_alike in LOOK_ALIKES.get(charmap, {}).items():
            page.encoding.setdefault(code, page.encoding[look_alike])
        both = maps.add_gb18030(page) if charmap == "GB18030" else maps.add_both(page)
        spellings = re.sub(r"[^A-Z0-9 ]", "", names)
        longest = max(map(len, page.decoding))
        composes = int(charmap in MOST_MARKS)
        keeps_ascii = int(not composes and all(page.decoding[bytes([n])] == n for n in range(0x80)))
        descriptors.append([names.split()[0], spellings, longest, composes, keeps_ascii, *both])
    print('#include "text/code_page_tables.h"')
    print_array("struct gg_code_page gg_code_pages[]", descriptors)
    print(f"const size_t gg_code_page_count = {len(descriptors)};")
    print_array("uint16_t gg_map_block_numbers[]", maps.block_numbers)
    print_array(f"uint16_t gg_map_blocks[][{BLOCK_SIZE}]", maps.pool.blocks())
    print_array("struct gg_map_run gg_map_runs[]", maps.runs)


if __name__ == "__main__":
    main()

"""rename_font.py COLLECTION FACE ENGLISH CHINESE OUTPUT: copies a .ttc, with one face renamed.

Windows' own fonts are not free, so a free one with embedded bitmaps stands in for SimSun. The face's
full name is ENGLISH and " Regular".
"""

import os
import struct
import sys
from pathlib import Path

WINDOWS, UNICODE = 3, 1
ENGLISH, CHINESE = 0x409, 0x804
FAMILY, FULL_NAME = 1, 4


def name_table(english: str, chinese: str) -> bytes:
    names = [
        (ENGLISH, FAMILY, english),
        (ENGLISH, FULL_NAME, english + " Regular"),
        (CHINESE, FAMILY, chinese),
    ]
    records, strings = b"", b""
    for language, kind, name in names:
        text = name.encode("utf-16-be")
        records += struct.pack(">6H", WINDOWS, UNICODE, language, kind, len(text), len(strings))
        strings += text
    return struct.pack(">3H", 0, len(names), 6 + len(records)) + records + strings


def main() -> None:
    collection, face, english, chinese, output = sys.argv[1:]
    font = bytearray(Path(collection).read_bytes())
    font += bytes(-len(font) % 4)
    (directory,) = struct.unpack_from(">I", font, 12 + 4 * int(face))
    (table_count,) = struct.unpack_from(">H", font, directory + 4)
    entries = [directory + 12 + 16 * i for i in range(table_count)]
    (entry,) = [at for at in entries if font[at : at + 4] == b"name"]

    table = name_table(english, chinese)
    struct.pack_into(">II", font, entry + 8, len(font), len(table))
    # Tests run side by side, and must not meet half a font.
    draft = Path(f"{output}.{os.getpid()}")
    draft.write_bytes(font + table)
    draft.replace(output)


if __name__ == "__main__":
    main()

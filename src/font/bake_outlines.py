"""bake_outlines.py PART [HB_SUBSET FONT]: prints, as C, a part of builtin-sans, for sans.c.

The part is FONT cut down by HarfBuzz's hb-subset. Without them it is empty.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

SIMPLIFIED_CHINESE_FACE = 2  # in NotoSansCJK-Regular.ttc
BYTES_A_LINE = 4096


def span(first: int, last: int) -> set[int]:
    return set(range(first, last + 1))


def gb2312() -> set[int]:
    texts = (code.to_bytes(2, "big").decode("gb2312", "ignore") for code in span(0xA1A1, 0xF7FE))
    return {ord(text) for text in texts if len(text) == 1 and not text.isascii()}


def chinese() -> set[int]:
    symbols = span(0x2100, 0x24FF) | span(0x25A0, 0x27BF) | span(0x3000, 0x30FF)
    units = span(0x3380, 0x33DF)  # such as ㎏ and ㎡
    # With no ASCII to make room for, freetype.c leaves the symbols as large as the hanzi.
    return gb2312() | symbols | units


def letters() -> set[int]:
    """Latin, Greek and Cyrillic, their punctuation, and the signs from ™ to ≥."""
    return span(0x20, 0x52F) | span(0x1E00, 0x22FF)


def mono() -> set[int]:
    """Half a cell also needs narrow shapes, such as ● and ▲."""
    return letters() | span(0x25A0, 0x25FF)


def subset(hb_subset: str, font: str, face: int, codes: set[int]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        wanted, result = Path(folder, "codes"), Path(folder, "font")
        wanted.write_text("\n".join(f"{code:X}" for code in sorted(codes)), encoding="ascii")
        subprocess.run(
            [hb_subset, f"--font-file={font}", f"--face-index={face}", f"--unicodes-file={wanted}",
             "--drop-tables+=GSUB,GPOS,GDEF,BASE,VORG,vhea,vmtx",  # glyphgen sets no text
             "--name-IDs+=13,14",  # the licence
             f"--output-file={result}"],
            check=True)
        return result.read_bytes()


def main() -> None:
    part = sys.argv[1]
    codes = {"chinese": chinese, "letters": letters, "mono": mono}[part]()
    face = SIMPLIFIED_CHINESE_FACE if part == "chinese" else 0
    font = subset(sys.argv[2], sys.argv[3], face, codes) if len(sys.argv) > 2 else b""
    print('#include "os/files.h"')
    # A string, since compilers read one far faster than a list of numbers.
    print('static const uint8_t bytes[] = ""')
    for start in range(0, len(font), BYTES_A_LINE):
        print('"\\x' + font[start : start + BYTES_A_LINE].hex(" ").replace(" ", "\\x") + '"')
    print(f";\nconst struct gg_file gg_baked_sans_{part} =")
    print(f'{{.name = "builtin-sans", .data = bytes, .size = {len(font)}}};')


if __name__ == "__main__":
    main()

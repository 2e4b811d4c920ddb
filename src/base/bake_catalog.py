"""bake_catalog.py SYMBOL FILE.po: prints the translations as a struct gg_catalog, in C.

A missing or fuzzy translation is left out, so that message stays English. One that would not work
stops the build. Plural forms and contexts are not used.
"""

import ast
import re
import sys
from dataclasses import dataclass
from pathlib import Path

CONVERSION = re.compile(r"%[^a-zA-Z%]*[hljzt]*[a-zA-Z%]")
PLACE = "%s:%d: "


@dataclass
class Entry:
    flags: list[str]
    english: str
    translated: str


def read_string(keyword: str, paragraph: str) -> str:
    """The quoted lines after a keyword, joined. Their escapes are C's, which Python shares."""
    found = re.search(rf'^{keyword} ((?:".*"\n)+)', paragraph + "\n", re.MULTILINE)
    return "".join(map(ast.literal_eval, found[1].splitlines())) if found else ""


def read_entries(path: Path) -> list[Entry]:
    entries = []
    for paragraph in path.read_text(encoding="utf-8").split("\n\n"):
        if len(re.findall(r"^msgid ", paragraph, re.MULTILINE)) > 1:
            sys.exit(f"{path}: these entries need a blank line between them:\n{paragraph}")
        flags = ", ".join(re.findall(r"^#, (.*)", paragraph, re.MULTILINE)).split(", ")
        entry = Entry(flags, read_string("msgid", paragraph), read_string("msgstr", paragraph))
        if entry.english and entry.translated and "fuzzy" not in flags:
            entries.append(entry)
    return entries


def find_fault(entry: Entry) -> str | None:
    # gettext would allow %2$s, but the printf of Windows does not.
    if CONVERSION.findall(entry.translated) != CONVERSION.findall(entry.english):
        return "must have the same conversions in the same order, and none like %2$s"
    if entry.english.startswith(PLACE) and not entry.translated.startswith(PLACE):
        return f"must start with '{PLACE}' too, for IDEs to find the line"
    try:
        entry.translated.encode("gbk")
    except UnicodeEncodeError as error:
        return f"holds U+{ord(entry.translated[error.start]):04X}, which GBK lacks"
    return None


def c_string(text: str) -> str:
    return '"' + "".join(f"\\{byte:03o}" for byte in text.encode()) + '"'


def main() -> None:
    symbol, path = sys.argv[1:]
    entries = sorted(read_entries(Path(path)), key=lambda entry: entry.english.encode())
    for entry in entries:
        if fault := find_fault(entry):
            sys.exit(f"{path}: the translation of {entry.english!r} {fault}")
    print('#include "base/catalog.h"')
    print("static const struct gg_translation items[] = {")
    for entry in entries:
        print(f"{{{c_string(entry.english)}, {c_string(entry.translated)}}},")
    print("};")
    print(f"const struct gg_catalog {symbol} = {{items, GG_COUNT(items)}};")


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""pack_zip.py BUILD LIBRARIES PAGE: zips a finished Windows build, and prints the zip's path.

LIBRARIES is the folder that libraries.sh filled.
"""

import json
import sys
import zipfile
from pathlib import Path

import licences

GUIDES = Path(__file__).resolve().parent / "windows"
RUNTIME = {
    "mingw-w64-common": "the mingw-w64 runtime",
    "gcc-mingw-w64-base": "GCC's runtime library",
}


def for_notepad(text: str) -> bytes:
    """Without the mark and the CRs, an old Notepad shows one long line of garbled Chinese."""
    return text.replace("\n", "\r\n").encode("utf-8-sig")


def gather(build: Path, libraries: Path, page: Path) -> dict[str, bytes]:
    files = {path.name: path.read_bytes() for path in (build / "cli/glyphgen.exe", page)}
    for name in ("README.txt", "README.zh-CN.txt"):
        files[name] = for_notepad((GUIDES / name).read_text(encoding="utf-8"))
    for name, text in licences.notices("glyphgen.exe", libraries, RUNTIME).items():
        files[f"licences/{name}"] = for_notepad(text)
    return files


def main() -> None:
    build, libraries, page = map(Path, sys.argv[1:])
    version = json.loads((build / "meson-info/intro-projectinfo.json").read_text())["version"]
    files = gather(build, libraries, page)
    path = build / f"glyphgen-{version}-windows-x64.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, contents in files.items():
            # A ZipInfo has a fixed date, so the same build gives the same zip.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o755 if name.endswith(".exe") else 0o644) << 16
            archive.writestr(entry, contents, zipfile.ZIP_DEFLATED)
    print(path)


if __name__ == "__main__":
    main()

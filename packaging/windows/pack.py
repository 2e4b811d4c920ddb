#!/usr/bin/env python3
"""pack.py BUILD LIBRARIES: zips a finished cross build, and prints the zip's path.

LIBRARIES is the folder that libraries.sh filled.
"""

import json
import subprocess
import sys
import zipfile
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

# What the .exe holds, by the Debian package that it comes from.
SOURCE_PACKAGES = {
    "freetype": "FreeType, which draws fonts",
    "libpng1.6": "libpng",
    "libjpeg-turbo": "libjpeg-turbo",
    "giflib": "GIFLIB",
    "zlib": "zlib",
    "brotli": "Brotli, for WOFF2 fonts",
}
INSTALLED_PACKAGES = {
    "unifont": "GNU Unifont",
    "xfonts-wqy": "WenQuanYi Bitmap Song",
    "xfonts-base": "ISAS Song Ti, Schumacher Clean, X11 Fixed and Sony Fixed",
    "fonts-noto-cjk": "Noto Sans CJK SC, in builtin-sans",
    "fonts-noto-core": "Noto Sans, in builtin-sans, and Noto Serif",
    "fonts-noto-mono": "Noto Sans Mono, in builtin-sans",
    "unicode-data": "tables from the Unicode Character Database",
    "locales": "tables of encodings, from the GNU C library's charmaps",
    "mingw-w64-common": "the mingw-w64 runtime",
    "gcc-mingw-w64-base": "GCC's runtime library",
}
# Debian's copyright files refer to these instead of quoting them.
COMMON_LICENCES = ["GPL-2", "GPL-3", "LGPL-2.1"]

# The words that these two licences ask for.
CREDITS = (
    "Portions of this software are copyright © The FreeType Project (www.freetype.org).\n"
    "All rights reserved. FreeType is used under the FreeType License (FTL).\n"
    "This software is based in part on the work of the Independent JPEG Group.\n"
)


@dataclass
class Part:
    package: str
    what: str
    version: str
    copyright: Path


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def find_parts(libraries: Path) -> list[Part]:
    parts = []
    for package, what in SOURCE_PACKAGES.items():
        debian = libraries / "source" / package / "debian"
        version = output_of("dpkg-parsechangelog", "-l", debian / "changelog", "-S", "Version")
        parts.append(Part(package, what, version, debian / "copyright"))
    for package, what in INSTALLED_PACKAGES.items():
        version = output_of("dpkg-query", "-W", "-f", "${Version}", package)
        parts.append(Part(package, what, version, Path("/usr/share/doc", package, "copyright")))
    return parts


def list_parts(parts: list[Part]) -> str:
    rows = [f"{part.package:20}{part.version:28}{part.what}\n" for part in parts]
    return (
        "glyphgen's own licence is in glyphgen.txt. glyphgen.exe also holds the following, from\n"
        "Debian's packages of these versions. Each has its licence in PACKAGE.txt, and Debian\n"
        "keeps the sources. fonts.txt says what the fonts' licences mean for your firmware.\n\n"
        + "".join(rows)
        + "\n"
        + CREDITS
    )


def for_notepad(text: str) -> bytes:
    """Without the mark and the CRs, an old Notepad shows one long line of garbled Chinese."""
    return text.replace("\n", "\r\n").encode("utf-8-sig")


def gather(build: Path, libraries: Path) -> dict[str, bytes]:
    parts = find_parts(libraries)
    texts = {
        "README.txt": HERE / "README.txt",
        "README.zh-CN.txt": HERE / "README.zh-CN.txt",
        "licences/glyphgen.txt": ROOT / "LICENSE",
        "licences/fonts.txt": ROOT / "docs/licences.md",
    }
    for part in parts:
        texts[f"licences/{part.package}.txt"] = part.copyright
    for name in COMMON_LICENCES:
        texts[f"licences/{name}.txt"] = Path("/usr/share/common-licenses", name)

    files = {"glyphgen.exe": (build / "cli/glyphgen.exe").read_bytes()}
    files["licences/README.txt"] = for_notepad(list_parts(parts))
    for name, path in texts.items():
        files[name] = for_notepad(path.read_text(encoding="utf-8"))
    return files


def main() -> None:
    build, libraries = Path(sys.argv[1]), Path(sys.argv[2])
    version = json.loads((build / "meson-info/intro-projectinfo.json").read_text())["version"]
    files = gather(build, libraries)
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

"""The notices that must go with a build that has its libraries and fonts inside it."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# What every cross build holds, by the Debian package that it comes from.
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
}
# Debian's copyright files refer to these instead of quoting them.
COMMON_LICENCES = ["Apache-2.0", "GPL-2", "GPL-3", "LGPL-2.1"]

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


def find_parts(libraries: Path, runtime: dict[str, str]) -> list[Part]:
    parts = []
    for package, what in SOURCE_PACKAGES.items():
        debian = libraries / "source" / package / "debian"
        version = output_of("dpkg-parsechangelog", "-l", debian / "changelog", "-S", "Version")
        parts.append(Part(package, what, version, debian / "copyright"))
    for package, what in (INSTALLED_PACKAGES | runtime).items():
        version = output_of("dpkg-query", "-W", "-f", "${Version}", package)
        parts.append(Part(package, what, version, Path("/usr/share/doc", package, "copyright")))
    return parts


def list_parts(program: str, parts: list[Part]) -> str:
    rows = [f"{part.package:20}{part.version:28}{part.what}\n" for part in parts]
    return (
        f"glyphgen's own licence is in glyphgen.txt. {program} also holds the following, from\n"
        "Debian's packages of these versions. Each has its licence in PACKAGE.txt, and Debian\n"
        "keeps the sources. fonts.txt says what the fonts' licences mean for your firmware.\n\n"
        + "".join(rows)
        + "\n"
        + CREDITS
    )


def notices(program: str, libraries: Path, runtime: dict[str, str]) -> dict[str, str]:
    """Texts by file name. `libraries` is the folder that libraries.sh filled, and `runtime` names
    the installed packages whose code the compiler adds."""
    parts = find_parts(libraries, runtime)
    paths = {"glyphgen": ROOT / "LICENSE", "fonts": ROOT / "docs/licences.md"}
    paths |= {part.package: part.copyright for part in parts}
    paths |= {name: Path("/usr/share/common-licenses", name) for name in COMMON_LICENCES}
    texts = {f"{name}.txt": path.read_text(encoding="utf-8") for name, path in paths.items()}
    return {"README.txt": list_parts(program, parts)} | texts

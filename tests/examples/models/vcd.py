"""Reads a value change dump, as s51 and Icarus Verilog write them."""

from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

PICOSECONDS = {"ps": 1, "ns": 10**3, "us": 10**6, "ms": 10**9, "s": 10**12}


def _until_end(words: Iterator[str]) -> list[str]:
    return list(takewhile(lambda word: word != "$end", words))


def _read_header(words: Iterator[str]) -> tuple[dict[str, str], int]:
    """Each signal's name by its short code, and the picoseconds in a unit of time."""
    names: dict[str, str] = {}
    unit_ps = 1
    for keyword in words:
        fields = _until_end(words)
        if keyword == "$var":
            names[fields[2]] = fields[3]
        elif keyword == "$timescale":
            scale = "".join(fields)
            unit = scale.lstrip("0123456789")
            unit_ps = int(scale.removesuffix(unit)) * PICOSECONDS[unit]
        elif keyword == "$enddefinitions":
            break
    return names, unit_ps


def changes(path: Path) -> Iterator[tuple[int, str, int]]:
    """Yields (nanoseconds, signal, value). No chip can be fed an x or a z, so those are errors."""
    words = iter(path.read_text().split())
    names, unit_ps = _read_header(words)
    now_ns = 0
    for word in words:
        if word[0] == "#":
            now_ns = (int(word[1:]) * unit_ps + 500) // 1000
        elif word[0] != "$":
            bits, code = (word[1:], next(words)) if word[0] == "b" else (word[0], word[1:])
            if bits.strip("01"):
                raise SystemExit(f"{path}: {names[code]} is {bits} at {now_ns} ns")
            yield now_ns, names[code], int(bits, 2)

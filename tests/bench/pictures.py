#!/usr/bin/env python3
"""The heaviest pictures must be converted, or refused, within 512 MB and 5 s.

Usage: pictures.py GLYPHGEN
"""

import os
import resource
import subprocess
import sys
import tempfile

MOST_BYTES = 512 << 20
MOST_SECONDS = 5

NOISE = "convert -seed 1 -size 1024x1024 xc: +noise Random -colors 16 noise.gif"
# What it is, the command that makes it, and whether it is within the limits.
PICTURES = [
    (
        "24-megapixel progressive JPEG",
        "convert -seed 1 -size 1500x1000 plasma: -scale 400% +noise Gaussian ppm:-"
        " | cjpeg -progressive -sample 1x1 -quality 92",
        True,
    ),
    ("GIF at the limit", NOISE + "; gifsicle $(yes noise.gif | head -64)", True),
    ("GIF past the limit", "convert -size 1024x1024 xc: a.gif; gifsicle $(yes a.gif | head -65)",
     False),
    ("PNG past the limit", "pbmmake 8000 8000 | pnmtopng", False),
]


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))


def measure(glyphgen: str, name: str, make: str, within_limits: bool) -> bool:
    subprocess.run(f"{{ {make}; }} >picture", shell=True, check=True)
    command = ["time", "-o", "cost", "-qf", "%e %M", glyphgen, "-i", "picture"]
    command += ["--color", "rgb565", "--size", "240x240", "--dither", "-o", "picture.h"]
    run = subprocess.run(command, preexec_fn=limit_memory, capture_output=True, text=True,
                         env={**os.environ, "LANGUAGE": "en"})
    with open("cost", encoding="ascii") as cost:
        seconds, peak_kb = map(float, cost.read().split())
    right = run.returncode == 0 if within_limits else "past the limit" in run.stderr
    held = right and seconds <= MOST_SECONDS
    print(f"{name:32}{seconds:5.2f} s{peak_kb / 1024:6.0f} MB  {'ok' if held else 'MISSED'}")
    if not right:
        print(run.stderr)
    return held


def main() -> int:
    glyphgen = os.path.abspath(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        return 0 if all([measure(glyphgen, *picture) for picture in PICTURES]) else 1


if __name__ == "__main__":
    sys.exit(main())

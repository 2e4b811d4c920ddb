"""Times glyphgen and its peers in turns, on all of GB2312 at 16 px, and on a compressed LVGL font.

Usage: speed.py GLYPHGEN
"""

import ctypes
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MICROHEI = "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc"
SONG = "/usr/share/fonts/X11/misc/wenquanyi_12pt.pcf"
ROUNDS = 31
SLOW_ROUNDS = 3  # for what takes seconds
MAX_MEGABYTES = 32
LVGL_ELEMENT_BYTES = {"uint8_t": 1, "int8_t": 1, "uint16_t": 2,
                      "lv_font_fmt_txt_glyph_dsc_t": 8, "lv_font_fmt_txt_cmap_t": 20}
PR_SET_THP_DISABLE = 41

Command = list[str]


def turn_huge_pages_off() -> None:
    """For all programs started from here. Windows and browsers have no such pages."""
    if ctypes.CDLL(None).prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0) != 0:
        sys.exit("cannot turn transparent huge pages off")


def seconds(command: Command) -> float:
    """Spawned directly, since subprocess would add its own time to a job of a few milliseconds."""
    program, environment = shutil.which(command[0]) or command[0], dict(os.environb)
    quiet = [(os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawn(program, command, environment, file_actions=quiet), 0)
    elapsed = time.perf_counter() - start
    if status != 0 and command[0] != "otf2bdf":  # which exits 8 after a good run
        sys.exit(f"{' '.join(command)[:200]} failed")
    return elapsed


def megabytes(command: Command) -> float:
    report = subprocess.run(["time", "-f", "%M", *command], capture_output=True, check=False)
    return int(report.stderr.split()[-1]) / 1024


def in_turns(commands: dict[str, Command], rounds: int) -> dict[str, float]:
    """The median of each. Taking turns spreads the machine's moods over all of them."""
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            times[name].append(seconds(command))
    return {name: statistics.median(values) for name, values in times.items()}


def otf2bdf(characters: str, output: Path) -> Command:
    codes = " ".join(str(code) for code in sorted(map(ord, characters)))
    return ["otf2bdf", "-p", "16", "-r", "72", "-l", codes, "-o", str(output), MICROHEI]


def lv_font_conv(characters: str, options: str, output: Path) -> Command:
    folder = output.parent
    install = ["npm", "install", "--silent", "--prefix", str(folder), "lv_font_conv@1.5.3"]
    subprocess.run(install, check=True)
    # It refuses a collection. With the first face's directory in front, the file is a plain font.
    font = bytearray(Path(MICROHEI).read_bytes())
    start = int.from_bytes(font[12:16], "big")
    size = 12 + 16 * int.from_bytes(font[start + 4 : start + 6], "big")
    font[:size] = font[start : start + size]
    (folder / "microhei.ttf").write_bytes(font)
    return [str(folder / "node_modules/.bin/lv_font_conv"), "--font", str(folder / "microhei.ttf"),
            "--symbols", characters, *options.split(), "-o", str(output)]


def against_peers(glyphgen: str, folder: Path) -> bool:
    out, bdf = ["-o", str(folder / "font.c")], str(folder / "song.bdf")
    job = [glyphgen, "-c", "gb2312", *out]
    characters = subprocess.check_output([*job, "--index", "-"], encoding="utf-8").rstrip("\n")
    subprocess.run(["pcf2bdf", "-o", bdf, SONG], check=True)
    required = {"built-in": 6.0, "wqy-microhei.ttc": 1.4, "6.8 MB BDF": 2.0}
    commands = {
        "otf2bdf": otf2bdf(characters, folder / "all.bdf"),
        "built-in": job,
        "wqy-microhei.ttc": [*job, "-F", MICROHEI],
        "that, one thread": ["env", "GLYPHGEN_THREADS=1", *job, "-F", MICROHEI],
        "6.8 MB BDF": [*job, "-F", bdf],
    }
    times = in_turns(commands, ROUNDS)
    if (folder / "all.bdf").read_bytes().count(b"STARTCHAR") != len(characters):
        sys.exit("otf2bdf did not draw the whole set")
    if (folder / "font.c").read_bytes().count(b": U+") != len(characters):
        sys.exit("glyphgen did not draw the whole set")
    options = "--size 16 --bpp 1 --format lvgl --no-kerning --no-compress"
    commands["lv_font_conv"] = lv_font_conv(characters, options, folder / "lv.c")
    times |= in_turns({"lv_font_conv": commands["lv_font_conv"]}, SLOW_ROUNDS)

    ok = True
    for name, command in commands.items():
        ratio, memory = times["otf2bdf"] / times[name], megabytes(command)
        met = name not in required or (ratio >= required[name] and memory <= MAX_MEGABYTES)
        ok &= met
        print(f"{name:18}{times[name] * 1000:8.1f} ms {ratio:6.2f} x {memory:6.1f} MB"
              + ("" if met else f"  MISSED: {required[name]} x and {MAX_MEGABYTES} MB"))
    return ok


def lvgl_bytes(font: Path) -> int:
    """A binary font's file, or the arrays of a C font as a 32-bit target lays them out."""
    if font.suffix == ".bin":
        return font.stat().st_size
    source = re.sub(r"/\*.*?\*/", "", font.read_text(encoding="utf-8"), flags=re.DOTALL)
    total = 0
    for kind, body in re.findall(r"const (\w+) \w+\[\] =\s*\{(.*?)\n\};", source, flags=re.DOTALL):
        elements = body.count("{") or len(re.findall(r"\w+", body))
        total += elements * LVGL_ELEMENT_BYTES[kind]
    return total


def compressed_lvgl(glyphgen: str, folder: Path) -> None:
    """Against lv_font_conv as it comes, which is with kerning. Its size without is shown too."""
    job = [glyphgen, "-c", "ascii,gb2312-1", "-F", MICROHEI, "--size", "24", "--bpp", "4"]
    listing = [*job, "-o", str(folder / "list.bin"), "--index", "-"]
    characters = subprocess.check_output(listing, encoding="utf-8").rstrip("\n")
    for our_format, their_format, suffix in ("lvgl", "lvgl", ".c"), ("lvgl-bin", "bin", ".bin"):
        ours, theirs, unkerned = (folder / f"{name}{suffix}" for name in ("ours", "theirs", "unkerned"))
        options = f"--size 24 --bpp 4 --format {their_format}"
        times = in_turns({"ours": [*job, "--compress", "-f", our_format, "-o", str(ours)],
                          "theirs": lv_font_conv(characters, options, theirs)}, SLOW_ROUNDS)
        seconds(lv_font_conv(characters, f"{options} --no-kerning", unkerned))
        ratio, our_bytes, their_bytes = times["theirs"] / times["ours"], lvgl_bytes(ours), lvgl_bytes(theirs)
        print(f"{our_format} --compress: {our_bytes:,} bytes in {times['ours'] * 1000:.0f} ms; "
              f"lv_font_conv {their_bytes:,} ({lvgl_bytes(unkerned):,} without kerning) "
              f"in {times['theirs'] * 1000:.0f} ms; {ratio:.1f} x")


def scaling(glyphgen: str, folder: Path) -> None:
    """Ten times the work should cost about ten times as much."""
    jobs: dict[str, dict[str, Command]] = {"characters": {}, "source files": {}, "image area": {}}
    for name, scale in ("small", 1), ("large", 10):
        text, sources, image = (folder / f"{name}{end}" for end in (".txt", "-src", ".png"))
        hanzi = "".join(chr(0x4E00 + n * 7 % 20000) for n in range(20000 * scale))
        text.write_text(hanzi, encoding="utf-8")
        sources.mkdir()
        for n in range(300 * scale):
            line = f'show("{hanzi[n : n + 9]}%d"); /* 注释 */\n'
            (sources / f"{n}.c").write_text(line * 20, encoding="gbk")
        subprocess.run(["convert", "-size", f"1000x{500 * scale}", "gradient:", str(image)], check=True)
        start = [glyphgen, "-o", str(folder / "out.h")]
        jobs["characters"][name] = [*start, "-T", str(text)]
        jobs["source files"][name] = [*start, "--lookup", "--from-source", str(sources)]
        jobs["image area"][name] = [*start, "--dither", "-i", str(image)]
        source, table = folder / f"{name}-line.c", folder / f"{name}-table.c"
        source.write_text('"a",' * 40000 * scale, encoding="ascii")
        glyph = "char t[] = {1, 2, 3, 4, 5, 6, 7, 8};"
        table.write_text("char a[] = {" + '"a",/**/{},' * 20000 * scale + "};" + glyph, encoding="ascii")
        layout = ["--decode-as", "8x8,row,msb,cathode"]
        jobs.setdefault("line of source", {})[name] = [*start, "--from-source", str(source)]
        jobs.setdefault("line of a table", {})[name] = [*start, "--decode", str(table), *layout]
    for name, pair in jobs.items():
        times = in_turns(pair, 7)
        ratio = times["large"] / times["small"]
        print(f"ten times the {name}: {ratio:.1f} times the time")


def main() -> int:
    turn_huge_pages_off()
    with tempfile.TemporaryDirectory() as folder:
        met = against_peers(sys.argv[1], Path(folder))
        compressed_lvgl(sys.argv[1], Path(folder))
        scaling(sys.argv[1], Path(folder))
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())

#!/bin/sh
# run.sh ZIP BUILD OPTION...: unpacks the zip, and runs the tests of a native build against the
# glyphgen.exe in it, under Wine. The options are Criterion's.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
zip=$1 build=$2
shift 2

scratch=$(mktemp -d)
export WINEPREFIX="$build/wine" WINEDEBUG=-all,err+virtual
export WINEDLLOVERRIDES='mscoree,mshtml=;winemenubuilder.exe=d'
unset DISPLAY WAYLAND_DISPLAY MSYSTEM
# The server that is stopped is that of this prefix alone.
trap 'wineserver -k || true; rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM

# Wine takes its code page and its language from the locale, which therefore has to exist.
mkdir -p "$WINEPREFIX/locales"
for language in zh_CN en_US de_DE; do
    locale=$WINEPREFIX/locales/$language.UTF-8
    [ -d "$locale" ] || localedef -i $language -f UTF-8 "$locale"
done

# F: is a drive that is not NTFS. Wine learns that from a boot sector, here of FAT16.
export FAT_DRIVE="$scratch/fat"
mkdir "$FAT_DRIVE"
python3 - "$scratch/boot-sector" <<'END'
import struct, sys
sector = b"\xEB\x3C\x90MSDOS5.0" + struct.pack("<HBHBHHBH", 512, 4, 1, 2, 512, 40000, 0xF8, 40)
sector = sector.ljust(0x26, b"\0") + b"\x29"  # says that the type follows
sector = (sector.ljust(0x36, b"\0") + b"FAT16   ").ljust(510, b"\0") + b"\x55\xAA"
open(sys.argv[1], "wb").write(sector.ljust(4096, b"\0"))
END
# Wine makes its own drives only if it finds no such folder.
if [ ! -d "$WINEPREFIX/dosdevices" ]; then
    mkdir -p "$WINEPREFIX/dosdevices" "$WINEPREFIX/drive_c"
    ln -s ../drive_c "$WINEPREFIX/dosdevices/c:"
    ln -s / "$WINEPREFIX/dosdevices/z:"
fi
ln -sfn "$FAT_DRIVE" "$WINEPREFIX/dosdevices/f:"
ln -sfn "$scratch/boot-sector" "$WINEPREFIX/dosdevices/f::"

# The server and Windows' services are kept running, or each command would start them anew.
wineserver -p || true # it fails if one is running already
LC_ALL=C.UTF-8 wine wineboot >"$scratch/wineboot.log" 2>&1 </dev/null || {
    cat "$scratch/wineboot.log" >&2
    exit 1
}

python3 -m zipfile -e "$zip" "$scratch/unpacked"
mkdir "$scratch/marks"
export GLYPHGEN_ZIP="$zip" GLYPHGEN_EXE="$scratch/unpacked/glyphgen.exe"
export GLYPHGEN_UNDER_TEST="$here/bin" GLYPHGEN_MARKS="$scratch/marks"
export NATIVE="$build/cli/glyphgen"

# Wine needs some addresses to be free, and fails to start once in a while if the heap lands there.
# Not every container lets the randomising be turned off.
if setarch -R true 2>/dev/null; then
    setarch -R "$build/tests/windows-tests" "$@"
else
    "$build/tests/windows-tests" "$@"
fi

#!/bin/sh
# libraries.sh FOLDER: fetches Debian's sources of the libraries, and builds them for Windows.
#
#   FOLDER/apt/        a list of source packages, apart from the system's own lists
#   FOLDER/source/     a folder for each package, with Debian's patches applied
#   FOLDER/lib/        the static libraries, and pkgconfig/ to find them by
#   FOLDER/cross.ini   tells Meson where that is
set -eu
script=$(realpath "$0")
folder=$1

# The copy of this script marks a finished build, and shows whether it is still the right one.
if cmp -s "$script" "$folder/built-by"; then
    exit 0
fi
rm -rf "$folder"
mkdir -p "$folder/apt/parts" "$folder/apt/lists/partial" "$folder/apt/cache" "$folder/source" \
    "$folder/lib/pkgconfig"

private_apt() {
    program=$1
    shift
    "$program" -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$folder/apt/parts" \
        -o Dir::State::Lists="$folder/apt/lists" -o Dir::Cache="$folder/apt/cache" \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

# The system's sources, in both of apt's formats, with deb turned into deb-src.
list_sources() {
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.list \
        /etc/apt/sources.list.d/*.sources; do
        [ -f "$list" ] || continue
        sed -e '/^deb-src/d' -e 's/^deb\([[:blank:]]\)/deb-src\1/' \
            -e 's/^Types:.*/Types: deb-src/' "$list" >"$folder/apt/parts/${list##*/}"
    done
    private_apt apt-get update -qq || echo "libraries: going on with the lists that came"
}

# fetch PACKAGE: unpacks the newest version that the mirror has, which may not be the newest listed.
fetch() {
    versions=$(private_apt apt-cache showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -urV)
    for version in $versions; do
        if (cd "$folder/apt" && private_apt apt-get source -qq --download-only "$1=$version"); then
            echo "libraries: $1 $version"
            # apt has checked the files against the archive's signed lists.
            dpkg-source -q --no-check --no-copy -x "$folder/apt/$1_${version#*:}.dsc" "$folder/source/$1"
            return
        fi
        echo "libraries: $1 $version cannot be fetched"
    done
    echo "libraries: no source of $1 could be fetched; check apt's sources and the network"
    exit 1
}

# build NAME INCLUDE-FOLDER REQUIRES FLAGS FILE...: a library, from files in the current folder.
# Each is a plain list of C files, and not all of their own build systems can cross-build.
build() {
    name=$1 include=$PWD/$2 requires=$3 flags=$4
    shift 4
    echo "libraries: building $name"
    # shellcheck disable=SC2086 # a list of words
    printf '%s\n' "$@" | xargs -P "$(nproc)" -I{} \
        x86_64-w64-mingw32-gcc -O2 -I"$include" $flags -c {} -o {}.o
    printf '%s.o\n' "$@" | xargs x86_64-w64-mingw32-ar rcs "$folder/lib/lib$name.a"
    cat >"$folder/lib/pkgconfig/$name.pc" <<END
Name: $name
Description: $name, for Windows
Version: $(dpkg-parsechangelog -S Version)
Requires: $requires
Cflags: -I"$include"
Libs: -L"$folder/lib" -l$name
END
}

list_sources
for package in zlib libpng1.6 brotli freetype; do
    fetch $package
done

cd "$folder/source/zlib"
build zlib . '' '' adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c \
    zutil.c

cd "$folder/source/libpng1.6"
cp scripts/pnglibconf.h.prebuilt pnglibconf.h
rm pngtest.c
build libpng . zlib -I../zlib png*.c

cd "$folder/source/brotli"
build brotli c/include '' '' c/common/*.c c/dec/*.c

# The options and modules are those of Debian's own build, so that glyphs come out the same.
cd "$folder/source/freetype/src"
set -- base/ftsystem.c base/ftinit.c base/ftdebug.c base/ftbase.c base/ftbbox.c base/ftbdf.c \
    base/ftbitmap.c base/ftgasp.c base/ftglyph.c base/ftmm.c base/ftstroke.c base/ftsynth.c \
    cid/type1cid.c gzip/ftgzip.c lzw/ftlzw.c winfonts/winfnt.c
for module in autofit bdf cff pcf pfr psaux pshinter psnames raster sdf sfnt smooth svg truetype \
    type1 type42; do
    set -- "$@" "$module/$module.c"
done
cd ..
# shellcheck disable=SC2046 # a list of words
build freetype2 include 'libpng zlib brotli' "-DFT2_BUILD_LIBRARY -DFT_CONFIG_OPTION_SYSTEM_ZLIB
    -DFT_CONFIG_OPTION_USE_PNG -DFT_CONFIG_OPTION_USE_BROTLI
    -I../zlib -I../libpng1.6 -I../brotli/c/include" $(printf 'src/%s\n' "$@")

cat >"$folder/cross.ini" <<END
[properties]
pkg_config_libdir = '$folder/lib/pkgconfig'
END
cp "$script" "$folder/built-by"

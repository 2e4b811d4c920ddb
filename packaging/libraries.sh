#!/bin/sh
# libraries.sh TARGET FOLDER: fetches Debian's sources of the libraries, and builds them for
# TARGET, which is windows or web. The targets share FOLDER, and the sources in it.
#
#   FOLDER/source/           a folder for each package, with Debian's patches applied
#   FOLDER/source/apt/       a list of source packages, apart from the system's own lists
#   FOLDER/TARGET/           the static libraries, and pkgconfig/ to find them by
#   FOLDER/TARGET/cross.ini  tells Meson where that is
set -eu
script=$(realpath "$0")
target=$1 folder=$2
source=$folder/source apt=$folder/source/apt built=$folder/$target
case $target in
windows) compiler=x86_64-w64-mingw32-gcc archiver=x86_64-w64-mingw32-ar ;;
web) compiler=emcc archiver=emar ;;
*) echo "libraries: the target is windows or web, not $target" && exit 2 ;;
esac

private_apt() {
    program=$1
    shift
    "$program" -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$apt/parts" \
        -o Dir::State::Lists="$apt/lists" -o Dir::Cache="$apt/cache" \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

# The system's sources, in both of apt's formats, with deb turned into deb-src.
list_sources() {
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.list \
        /etc/apt/sources.list.d/*.sources; do
        [ -f "$list" ] || continue
        sed -e '/^deb-src/d' -e 's/^deb\([[:blank:]]\)/deb-src\1/' \
            -e 's/^Types:.*/Types: deb-src/' "$list" >"$apt/parts/${list##*/}"
    done
    private_apt apt-get update -qq || echo "libraries: going on with the lists that came"
}

# fetch PACKAGE: unpacks the newest version that the mirror has, which may not be the newest listed.
fetch() {
    versions=$(private_apt apt-cache showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -urV)
    for version in $versions; do
        if (cd "$apt" && private_apt apt-get source -qq --download-only "$1=$version"); then
            echo "libraries: $1 $version"
            # apt has checked the files against the archive's signed lists.
            dpkg-source -q --no-check --no-copy -x "$apt/$1_${version#*:}.dsc" "$source/$1"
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
    echo "libraries: building $name for $target"
    # shellcheck disable=SC2086 # a list of words
    printf '%s\n' "$@" | xargs -P "$(nproc)" -I{} \
        "$compiler" -O2 -I"$include" $flags -c {} -o "{}.$target.o"
    printf "%s.$target.o\n" "$@" | xargs "$archiver" rcs "$built/lib$name.a"
    cat >"$built/pkgconfig/$name.pc" <<END
Name: $name
Description: $name, for $target
Version: $(dpkg-parsechangelog -S Version)
Requires: $requires
Cflags: -I"$include"
Libs: -L"$built" -l$name
END
}

# A copy of this script marks finished work, and shows whether that is still the right one.
if ! cmp -s "$script" "$source/fetched-by"; then
    rm -rf "$folder"
    mkdir -p "$apt/parts" "$apt/lists/partial" "$apt/cache"
    list_sources
    for package in zlib libpng1.6 libjpeg-turbo giflib brotli freetype; do
        fetch $package
    done
    cp "$script" "$source/fetched-by"
fi
[ ! -f "$built/cross.ini" ] || exit 0
mkdir -p "$built/pkgconfig"

cd "$source/zlib"
build zlib . '' '' adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c \
    zutil.c

cd "$source/libpng1.6"
cp scripts/pnglibconf.h.prebuilt pnglibconf.h
rm -f pngtest.c
build libpng . zlib -I../zlib png*.c

# The decoder only, without SIMD. CMake would write these three headers.
cd "$source/libjpeg-turbo"
cat >jconfig.h <<END
#define JPEG_LIB_VERSION 62
#define BITS_IN_JSAMPLE 8
#define D_ARITH_CODING_SUPPORTED 1
#define MEM_SRCDST_SUPPORTED 1
END
cat >jconfigint.h <<END
#define INLINE inline
#define FALLTHROUGH
#define SIZEOF_SIZE_T __SIZEOF_SIZE_T__
#define PACKAGE_NAME "libjpeg-turbo"
#define VERSION "$(dpkg-parsechangelog -S Version)"
#define BUILD "glyphgen"
END
cp jversion.h.in jversion.h
build libjpeg . '' '' jaricom.c jcomapi.c jdapimin.c jdapistd.c jdarith.c jdatasrc.c jdcoefct.c \
    jdcolor.c jddctmgr.c jdhuff.c jdinput.c jdmainct.c jdmarker.c jdmaster.c jdmerge.c jdphuff.c \
    jdpostct.c jdsample.c jdtrans.c jerror.c jidct*.c jmemmgr.c jmemnobs.c jquant1.c jquant2.c \
    jsimd_none.c jutils.c

cd "$source/giflib"
build libgif . '' '' dgif_lib.c gifalloc.c gif_err.c openbsd-reallocarray.c

cd "$source/brotli"
build brotli c/include '' '' c/common/*.c c/dec/*.c

# The options and modules are those of Debian's own build, so that glyphs come out the same.
cd "$source/freetype/src"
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

cat >"$built/cross.ini" <<END
[properties]
pkg_config_libdir = '$built/pkgconfig'
END

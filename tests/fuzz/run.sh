#!/bin/sh
# run.sh BUILD [SECONDS [TARGET...]]. What it finds is left in BUILD/found/.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=$here/../data
build=$1
seconds=${2-600}
shift
[ $# = 0 ] || shift
PATH=$build/cli:$PATH

seed() {
    case $1 in
    encodings)
        for encoding in utf-8 gbk utf-16 utf-16be big5; do
            printf '中文 25°C\r\n' | iconv -f utf-8 -t $encoding -o $encoding.txt
        done
        ;;
    lexer)
        cp "$here/../text/sources_test.c" "$here/../bench/legibility.py" .
        glyphgen 电 -o a.a51
        ;;
    ini) cp "$data"/pctolcd/*/*.ini . ;;
    bmp)
        cp "$data/pctolcd/probe.bmp" .
        convert rose: -resize 9x7 -colors 5 -compress RLE bmp3:rle.bmp
        convert rose: -resize 9x7 -type TrueColorAlpha alpha.bmp
        convert rose: -resize 9x7 -define bmp:subtype=RGB565 565.bmp
        ;;
    colours)
        convert -size 4x2 gradient:red-blue -duplicate 1 -set delay 7 a.gif
        glyphgen -i a.gif --color bwr -o planes.h
        glyphgen -i a.gif --color rgb565 --word 16 -o words.h
        echo 'char p[] = { /* 0X00,0X10,0X02,0X00,0X01,0X00,0X01,0X1B, */ 1,2,3,4 };' >header.c
        ;;
    jpeg)
        convert rose: -resize 19x11 baseline.jpg
        convert rose: -resize 9x7 -colorspace CMYK -interlace JPEG cmyk.jpg
        jpegtran -grayscale -progressive -restart 1 baseline.jpg >grey.jpg
        exif=ffd8ffe1001e4578696600004d4d002a000000080001011200030000000100060000
        { echo $exif | xxd -r -p && tail -c +3 baseline.jpg; } >turned.jpg
        ;;
    gif)
        convert rose: -resize 9x11 -colors 7 -interlace GIF still.gif
        convert -delay 7 -size 8x8 xc:red -dispose previous -page +2+3 -size 3x3 xc:blue \
            -dispose background xc:lime xc:none moving.gif
        ;;
    bdf)
        cp "$data"/pctolcd/*.bdf .
        glyphgen A国警龙 -s 8 -o unicode.bdf
        ;;
    art) glyphgen 电A一 -s 8 --half-width -o a.art ;;
    hex) printf '0041:%032d\n7535:%064d\n' 1842 1248 >a.hex ;;
    hzk) for kind in 0 1 2 3 4 5 6 7 8 9; do printf '%s\200\0' $kind >$kind; done ;;
    update | source)

        dots=0x10,0xFE,0x92,0xFE,0x92,0xFE,0x11,0x1F
        glyphgen 电子A -s 8 -n t --lookup --half-width -o lookup.h
        printf '%s\r\n' '#define T_NUM 2' 'const T t[T_NUM] = {' "{\"电\", {$dots}, 8}, // 0" \
            "{\"子\", {$dots}, 8} /*\"子\",1*/" '};' 'F f = {t, 2, 8};' \
            'for (k = 0; k < 2; k++) t[k];' | iconv -f utf-8 -t gbk >keyed.c
        echo "char g0[] = {$dots}; char g1[] = {$dots}; T t[] = {{0xB5E7, g0}, {0xD7D3, g1}};" >pointers.c
        echo "char index[] = \"电\"; char t[1 * 8] = {$dots};/*\"电\",0*/" | iconv -f utf-8 -t utf-16 >flat.c
        printf '%s\n' 'N EQU 1' 't:' "DB '电'" "DB $dots ;0" >table.asm
        printf '%s\n' "t = {'电': [$dots], # 电" "0xe5ad90: bytes(b'\\x10abcdef\\xfe\\x00\\x01')}" >font.py
        ;;
    tables | layouts | stamp )
        for format in c a51 pctolcd bin mif coe ihex; do glyphgen 电子A -s 8 -f $format -o $format; done
        xxd bin >dump
        printf '%s\n' '#define N (2 * 4)' '#if 0' '#endif' 'const T code t[][N] PROGMEM = {' \
            '"\xB5\xE7", {0b1, B10, 017, (u8)1 << 2, XX__X___}, /* 文字: 电 */ };' >found.c
        glyphgen 电A --lookup -o lookup.h
        glyphgen -q 电 -p lcdwiki-tft -s 16 -o vendor.h
        ;;
    esac
}

mkdir -p "$build/found"
[ $# != 0 ] || set -- encodings lexer source tables layouts colours update ini bmp jpeg gif art hex hzk \
    bdf stamp
for target; do
    mkdir -p "$build/corpus/$target"
    (cd "$build/corpus/$target" && seed "$target")
    FUZZ_TARGET=$target "$build/tests/fuzz/fuzz" -max_total_time="$seconds" -max_len=4096 \
        -timeout=120 -artifact_prefix="$build/found/$target-" "$build/corpus/$target"
done

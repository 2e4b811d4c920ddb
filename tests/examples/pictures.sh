#!/bin/sh
# Redraws the panel.png of each example from what `make sim` prints. Needs glyphgen on PATH.
set -eu
cd "$(dirname "$0")/../../examples"

# Reads `make sim`, and writes the frames with these numbers side by side, as a grey image.
frames_as_pgm() {
    awk -v wanted="$1" '
        / ms/ { first = count; y = 0; next }
        NF { for (i = 1; i <= NF; i++) rows[first + i - 1, y] = $i; count = first + NF; height = ++y }
        END {
            n = split(wanted, frames)
            print "P2", n * (length(rows[0, 0]) + 2) - 2, height, 2
            for (y = 0; y < height; y++) {
                line = rows[frames[1], y]
                for (i = 2; i <= n; i++) line = line "--" rows[frames[i], y]
                gsub(/-/, "0 ", line); gsub(/\./, "1 ", line); gsub(/#/, "2 ", line)
                print line
            }
        }' count=0
}

# draw EXAMPLE FRAMES PIXELS-A-DOT LIT UNLIT [MAKE-VARIABLE]
draw() {
    printed=$(make -s -C "$1" sim ${6:+"$6"})
    printf '%s\n' "$printed" | frames_as_pgm "$2" |
        convert pgm:- -colorspace sRGB -fuzz 5% -fill "$4" -opaque white -fill "$5" -opaque gray50 \
            -scale "$(($3 * 100))%" -fx "i % $3 && j % $3 ? u : 0" -bordercolor black -border "$3" \
            -strip "PNG8:$1/panel.png"
}

draw 8051-8x8 '0 1' 12 '#ff4030' '#382020'
draw 8051-16x16 '0 8 16 32' 7 '#ff4030' '#382020' SIM_MS=2100
draw 8051-ks0108 0 4 '#f0f4ff' '#2038b0'
draw avr-max7219 '31 63' 7 '#ff4030' '#382020' SIM_MS=4400
draw ssd1306-flash 0 4 '#70e0ff' '#101820'
draw fpga-16x16 '0 8 16 32' 7 '#ff4030' '#382020' SIM_MS=2100

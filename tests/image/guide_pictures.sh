#!/bin/sh
# guide_pictures.sh FOLDER: draws the images of docs/pictures.md there. Needs glyphgen on PATH.
set -eu
cd "$1"

# Worked out dot by dot, since ImageMagick smooths edges differently from one release to the next.
sunset() {
    awk 'function abs(n) { return n < 0 ? -n : n }
    BEGIN {
        print "P3 192 128 255"
        for (y = 0; y < 128; y++)
            for (x = 0; x < 192; x++)
                if (y > 56 + abs(x - 48) || y > 88 + abs(x - 128) / 2)
                    print 16, 40, 32 # two hills
                else if ((x - 120) ^ 2 + (y - 76) ^ 2 < 30 ^ 2)
                    print 240, 24, 8 # the sun
                else
                    print 24 + int(y * 231 / 127), 56 + int(y * 160 / 127), 160 + int(y / 8)
    }' | pnmtopng
}

glyphgen "欢迎光临 Welcome" --join -o pictures-sign.png
sunset | glyphgen -i - --size 72x48 --color rgb565 -o pictures-rgb565.png
sunset | glyphgen -i - --size 72x48 --color rgb332 --dither -o pictures-rgb332.png
sunset | glyphgen -i - --size 72x48 --color bwr --dither -o pictures-bwr.png
sunset | glyphgen -i - --size 24x16 --color grb888 -o pictures-grb888.png

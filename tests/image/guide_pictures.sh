#!/bin/sh
# guide_pictures.sh FOLDER: draws the images of docs/pictures.md there. Needs glyphgen on PATH.
set -eu
cd "$1"

sunset() {
    convert -size 192x128 gradient:'#1838A0-#FFD8B0' -fill '#F01808' -draw 'circle 120,76 120,46' \
        -fill '#102820' -draw 'polygon 0,128 0,96 48,56 96,104 128,88 192,116 192,128' png24:-
}

glyphgen "欢迎光临 Welcome" --join -o pictures-sign.png
sunset | glyphgen -i - --size 72x48 --color rgb565 -o pictures-rgb565.png
sunset | glyphgen -i - --size 72x48 --color rgb332 --dither -o pictures-rgb332.png
sunset | glyphgen -i - --size 72x48 --color bwr --dither -o pictures-bwr.png
sunset | glyphgen -i - --size 24x16 --color grb888 -o pictures-grb888.png

# shellcheck shell=bash
# Read by the shell before each command line of a test.
unset BASH_ENV

export X11=/usr/share/fonts/X11/misc
export UNIFONT=/usr/share/unifont/unifont.hex
export AWESOME=/usr/share/fonts/truetype/font-awesome/fontawesome-webfont.ttf
export MICROHEI=/usr/share/fonts/truetype/wqy/wqy-microhei.ttc
export ZENHEI=/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc
export UMING=/usr/share/fonts/truetype/arphic/uming.ttc
export DEJAVU=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
export INTER=/usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf
export EMOJI=/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf
export PCTOLCD=$DATA/pctolcd
export STRICT='-Wall -Wextra -Werror'

# Standard input as "ef 01 6d".
hex() { od -An -v -tx1 | xargs; }

# glyphgen's packed bytes, likewise.
bytes() { glyphgen "$@" -f bin | hex; }

# Its art, without the stamp.
art() { glyphgen "$@" -f art | sed '/^;/d'; }

# Its glyphs as one line of rows: "#.. .#. ..#".
dots() { glyphgen "$@" -f art | grep '^[#.]' | xargs; }

# Standard input without what differs between two commands that make one table.
without_command() { LC_ALL=C sed -E '/Command:/d; s/ crc=[0-9A-F]{8}$//'; }

# Its characters, in order.
chars() { glyphgen "$@" -f bin -o /dev/null --index - --keys utf-8; }

# From UTF-8 to another encoding.
to() { iconv -f utf-8 -t "$1"; }

# Reads BDF on standard input, and prints the glyph of a decimal code as dots() does, in a cell of
# WIDTH x HEIGHT with ASCENT rows above the baseline: bdf_dots CODE WIDTH HEIGHT ASCENT
bdf_dots() {
    awk -v code="$1" -v width="$2" -v height="$3" -v ascent="$4" '
        $1 == "ENCODING" { wanted = $2 == code }
        wanted && $1 == "BBX" { left = $4; y = ascent - $3 - $5 }
        $1 == "ENDCHAR" { reading = 0 }
        reading {
            for (x = 0; x < 4 * length($1); x++) {
                digit = index("0123456789ABCDEF", toupper(substr($1, int(x / 4) + 1, 1))) - 1
                if (int(digit / 2 ^ (3 - x % 4)) % 2) lit[left + x, y] = 1
            }
            y++
        }
        wanted && $1 == "BITMAP" { reading = 1 }
        END {
            for (y = 0; y < height; y++) {
                for (x = 0; x < width; x++) printf "%s", (x, y) in lit ? "#" : "."
                print ""
            }
        }' | xargs
}

# For each glyph, the first and the last row that has ink: "2-13 4-15".
ink_rows() {
    art "$@" | awk -v RS= -F '\n' '{
        first = -1
        for (i = 2; i <= NF; i++) if ($i ~ /#/) { last = i - 2; if (first < 0) first = last }
        print first "-" last
    }' | xargs
}

# shellcheck shell=bash
# Read by the shell before each command line of a test.
unset BASH_ENV

export X11=/usr/share/fonts/X11/misc
export UNIFONT=/usr/share/unifont/unifont.hex
export MICROHEI=/usr/share/fonts/truetype/wqy/wqy-microhei.ttc
export ZENHEI=/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc
export UMING=/usr/share/fonts/truetype/arphic/uming.ttc
export DEJAVU=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
export PCTOLCD=$DATA/pctolcd
export STRICT='-Wall -Wextra -Werror'

# Standard input as "ef 01 6d".
hex() { od -An -v -tx1 | xargs; }

# glyphgen's packed bytes, likewise.
bytes() { glyphgen "$@" -f bin | hex; }

# Its glyphs as one line of rows: "#.. .#. ..#".
dots() { glyphgen "$@" -f art | grep '^[#.]' | xargs; }

# Its characters, in order.
chars() { glyphgen "$@" -f bin -o /dev/null --index - --keys utf-8; }

# From UTF-8 to another encoding.
to() { iconv -f utf-8 -t "$1"; }

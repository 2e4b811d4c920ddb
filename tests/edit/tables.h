/* Tables as users have them, for the tests of --update. */
#pragma once

#include "support/command.h"

/* Shell functions that print entries. The old glyphs are in a font of their own. */
#define TABLES                                                                                     \
    "numbers() { glyphgen -q \"$@\" -F $X11/gb16fs.pcf.gz -F builtin -f bin | hex | "              \
    "sed 's/[^ ]*/0x&,/g; s/ //g'; }; "                                                            \
    "rows() { for c in $1; do echo \"$(numbers $c ${2-}) /*\\\"$c\\\"*/\"; done; }; "              \
    "keyed() { for c in $1; do echo \"{\\\"$c\\\", {$(numbers $c ${2-})}},\"; done; }; "           \
    "array() { echo \"$1 = {\"; cat; echo '};'; }; "
#define OLD "'春 夏 秋 冬 山 水'"
#define BY_POSITION TABLES "rows " OLD " | array 'char hz[]' >f.h; "
#define KEYED TABLES "keyed " OLD " | array 'cell t[]' >f.h; "

/* f.h stays as it is. */
static inline void expect_refusal(const char *arguments, int status, const char *part)
{
    expect_failure(text("cp f.h before; glyphgen %s", arguments), status, part);
    expect_ok("cmp f.h before");
}

/* The settings that shape PCtoLCD2002's text. */
#pragma once

#include "base/base.h"

enum gg_pctolcd_string {
    GG_SECTION_PREFIX, /* 段前缀 */
    GG_SECTION_SUFFIX, /* 段后缀 */
    GG_COMMENT_PREFIX, /* 注释前缀 */
    GG_COMMENT_SUFFIX, /* 注释后缀 */
    GG_DATA_PREFIX,    /* 数据前缀 */
    GG_DATA_SUFFIX,    /* 数据后缀 */
    GG_LINE_PREFIX,    /* 行前缀 */
    GG_LINE_SUFFIX,    /* 行后缀 */
    GG_LINE_TAIL,      /* 行尾缀 */
    GG_PCTOLCD_STRINGS,
};

struct gg_pctolcd_style {
    const char *strings[GG_PCTOLCD_STRINGS];
    int index_per_line;
    bool size_lines;  /* after each glyph */
    bool blank_lines; /* likewise */
};

/* Its stock styles. */
extern const struct gg_pctolcd_style gg_pctolcd_a51, gg_pctolcd_c51;

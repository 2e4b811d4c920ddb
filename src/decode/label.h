/* What keys and comments say about the glyph beside them. */
#pragma once

#include "source/token.h"
#include "text/codec.h"

/* From the least to the most trusted. */
enum gg_label_kind {
    GG_LABEL_NONE,
    GG_LABEL_HINT,       /* a lone character in a comment, which may as well be a count or a word */
    GG_LABEL_COMMENT,    /* "电",0 or 文字: 电, which tools write once for each glyph */
    GG_LABEL_OURS,       /* 0: U+7535 电 */
    GG_LABEL_KEY,        /* what the firmware looks for */
    GG_LABEL_TERMINATOR, /* the empty key, which ends a table */
};

struct gg_label {
    enum gg_label_kind kind;
    uint32_t code;      /* or GG_NO_CODE */
    uint32_t as_hangul; /* its code if it is a number in Unicode, and that would be hangul; or 0 */
    uint32_t as_gbk, as_utf8; /* if it is bytes outside ASCII: what each makes of them; or 0 */
    bool garbled;             /* it was a character once */
    int width, height;        /* if it gives the glyph's own size */
    size_t number;            /* PCtoLCD2002's running number plus 1, or 0 */
};

struct gg_label gg_label_from_comment(const struct gg_token *comment, struct gg_codec *gbk);
struct gg_label gg_label_from_string(const struct gg_token *string, struct gg_codec *gbk);
/* A key as one number (GB2312 or Unicode) or as up to four bytes (UTF-8 or GBK). */
struct gg_label gg_label_from_numbers(const int64_t *numbers, size_t count, struct gg_codec *gbk);

/* Finds "16x16" or "16 X 16" in a name or a comment. */
bool gg_label_find_cell(const char *text, size_t size, int *width, int *height);

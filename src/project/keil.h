/* Keil C51 drops the byte FD from literals, which breaks the GBK characters that have it. */
#pragma once

#include "source/range.h"
#include "text/chars.h"

enum { GG_KEIL_DROPS = 0xFD };

static inline bool gg_keil_damages(uint32_t gbk_code)
{
    return gbk_code >> 8 == GG_KEIL_DROPS || (gbk_code & 0xFF) == GG_KEIL_DROPS;
}

/* Start from {0}. */
struct gg_keil {
    bool in_use;               /* the user said so, or the sources show it */
    struct gg_chars fd_first;  /* typed characters that start with FD */
    struct gg_chars fd_second; /* those that end in it, and have no \xFD after them */
};

/* Whether this token of a parsed C file starts something that only C51's sources have. */
bool gg_keil_is_sign(const struct gg_token *token);
/* Warns of the characters, if C51 is in use. */
void gg_keil_warn(const struct gg_keil *keil, const struct gg_error *error);
void gg_keil_free(struct gg_keil *keil);

/* Code points: their UTF-8, and the few properties that matter to a dot matrix. */
#pragma once

#include "base/buffer.h"

#define GG_NO_CODE UINT32_MAX /* of a picture without a label, or an empty slot */
enum { GG_MAX_CODE = 0x10FFFF, GG_REPLACEMENT = 0xFFFD, GG_BYTE_ORDER_MARK = 0xFEFF };

/* The length of the well-formed character that `bytes` starts with, or 0. */
size_t gg_utf8_decode(const char *bytes, size_t size, uint32_t *code);
/* Steps through a string. A broken byte reads as GG_REPLACEMENT, the end as 0. */
uint32_t gg_utf8_next(const char **text);
size_t gg_utf8_encode(uint32_t code, char bytes[4]);
void gg_utf8_append(struct gg_buffer *buffer, uint32_t code);

/* Reads "U+7535" and moves past it. */
bool gg_code_parse(const char **text, uint32_t *code);
/* The same for "7535". */
bool gg_code_parse_digits(const char **text, uint32_t *code);
/* Appends "电 (U+7535)", or "U+200B" for what cannot be seen. */
void gg_code_describe(struct gg_buffer *buffer, uint32_t code);

bool gg_code_is_valid(uint32_t code);

/* Whether a string of UTF-8 has the character. */
bool gg_code_is_among(uint32_t code, const char *characters);

static inline bool gg_code_is_digit(uint32_t code)
{
    return code >= '0' && code <= '9';
}

/* The main block of them, which holds all of GB2312's. */
static inline bool gg_code_is_hanzi(uint32_t code)
{
    return code >= 0x4E00 && code <= 0x9FFF;
}

/* bake_properties.py says exactly which characters have these properties. */

/* Hanzi, kana, hangul, their punctuation, and box drawing: made to fill a square. */
bool gg_code_is_wide(uint32_t code);
/* Takes room and has no ink. */
bool gg_code_is_space(uint32_t code);
/* Takes no room: controls, joiners, direction marks, variation selectors. */
bool gg_code_is_invisible(uint32_t code);
/* An accent that joins the character before it. */
bool gg_code_is_combining(uint32_t code);
/* Stands over, under or around its letter, in any script, and takes no room. */
bool gg_code_is_mark(uint32_t code);
bool gg_code_is_capital(uint32_t code);

/* Tables disagree on what GB2312's A1A4 and A1AA are, so U+00B7 and U+30FB stand in for each
 * other, as do U+2014 and U+2015. Any other character is its own twin. */
uint32_t gg_code_twin(uint32_t code);

/* The built-in encodings that need a table: GBK, Big5, CP1252 and the like. A character's bytes are
 * one number, as in codec.h. */
#pragma once

#include "base/base.h"

struct gg_code_page;

/* `spelling` is a name or alias in letters and digits only: "eucjp". NULL if there is none such. */
const struct gg_code_page *gg_code_page_find(const char *spelling);
const char *gg_code_page_name(const struct gg_code_page *page);
/* Whether ASCII needs no converting. It does in Shift JIS, whose 0x5C is the yen sign. */
bool gg_code_page_keeps_ascii(const struct gg_code_page *page);

/* Whether each byte is a character, though a letter and a mark may be read as one. */
bool gg_code_page_is_single_byte(const struct gg_code_page *page);

/* Both give 0 for what the encoding lacks. */
uint32_t gg_code_page_encode(const struct gg_code_page *page, uint32_t code);
uint32_t gg_code_page_decode(const struct gg_code_page *page, uint32_t value);

/* The length of the character that `bytes` starts with, or 0 if that is none. `size` is not 0. */
size_t gg_code_page_read(const struct gg_code_page *page, const uint8_t *bytes, size_t size,
                         uint32_t *code);

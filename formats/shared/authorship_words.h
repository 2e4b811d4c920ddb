/* The words and comments that the formats write, by which authorship.c knows their output. Every
 * release's must stay here, or rebuilding over its files would leave backups. */
#pragma once

#include "source/token.h"

/* Whether it is `table`, the table's name, or that with a suffix of our arrays and functions. */
bool gg_is_our_object(const struct gg_token *word, const struct gg_token *table);
/* The same for our macros, which are in capitals; or a second name for a vendor's table. */
bool gg_is_our_macro(const struct gg_token *word, const struct gg_token *table);
/* Whether a vendor's driver has a table or a type of this name. */
bool gg_is_vendor_name(const struct gg_token *word);
/* Whether it is any of those, a number, or another word of our C. */
bool gg_is_our_word(const struct gg_token *word, const struct gg_token *table);

/* Whether what follows "#include" is a file that we include. */
bool gg_is_our_include(const char *text, size_t size);
/* Likewise for "#error". */
bool gg_is_our_error(const char *text, size_t size, const struct gg_token *table);
/* A comment between declarations, other than the top one. */
bool gg_is_our_outer_comment(const struct gg_token *comment);
/* A comment inside braces, other than a glyph's numbered label. */
bool gg_is_our_inner_comment(const struct gg_token *comment);
/* Whether a line of the top comment starts as one of ours does. */
bool gg_is_our_banner_line(const char *text, size_t size);
/* The same for each line of that comment in C. */
bool gg_is_our_banner(const struct gg_token *comment);
/* Whether the text is "U+7535 电", "U+0041 A (8x16)" or "picture ...", with no note added. */
bool gg_is_our_label(const char *text, size_t size);

/* Whether the text, past one blank, starts with `prefix`. */
bool gg_text_starts(const char *text, size_t size, const char *prefix);

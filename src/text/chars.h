/* The list of characters that a table is made from. */
#pragma once

#include "text/encoding.h"
#include "text/unicode.h"

struct gg_char {
    uint32_t code;
    int line;         /* where it is used, if `file` is set */
    const char *file; /* borrowed */
    uint32_t picture; /* counted from 1, if its dots are given; 0 if a font draws it */
    bool optional;    /* only a character set asked for it */
    bool icon;        /* only LVGL's name for it did, so it is left out if no font has it */
};

/* Start from {0}. */
struct gg_chars {
    struct gg_char *items;
    size_t count;
};

enum gg_order { GG_ORDER_UNICODE, GG_ORDER_GBK };

void gg_chars_add(struct gg_chars *chars, struct gg_char item);
void gg_chars_free(struct gg_chars *chars);

/* Adds what can be seen of a text; line breaks and tabs go silently. Fails on a broken byte. */
bool gg_chars_add_text(struct gg_chars *chars, const struct gg_text *text, bool from_file,
                       struct gg_error *error);
/* Removes, with a warning, invisible characters from `start` on. */
void gg_chars_drop_invisible(struct gg_chars *chars, size_t start, const struct gg_error *error);
/* For a table of cells, where an accent in a text cannot join its letter. */
void gg_chars_warn_of_accents(const struct gg_chars *chars, const struct gg_error *error);

/* Fails once the list is longer than any table may be. */
bool gg_chars_check_count(const struct gg_chars *chars, struct gg_error *error);

/* Keeps the first of each character. Pictures without a label all stay. */
void gg_chars_unique(struct gg_chars *chars);
/* Stable. Characters that GBK lacks come after those that it has. */
void gg_chars_sort(struct gg_chars *chars, enum gg_order order);
/* The same for any built-in code page, or for NULL by code point. */
void gg_chars_sort_by(struct gg_chars *chars, const char *code_page);

/* Names the characters for a message, each once, with where it is used, as far as a line allows.
 * `error` gives the language. */
struct gg_char_names {
    char text[1536];
};
struct gg_char_names gg_chars_name(const struct gg_chars *chars, const struct gg_error *error);
/* The first place where one of them is used, for such a message to start with. */
struct gg_place gg_chars_place(const struct gg_chars *chars);

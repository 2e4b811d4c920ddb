/* Names: lists of them, and words and numbers as the user types them. */
#pragma once

#include "base/buffer.h"

/* Owns its strings, which stay where they are as the list grows. Start from {0}. */
struct gg_names {
    char **items;
    size_t count;
};

/* Adds a copy, and returns it. */
const char *gg_names_add(struct gg_names *names, const char *name);
/* The same, unless the list has it already. */
void gg_names_add_once(struct gg_names *names, const char *name);
bool gg_names_has(const struct gg_names *names, const char *name);
/* Sorts by bytes, so the same in every locale. */
void gg_names_sort(struct gg_names *names);
/* Appends them, with commas between. */
void gg_names_join(const struct gg_names *names, struct gg_buffer *out);
void gg_names_free(struct gg_names *names);

/* Both ignore ASCII's case, blanks and hyphens, so that "Semi Bold" is like "semibold". */
bool gg_name_is_like(const char *name, const char *other);
/* What follows `start` in the name, or NULL if it starts otherwise. */
const char *gg_name_after(const char *name, const char *start);

/* The place of `word` among the `words`, which single spaces separate, or -1. Ignores case. */
int gg_word_index(const char *words, const char *word);

/* Reads a whole string as a decimal number within the bounds. */
bool gg_parse_number(const char *text, long low, long high, long *number);

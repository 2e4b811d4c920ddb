/* The comments of an entry, and what they become in a new one. */
#pragma once

#include "edit/spelling.h"

/* A comment's text, with marks where the parts stand that differ from entry to entry. */
struct gg_comment {
    struct gg_buffer pattern;
    long number;     /* its running number, or -1 */
    bool names_it;   /* it has the character, or what is left of that */
    bool names_font; /* which the new glyphs are not from */
    bool is_usual;   /* it is as a known tool writes it, and needs no other entry to confirm it */
};

/* `code` is that of its entry. Free the pattern. */
struct gg_comment gg_comment_read(const struct gg_token *token, uint32_t code,
                                  struct gg_codec *gbk);
/* Leaves only the character. */
void gg_comment_cut_down(struct gg_comment *comment);

/* Where the running number of a comment stands in it. False if it has none. */
bool gg_comment_find_number(const char *text, size_t size, struct gg_span *span);

/* Appends the text, without the marks of a comment around it. `cell` is the table's. */
void gg_comment_spell(const struct gg_comment *comment, const struct gg_new_entry *entry,
                      long number, const struct gg_reading *cell,
                      const struct gg_file_encoding *in_file, struct gg_buffer *out);

/* Comments. All of the user's text that gets into a file passes through here, and comes out unable
 * to end a comment, join two lines, pass for a stamp, or upset a compiler that does not know its
 * encoding. */
#pragma once

#include "formats/shared/format.h"

/* Every comment at the top of a file starts with this. */
#define GG_SIGNATURE "Made by glyphgen"
#define GG_BANNER_START GG_SIGNATURE ". To change it, run the command again."

/* How a language writes a comment of several lines. */
struct gg_comment_style {
    const char *open, *prefix, *close;
    size_t max_line_bytes; /* 0 for no limit */
};

extern const struct gg_comment_style gg_comment_c;

/* The comment at the top of a file: cell, layout, font, size, the command, and the stamp. */
void gg_comment_banner(const struct gg_document *document, const struct gg_comment_style *style,
                       size_t flash_bytes, struct gg_buffer *out);
/* The line of text/stamp.h. Its checksum is filled in once the file is whole. */
void gg_comment_stamp(const struct gg_document *document, struct gg_buffer *out);
/* "U+7535 电", an image's name, or "picture". */
void gg_comment_label(const struct gg_document *document, const struct gg_entry *entry,
                      struct gg_buffer *out);
/* "3: U+7535 电", and the glyph's size if it is not the table's. */
void gg_comment_entry(const struct gg_document *document, const struct gg_table *table,
                      size_t index, struct gg_buffer *out);
/* A font's or a file's name. */
void gg_comment_text(const struct gg_document *document, const char *text, struct gg_buffer *out);

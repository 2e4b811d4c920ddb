/* Our output starts with a signed comment. From there on, each piece of the text (a comment, a
 * directive, a declaration, a line of assembler) is ours if it is one that a format writes. */
#pragma once

#include "formats/shared/authorship.h"
#include "source/token.h"

struct gg_walk {
    struct gg_scanner scanner;
    struct gg_authorship found;
    struct gg_buffer *rest;
    const char *copied; /* `rest` is complete up to here */

    /* Of the table under the last top comment. */
    struct gg_walk_table {
        bool signed_above;        /* that comment has been passed */
        struct gg_token name;     /* once it is known */
        struct gg_token fallback; /* the font that an LVGL font names as that */
        bool vendors;             /* a "Layout:" comment has announced a vendor's table */
        bool announced;           /* and that table is yet to come */
        bool line_goes_on; /* the top comment's last line was long enough to have been broken */
        bool in_bytes;     /* between the brackets around one of Python's bytes objects */
        size_t next_label; /* the number that the next glyph's comment should have */
        size_t bytes_left; /* of the size that the top comment states */
    } table;
    struct gg_buffer macros; /* that it has defined, with spaces between */
};

/* Notes whose the text from `start` to the scanner's place is. */
void gg_walk_end_piece(struct gg_walk *walk, const char *start, bool ours);
bool gg_comment_starts(const struct gg_token *comment, const char *prefix);
void gg_walk_start_table(struct gg_walk *walk);
/* "Size:    64 bytes", on any line of a part of the top comment. */
void gg_walk_read_stated_size(struct gg_walk *walk, const struct gg_token *comment);
/* More bytes than the top comment states mean that rows were added. */
void gg_walk_count_bytes(struct gg_walk *walk, size_t count);
/* "3: U+7535 电" or "3: picture". The numbers run up from 0, unless entries were pasted in. */
bool gg_walk_is_next_label(struct gg_walk *walk, const struct gg_token *comment);

/* Each goes through the whole text. */
void gg_walk_c(struct gg_walk *walk);
void gg_walk_a51(struct gg_walk *walk);
void gg_walk_python(struct gg_walk *walk);

/* Knows our assembler by its comments, labels and data lines. */
#include <string.h>

#include "formats/shared/authorship_walk.h"
#include "formats/shared/authorship_words.h"
#include "formats/shared/comment.h"

/* Moves to the end of the line. Returns whether there was nothing but words, commas and colons. */
static bool is_plain_to_line_end(struct gg_scanner *scanner, size_t *words)
{
    bool plain = true;
    for (struct gg_token token = gg_token_next(scanner); !gg_token_ends_line(&token);
         token = gg_token_next(scanner)) {
        plain &= token.kind == GG_TOKEN_WORD || gg_token_is_any(&token, ",:");
        *words += token.kind == GG_TOKEN_WORD;
    }
    return plain;
}

static bool read_a51_comment(struct gg_walk *walk, const struct gg_token *comment)
{
    if (gg_comment_starts(comment, GG_SIGNATURE))
        gg_walk_start_table(walk);
    if (walk->table.name.size)
        return gg_walk_is_next_label(walk, comment);
    gg_walk_read_stated_size(walk, comment);
    enum { SHORTEST_BROKEN_LINE = 120 }; /* 200 bytes of UTF-8, once they are GBK */
    walk->found.edited |=
        !walk->table.line_goes_on && !gg_is_our_banner_line(comment->text, comment->size);
    walk->table.line_goes_on = comment->size >= SHORTEST_BROKEN_LINE;
    return true;
}

/* The top comment runs up to "NAME_COUNT EQU 2". Then come "NAME:", and labels and data lines. */
static bool read_a51_line(struct gg_walk *walk, const struct gg_token *first)
{
    if (first->kind == GG_TOKEN_COMMENT)
        return read_a51_comment(walk, first);
    size_t words = 0, suffix = strlen("_COUNT");
    if (!is_plain_to_line_end(&walk->scanner, &words))
        return false;
    if (gg_token_among(first, "db dw")) {
        gg_walk_count_bytes(walk, gg_token_among(first, "dw") ? 2 * words : words);
        return true;
    }
    struct gg_token *name = &walk->table.name;
    if (!name->size && first->size > suffix &&
        gg_text_starts(first->text + first->size - suffix, suffix, "_COUNT"))
        *name = (struct gg_token){GG_TOKEN_WORD, first->text, .size = first->size - suffix};
    return gg_is_our_macro(first, name) || gg_is_our_object(first, name);
}

void gg_walk_a51(struct gg_walk *walk)
{
    for (struct gg_token token; (token = gg_token_next(&walk->scanner)).kind != GG_TOKEN_END;) {
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        /* The first line that is not ours ends our table. */
        bool like_ours = read_a51_line(walk, &token);
        walk->table.signed_above &= like_ours;
        gg_walk_end_piece(walk, token.start, walk->table.signed_above);
    }
}

#include "formats/shared/authorship_walk.h"

#include <string.h>

#include "formats/shared/authorship_words.h"

static void copy_line_ends(const char *start, const char *end, struct gg_buffer *out)
{
    for (const char *at = start; at < end; at++)
        if (*at == '\n')
            gg_buffer_putc(out, '\n');
}

void gg_walk_end_piece(struct gg_walk *walk, const char *start, bool ours)
{
    walk->found.ours |= ours;
    walk->found.foreign |= !ours;
    if (!ours || !walk->rest)
        return;
    gg_buffer_append(walk->rest, walk->copied, (size_t)(start - walk->copied));
    copy_line_ends(start, walk->scanner.at, walk->rest);
    walk->copied = walk->scanner.at;
}

bool gg_comment_starts(const struct gg_token *comment, const char *prefix)
{
    return gg_text_starts(comment->text, comment->size, prefix);
}

void gg_walk_start_table(struct gg_walk *walk)
{
    walk->table = (struct gg_walk_table){.signed_above = true};
    gg_buffer_truncate(&walk->macros, 0);
}

/* Reads a decimal number after any blanks, and moves past it. */
static size_t read_number(const char **at, const char *end)
{
    size_t number = 0;
    while (*at < end && (**at == ' ' || **at == '\t'))
        ++*at;
    for (; *at < end && **at >= '0' && **at <= '9'; ++*at)
        number = number * 10 + (size_t)(**at - '0');
    return number;
}

void gg_walk_read_stated_size(struct gg_walk *walk, const struct gg_token *comment)
{
    const char *end = comment->text + comment->size;
    for (const char *at = comment->text; at < end && !walk->table.bytes_left; at++) {
        if (gg_text_starts(at, (size_t)(end - at), "Size:")) {
            const char *number = (const char *)memchr(at, ':', (size_t)(end - at)) + 1;
            walk->table.bytes_left = read_number(&number, end);
        }
    }
}

void gg_walk_count_bytes(struct gg_walk *walk, size_t count)
{
    if (count > walk->table.bytes_left)
        walk->found.edited = true;
    else
        walk->table.bytes_left -= count;
}

bool gg_walk_is_next_label(struct gg_walk *walk, const struct gg_token *comment)
{
    const char *at = comment->text, *end = at + comment->size;
    size_t number = read_number(&at, end);
    if (at == end || *at != ':' || !gg_is_our_label(at + 1, (size_t)(end - at - 1)))
        return false;
    return number == walk->table.next_label++;
}

/* Knows our MicroPython module by its lines. */
#include <string.h>

#include "formats/shared/authorship_walk.h"
#include "formats/shared/authorship_words.h"
#include "formats/shared/comment.h"
#include "formats/shared/python.h"

/* Whether the line is `start`, then nothing but characters from `rest`. */
static bool line_is(const struct gg_token *line, const char *start, const char *rest)
{
    if (!gg_bytes_start_with(line->text, line->size, start))
        return false;
    for (size_t i = strlen(start); i < line->size; i++)
        if (!strchr(rest, line->text[i]))
            return false;
    return true;
}

/* The line from its first #, less that; empty if anything but blanks comes before. */
static struct gg_token comment_of(const struct gg_token *line)
{
    size_t at = 0;
    while (at < line->size && line->text[at] == ' ')
        at++;
    at = at < line->size && line->text[at] == '#' ? at + 1 : line->size;
    return (struct gg_token){GG_TOKEN_COMMENT, line->text + at, .size = line->size - at};
}

/* What people add between the brackets is part of the table, and no string to draw. */
static void read_line_of_bytes(struct gg_walk *walk, const struct gg_token *line)
{
    struct gg_token comment = comment_of(line);
    if (line_is(line, ")", ""))
        walk->table.in_bytes = false;
    else if (line_is(line, "    b\"", "\\x0123456789abcdef\""))
        gg_walk_count_bytes(walk, (line->size - strlen("    b\"")) / strlen("\\x00"));
    else if (!gg_walk_is_next_label(walk, &comment))
        walk->found.edited = true;
}

static bool read_python_line(struct gg_walk *walk, const struct gg_token *line)
{
    static const char digits[] = "0123456789";
    struct gg_token comment = comment_of(line);
    if (gg_comment_starts(&comment, GG_SIGNATURE))
        gg_walk_start_table(walk);
    if (!walk->table.signed_above)
        return false;
    /* A line that is not indented is outside the brackets, wherever they were closed. */
    walk->table.in_bytes &= *line->text == ' ' || line_is(line, ")", "");
    if (walk->table.in_bytes) {
        read_line_of_bytes(walk, line);
        return true;
    }
    if (comment.size) {
        gg_walk_read_stated_size(walk, &comment);
        return gg_is_our_banner_line(comment.text, comment.size);
    }
    walk->table.in_bytes =
        line_is(line, "_GLYPHGEN_INDEX = (", "") || line_is(line, "_DOTS = (", "");
    return walk->table.in_bytes || line_is(line, "import struct", "") ||
           line_is(line, "WIDTH = ", digits) || line_is(line, "HEIGHT = ", digits) ||
           line_is(line, "COUNT = ", digits) || line_is(line, "FORMAT = ", digits) ||
           line_is(line, "FORMAT = None", "") || line_is(line, "_RECORD = \">", "BHI\"");
}

void gg_walk_python(struct gg_walk *walk)
{
    struct gg_scanner *scanner = &walk->scanner;
    while (scanner->at < scanner->end) {
        const char *start = scanner->at;
        size_t left = (size_t)(scanner->end - start);
        const char *line_end = memchr(start, '\n', left);
        struct gg_token line = {.text = start,
                                .size = line_end ? (size_t)(line_end - start) : left};
        scanner->at = line_end ? line_end + 1 : scanner->end;
        if (gg_bytes_start_with(start, left, gg_python_function)) {
            scanner->at = start + strlen(gg_python_function);
            gg_walk_end_piece(walk, start, walk->table.signed_above);
        } else if (!line_is(&line, "", " ")) {
            gg_walk_end_piece(walk, start, read_python_line(walk, &line));
        }
    }
}

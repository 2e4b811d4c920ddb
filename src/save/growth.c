/* Both texts are cut into pieces: a word, a sign, or a whole run of numbers. A run must be found
 * again as the start of a run, so that a mended byte is not mistaken for one of a new glyph. */
#include "save/growth.h"

#include <ctype.h>
#include <string.h>

#include "base/buffer.h"

struct reader {
    const char *at;
    bool after_name; /* with nothing between but blanks and commas */
    char sign;       /* what came just before, if that was no word */
};

static size_t word_size(const char *at)
{
    size_t size = 0;
    while (isalnum((uint8_t)at[size]) || at[size] == '_')
        size++;
    return size;
}

/* The 3 of "COUNT 3", "table, 3", "[3]", "(3)", "< 3", "= 3", "Size: 3" and "3: U+6E29". Dots
 * stand in none of these places. */
static bool is_count(const struct reader *reader, size_t size)
{
    char next = reader->at[size];
    if (strspn(reader->at, "0123456789") != size)
        return false;
    return reader->after_name || (reader->sign && strchr("<=:", reader->sign)) || next == ':' ||
           (reader->sign == '[' && next == ']') || (reader->sign == '(' && next == ')');
}

/* Leaves `piece` empty at the end of the text. */
static void take_piece(struct reader *reader, struct gg_buffer *piece)
{
    gg_buffer_truncate(piece, 0);
    for (bool is_name_or_sign = false; *reader->at && !is_name_or_sign;) {
        const char *at = reader->at;
        size_t size = word_size(at);
        bool is_number = isdigit((uint8_t)*at);
        bool is_data_directive = size == 2 && strchr("Dd", at[0]) && strchr("BbWw", at[1]);
        bool is_separator = isspace((uint8_t)*at) || strchr(",{}", *at) || is_data_directive;
        is_name_or_sign = !is_number && !is_separator;
        if (is_name_or_sign && piece->size)
            return;
        if (is_name_or_sign || (is_number && !is_count(reader, size)))
            gg_buffer_printf(piece, "%.*s ", size ? (int)size : 1, at);
        if (*at != ' ' && *at != '\t' && *at != ',') {
            reader->after_name = size && is_name_or_sign;
            reader->sign = (char)(size ? 0 : *at);
        }
        reader->at += size ? size : 1;
    }
}

bool gg_has_only_grown(const char *earlier, const char *later)
{
    struct reader old = {.at = earlier}, grown = {.at = later};
    struct gg_buffer wanted = {0}, piece = {0};
    do {
        take_piece(&old, &wanted);
        do
            take_piece(&grown, &piece);
        while (piece.size && !gg_bytes_start_with(piece.data, piece.size, gg_buffer_text(&wanted)));
    } while (wanted.size && piece.size);
    bool found_all = !wanted.size;
    gg_buffer_free(&wanted);
    gg_buffer_free(&piece);
    return found_all;
}

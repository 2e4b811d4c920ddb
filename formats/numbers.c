#include "formats/numbers.h"

static char *put_text(char *at, const char *text)
{
    while (*text)
        *at++ = *text++;
    return at;
}

static char *put_word(char *at, const struct gg_number_style *style, uint32_t word, int bits)
{
    at = put_text(at, style->hex_prefix);
    for (int shift = bits - 4; shift >= 0; shift -= 4)
        *at++ = "0123456789ABCDEF"[word >> shift & 15];
    return put_text(at, style->hex_suffix);
}

/* This is where a large table's time goes, so it writes straight into room taken in advance. */
void gg_numbers_write(const struct gg_document *document, const struct gg_number_style *style,
                      const struct gg_layout *layout, const uint8_t *bytes, size_t size,
                      struct gg_buffer *out)
{
    enum { MAX_DIGITS = 10 };
    size_t step = gg_layout_word_bytes(layout), count = size / step;
    size_t per_line = (size_t)(document->per_line ? document->per_line : style->per_line);
    size_t word_room = strlen(style->hex_prefix) + MAX_DIGITS + strlen(style->hex_suffix) +
                       strlen(style->separator);
    size_t line_room = strlen(style->line_start) + strlen(style->line_end);
    char *at = gg_buffer_extend(out, count * word_room + (count / per_line + 1) * line_room);
    for (size_t first = 0; first < count; first += per_line) {
        at = put_text(at, style->line_start);
        for (size_t i = first; i < count && i < first + per_line; i++) {
            uint32_t word = step == 1 ? bytes[i] : gg_layout_word(layout, bytes + i * step);
            if (i > first)
                at = put_text(at, style->separator);
            if (document->decimal)
                at += snprintf(at, MAX_DIGITS + 1, "%u", word);
            else
                at = put_word(at, style, word, layout->word_bits);
        }
        at = put_text(at, style->line_end);
    }
    gg_buffer_truncate(out, (size_t)(at - out->data));
}

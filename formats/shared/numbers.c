#include "formats/shared/numbers.h"

enum { MAX_DIGITS = 10, SHORT_BYTES = 8 };

/* Text that goes between numbers. A short one is copied in a single move, with its padding. */
struct glue {
    const char *text;
    size_t size;
    char padded[SHORT_BYTES];
};

static struct glue glue_of(const char *text)
{
    struct glue glue = {text, .size = strlen(text)};
    memcpy(glue.padded, text, glue.size < SHORT_BYTES ? glue.size : SHORT_BYTES);
    return glue;
}

static char *put_glue(char *at, const struct glue *glue)
{
    memcpy(at, glue->padded, SHORT_BYTES);
    if (glue->size > SHORT_BYTES)
        memcpy(at, glue->text, glue->size);
    return at + glue->size;
}

/* What stands between two numbers' digits, if that is short. Otherwise its size is 0. */
static struct glue join_glue(const struct glue *suffix, const struct glue *separator,
                             const struct glue *prefix)
{
    struct glue joined = {0};
    const struct glue *const parts[] = {suffix, separator, prefix};
    for (size_t i = 0; i < GG_COUNT(parts); i++) {
        if (joined.size + parts[i]->size > SHORT_BYTES)
            return (struct glue){0};
        memcpy(joined.padded + joined.size, parts[i]->text, parts[i]->size);
        joined.size += parts[i]->size;
    }
    return joined;
}

static char *put_hex(char *at, uint32_t word, size_t bytes)
{
    while (bytes-- > 0) {
        *at++ = "0123456789ABCDEF"[word >> (8 * bytes + 4) & 15];
        *at++ = "0123456789ABCDEF"[word >> 8 * bytes & 15];
    }
    return at;
}

/* This is where a large table's time goes, so it writes straight into room taken in advance. */
void gg_numbers_write(const struct gg_document *document, const struct gg_number_style *style,
                      const struct gg_layout *layout, const uint8_t *bytes, size_t size,
                      struct gg_buffer *out)
{
    bool decimal = document->decimal;
    struct glue start = glue_of(style->line_start), separator = glue_of(style->separator),
                end = glue_of(style->line_end), prefix = glue_of(decimal ? "" : style->hex_prefix),
                suffix = glue_of(decimal ? "" : style->hex_suffix);
    size_t step = gg_layout_word_bytes(layout), count = size / step;
    size_t per_line = (size_t)(document->per_line ? document->per_line : style->per_line);
    char *at =
        gg_buffer_extend(out, count * (prefix.size + MAX_DIGITS + suffix.size + separator.size) +
                                  (count / per_line + 1) * (start.size + end.size) + SHORT_BYTES);
    struct glue between = join_glue(&suffix, &separator, &prefix);
    bool plain_bytes = step == 1 && !decimal && between.size > 0;
    for (size_t first = 0; first < count; first += per_line) {
        size_t last = first + per_line < count ? first + per_line - 1 : count - 1, i = first;
        at = put_glue(put_glue(at, &start), &prefix);
        for (; plain_bytes && i < last; i++) {
            at = put_hex(at, bytes[i], 1);
            memcpy(at, between.padded, SHORT_BYTES);
            at += between.size;
        }
        for (; i <= last; i++) {
            uint32_t word = gg_layout_word(layout, bytes + i * step);
            if (decimal)
                at += snprintf(at, MAX_DIGITS + 1, "%u", word);
            else
                at = put_hex(at, word, step);
            at = put_glue(at, &suffix);
            at = i < last ? put_glue(put_glue(at, &separator), &prefix) : put_glue(at, &end);
        }
    }
    gg_buffer_truncate(out, (size_t)(at - out->data));
}

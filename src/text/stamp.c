#include "text/stamp.h"

#include <assert.h>
#include <ctype.h>
#include <inttypes.h>
#include <zlib.h>

#include "text/encoding.h"

enum { CRC_DIGITS = 8, MOST_VERSION = 999 };

/* ---- Reading ---- */

struct word {
    const char *start, *end;
};

/* Passes over what starts a comment's next line, too. */
static struct word next_word(const char *at, const char *end)
{
    while (at < end && ((uint8_t)*at <= ' ' || strchr("*/;#-", *at)))
        at++;
    struct word word = {at, at};
    while (word.end < end && (uint8_t)*word.end > ' ' && *word.end != '*')
        word.end++;
    return word;
}

/* Where the value starts, if the word is NAME=VALUE; or else NULL. */
static const char *value_of(struct word word, const char *name)
{
    size_t size = strlen(name);
    bool is_named = (size_t)(word.end - word.start) > size && word.start[size] == '=' &&
                    memcmp(word.start, name, size) == 0;
    return is_named ? word.start + size + 1 : NULL;
}

/* Reads what follows the mark. `stamp->end` tells how far it got, also if that is no stamp. */
static bool read_stamp(struct gg_stamp *stamp, const char *end)
{
    const char *at = stamp->start + strlen(GG_STAMP_MARK);
    for (; at < end && isdigit((uint8_t)*at) && stamp->version <= MOST_VERSION; at++)
        stamp->version = 10 * stamp->version + (*at - '0');
    for (stamp->end = at; stamp->version;) {
        struct word word = next_word(stamp->end, end);
        if (!memchr(word.start, '=', (size_t)(word.end - word.start)))
            break;
        stamp->end = word.end;
        const char *crc = value_of(word, "crc");
        if (crc)
            return word.end - crc == CRC_DIGITS;
    }
    return false;
}

bool gg_stamp_find(const char *text, size_t size, struct gg_stamp *stamp)
{
    for (size_t at = 0; at < size; at = (size_t)(stamp->end - text)) {
        const char *mark = memmem(text + at, size - at, GG_STAMP_MARK, strlen(GG_STAMP_MARK));
        if (!mark)
            break;
        *stamp = (struct gg_stamp){.start = mark};
        if (read_stamp(stamp, text + size))
            return true;
    }
    return false;
}

bool gg_stamp_field(const struct gg_stamp *stamp, const char *name, struct gg_buffer *value)
{
    for (struct word word = {.end = stamp->start}; word.end < stamp->end;) {
        word = next_word(word.end, stamp->end);
        const char *found = value_of(word, name);
        if (found) {
            gg_buffer_append(value, found, (size_t)(word.end - found));
            return true;
        }
    }
    return false;
}

/* ---- The checksum ---- */

/* A formatter may move any * to the start of a line, so none of them counts. Nor does any \. */
static const bool is_ignored[UINT8_MAX + 1] = {
    [' '] = true,  ['\t'] = true, ['\n'] = true, ['\r'] = true,
    ['\f'] = true, ['\v'] = true, ['*'] = true,  ['\\'] = true,
};

struct checksum {
    uLong text, includes; /* the CRCs of #include lines are added up, which ignores their order */
};

static void add_lines(struct checksum *sum, const char *at, const char *end)
{
    enum { BATCH_BYTES = 16384 }; /* zlib is several times as slow on a line at a time */
    struct gg_buffer kept = {0};
    while (at < end) {
        const char *line_end = memchr(at, '\n', (size_t)(end - at));
        line_end = line_end ? line_end + 1 : end;
        size_t before = kept.size, size = 0;
        char *line = gg_buffer_extend(&kept, (size_t)(line_end - at));
#pragma GCC unroll 8 /* this loop is a fifth of the time of a large table */
        for (; at < line_end; at++) {
            char c = *at;
            line[size] = c;
            size += !is_ignored[(uint8_t)c];
        }
        bool is_include = *line == '#' && gg_bytes_start_with(line, size, "#include");
        if (is_include)
            sum->includes += crc32(0, (const Bytef *)line, (uInt)size);
        gg_buffer_truncate(&kept, is_include ? before : before + size);
        if (kept.size >= BATCH_BYTES || at == end) {
            sum->text = crc32(sum->text, (const Bytef *)kept.data, (uInt)kept.size);
            gg_buffer_truncate(&kept, 0);
        }
    }
    gg_buffer_free(&kept);
}

uint32_t gg_stamp_checksum(const char *text, size_t size)
{
    struct checksum sum = {0};
    add_lines(&sum, text, text + size);
    return (uint32_t)(sum.text + sum.includes);
}

/* Returns where the stamp's digits are, or NULL. `due` gets what they should be. */
static const char *find_digits(const char *text, size_t size, char due[CRC_DIGITS + 1])
{
    struct gg_stamp stamp;
    if (!gg_stamp_find(text, size, &stamp))
        return NULL;
    struct checksum sum = {0};
    add_lines(&sum, text, stamp.end - CRC_DIGITS);
    add_lines(&sum, stamp.end, text + size);
    snprintf(due, CRC_DIGITS + 1, "%08" PRIX32, (uint32_t)(sum.text + sum.includes));
    return stamp.end - CRC_DIGITS;
}

void gg_stamp_seal(struct gg_buffer *text)
{
    char due[CRC_DIGITS + 1];
    const char *digits = find_digits(text->data, text->size, due);
    assert(digits);
    memcpy(text->data + (digits - text->data), due, CRC_DIGITS);
}

static bool holds_in_utf8(const char *text, size_t size)
{
    char due[CRC_DIGITS + 1];
    const char *digits = find_digits(text, size, due);
    return digits && memcmp(digits, due, CRC_DIGITS) == 0;
}

static bool holds_in(const struct gg_file *file, const char *encoding)
{
    struct gg_text text;
    bool holds = gg_text_decode(file, encoding, &text, &(struct gg_error){0}) &&
                 holds_in_utf8(text.utf8.data, text.utf8.size);
    gg_buffer_free(&text.utf8);
    return holds;
}

bool gg_stamp_holds(const struct gg_file *file)
{
    static const char mark_in_utf16[] = "-\0s\0t\0a\0m\0p\0:"; /* in either byte order */
    if (!file->size)
        return false;
    if (!memmem(file->data, file->size, GG_STAMP_MARK, strlen(GG_STAMP_MARK)))
        return memmem(file->data, file->size, mark_in_utf16, sizeof mark_in_utf16 - 1) &&
               holds_in(file, NULL);
    /* Both are tried, since a few hanzi are too little to tell them apart. */
    return holds_in_utf8((const char *)file->data, file->size) || holds_in(file, "GBK") ||
           holds_in(file, "UTF-8");
}

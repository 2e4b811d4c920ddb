/* Broken bytes and line ends change their length when a file is decoded, so an offset in the text
 * is none in the file. But some ASCII signs are never part of a wider character, in any encoding,
 * and stand in both alike. A place is found by counting these anchors. */
#include "edit/edits.h"

#include "base/alloc.h"

struct gg_buffer *gg_edits_replace(struct gg_edits *edits, struct gg_span span)
{
    edits->items = gg_grow(edits->items, edits->count, sizeof *edits->items);
    edits->items[edits->count] = (struct gg_edit){span, .order = edits->count};
    return &edits->items[edits->count++].text;
}

struct gg_buffer *gg_edits_insert(struct gg_edits *edits, uint32_t at)
{
    return gg_edits_replace(edits, (struct gg_span){at, at});
}

void gg_edits_free(struct gg_edits *edits)
{
    for (size_t i = 0; i < edits->count; i++)
        gg_buffer_free(&edits->items[i].text);
    free(edits->items);
}

const char *gg_edits_encoding(const struct gg_file *file, const struct gg_text *text,
                              const char *named)
{
    if (text->encoding == GG_UTF16)
        return file->data[0] == 0 || file->data[0] == 0xFE ? "UTF-16BE" : "UTF-16LE";
    if (text->encoding == GG_OTHER_ENCODING)
        return named ? named : "ASCII";
    return gg_encoding_name(text->encoding);
}

/* ---- From the text to the file ---- */

/* Both cursors stand just after the same anchor, or at the start. */
struct walk {
    const struct gg_file *file;
    size_t unit_bytes, low_byte; /* of a code unit: 1 and 0, but for UTF-16 */
    const struct gg_buffer *text;
    size_t in_text, in_file;
    size_t line_end, line_end_size; /* the last one that was passed in the file, if any */
};

static bool is_anchor(uint32_t unit)
{
    return unit == '\n' || unit == '\r' || unit == '\t' || (unit >= ' ' && unit < '0') ||
           (unit > '9' && unit < '@');
}

/* 0 past the end. */
static uint32_t unit_at(const struct walk *walk, size_t at)
{
    if (at + walk->unit_bytes > walk->file->size)
        return 0;
    const uint8_t *unit = walk->file->data + at;
    uint32_t high = walk->unit_bytes == 2 ? unit[1 - walk->low_byte] : 0;
    return high << 8 | unit[walk->low_byte];
}

static size_t next_anchor_in_text(const struct walk *walk)
{
    size_t at = walk->in_text;
    while (at < walk->text->size && !is_anchor((uint8_t)walk->text->data[at]))
        at++;
    return at;
}

static size_t next_anchor_in_file(const struct walk *walk)
{
    size_t at = walk->in_file;
    while (at < walk->file->size && !is_anchor(unit_at(walk, at)))
        at += walk->unit_bytes;
    return at < walk->file->size ? at : walk->file->size;
}

/* CR LF and CR CR LF are one line end, as they are to the decoder. */
static size_t anchor_size(const struct walk *walk, size_t at)
{
    size_t step = walk->unit_bytes;
    if (unit_at(walk, at) == '\r' && unit_at(walk, at + step) == '\n')
        return 2 * step;
    bool is_triple = unit_at(walk, at) == '\r' && unit_at(walk, at + step) == '\r' &&
                     unit_at(walk, at + 2 * step) == '\n';
    return is_triple ? 3 * step : step;
}

static void pass_anchor(struct walk *walk)
{
    size_t in_text = next_anchor_in_text(walk), in_file = next_anchor_in_file(walk);
    size_t size = anchor_size(walk, in_file);
    if (walk->text->data[in_text] == '\n' && in_file < walk->file->size) {
        walk->line_end = in_file;
        walk->line_end_size = size;
    }
    walk->in_text = in_text + 1;
    walk->in_file = in_file + size;
}

static bool is_ascii(const struct walk *walk, size_t start, size_t end)
{
    while (start < end && (uint8_t)walk->text->data[start] < 0x80)
        start++;
    return start == end;
}

/* Places are asked for in order. SIZE_MAX if it has wide characters on both sides. */
static size_t locate(struct walk *walk, size_t offset)
{
    while (next_anchor_in_text(walk) < offset)
        pass_anchor(walk);
    size_t next = next_anchor_in_text(walk), place = SIZE_MAX;
    if (walk->in_text > 0 && is_ascii(walk, walk->in_text, offset))
        place = walk->in_file + (offset - walk->in_text) * walk->unit_bytes;
    else if (is_ascii(walk, offset, next))
        place = next_anchor_in_file(walk) - (next - offset) * walk->unit_bytes;
    return place <= walk->file->size ? place : SIZE_MAX;
}

/* That of the line before, or on the first line its own. A file of one line gets LF. */
static void append_line_end(struct walk walk, struct gg_codec *codec, struct gg_buffer *out)
{
    while (!walk.line_end_size && next_anchor_in_text(&walk) < walk.text->size)
        pass_anchor(&walk);
    if (walk.line_end_size)
        gg_buffer_append(out, walk.file->data + walk.line_end, walk.line_end_size);
    else
        gg_codec_from_utf8(codec, "\n", 1, out);
}

static void append_encoded(const struct walk *walk, const char *text, struct gg_codec *codec,
                           struct gg_buffer *out)
{
    struct gg_buffer line_end = {0};
    append_line_end(*walk, codec, &line_end);
    while (*text) {
        size_t size = strcspn(text, "\n");
        gg_codec_from_utf8(codec, text, size, out);
        text += size;
        if (*text) {
            gg_buffer_append(out, line_end.data, line_end.size);
            text++;
        }
    }
    gg_buffer_free(&line_end);
}

/* ---- Applying them ---- */

static int by_place(const void *a, const void *b)
{
    const struct gg_edit *first = a, *second = b;
    int order = gg_compare(first->span.start, second->span.start);
    order = order ? order : gg_compare(first->span.end, second->span.end);
    return order ? order : gg_compare(first->order, second->order);
}

bool gg_edits_apply(struct gg_edits *edits, const struct gg_file *file, const struct gg_text *text,
                    const char *encoding, struct gg_buffer *bytes, struct gg_buffer *expected)
{
    struct walk walk = {file, text->encoding == GG_UTF16 ? 2 : 1, strcmp(encoding, "UTF-16BE") == 0,
                        .text = &text->utf8};
    struct gg_codec *codec = gg_codec_new(text->encoding == GG_ASCII ? "UTF-8" : encoding);
    if (!codec)
        return false;
    qsort(edits->items, edits->count, sizeof *edits->items, by_place);
    size_t text_done = 0, file_done = 0, applied = 0;
    for (; applied < edits->count; applied++) {
        const struct gg_edit *edit = &edits->items[applied];
        if (edit->span.start < text_done)
            break;
        size_t start = locate(&walk, edit->span.start), end = locate(&walk, edit->span.end);
        if (start < file_done || end < start || end == SIZE_MAX)
            break;
        gg_buffer_append(bytes, file->data + file_done, start - file_done);
        append_encoded(&walk, gg_buffer_text(&edit->text), codec, bytes);
        gg_buffer_append(expected, text->utf8.data + text_done, edit->span.start - text_done);
        gg_buffer_puts(expected, gg_buffer_text(&edit->text));
        text_done = edit->span.end;
        file_done = end;
    }
    gg_buffer_append(bytes, file->data + file_done, file->size - file_done);
    gg_buffer_puts(expected, text->utf8.data + text_done);
    gg_codec_free(codec);
    return applied == edits->count;
}

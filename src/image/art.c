#include "image/art.h"

#include <strings.h>

#include "base/bounds.h"
#include "text/encoding.h"
#include "text/unicode.h"

bool gg_art_recognise(const struct gg_file *file)
{
    enum { GLANCE_BYTES = 4096, ROW_DOTS = 3 };
    if (gg_word_index("art", gg_path_extension(file->name)) == 0)
        return true;
    int dots = 0; /* on this line */
    bool only_dots = true, found_row = false;
    for (size_t i = 0; i < file->size && i < GLANCE_BYTES; i++) {
        uint8_t c = file->data[i];
        if (c == '\n' || c == '\r') {
            found_row |= only_dots && dots >= ROW_DOTS;
            dots = 0;
            only_dots = true;
        } else if (c == '#' || c == '.') {
            dots++;
        } else if (c && c < '\t') {
            return false; /* no text has these */
        } else if (c > ' ' && c < 0x80) {
            only_dots =
                false; /* NULs and high bytes are let pass, for UTF-16 and byte-order marks */
        }
    }
    return found_row || (only_dots && dots >= ROW_DOTS);
}

struct reader {
    const char *name;
    struct gg_pictures *pictures;
    struct gg_error *error;
    int line;
    /* The glyph under way. */
    uint32_t code;
    int label_line, first_line; /* 0 if it has no label, or no row yet */
    size_t width;
    struct gg_buffer dots;
};

static bool end_glyph(struct reader *reader)
{
    if (!reader->first_line && !reader->label_line)
        return true;
    if (!reader->first_line)
        return gg_fail_at(reader->error, gg_at(reader->name, reader->label_line),
                          "this label has no rows of # and . under it");
    struct gg_bitmap cell =
        gg_bitmap_new((int)reader->width, (int)(reader->dots.size / reader->width));
    memcpy(cell.dots, reader->dots.data, reader->dots.size);
    gg_pictures_add(reader->pictures, (struct gg_picture){cell, reader->code, reader->name,
                                                          .line = reader->first_line});
    gg_buffer_truncate(&reader->dots, 0);
    reader->code = GG_NO_CODE;
    reader->label_line = reader->first_line = 0;
    return true;
}

static bool read_row(struct reader *reader, const char *row)
{
    size_t width = strspn(row, "#.");
    if (row[width])
        return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                          "column %zu is neither # nor .", width + 1);
    if (!reader->first_line) {
        reader->first_line = reader->line;
        reader->width = width;
    }
    if (width != reader->width)
        return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                          "this row has %zu dots, but the one at line %d has %zu", width,
                          reader->first_line, reader->width);
    if (width > GG_MAX_IMAGE_PX || reader->dots.size / width >= GG_MAX_IMAGE_PX ||
        reader->pictures->count >= GG_MAX_GLYPHS)
        return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                          "past the limit of %d dots a side, or of %zu glyphs", GG_MAX_IMAGE_PX,
                          GG_MAX_GLYPHS);
    char *dots = gg_buffer_extend(&reader->dots, width);
    for (size_t x = 0; x < width; x++)
        dots[x] = (char)(row[x] == '#' ? GG_LIT : 0);
    return true;
}

/* `rest` follows the label's number. It may show the same character, or what is left of it after
 * the file was saved in another encoding, but not a different one. */
static bool check_shown_character(const struct reader *reader, const char *label, const char *rest)
{
    rest += strspn(rest, " \t");
    uint32_t shown = gg_utf8_next(&rest);
    bool garbled = *rest || shown == '?' || shown == GG_REPLACEMENT;
    if (!shown || shown == reader->code || garbled)
        return true;
    return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                      "the label '%s' names two characters: the second is U+%04X. Keep one", label,
                      shown);
}

/* "U+7535 电", "U+7535", "电" or "picture 3". */
static bool read_label(struct reader *reader, const char *label)
{
    reader->label_line = reader->line;
    if (strncasecmp(label, "picture", strlen("picture")) == 0)
        return true;
    const char *rest = label;
    if (gg_code_parse(&rest, &reader->code))
        return check_shown_character(reader, label, rest);
    rest = label;
    reader->code = gg_utf8_next(&rest);
    if (*rest || reader->code == GG_REPLACEMENT)
        return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                          "'%.40s' is neither a row of # and . nor a label (a character, U+XXXX or "
                          "'picture'). A comment starts with ;",
                          label);
    return true;
}

static bool read_line(struct reader *reader, const char *line)
{
    if (*line == ';')
        return true;
    if (!*line) /* a blank line ends a glyph, but may stand between a label and its rows */
        return reader->first_line ? end_glyph(reader) : true;
    if (*line == '#' || *line == '.')
        return read_row(reader, line);
    return end_glyph(reader) && read_label(reader, line);
}

bool gg_art_read(const struct gg_file *file, struct gg_pictures *pictures, struct gg_error *error)
{
    if (file->size > GG_MAX_TEXT_BYTES)
        return gg_fail(error, "%s is larger than the limit of %zu MB for art", file->name,
                       GG_MAX_TEXT_BYTES / GG_MB);
    struct reader reader = {file->name, pictures, error, .code = GG_NO_CODE};
    size_t before = pictures->count;
    struct gg_text text;
    bool ok = gg_text_decode(file, NULL, &text, error);
    char *rest = text.utf8.data;
    for (const char *line; ok && (line = gg_text_next_line(&rest));) {
        reader.line++;
        ok = read_line(&reader, line);
    }
    ok = ok && end_glyph(&reader);
    gg_buffer_free(&reader.dots);
    gg_buffer_free(&text.utf8);
    if (ok && pictures->count == before)
        return gg_fail(error, "%s holds no glyphs", file->name);
    return ok;
}

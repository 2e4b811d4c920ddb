#include "decode/table_file.h"

#include "base/bounds.h"
#include "decode/rom.h"
#include "text/unicode.h"

/* Judged by its start: a table in any encoding is mostly ASCII, and has no control characters. */
static bool is_text(const struct gg_file *file, const char *encoding)
{
    enum { START_BYTES = 4096 };
    struct gg_file start = *file;
    struct gg_text text;
    start.size = file->size < START_BYTES ? file->size : START_BYTES;
    gg_text_decode(&start, encoding, &text, &(struct gg_error){0}); /* a stray NUL fails later */
    size_t plain = 0, controls = 0, other = 0;
    for (const char *at = text.utf8.data; at < text.utf8.data + text.utf8.size;) {
        uint32_t code = gg_utf8_next(&at);
        if (code == 0)
            at++;
        bool is_blank = code == '\t' || code == '\n' || code == '\f';
        if (code >= 0x80)
            other++;
        else if ((code < ' ' && !is_blank) || code == 0x7F)
            controls++;
        else
            plain++;
    }
    gg_buffer_free(&text.utf8);
    size_t stray_controls_allowed = (plain + 400) / 500;
    if (controls > stray_controls_allowed || other >= 4 * plain)
        return false;
    /* A few bytes of a font can pass for text by chance, so one that is named so must do better. */
    if (gg_word_index("bin fon dzk rom", gg_path_extension(file->name)) >= 0)
        return plain > 16 * other + 64;
    return true;
}

static bool refuse_own_font(const char *name, const char *format, struct gg_error *error)
{
    return gg_fail(error,
                   "%s is a font in the format %s, which cannot be decoded or updated; make it "
                   "again, with the characters that you want",
                   name, format);
}

/* These hold dots among other numbers, which would be misread, or be left out of step. */
static bool check_not_own_font(const struct gg_text *text, struct gg_error *error)
{
    static const struct {
        const char *mark, *format;
    } fonts[] = {
        {"_GLYPHGEN_INDEX = (", "py"},
        {"/* header of an MD_Parola font */", "parola"},
        {"/* header and records of a VLW font */", "vlw"},
    };
    for (size_t i = 0; i < GG_COUNT(fonts); i++)
        if (strstr(gg_buffer_text(&text->utf8), fonts[i].mark))
            return refuse_own_font(text->name, fonts[i].format, error);
    return true;
}

/* Files that another option reads, and that would be noise here. */
static bool check_signature(const struct gg_file *file, struct gg_error *error)
{
    bool bmp =
        gg_file_starts_with(file, "BM") && gg_word_index("bmp", gg_path_extension(file->name)) == 0;
    if (!file->size)
        return gg_fail(error, "%s is empty", file->name);
    if (bmp || gg_file_starts_with(file, "\x89PNG") ||
        gg_word_index("jpg jpeg gif", gg_path_extension(file->name)) >= 0)
        return gg_fail(error, "%s is an image, not a table; give it to --image", file->name);
    if (gg_file_starts_with(file, "STARTFONT") ||
        gg_word_index("art ttf ttc otf woff pcf", gg_path_extension(file->name)) >= 0)
        return gg_fail(error, "%s is a font, not a table; give it to --font", file->name);
    if (gg_word_index("vlw", gg_path_extension(file->name)) >= 0)
        return refuse_own_font(file->name, "vlw", error);
    if (gg_word_index("v sv vhd vhdl", gg_path_extension(file->name)) >= 0)
        return gg_fail(error,
                       "%s is Verilog or VHDL, which is not read; copy its hexadecimal numbers "
                       "alone into a file, and decode that",
                       file->name);
    return true;
}

/* For a text whose name does not tell. If it is not Python, the list stays empty. */
static bool try_python(struct gg_array_list *arrays, const struct gg_text *text)
{
    enum { LEAST_NUMBERS = 8 };
    gg_array_list_read_python(arrays, text, &(struct gg_error){0});
    for (size_t i = 0; i < arrays->count; i++)
        if (arrays->items[i].count >= LEAST_NUMBERS)
            return true;
    gg_array_list_free(arrays);
    *arrays = (struct gg_array_list){.text = arrays->text, .gbk = arrays->gbk};
    return false;
}

static bool read_arrays(struct gg_array_list *arrays, const struct gg_text *text,
                        const struct gg_spec *spec, struct gg_error *error)
{
    if (gg_rom_is_mif(text))
        return gg_rom_read_mif(arrays, text, error);
    if (gg_rom_is_coe(text))
        return gg_rom_read_coe(arrays, text, error);
    if (gg_word_index("py", gg_path_extension(text->name)) >= 0)
        return gg_array_list_read_python(arrays, text, error);
    if (!gg_array_list_read_c(arrays, text, error))
        return false;
    if (arrays->count || try_python(arrays, text))
        return true;
    enum gg_dump_groups groups = GG_GROUPS_UNKNOWN;
    if (gg_spec_has(spec, GG_SPEC_WORD))
        groups = spec->reading.layout.word_bits > 8 ? GG_GROUPS_WORDS : GG_GROUPS_BYTES;
    else if (gg_word_index("memh mem", gg_path_extension(text->name)) >= 0)
        groups = GG_GROUPS_WORDS;
    return gg_array_list_read_lines(arrays, text, groups, error);
}

/* Numbers of a plain int, or of no type, may be any width that holds them. */
static int choose_word_bits(const struct gg_array *array, const struct gg_spec *given)
{
    int own_bits = gg_array_word_bits(array);
    bool any_width = !array->type_bits && !array->spelled_bits;
    if (gg_spec_has(given, GG_SPEC_WORD)) {
        /* The user may also know that only the low part of each number is in use. */
        int given_bits = given->reading.layout.word_bits;
        return any_width || given_bits < own_bits ? given_bits : own_bits;
    }
    if (any_width && gg_spec_has(&array->stated, GG_SPEC_WORD))
        return array->stated.reading.layout.word_bits;
    return own_bits;
}

bool gg_table_file_read(struct gg_table_file *tables, const struct gg_file *file,
                        const char *encoding, const struct gg_spec *spec, struct gg_error *error)
{
    *tables = (struct gg_table_file){file, .arrays.gbk = gg_codec_known("GBK")};
    if (!check_signature(file, error))
        return false;
    tables->is_binary = !is_text(file, encoding);
    if (tables->is_binary)
        return true;
    if (file->size > GG_MAX_TEXT_BYTES)
        return gg_fail(error, "%s is past the limit of %zu MB for text; copy the one table out",
                       file->name, GG_MAX_TEXT_BYTES / GG_MB);
    if (!gg_text_decode(file, encoding, &tables->text, error) ||
        !check_not_own_font(&tables->text, error))
        return false;
    tables->is_binary = gg_rom_is_intel_hex(&tables->text);
    if (tables->is_binary)
        return gg_rom_read_intel_hex(&tables->text, &tables->hex_bytes, error);
    tables->arrays.text = tables->text.utf8.data;
    return read_arrays(&tables->arrays, &tables->text, spec, error);
}

void gg_table_file_free(struct gg_table_file *tables)
{
    gg_codec_free(tables->arrays.gbk);
    gg_array_list_free(&tables->arrays);
    gg_buffer_free(&tables->text.utf8);
    gg_buffer_free(&tables->hex_bytes);
}

bool gg_table_file_take(const struct gg_table_file *tables, struct gg_array *array,
                        const struct gg_spec *spec, struct gg_raw_table *table,
                        struct gg_error *error)
{
    const struct gg_file *file = tables->file;
    *table = (struct gg_raw_table){file->data, .size = file->size};
    if (tables->hex_bytes.size)
        *table = (struct gg_raw_table){(const uint8_t *)tables->hex_bytes.data,
                                       .size = tables->hex_bytes.size};
    if (!array)
        return true;
    return gg_array_list_prepare(&tables->arrays, array, file->name, error) &&
           gg_raw_table_from_array(table, array, choose_word_bits(array, spec),
                                   tables->skips_odd_entries ? spec : NULL, file->name, error);
}

void gg_array_names(const struct gg_file *file, struct gg_names *names)
{
    struct gg_table_file tables;
    gg_table_file_read(&tables, file, NULL, &GG_SPEC_OPEN, &(struct gg_error){0});
    for (size_t i = 0; i < tables.arrays.count; i++) {
        const struct gg_array *array = &tables.arrays.items[i];
        if (*array->name && (array->count || array->label_count || array->fault_line))
            gg_names_add(names, array->name);
    }
    gg_table_file_free(&tables);
}

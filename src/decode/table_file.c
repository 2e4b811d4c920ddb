#include "decode/table_file.h"

#include "base/bounds.h"
#include "decode/library.h"
#include "decode/readers.h"
#include "decode/rom.h"
#include "text/unicode.h"

struct census {
    size_t plain, controls, broken, other;
};

static struct census take_census(struct gg_file file, size_t most_bytes, const char *encoding)
{
    struct census census = {0};
    struct gg_text text;
    file.size = file.size < most_bytes ? file.size : most_bytes;
    gg_text_decode(&file, encoding, &text, &(struct gg_error){0}); /* a stray NUL fails later */
    for (const char *at = text.utf8.data; at < text.utf8.data + text.utf8.size;) {
        uint32_t code = gg_utf8_next(&at);
        if (code == 0)
            at++;
        bool is_blank = code == '\t' || code == '\n' || code == '\f';
        census.broken += code == GG_REPLACEMENT;
        if (code >= 0x80)
            census.other++;
        else if ((code < ' ' && !is_blank) || code == 0x7F)
            census.controls++;
        else
            census.plain++;
    }
    gg_buffer_free(&text.utf8);
    return census;
}

/* A table in any encoding has no control characters, and is mostly ASCII. But any amount of Chinese
 * may come before it, so the start of a file can only show that it is text. */
static bool is_text(const struct gg_file *file, const char *encoding)
{
    enum { START_BYTES = 4096, LEAST_PLAIN = 64 };
    struct census census = take_census(*file, START_BYTES, encoding);
    if (census.other >= 4 * census.plain)
        census = take_census(*file, GG_MAX_TEXT_BYTES, encoding);
    size_t stray_controls_allowed = (census.plain + 400) / 500;
    if (census.controls > stray_controls_allowed)
        return false;
    /* A few bytes of a font can pass for text by chance, so one that is named so must do better. */
    if (gg_word_index("bin fon dzk rom", gg_path_extension(file->name)) >= 0)
        return census.plain > 16 * census.other + LEAST_PLAIN;
    return census.other < 4 * census.plain ||
           (census.plain > LEAST_PLAIN && census.broken < census.plain);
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
    const char *library = gg_library_of_bytes(file->data, file->size);
    if (library)
        return gg_library_refuse(file->name, library, error);
    if (gg_word_index("v sv vhd vhdl", gg_path_extension(file->name)) >= 0)
        return gg_fail(error,
                       "%s is Verilog or VHDL, which is not read; copy its hexadecimal numbers "
                       "alone into a file, and decode that",
                       file->name);
    return true;
}

/* ---- The kinds of text ---- */

struct reading {
    struct gg_table_file *tables;
    const struct gg_spec *spec;
    struct gg_error *error;
};

static bool read_arrays(struct gg_table_file *tables, struct gg_error *error)
{
    enum gg_language language = tables->source->language;
    if (language == GG_LANGUAGE_C || language == GG_LANGUAGE_PYTHON)
        return gg_arrays_read_variables(&tables->arrays, tables->source, error);
    return gg_arrays_read_lines(&tables->arrays, tables->source, error);
}

static bool read_as(const struct reading *reading, enum gg_language language)
{
    reading->tables->source = gg_source_parse(&reading->tables->text, language);
    return read_arrays(reading->tables, reading->error);
}

static void forget_source(struct gg_table_file *tables)
{
    gg_array_list_free(&tables->arrays);
    tables->arrays =
        (struct gg_array_list){.text = tables->text.utf8.data, .gbk = tables->arrays.gbk};
    gg_source_free(tables->source);
    tables->source = NULL;
}

static bool read_intel_hex(const struct reading *reading)
{
    reading->tables->is_binary = true;
    return gg_rom_read_intel_hex(&reading->tables->text, &reading->tables->hex_bytes,
                                 reading->error);
}

static bool read_mif(const struct reading *reading)
{
    return gg_rom_read_mif(&reading->tables->arrays, &reading->tables->text, reading->error);
}

static bool read_coe(const struct reading *reading)
{
    return gg_rom_read_coe(&reading->tables->arrays, &reading->tables->text, reading->error);
}

static bool may_be_c(const struct gg_text *text)
{
    return gg_language_of(text->name) != GG_LANGUAGE_PYTHON && strchr(text->utf8.data, '[');
}

static bool read_c(const struct reading *reading)
{
    return read_as(reading, GG_LANGUAGE_C);
}

static bool may_be_python(const struct gg_text *text)
{
    return strchr(text->utf8.data, '=');
}

/* Other text may hold a `name = (1, 2)` too, so unless its name tells, it takes a glyph's worth. */
static bool read_python(const struct reading *reading)
{
    enum { LEAST_NUMBERS = 8 };
    const struct gg_array_list *arrays = &reading->tables->arrays;
    bool ok = read_as(reading, GG_LANGUAGE_PYTHON);
    bool is_python = gg_language_of(reading->tables->name) == GG_LANGUAGE_PYTHON;
    for (size_t i = 0; i < arrays->count; i++)
        is_python |= arrays->items[i].written.count >= LEAST_NUMBERS;
    if (!is_python)
        forget_source(reading->tables);
    return ok || !is_python;
}

static bool may_be_lines(const struct gg_text *text)
{
    return gg_language_of(text->name) != GG_LANGUAGE_PYTHON;
}

static bool read_lines(const struct reading *reading)
{
    struct gg_table_file *tables = reading->tables;
    enum gg_language language = gg_language_of_lines(&tables->text);
    if (language != GG_LANGUAGE_NONE)
        return read_as(reading, language);
    enum gg_dump_groups groups = GG_GROUPS_UNKNOWN;
    if (gg_spec_has(reading->spec, GG_SPEC_WORD))
        groups = reading->spec->reading.layout.word_bits > 8 ? GG_GROUPS_WORDS : GG_GROUPS_BYTES;
    else if (gg_word_index("memh mem", gg_path_extension(tables->name)) >= 0)
        groups = GG_GROUPS_WORDS;
    return gg_arrays_read_dump(&tables->arrays, &tables->text, groups, reading->error);
}

/* They are tried in this order, until one finds something or fails. */
static const struct {
    bool (*may_be)(const struct gg_text *text);
    bool (*read)(const struct reading *reading);
} kinds[] = {
    {gg_rom_is_intel_hex, read_intel_hex},
    {gg_rom_is_mif, read_mif},
    {gg_rom_is_coe, read_coe},
    {may_be_c, read_c},
    {may_be_python, read_python},
    {may_be_lines, read_lines},
};

/* ---- Any file ---- */

bool gg_table_file_read(struct gg_table_file *tables, const struct gg_file *file,
                        const char *encoding, const struct gg_spec *spec, struct gg_error *error)
{
    *tables = (struct gg_table_file){file->name, file, .arrays.gbk = gg_codec_known("GBK")};
    if (!check_signature(file, error))
        return false;
    tables->is_binary = !is_text(file, encoding);
    if (tables->is_binary)
        return true;
    if (file->size > GG_MAX_TEXT_BYTES)
        return gg_fail(error, "%s is past the limit of %zu MB for text; copy the one table out",
                       file->name, GG_MAX_TEXT_BYTES / GG_MB);
    if (!gg_source_decode(file, encoding, gg_language_of(file->name), &tables->text, error))
        return false;
    for (size_t i = 0; i < GG_COUNT(kinds); i++) {
        forget_source(tables);
        if (kinds[i].may_be(&tables->text) &&
            !kinds[i].read(&(struct reading){tables, spec, error}))
            return false;
        if (tables->is_binary || tables->arrays.count || tables->arrays.library)
            break;
    }
    return true;
}

void gg_table_file_from_source(struct gg_table_file *tables, struct gg_source *source)
{
    *tables = (struct gg_table_file){source->text.name, .source = source,
                                     .arrays.gbk = gg_codec_known("GBK")};
    read_arrays(tables, &(struct gg_error){0});
}

void gg_table_file_free(struct gg_table_file *tables)
{
    forget_source(tables);
    gg_codec_free(tables->arrays.gbk);
    gg_buffer_free(&tables->text.utf8);
    gg_buffer_free(&tables->hex_bytes);
}

struct gg_raw_table gg_table_file_bytes(const struct gg_table_file *tables)
{
    if (tables->hex_bytes.size)
        return (struct gg_raw_table){(const uint8_t *)tables->hex_bytes.data,
                                     .size = tables->hex_bytes.size};
    return (struct gg_raw_table){tables->file->data, .size = tables->file->size};
}

void gg_array_names(const struct gg_file *file, struct gg_names *names)
{
    struct gg_table_file tables;
    gg_table_file_read(&tables, file, NULL, &GG_SPEC_OPEN, &(struct gg_error){0});
    for (size_t i = 0; i < tables.arrays.count; i++) {
        const struct gg_array *array = &tables.arrays.items[i];
        if (*array->name &&
            (array->written.count || array->written.label_count || array->fault_line))
            gg_names_add(names, array->name);
    }
    gg_table_file_free(&tables);
}

/* A table in C. Glyphs of one size make a two-dimensional array. Mixed sizes make a flat one, with
 * columns beside it that give each glyph's offset and size; --lookup adds a column of keys, and
 * an animation one of delays. Three-colour e-paper has an array for each of its two planes. */
#include "formats/shared/c_file.h"
#include "formats/shared/comment.h"
#include "formats/shared/dialect.h"
#include "formats/shared/keys.h"
#include "formats/shared/lookup.h"

enum column { OFFSETS, WIDTHS, HEIGHTS, KEYS, DELAYS, COLUMNS };

static const char *const column_names[] = {"offsets", "widths", "heights", "keys", "delays_ms"};

struct plan {
    const struct gg_document *document;
    const struct gg_table *table;
    bool flat;
    int width, height;            /* of the largest glyph that there can be */
    size_t column_bytes[COLUMNS]; /* of each value; 0 if the column is left out */
};

/* Each plane is an array, which holds an equal part of every glyph. */
static size_t count_planes(const struct plan *plan)
{
    return plan->table->layout.colour == GG_BWR ? 2 : 1;
}

static size_t column_value(const struct plan *plan, enum column column, size_t index)
{
    const struct gg_entry *entry = &plan->table->entries[index];
    if (column == OFFSETS)
        return entry->offset / count_planes(plan) / gg_layout_word_bytes(&plan->table->layout);
    if (column == DELAYS)
        return plan->table->delays_ms[index];
    if (column == KEYS)
        return gg_key(plan->document, entry->code);
    return (size_t)(column == WIDTHS ? entry->width : entry->height);
}

static struct plan make_plan(const struct gg_document *document)
{
    const struct gg_table *table = document->table;
    struct plan plan = {.document = document, .table = table};
    /* Under --lookup the shape must not change with the firmware's strings. */
    plan.flat = !gg_table_is_uniform(table) || (document->lookup && document->half_width);
    plan.width = plan.flat ? table->width : table->entries[0].width;
    plan.height = plan.flat ? table->height : table->entries[0].height;

    bool wanted[COLUMNS] = {plan.flat, plan.flat, false, document->lookup,
                            table->delays_ms != NULL};
    for (size_t i = 0; i < table->count; i++)
        wanted[HEIGHTS] |= table->entries[i].height != plan.height;
    for (enum column column = 0; column < COLUMNS; column++) {
        size_t most = column == WIDTHS || column == HEIGHTS ? 0 : UINT16_MAX;
        for (size_t i = 0; wanted[column] && i < table->count; i++)
            most |= column_value(&plan, column, i);
        if (wanted[column])
            plan.column_bytes[column] = most > UINT16_MAX ? 4 : most > UINT8_MAX ? 2 : 1;
    }
    return plan;
}

/* ---- Declarations ---- */

/* The ESP8266's PROGMEM names another section each time, so only a definition may have it. */
static const char *flash_mark(const struct gg_document *document, const char *start)
{
    bool is_extern = strcmp(start, "extern ") == 0;
    return is_extern && document->dialect == GG_DIALECT_ESP8266 ? ""
                                                                : gg_c_dialect(document)->after;
}

static void declare_table(const struct plan *plan, size_t plane, const char *start, const char *end,
                          struct gg_buffer *out)
{
    const struct gg_document *document = plan->document;
    const struct gg_c_dialect *dialect = gg_c_dialect(document);
    size_t word_bytes = gg_layout_word_bytes(&plan->table->layout);
    gg_c_printf(document, out, "%sconst %s %s$name", start, gg_c_type(document, word_bytes),
                dialect->before);
    if (count_planes(plan) > 1)
        gg_buffer_puts(out, plane ? "_red" : "_black");
    if (plan->flat)
        gg_buffer_printf(out, "[%zu]", plan->table->bytes.size / count_planes(plan) / word_bytes);
    else
        gg_c_printf(document, out, "[$NAME_COUNT][$NAME_%s]", word_bytes > 1 ? "WORDS" : "BYTES");
    gg_buffer_printf(out, "%s%s", flash_mark(document, start), end);
}

static void declare_column(const struct plan *plan, enum column column, const char *start,
                           const char *end, struct gg_buffer *out)
{
    const struct gg_c_dialect *dialect = gg_c_dialect(plan->document);
    gg_c_printf(plan->document, out, "%sconst %s %s$name_%s[$NAME_COUNT]%s%s", start,
                gg_c_type(plan->document, plan->column_bytes[column]), dialect->before,
                column_names[column], flash_mark(plan->document, start), end);
}

static void define_macros(const struct plan *plan, struct gg_buffer *out)
{
    const struct gg_layout *layout = &plan->table->layout;
    size_t bytes = gg_layout_size(layout, plan->width, plan->height) / count_planes(plan);
    gg_buffer_printf(out,
                     "#define $NAME_COUNT %zu\n#define $NAME_WIDTH %d\n#define $NAME_HEIGHT %d\n"
                     "#define $NAME_BYTES %zu\n",
                     plan->table->count, plan->width, plan->height, bytes);
    if (layout->word_bits > 8)
        gg_buffer_printf(out, "#define $NAME_WORDS %zu\n", bytes / gg_layout_word_bytes(layout));
    int bpp =
        gg_colour_is_rgb(layout->colour) ? 8 * (int)gg_colour_bytes(layout->colour) : layout->bpp;
    if (bpp > 1)
        gg_buffer_printf(out, "#define $NAME_BPP %d\n", bpp);
}

/* ---- The lookup functions ---- */

/* What goes before a parenthesised address to read the value there. */
static const char *reader(const struct plan *plan, size_t bytes)
{
    static const char *const avr[] = {"pgm_read_byte", "pgm_read_word", "pgm_read_dword"};
    static const char *const esp8266[] = {"(uint8_t)GLYPHGEN_READ", "(uint16_t)GLYPHGEN_READ",
                                          "GLYPHGEN_READ"};
    if (plan->document->dialect == GG_DIALECT_ESP8266)
        return esp8266[bytes / 2];
    return plan->document->dialect == GG_DIALECT_AVR ? avr[bytes / 2] : "*";
}

static void read_column(const struct plan *plan, enum column column, const char *index,
                        struct gg_buffer *out)
{
    gg_buffer_printf(out, "%s(%s_%s + %s)", reader(plan, plan->column_bytes[column]),
                     plan->document->name, column_names[column], index);
}

static void return_side(const struct plan *plan, enum column column, struct gg_buffer *out)
{
    if (plan->column_bytes[column]) {
        gg_buffer_puts(out, "    if (glyph >= 0)\n        return ");
        read_column(plan, column, "glyph", out);
        gg_buffer_puts(out, ";\n");
    } else {
        gg_buffer_puts(out, "    (void)glyph;\n");
    }
    gg_c_printf(plan->document, out, "    return $NAME_%s;\n",
                column == WIDTHS ? "WIDTH" : "HEIGHT");
}

static void return_length(const struct plan *plan, struct gg_buffer *out)
{
    const struct gg_table *table = plan->table;
    size_t word_bytes = gg_layout_word_bytes(&table->layout);
    if (plan->flat) {
        gg_c_printf(plan->document, out,
                    "    if (glyph == $NAME_COUNT - 1)\n        return %zu;\n    if (glyph >= 0)\n "
                    "       return (unsigned)(",
                    table->entries[table->count - 1].size / word_bytes);
        read_column(plan, OFFSETS, "glyph + 1", out);
        gg_buffer_puts(out, " - ");
        read_column(plan, OFFSETS, "glyph", out);
    }
    gg_c_printf(plan->document, out, "%s;\n    return $NAME_%s;\n",
                plan->flat ? ")" : "    (void)glyph", word_bytes > 1 ? "WORDS" : "BYTES");
}

static void fill_in(const struct plan *plan, const char *template, struct gg_buffer *out)
{
    static const char *const all_ones[] = {"0xFF", "0xFFFF", "0xFFFFFFFF"};
    const struct gg_document *document = plan->document;
    size_t word_bytes = gg_layout_word_bytes(&plan->table->layout);
    struct gg_buffer key = {0}, width = {0}, height = {0}, length = {0}, glyph = {0}, word = {0};
    read_column(plan, KEYS, "middle", &key);
    return_side(plan, WIDTHS, &width);
    return_side(plan, HEIGHTS, &height);
    return_length(plan, &length);
    if (plan->flat)
        gg_c_printf(document, &glyph, "$name + %s($name_offsets + $name_number)",
                    reader(plan, plan->column_bytes[OFFSETS]));
    else
        gg_c_printf(document, &glyph, "$name[$name_number]");
    gg_buffer_printf(&word, "%s(%s_glyph(glyph) + n)", reader(plan, word_bytes), document->name);
    /* clang-format off */
    const char *const values[] = {
        "encoding",   document->keys_name,
        "word",       gg_c_type(document, word_bytes),
        "unit",       word_bytes > 1 ? "word" : "byte",
        "unlit",      plan->table->layout.anode ? all_ones[word_bytes / 2] : "0",
        "before",     gg_c_dialect(document)->before,
        "get_key",    key.data,
        "get_width",  width.data,
        "get_height", height.data,
        "get_length", length.data,
        "get_glyph",  glyph.data,
        "get_word",   word.data,
        NULL,
    };
    /* clang-format on */
    gg_c_template(document, template, values, out);
    gg_buffer_free(&key);
    gg_buffer_free(&width);
    gg_buffer_free(&height);
    gg_buffer_free(&length);
    gg_buffer_free(&glyph);
    gg_buffer_free(&word);
}

/* ---- Definitions ---- */

static void define_table(const struct plan *plan, size_t plane, struct gg_written *written)
{
    struct gg_buffer *out = &written->file;
    const struct gg_table *table = plan->table;
    declare_table(plan, plane, "\n$storage", " = {\n", out);
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        gg_buffer_puts(out, plan->flat ? "    /* " : "    { /* ");
        gg_comment_entry(plan->document, table, i, out);
        gg_buffer_puts(out, " */\n");
        size_t size = entry->size / count_planes(plan);
        gg_c_numbers(plan->document, &table->layout, gg_table_bytes(table, entry) + plane * size,
                     size, plan->flat ? 1 : 2, out);
        gg_buffer_puts(out, plan->flat ? "" : "    },\n");
    }
    gg_buffer_puts(out, "};\n");
}

static void define_column(const struct plan *plan, enum column column, struct gg_buffer *out)
{
    enum { PER_LINE = 12 };
    declare_column(plan, column, "\n$storage", " = {", out);
    for (size_t i = 0; i < plan->table->count; i++) {
        gg_buffer_puts(out, i % PER_LINE ? " " : "\n    ");
        gg_buffer_printf(out, column == KEYS ? "0x%04zX," : "%zu,", column_value(plan, column, i));
    }
    gg_buffer_puts(out, "\n};\n");
}

static void define_all(const struct plan *plan, struct gg_written *written)
{
    struct gg_buffer *out = &written->file;
    for (size_t plane = 0; plane < count_planes(plan); plane++)
        define_table(plan, plane, written);
    for (enum column column = 0; column < COLUMNS; column++)
        if (plan->column_bytes[column])
            define_column(plan, column, out);
    if (plan->document->lookup) {
        gg_lookup_define_next(plan->document, "find", "-1", out);
        fill_in(plan, gg_lookup_functions, out);
    }
}

/* ---- The file ---- */

static void begin_file(const struct plan *plan, struct gg_written *written)
{
    struct gg_buffer macros = {0}, externs = {0}, prototypes = {0};
    define_macros(plan, &macros);
    for (size_t plane = 0; plane < count_planes(plan); plane++)
        declare_table(plan, plane, "extern ", ";\n", &externs);
    for (enum column column = 0; column < COLUMNS; column++)
        if (plan->column_bytes[column])
            declare_column(plan, column, "extern ", ";\n", &externs);
    if (plan->document->lookup) {
        fill_in(plan, gg_lookup_next_declaration, &prototypes);
        fill_in(plan, gg_lookup_declarations, &prototypes);
    }
    struct gg_c_declarations declarations = {gg_c_dialect(plan->document)->includes, macros.data,
                                             externs.data, gg_buffer_text(&prototypes)};
    gg_c_file_begin(plan->document, &declarations, written);
    gg_buffer_free(&macros);
    gg_buffer_free(&externs);
    gg_buffer_free(&prototypes);
}

/* A binary search needs each key once. Only twins such as · and ・ can share one. */
static bool check_keys(const struct plan *plan, struct gg_error *error)
{
    if (!gg_keys_check(plan->document, plan->table, error))
        return false;
    for (size_t i = 1; i < plan->table->count; i++)
        if (column_value(plan, KEYS, i - 1) == column_value(plan, KEYS, i))
            return gg_fail(error, "U+%04X and U+%04X are one character in %s; keep one of them",
                           plan->table->entries[i - 1].code, plan->table->entries[i].code,
                           plan->document->keys_name);
    return true;
}

static bool write_c(const struct gg_document *document, struct gg_written *written,
                    struct gg_error *error)
{
    struct plan plan = make_plan(document);
    size_t largest = written->flash_bytes / count_planes(&plan);
    for (enum column column = 0; column < COLUMNS; column++) {
        size_t bytes = plan.column_bytes[column] * plan.table->count;
        written->flash_bytes += bytes;
        largest = bytes > largest ? bytes : largest;
    }
    if ((document->lookup && !check_keys(&plan, error)) ||
        !gg_c_check_size(document, largest, written->flash_bytes, error))
        return false;
    begin_file(&plan, written);
    define_all(&plan, written);
    gg_c_file_end(document, written);
    return true;
}

const struct gg_format gg_format_c = {
    .name = "c",
    .extensions = "c h cpp hpp cc",
    .summary = GG_MESSAGE("a C array"),
    .takes = GG_TAKES_PACKED | GG_TAKES_TEXT | GG_TAKES_NAME | GG_TAKES_DIALECT | GG_TAKES_HEADER |
             GG_TAKES_LOOKUP,
    .source_code = true,
    .write = write_c,
};

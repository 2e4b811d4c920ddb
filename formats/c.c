/* A table in C. Glyphs of one size make a two-dimensional array. Mixed sizes make a flat one, with
 * columns beside it that give each glyph's offset and size; --lookup adds a column of keys. */
#include "formats/comment.h"
#include "formats/dialect.h"
#include "formats/keys.h"
#include "formats/lookup.h"

enum column { OFFSETS, WIDTHS, HEIGHTS, KEYS, COLUMNS };

static const char *const column_names[] = {"offsets", "widths", "heights", "keys"};

struct plan {
    const struct gg_document *document;
    const struct gg_table *table;
    struct gg_buffer capitals;
    bool flat;
    int width, height;            /* of the largest glyph that there can be */
    size_t column_bytes[COLUMNS]; /* of each value; 0 if the column is left out */
    const char *storage;          /* starts each definition */
};

static size_t column_value(const struct plan *plan, enum column column, size_t index)
{
    const struct gg_entry *entry = &plan->table->entries[index];
    if (column == OFFSETS)
        return entry->offset / gg_layout_word_bytes(&plan->table->layout);
    if (column == KEYS)
        return gg_key(plan->document, entry->code);
    return (size_t)(column == WIDTHS ? entry->width : entry->height);
}

static struct plan make_plan(const struct gg_document *document)
{
    const struct gg_table *table = document->table;
    struct plan plan = {document, table,
                        .storage = document->external ? "" : "GLYPHGEN_UNUSED\nstatic "};
    gg_c_capitals(document->name, &plan.capitals);
    /* Under --lookup the shape must not change with the firmware's strings. */
    plan.flat = !gg_table_is_uniform(table) || (document->lookup && document->half_width);
    plan.width = plan.flat ? table->width : table->entries[0].width;
    plan.height = plan.flat ? table->height : table->entries[0].height;

    bool wanted[COLUMNS] = {plan.flat, plan.flat, false, document->lookup};
    for (size_t i = 0; i < table->count; i++)
        wanted[HEIGHTS] |= table->entries[i].height != plan.height;
    for (enum column column = 0; column < COLUMNS; column++) {
        size_t most = column == OFFSETS || column == KEYS ? UINT16_MAX : 0;
        for (size_t i = 0; wanted[column] && i < table->count; i++)
            most |= column_value(&plan, column, i);
        if (wanted[column])
            plan.column_bytes[column] = most > UINT16_MAX ? 4 : most > UINT8_MAX ? 2 : 1;
    }
    return plan;
}

/* ---- Declarations ---- */

static void declare_table(const struct plan *plan, const char *storage, struct gg_buffer *out)
{
    const struct gg_c_dialect *dialect = gg_c_dialect(plan->document);
    size_t word_bytes = gg_layout_word_bytes(&plan->table->layout);
    gg_buffer_printf(out, "%sconst %s %s%s", storage, gg_c_type(plan->document, word_bytes),
                     dialect->before, plan->document->name);
    if (plan->flat)
        gg_buffer_printf(out, "[%zu]", plan->table->bytes.size / word_bytes);
    else
        gg_buffer_printf(out, "[%s_COUNT][%s_%s]", plan->capitals.data, plan->capitals.data,
                         word_bytes > 1 ? "WORDS" : "BYTES");
    gg_buffer_puts(out, dialect->after);
}

static void declare_column(const struct plan *plan, enum column column, const char *storage,
                           struct gg_buffer *out)
{
    const struct gg_c_dialect *dialect = gg_c_dialect(plan->document);
    gg_buffer_printf(out, "%sconst %s %s%s_%s[%s_COUNT]%s", storage,
                     gg_c_type(plan->document, plan->column_bytes[column]), dialect->before,
                     plan->document->name, column_names[column], plan->capitals.data,
                     dialect->after);
}

static void open_guard(const struct plan *plan, struct gg_buffer *out)
{
    const char *name = plan->capitals.data, *includes = gg_c_dialect(plan->document)->includes;
    const struct gg_layout *layout = &plan->table->layout;
    size_t bytes = gg_layout_size(layout, plan->width, plan->height);
    gg_buffer_printf(out, "#ifndef GLYPHGEN_%s_H\n#define GLYPHGEN_%s_H\n\n%s%s", name, name,
                     includes, *includes ? "\n" : "");
    gg_buffer_printf(out, "#define %s_COUNT %zu\n", name, plan->table->count);
    gg_buffer_printf(out, "#define %s_WIDTH %d\n", name, plan->width);
    gg_buffer_printf(out, "#define %s_HEIGHT %d\n", name, plan->height);
    gg_buffer_printf(out, "#define %s_BYTES %zu\n", name, bytes);
    if (layout->word_bits > 8)
        gg_buffer_printf(out, "#define %s_WORDS %zu\n", name, bytes / gg_layout_word_bytes(layout));
    if (layout->bpp > 1)
        gg_buffer_printf(out, "#define %s_BPP %d\n", name, layout->bpp);
}

/* ---- The lookup functions ---- */

/* What goes before a parenthesised address to read the value there. */
static const char *reader(const struct plan *plan, size_t bytes)
{
    static const char *const avr[] = {"pgm_read_byte", "pgm_read_word", "pgm_read_dword"};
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
    gg_buffer_printf(out, "    return %s_%s;\n", plan->capitals.data,
                     column == WIDTHS ? "WIDTH" : "HEIGHT");
}

static void fill_in(const struct plan *plan, const char *template, struct gg_buffer *out)
{
    static const char *const all_ones[] = {"0xFF", "0xFFFF", "0xFFFFFFFF"};
    const struct gg_document *document = plan->document;
    size_t word_bytes = gg_layout_word_bytes(&plan->table->layout);
    struct gg_buffer key = {0}, width = {0}, height = {0}, glyph = {0}, word = {0};
    read_column(plan, KEYS, "middle", &key);
    return_side(plan, WIDTHS, &width);
    return_side(plan, HEIGHTS, &height);
    gg_buffer_printf(&glyph, plan->flat ? "%s + " : "%s[glyph]", document->name);
    if (plan->flat)
        read_column(plan, OFFSETS, "glyph", &glyph);
    gg_buffer_printf(&word, "%s(%s_glyph(glyph) + n)", reader(plan, word_bytes), document->name);
    /* clang-format off */
    const char *const values[] = {
        "name",       document->name,
        "NAME",       plan->capitals.data,
        "storage",    document->external ? "" : template == gg_lookup_declarations ? "GLYPHGEN_UNUSED static " : "static ",
        "encoding",   gg_encoding_name(document->keys),
        "word",       gg_c_type(document, word_bytes),
        "unit",       word_bytes > 1 ? "word" : "byte",
        "unlit",      plan->table->layout.anode ? all_ones[word_bytes / 2] : "0",
        "before",     gg_c_dialect(document)->before,
        "get_key",    key.data,
        "get_width",  width.data,
        "get_height", height.data,
        "get_glyph",  glyph.data,
        "get_word",   word.data,
        NULL,
    };
    /* clang-format on */
    gg_c_template(template, values, out);
    gg_buffer_free(&key);
    gg_buffer_free(&width);
    gg_buffer_free(&height);
    gg_buffer_free(&glyph);
    gg_buffer_free(&word);
}

/* ---- Definitions ---- */

static void define_table(const struct plan *plan, struct gg_buffer *out)
{
    const struct gg_table *table = plan->table;
    gg_buffer_putc(out, '\n');
    declare_table(plan, plan->storage, out);
    gg_buffer_puts(out, " = {\n");
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        gg_buffer_puts(out, plan->flat ? "    /* " : "    { /* ");
        gg_comment_entry(plan->document, table, i, out);
        gg_buffer_puts(out, " */\n");
        gg_c_numbers(plan->document, &table->layout, gg_table_bytes(table, entry), entry->size,
                     plan->flat ? 1 : 2, out);
        gg_buffer_puts(out, plan->flat ? "" : "    },\n");
    }
    gg_buffer_puts(out, "};\n");
}

static void define_column(const struct plan *plan, enum column column, struct gg_buffer *out)
{
    enum { PER_LINE = 12 };
    gg_buffer_putc(out, '\n');
    declare_column(plan, column, plan->storage, out);
    gg_buffer_puts(out, " = {");
    for (size_t i = 0; i < plan->table->count; i++) {
        gg_buffer_puts(out, i % PER_LINE ? " " : "\n    ");
        gg_buffer_printf(out, column == KEYS ? "0x%04zX," : "%zu,", column_value(plan, column, i));
    }
    gg_buffer_puts(out, "\n};\n");
}

static void define_all(const struct plan *plan, struct gg_buffer *out)
{
    define_table(plan, out);
    for (enum column column = 0; column < COLUMNS; column++)
        if (plan->column_bytes[column])
            define_column(plan, column, out);
    if (plan->document->lookup) {
        fill_in(plan, plan->document->keys == GG_GBK ? gg_lookup_next_gbk : gg_lookup_next_utf8,
                out);
        fill_in(plan, gg_lookup_functions, out);
    }
}

/* ---- Files ---- */

static void write_header(const struct plan *plan, struct gg_buffer *out)
{
    open_guard(plan, out);
    gg_buffer_puts(out, "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    declare_table(plan, "extern ", out);
    gg_buffer_puts(out, ";\n");
    for (enum column column = 0; column < COLUMNS; column++) {
        if (plan->column_bytes[column]) {
            declare_column(plan, column, "extern ", out);
            gg_buffer_puts(out, ";\n");
        }
    }
    if (plan->document->lookup)
        fill_in(plan, gg_lookup_declarations, out);
    gg_buffer_puts(out, "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
}

static void write_self_contained(const struct plan *plan, struct gg_buffer *out)
{
    open_guard(plan, out);
    gg_buffer_puts(out, "\n#undef GLYPHGEN_UNUSED\n#ifdef __GNUC__\n"
                        "#define GLYPHGEN_UNUSED __attribute__((unused))\n"
                        "#else\n#define GLYPHGEN_UNUSED\n#endif\n");
    if (plan->document->lookup)
        fill_in(plan, gg_lookup_declarations, out);
    define_all(plan, out);
    gg_buffer_puts(out, "\n#endif\n");
}

/* A binary search needs each key once. Only twins such as · and ・ can share one. */
static bool check_keys(const struct plan *plan, struct gg_error *error)
{
    if (!gg_keys_check(plan->document, plan->table, error))
        return false;
    for (size_t i = 1; i < plan->table->count; i++)
        if (column_value(plan, KEYS, i - 1) == column_value(plan, KEYS, i))
            return gg_fail(error, "U+%04X and U+%04X are one character in GBK; keep one of them",
                           plan->table->entries[i - 1].code, plan->table->entries[i].code);
    return true;
}

static bool write_c(const struct gg_document *document, struct gg_written *written,
                    struct gg_error *error)
{
    struct plan plan = make_plan(document);
    size_t largest = written->flash_bytes;
    for (enum column column = 0; column < COLUMNS; column++) {
        size_t bytes = plan.column_bytes[column] * plan.table->count;
        written->flash_bytes += bytes;
        largest = bytes > largest ? bytes : largest;
    }
    bool ok = (!document->lookup || check_keys(&plan, error)) &&
              gg_c_check_size(document, largest, written->flash_bytes, error);
    if (ok)
        gg_comment_banner(document, &gg_comment_c, written->flash_bytes, &written->file);
    if (ok && document->external) {
        /* The file repeats its header, so that it builds wherever the header is put. */
        write_header(&plan, &written->file);
        gg_buffer_append(&written->header, written->file.data, written->file.size);
        define_all(&plan, &written->file);
    } else if (ok) {
        write_self_contained(&plan, &written->file);
    }
    gg_buffer_free(&plan.capitals);
    return ok;
}

const struct gg_format gg_format_c = {
    .name = "c",
    .extensions = "c h cpp hpp cc",
    .summary = "a C array",
    .takes = GG_TAKES_PACKED | GG_TAKES_TEXT | GG_TAKES_NAME | GG_TAKES_DIALECT | GG_TAKES_HEADER |
             GG_TAKES_LOOKUP,
    .write = write_c,
};

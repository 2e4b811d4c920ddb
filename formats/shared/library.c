#include "formats/shared/library.h"

#include "formats/shared/comment.h"
#include "formats/shared/dialect.h"
#include "formats/shared/keys.h"
#include "text/unicode.h"

/* ---- Metrics ---- */

struct gg_metrics gg_metrics_y_up(const struct gg_entry *entry)
{
    return (struct gg_metrics){
        {entry->width, entry->height, entry->x, -entry->y - entry->height, entry->advance}};
}

struct gg_line gg_library_line(const struct gg_table *table)
{
    int ascent = table->ascent, descent = table->descent;
    for (size_t i = 0; i < table->count && !table->has_fixed_line; i++) {
        ascent = gg_max(ascent, -table->entries[i].y);
        descent = gg_max(descent, table->entries[i].y + table->entries[i].height);
    }
    return (struct gg_line){ascent, descent, ascent + descent};
}

/* In the order of enum gg_metric. */
static const char *const past_limit[GG_METRICS] = {
    GG_MESSAGE("the width of %s is %d px, past %s's limit of %d; use a smaller --size"),
    GG_MESSAGE("the height of %s is %d px, past %s's limit of %d; use a smaller --size"),
    GG_MESSAGE(
        "the x offset of %s is %d px, past %s's limit of %d; use a smaller --size or --offset"),
    GG_MESSAGE(
        "the y offset of %s is %d px, past %s's limit of %d; use a smaller --size or --offset"),
    GG_MESSAGE("the advance of %s is %d px, past %s's limit of %d; use a smaller --size"),
};

static bool check_glyph(const struct gg_library_limits *limits, const struct gg_entry *entry,
                        struct gg_error *error)
{
    struct gg_metrics metrics = limits->metrics(entry);
    for (enum gg_metric metric = 0; metric < GG_METRICS; metric++) {
        int least = limits->ranges[metric].least, most = limits->ranges[metric].most;
        if (metrics.of[metric] >= least && metrics.of[metric] <= most)
            continue;
        struct gg_buffer glyph = {0};
        gg_code_describe(&glyph, entry->code);
        gg_error_set(error, false, gg_translate(error->catalog, past_limit[metric]), glyph.data,
                     metrics.of[metric], limits->library,
                     metrics.of[metric] < least ? least : most);
        gg_buffer_free(&glyph);
        return false;
    }
    return true;
}

bool gg_library_check(const struct gg_document *document, const struct gg_library_limits *limits,
                      struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_keys_check(document, table, error))
        return false;
    for (size_t i = 0; i < table->count; i++)
        if (!check_glyph(limits, &table->entries[i], error))
            return false;
    int height = gg_library_line(table).height;
    return height <= limits->line_px || gg_fail(error,
                                                "the line is %d px high, past %s's limit of %d; "
                                                "use a smaller --size, --offset or --line-height",
                                                height, limits->library, limits->line_px);
}

/* ---- Pieces of C ---- */

void gg_library_label(const struct gg_document *document, const struct gg_entry *entry,
                      struct gg_buffer *out)
{
    gg_buffer_puts(out, "/* ");
    gg_comment_label(document, entry, out);
    gg_buffer_puts(out, " */\n");
}

size_t gg_library_bitmaps(const struct gg_document *document, struct gg_buffer *out)
{
    const struct gg_table *table = document->table;
    if (!table->bytes.size) {
        gg_buffer_puts(out, "    0, /* no glyph has dots, and C has no empty arrays */\n");
        return 1;
    }
    for (const struct gg_entry *entry = table->entries; entry < table->entries + table->count;
         entry++) {
        if (!entry->size)
            continue;
        gg_buffer_puts(out, "    ");
        gg_library_label(document, entry, out);
        gg_c_numbers(document, &table->layout, gg_table_bytes(table, entry), entry->size, 1, out);
    }
    return table->bytes.size;
}

/* The compiler decides, not --dialect: on AVR these libraries read flash whatever they are given,
 * so a font left in RAM would build, and draw rubbish. */
const char gg_library_flash[] = "\n"
                                "#if defined(__AVR__)\n"
                                "#include <avr/pgmspace.h>\n"
                                "#elif defined(ESP8266) && defined(ARDUINO)\n"
                                "#include <pgmspace.h>\n"
                                "#endif\n"
                                "#undef GLYPHGEN_FLASH\n"
                                "#ifdef PROGMEM\n"
                                "#define GLYPHGEN_FLASH PROGMEM\n"
                                "#else\n"
                                "#define GLYPHGEN_FLASH\n"
                                "#endif\n";

void gg_library_write(const struct gg_document *document, const struct gg_library_file *file,
                      struct gg_written *written)
{
    struct gg_buffer macros = {0};
    gg_buffer_printf(&macros, "#define $NAME_LINE_HEIGHT %d\n#define $NAME_BASELINE %d\n",
                     gg_library_line(document->table).height, file->baseline);
    struct gg_c_declarations declarations = {file->includes, macros.data, file->externs,
                                             file->prototypes ? file->prototypes : ""};
    gg_c_file_begin(document, &declarations, written);
    gg_buffer_append(&written->file, file->definitions->data, file->definitions->size);
    gg_c_file_end(document, written);
    gg_buffer_free(&macros);
}

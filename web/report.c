#include "web/report.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "cli/options.h"
#include "edit/run.h"
#include "font/builtin.h"
#include "job/presets.h"
#include "preview/strip.h"
#include "text/charset.h"
#include "web/json.h"

/* Nobody pages through more, and a table may have 8 times as many dots as bytes. */
#define MAX_SHOWN_BYTES (32 * GG_MB)

/* The page's worker puts the bytes themselves in place of this object. */
static void add_bytes(struct report *report, const char *key, const void *bytes, size_t size)
{
    json_open(&report->json, key, '{');
    json_number(&report->json, "start", (long)report->bytes.size);
    json_number(&report->json, "size", (long)size);
    json_close(&report->json, '}');
    if (size)
        gg_buffer_append(&report->bytes, bytes, size);
}

/* ---- Tables ---- */

/* The bit that a dot lights, counted from bit 0 of the first word. It is found by packing the dot,
 * so the diagram cannot disagree with the bytes. */
static long find_bit(const struct gg_layout *layout, struct gg_bitmap *cell, size_t dot)
{
    size_t word_bytes = gg_layout_word_bytes(layout);
    size_t size = gg_layout_size(layout, cell->width, cell->height), word = 0;
    uint8_t *bytes = gg_alloc(size, 1);
    cell->dots[dot] = GG_LIT;
    gg_layout_pack(layout, cell, bytes);
    cell->dots[dot] = 0;
    while (!gg_layout_word(layout, bytes + word * word_bytes))
        word++;
    int bit = __builtin_ctz(gg_layout_word(layout, bytes + word * word_bytes));
    free(bytes);
    return (long)word * layout->word_bits + bit;
}

static void add_layout(struct gg_buffer *out, struct gg_layout layout)
{
    enum { DIAGRAM_PX = 16 };
    json_string(out, "scan", layout.scan == GG_SCAN_STREAM ? NULL : gg_scan_name(layout.scan));
    json_bool(out, "lsb", layout.lsb);
    json_bool(out, "anode", layout.anode);
    json_number(out, "wordBits", layout.word_bits);
    json_number(out, "bpp", layout.bpp);
    json_bool(out, "inColour", layout.colour != GG_NO_COLOUR);
    if (layout.scan == GG_SCAN_STREAM || gg_colour_is_rgb(layout.colour))
        return;

    layout = gg_layout_of_plane(layout);
    layout.anode = false;
    struct gg_bitmap cell = gg_bitmap_new(DIAGRAM_PX, DIAGRAM_PX);
    json_open(out, "bits", '[');
    for (size_t dot = 0; dot < gg_bitmap_area(&cell); dot++)
        json_number(out, NULL, find_bit(&layout, &cell, dot));
    json_close(out, ']');
    gg_bitmap_free(&cell);
}

static void add_glyph(struct report *report, const struct gg_table *table,
                      const struct gg_entry *entry)
{
    struct gg_buffer *out = &report->json;
    json_open(out, NULL, '{');
    if (entry->code != GG_NO_CODE)
        json_number(out, "code", (long)entry->code);
    json_number(out, "width", entry->width);
    json_number(out, "height", entry->height);
    json_number(out, "x", entry->x);
    json_number(out, "y", entry->y);
    json_number(out, "advance", entry->advance);
    if (table->delays_ms)
        json_number(out, "delayMs", (long)table->delays_ms[entry - table->entries]);
    if (report->bytes.size < MAX_SHOWN_BYTES) {
        struct gg_bitmap bitmap = gg_table_unpack(table, entry);
        size_t size = gg_bitmap_area(&bitmap) * (size_t)gg_bitmap_planes(&bitmap);
        add_bytes(report, bitmap.in_colour ? "colours" : "dots", bitmap.dots, size);
        gg_bitmap_free(&bitmap);
    }
    json_close(out, '}');
}

static void add_table(struct report *report, const struct gg_table *table)
{
    struct gg_buffer *out = &report->json;
    json_open(out, NULL, '{');
    json_number(out, "width", table->width);
    json_number(out, "height", table->height);
    add_layout(out, table->layout);
    json_open(out, "glyphs", '[');
    for (size_t i = 0; i < table->count; i++)
        add_glyph(report, table, &table->entries[i]);
    json_close(out, ']');
    json_close(out, '}');
}

void report_tables(struct report *report, const struct gg_result *result)
{
    struct gg_buffer *out = &report->json;
    json_open(out, "tables", '[');
    for (size_t i = 0; i < result->tables.count; i++) {
        struct gg_table strip;
        if (result->tables.items[i].count) {
            add_table(report, gg_table_to_show(&result->tables.items[i], &strip));
            gg_table_free(&strip);
        }
    }
    json_close(out, ']');

    json_open(out, "candidates", '[');
    for (size_t i = 0; i < result->candidates.count; i++) {
        json_open(out, NULL, '{');
        json_string(out, "option", result->candidate_options.items[i]);
        json_open(out, "glyphs", '[');
        add_glyph(report, &result->candidates, &result->candidates.entries[i]);
        json_close(out, ']');
        json_close(out, '}');
    }
    json_close(out, ']');
}

/* ---- Outputs ---- */

static void add_output(struct report *report, const struct gg_output *output, const char *encoding)
{
    struct gg_file file = {"", (const uint8_t *)gg_buffer_text(&output->contents),
                           .size = output->contents.size};
    json_open(&report->json, NULL, '{');
    json_string(&report->json, "path", output->path);
    add_bytes(report, "bytes", file.data, file.size);
    struct gg_text text = {0};
    if (!output->binary && gg_text_decode(&file, encoding, &text, &(struct gg_error){0}))
        add_bytes(report, "utf8", text.utf8.data, text.utf8.size);
    gg_buffer_free(&text.utf8);
    json_close(&report->json, '}');
}

void report_outputs(struct report *report, const struct gg_result *result)
{
    /* An updated file is still in the encoding that it came in. */
    const char *encoding = result->job.update ? result->job.encoding : NULL;
    json_number(&report->json, "flashBytes", (long)result->outputs.flash_bytes);
    json_open(&report->json, "outputs", '[');
    for (size_t i = 0; i < result->outputs.count; i++)
        add_output(report, &result->outputs.items[i], encoding);
    json_close(&report->json, ']');
}

/* ---- Settings ---- */

static bool takes(const struct gg_job *job, enum gg_setting setting)
{
    if (job->update)
        return gg_update_table_takes(setting);
    if (setting == GG_SET_BIT_ORDER || setting == GG_SET_POLARITY)
        if (gg_colour_is_rgb(job->layout.colour))
            return false;
    return !job->format || gg_job_format_takes(job, setting);
}

/* An art file cannot give a whole cell if rows are added around its glyph. */
static bool pads_cells(const struct gg_job *job)
{
    const struct gg_driver *driver = gg_job_driver(job);
    for (size_t i = 0; driver && driver->tables[i].name; i++)
        if (driver->tables[i].line_px)
            return true;
    return false;
}

void report_settings(struct report *report, const struct gg_job *job)
{
    struct gg_buffer *out = &report->json;
    json_string(out, "format", job->format && !job->update ? job->format->name : NULL);
    json_bool(out, "padsCells", pads_cells(job));
    json_open(out, "refused", '[');
    for (const struct option_row *row = option_rows; row->name; row++)
        if (row->role == FOR_JOB && !takes(job, row->setting))
            json_string(out, NULL, row->name);
    json_close(out, ']');
}

/* ---- Choices ---- */

static void add_choice(struct gg_buffer *out, const char *option, const char *value,
                       const char *summary)
{
    json_open(out, NULL, '{');
    json_string(out, "option", option);
    json_string(out, "value", value);
    json_string(out, "summary", summary);
    json_close(out, '}');
}

/* Takes the first of the words, which single spaces separate. */
static void take_word(const char **words, char word[static 32])
{
    size_t length = strcspn(*words, " ");
    snprintf(word, 32, "%.*s", (int)length, *words);
    *words += length + ((*words)[length] == ' ');
}

static void add_choices(struct gg_buffer *out, const char *option, const char *values,
                        const char *summaries)
{
    while (*values) {
        char value[32], summary[32];
        take_word(&values, value);
        take_word(&summaries, summary);
        add_choice(out, option, value, summary);
    }
}

void report_choices(struct report *report, const struct gg_catalog *catalog)
{
    struct gg_buffer *out = &report->json;
    json_open(out, "choices", '[');
    for (const struct option_row *row = option_rows; row->name; row++)
        if (row->choices)
            add_choices(out, row->name, row->choices,
                        row->setting == GG_SET_SCAN ? GG_SCAN_NAMES_ZH : "");
    add_choices(out, "charset", GG_CHARSET_NAMES, "");
    add_choices(out, "font", GG_BUILTIN_NAMES, "");
    for (const struct gg_preset *preset = gg_presets; preset->name; preset++)
        add_choice(out, "preset", preset->name, gg_translate(catalog, preset->summary));
    for (size_t i = 0; gg_formats[i]; i++)
        add_choice(out, "format", gg_formats[i]->name,
                   gg_translate(catalog, gg_formats[i]->summary));
    json_close(out, ']');

    json_open(out, "formats", '[');
    for (size_t i = 0; gg_formats[i]; i++) {
        json_open(out, NULL, '{');
        json_string(out, "name", gg_formats[i]->name);
        json_string(out, "extensions", gg_formats[i]->extensions);
        json_bool(out, "binary", gg_formats[i]->binary);
        json_close(out, '}');
    }
    json_close(out, ']');
}

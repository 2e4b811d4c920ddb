#include "edit/report.h"

#include "base/alloc.h"
#include "tables/old_table.h"

void gg_placed_chars_add(struct gg_placed_chars *chars, uint32_t code, size_t position)
{
    chars->items = gg_grow(chars->items, chars->count, sizeof *chars->items);
    chars->items[chars->count++] = (struct gg_placed_char){code, position};
}

/* ---- Warnings ---- */

static struct gg_place place_of(const struct gg_font_table *table)
{
    return gg_array_place(table->glyphs.array);
}

static bool has_typed_keys(const struct gg_update *update)
{
    const struct gg_font_table *table = update->table;
    const struct gg_listing *keyed = table->index.array ? &table->index : &table->glyphs;
    bool found = update->index_string.literal;
    for (size_t i = 0; i < keyed->count; i++)
        for (uint32_t at = keyed->entries[i].key.start; at < keyed->entries[i].key.end; at++)
            found |= (uint8_t)keyed->array->text[at] >= 0x80;
    return found && keyed->array->language != GG_LANGUAGE_PYTHON;
}

static void warn_of_other_encoding(const struct gg_font_table *table,
                                   const struct gg_sources *sources, const struct gg_error *error)
{
    enum gg_encoding own = table->file->text.encoding, other = own == GG_GBK ? GG_UTF8 : GG_GBK;
    if ((own == GG_GBK || own == GG_UTF8) && sources->first_in[other])
        gg_warn_at(error, place_of(table),
                   "the keys of this table are %s, but the strings in %s are %s, and will not "
                   "match them; save both files in one encoding",
                   gg_encoding_name(own), sources->first_in[other], gg_encoding_name(other));
}

static bool is_for_c51(const struct gg_scope *scope)
{
    for (size_t i = 0; i < scope->other_count && scope->source->language == GG_LANGUAGE_C; i++)
        for (const struct gg_token *token = scope->others[i]->tokens.first;
             token < scope->others[i]->tokens.end; token++)
            if (gg_keil_is_sign(token))
                return true;
    return false;
}

static void warn_of_keil(const struct gg_update *update, const struct gg_error *error)
{
    const struct gg_font_table *table = update->table;
    if (table->file->text.encoding != GG_GBK || !is_for_c51(&update->uses.scope))
        return;
    struct gg_chars damaged = {0};
    for (size_t i = 0; i < update->count; i++)
        if ((gg_codec_gb_code(update->in_file.gbk, update->entries[i].code) & UINT8_MAX) ==
            GG_KEIL_DROPS)
            gg_chars_add(&damaged, (struct gg_char){.code = update->entries[i].code});
    if (damaged.count)
        gg_warn_at(error, place_of(table),
                   "Keil C51 drops the byte FD from strings, and so from the key of %s; unless "
                   "yours is patched, put \\xFD after each, here and wherever it is shown",
                   gg_chars_name(&damaged, error).text);
    gg_chars_free(&damaged);
}

static void warn_of_odd_entries(const struct gg_font_table *table, const struct gg_error *error)
{
    size_t odd = 0;
    for (size_t i = 0; i < table->glyphs.count; i++)
        odd += table->glyphs.entries[i].is_odd && table->glyphs.entries[i].code != GG_NO_CODE;
    if (odd)
        gg_warn_at(error, place_of(table),
                   "the new entries are %dx%d, but this table has %zu of other sizes; --decode-as "
                   "WxH picks another",
                   table->decoded.reading.width, table->decoded.reading.height, odd);
}

static void warn_of_early_end(const struct gg_font_table *table, const struct gg_error *error)
{
    const struct gg_array *array = table->glyphs.array;
    for (size_t i = 0; i < table->glyphs.dots.label_count; i++) {
        if (table->glyphs.dots.labels[i].label.kind == GG_LABEL_TERMINATOR &&
            table->glyphs.dots.labels[i].at > 0) {
            gg_warn_at(error,
                       gg_at(table->file->name,
                             gg_array_line_at(array, table->glyphs.dots.labels[i].span.start)),
                       "a driver may stop at this empty key, and never reach the new entries; "
                       "if so, move this entry to the end");
            return;
        }
    }
}

static void warn_of_eight_bits(const struct gg_font_table *table, size_t added,
                               const struct gg_error *error)
{
    bool passes_255 = table->glyphs.count <= UINT8_MAX && table->glyphs.count + added > UINT8_MAX;
    if (passes_255 && !table->glyphs.array->stated.spec.given &&
        table->glyphs.array->language != GG_LANGUAGE_PYTHON)
        gg_warn_at(
            error, place_of(table),
            "this table now has %zu entries; see that the driver does not count them in 8 bits",
            table->glyphs.count + added);
}

void gg_update_report_add(struct gg_update_report *report, const struct gg_update *update,
                          const struct gg_sources *sources, const struct gg_error *error)
{
    for (size_t i = 0; i < update->count; i++)
        gg_placed_chars_add(&report->added, update->entries[i].code, update->entries[i].position);
    warn_of_odd_entries(report->table, error);
    warn_of_early_end(report->table, error);
    warn_of_eight_bits(report->table, update->count, error);
    if (!has_typed_keys(update))
        return;
    warn_of_other_encoding(report->table, sources, error);
    warn_of_keil(update, error);
}

/* ---- Notes ---- */

/* "湿 as 6, 度 as 7", or only the characters. */
static void list_chars(const struct gg_placed_chars *chars, bool with_positions,
                       const struct gg_catalog *catalog, struct gg_buffer *list)
{
    enum { MAX_LISTED = 100 };
    gg_buffer_truncate(list, 0);
    for (size_t i = 0; i < chars->count && i < MAX_LISTED; i++) {
        char character[12] = {0};
        if (gg_code_is_space(chars->items[i].code))
            snprintf(character, sizeof character, "U+%04X", chars->items[i].code);
        else
            gg_utf8_encode(chars->items[i].code, character);
        gg_list_next(list, catalog);
        if (with_positions) /* Translators: a character, and its number in the table. */
            gg_buffer_printf(list, gg_translate(catalog, "%s as %zu"), character,
                             chars->items[i].position);
        else
            gg_buffer_puts(list, character);
    }
    if (chars->count > MAX_LISTED)
        gg_list_cut_short(list, catalog, chars->count - MAX_LISTED);
}

static size_t count_unlabelled(const struct gg_decoded *decoded)
{
    size_t count = 0;
    for (size_t i = 0; i < decoded->pictures.count; i++)
        count += decoded->pictures.items[i].code == GG_NO_CODE &&
                 !gg_bitmap_is_blank(&decoded->pictures.items[i].bitmap);
    return count;
}

static void write_additions(const struct gg_update_report *report, const char *name,
                            struct gg_notes *notes, const struct gg_error *error)
{
    const struct gg_font_table *table = report->table;
    struct gg_buffer text = {0};
    struct gg_diagnostic finding = gg_old_table_describe(&table->decoded, name, error->catalog);
    gg_notes_add(notes, &finding);
    size_t unlabelled = count_unlabelled(&table->decoded);
    if (unlabelled && !table->index.array)
        gg_note(notes, error,
                "%s: %zu glyphs have no label, so glyphgen cannot tell whether "
                "these characters are among them already",
                name, unlabelled);
    list_chars(&report->added, !table->has_keys, error->catalog, &text);
    if (table->has_keys)
        gg_note(notes, error, "%s: added %s; it now has %zu entries", name, text.data,
                table->glyphs.count + report->added.count);
    else
        gg_note(notes, error, "%s: added %s (counting glyphs from 0)", name, text.data);
    if (!table->has_keys && table->decoded.half_width && !table->glyphs.array->stated.spec.given)
        gg_note(notes, error,
                "%s: its glyphs differ in size; the first new one starts at its "
                "number %zu",
                name, table->glyphs.dots.count);
    for (size_t i = 0; i < report->changes.count; i++)
        gg_notes_add(notes, &report->changes.items[i]);
    gg_buffer_free(&text);
}

void gg_update_report_write(const struct gg_update_report *report, const struct gg_job *job,
                            struct gg_notes *notes, const struct gg_error *error)
{
    const struct gg_font_table *table = report->table;
    struct gg_buffer name = {0}, list = {0};
    gg_buffer_printf(&name, "%s%s%s", table->file->name, *table->glyphs.array->name ? ":" : "",
                     table->glyphs.array->name);
    if (report->added.count)
        write_additions(report, name.data, notes, error);
    else
        gg_note(notes, error, "%s: there is nothing to add", name.data);
    if (report->present.count && !table->has_keys && !gg_job_has(job, GG_SET_FROM_SOURCE)) {
        list_chars(&report->present, true, error->catalog, &list);
        gg_note(notes, error, "%s: it already had %s", name.data, list.data);
    }
    if (report->left_out.count)
        gg_note(notes, error,
                "%s: left out %s, since it has no ASCII; to add that, ask for it "
                "alone",
                name.data, gg_chars_name(&report->left_out, error).text);
    gg_buffer_free(&name);
    gg_buffer_free(&list);
}

void gg_update_report_free(struct gg_update_report *report)
{
    free(report->added.items);
    free(report->present.items);
    gg_chars_free(&report->left_out);
    free(report->changes.items);
}

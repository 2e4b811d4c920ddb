#include "edit/report.h"

#include "base/alloc.h"
#include "tables/old_table.h"

void gg_placed_chars_add(struct gg_placed_chars *chars, uint32_t code, size_t position)
{
    chars->items = gg_grow(chars->items, chars->count, sizeof *chars->items);
    chars->items[chars->count++] = (struct gg_placed_char){code, position};
}

/* ---- Warnings ---- */

static struct gg_place place_of(const struct gg_target *target)
{
    return (struct gg_place){gg_target_file(target), target->array->line};
}

static bool has_typed_keys(const struct gg_target *target)
{
    for (size_t i = 0; i < target->count; i++) {
        const struct gg_span *key = target->entries[i].key;
        for (uint32_t at = key ? key->start : 0; key && at < key->end; at++)
            if ((uint8_t)target->array->text[at] >= 0x80)
                return target->array->language != GG_LANGUAGE_PYTHON;
    }
    return false;
}

static void warn_of_other_encoding(const struct gg_target *target, const struct gg_sources *sources,
                                   const struct gg_error *error)
{
    enum gg_encoding own = target->tables.text.encoding, other = own == GG_GBK ? GG_UTF8 : GG_GBK;
    if ((own == GG_GBK || own == GG_UTF8) && sources->first_in[other])
        gg_warn_at(error, place_of(target),
                   "the keys of this table are %s, but the strings in %s are %s, and will not "
                   "match them; save both files in one encoding",
                   gg_encoding_name(own), sources->first_in[other], gg_encoding_name(other));
}

/* Only Keil C51 and its kin have the word `code` in a definition. */
static bool is_for_c51(const struct gg_array *array)
{
    struct gg_scanner scanner =
        gg_scanner_start(array->text + array->statement.start,
                         array->body_start - array->statement.start, GG_LANGUAGE_C);
    for (struct gg_token token; array->statement.end && (token = gg_token_next(&scanner)).kind;)
        if (gg_token_among(&token, "code"))
            return true;
    return false;
}

static void warn_of_keil(const struct gg_update *update, const struct gg_error *error)
{
    const struct gg_target *target = update->target;
    if (target->tables.text.encoding != GG_GBK || !is_for_c51(target->array))
        return;
    struct gg_chars damaged = {0};
    for (size_t i = 0; i < update->count; i++)
        if ((gg_codec_gb_code(update->script.gbk, update->entries[i].code) & UINT8_MAX) == 0xFD)
            gg_chars_add(&damaged, (struct gg_char){.code = update->entries[i].code});
    if (damaged.count)
        gg_warn_at(error, place_of(target),
                   "Keil C51 drops the byte FD from strings, and so from the key of %s; unless "
                   "yours is patched, put \\xFD after each, here and wherever it is shown",
                   gg_chars_name(&damaged, error).text);
    gg_chars_free(&damaged);
}

static void warn_of_odd_entries(const struct gg_target *target, const struct gg_error *error)
{
    size_t odd = 0;
    for (size_t i = 0; i < target->count; i++)
        odd += target->entries[i].is_odd && target->entries[i].code != GG_NO_CODE;
    if (odd)
        gg_warn_at(error, place_of(target),
                   "the new entries are %dx%d, but this table has %zu of other sizes; --decode-as "
                   "WxH picks another",
                   target->decoded.reading.width, target->decoded.reading.height, odd);
}

static void warn_of_early_end(const struct gg_target *target, const struct gg_error *error)
{
    const struct gg_array *array = target->array;
    for (size_t i = 0; i < array->label_count; i++) {
        if (array->labels[i].label.kind == GG_LABEL_TERMINATOR && array->labels[i].at > 0) {
            gg_warn_at(error,
                       (struct gg_place){gg_target_file(target),
                                         gg_array_line_at(array, array->labels[i].span.start)},
                       "a driver may stop at this empty key, and never reach the new entries; "
                       "if so, move this entry to the end");
            return;
        }
    }
}

static void warn_of_eight_bits(const struct gg_target *target, size_t added,
                               const struct gg_error *error)
{
    bool passes_255 = target->count <= UINT8_MAX && target->count + added > UINT8_MAX;
    if (passes_255 && !target->array->stated.given && target->array->language != GG_LANGUAGE_PYTHON)
        gg_warn_at(
            error, place_of(target),
            "this table now has %zu entries; see that the driver does not count them in 8 bits",
            target->count + added);
}

void gg_update_report_add(struct gg_update_report *report, const struct gg_update *update,
                          const struct gg_sources *sources, const struct gg_error *error)
{
    for (size_t i = 0; i < update->count; i++)
        gg_placed_chars_add(&report->added, update->entries[i].code, update->entries[i].position);
    warn_of_odd_entries(report->target, error);
    warn_of_early_end(report->target, error);
    warn_of_eight_bits(report->target, update->count, error);
    if (!has_typed_keys(report->target))
        return;
    warn_of_other_encoding(report->target, sources, error);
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
    const struct gg_target *target = report->target;
    struct gg_buffer text = {0};
    struct gg_diagnostic finding = gg_old_table_describe(&target->decoded, name, error->catalog);
    gg_notes_add(notes, &finding);
    size_t unlabelled = count_unlabelled(&target->decoded);
    if (unlabelled && !target->index)
        gg_note(notes, error,
                "%s: %zu glyphs have no label, so glyphgen cannot tell whether "
                "these characters are among them already",
                name, unlabelled);
    list_chars(&report->added, !target->has_keys, error->catalog, &text);
    if (target->has_keys)
        gg_note(notes, error, "%s: added %s; it now has %zu entries", name, text.data,
                target->count + report->added.count);
    else
        gg_note(notes, error, "%s: added %s (counting glyphs from 0)", name, text.data);
    if (!target->has_keys && target->decoded.half_width && !target->array->stated.given)
        gg_note(notes, error,
                "%s: its glyphs differ in size; the first new one starts at its "
                "number %zu",
                name, target->array->count);
    for (size_t i = 0; i < report->changes.count; i++)
        gg_notes_add(notes, &report->changes.items[i]);
    gg_buffer_free(&text);
}

void gg_update_report_write(const struct gg_update_report *report, const struct gg_job *job,
                            struct gg_notes *notes, const struct gg_error *error)
{
    const struct gg_target *target = report->target;
    struct gg_buffer name = {0}, list = {0};
    gg_buffer_printf(&name, "%s%s%s", gg_target_file(target), *target->array->name ? ":" : "",
                     target->array->name);
    if (report->added.count)
        write_additions(report, name.data, notes, error);
    else
        gg_note(notes, error, "%s: there is nothing to add", name.data);
    if (report->present.count && !target->has_keys && !gg_job_has(job, GG_SET_FROM_SOURCE)) {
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

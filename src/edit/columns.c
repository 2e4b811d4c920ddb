#include "edit/columns.h"

#include <stdlib.h>

#include "edit/comment.h"
#include "source/number.h"
#include "text/chars.h"

static bool refuse(const struct gg_update *update, const struct gg_array *column)
{
    return gg_fail_at(update->error,
                      (struct gg_place){gg_target_file(update->target), column->line},
                      "%s does not match its table, or cannot hold the new values; make the "
                      "file again, with the command in its top comment",
                      column->name);
}

/* The last place before the array where this text stands, or NULL. */
static const char *last_before(const struct gg_array *array, const char *wanted)
{
    const char *last = NULL;
    for (const char *at = array->text;
         (at = strstr(at, wanted)) && at < array->text + array->body_start; at++)
        last = at;
    return last;
}

/* ---- Keys ---- */

/* Their encoding stands in the comment on NAME_next(). NULL if it is UTF-8, for which the keys are
 * code points. */
static struct gg_codec *open_key_codec(const struct gg_array *column,
                                       char name[GG_ENCODING_NAME_SIZE])
{
    static const char lead[] = "Takes one character off a ";
    const char *found = last_before(column, lead), *word = found ? found + strlen(lead) : "";
    snprintf(name, GG_ENCODING_NAME_SIZE, "%.*s", (int)strcspn(word, " "), word);
    return found && strcmp(name, "UTF-8") != 0 ? gg_codec_new(name) : NULL;
}

static uint32_t key_of(struct gg_codec *codec, uint32_t code)
{
    return codec ? gg_codec_key(codec, code) : code;
}

bool gg_columns_read_keys(struct gg_update *update, uint32_t *old_keys)
{
    const struct gg_target *target = update->target;
    const struct gg_array *column = gg_target_column(target, "_keys");
    char encoding[GG_ENCODING_NAME_SIZE];
    struct gg_codec *codec = open_key_codec(column, encoding);
    bool matches = *encoding && column->count == target->count;
    for (size_t i = 0; matches && i < target->count; i++) {
        old_keys[i] = (uint32_t)column->numbers[i];
        matches = old_keys[i] == key_of(codec, target->entries[i].code) &&
                  (!i || old_keys[i] > old_keys[i - 1]);
    }
    struct gg_chars lacking = {0};
    for (size_t i = 0; i < update->count; i++) {
        struct gg_new_entry *entry = &update->entries[i];
        entry->key = key_of(codec, entry->code);
        if (!entry->key)
            gg_chars_add(&lacking, (struct gg_char){.code = entry->code});
    }
    struct gg_place place = {gg_target_file(target), column->line};
    bool ok = matches || refuse(update, column);
    if (ok && lacking.count)
        ok = gg_fail_at(update->error, place,
                        "the keys of this table are in %s, which lacks %s; leave it out", encoding,
                        gg_chars_name(&lacking, update->error).text);
    gg_chars_free(&lacking);
    gg_codec_free(codec);
    return ok;
}

/* ---- Columns ---- */

enum column { OFFSETS, WIDTHS, HEIGHTS, KEYS, COLUMNS };

/* `added` is how many numbers the new entries before it have. */
static size_t new_value(const struct gg_update *update, enum column column,
                        const struct gg_new_entry *entry, size_t added)
{
    const struct gg_target *target = update->target;
    if (column == KEYS)
        return entry->key;
    if (column != OFFSETS)
        return (size_t)(column == WIDTHS ? entry->width : entry->height);
    bool is_last = entry->before == target->count;
    return added + (is_last ? target->array->count : target->entries[entry->before].start);
}

static void spell_value(enum column column, size_t value, struct gg_buffer *out)
{
    gg_buffer_printf(out, column == KEYS ? "0x%04zX" : "%zu", value);
}

static bool update_column(struct gg_update *update, enum column column,
                          const struct gg_array *array)
{
    const struct gg_new_entry *entry = update->entries, *end = entry + update->count;
    size_t added = 0, most = 0;
    if (array->count != update->target->count || array->fault_line)
        return refuse(update, array);
    for (size_t i = 0; i <= array->count; i++) {
        for (size_t run = 1; entry < end && entry->before == i; added += entry++->count, run++) {
            enum { PER_LINE = 12 };
            const char *comma = run % PER_LINE ? ", " : ",\n    ";
            size_t value = new_value(update, column, entry, added);
            uint32_t place = i ? array->spans[i - 1].end : array->spans[0].start;
            struct gg_buffer *out = gg_edits_insert(&update->edits, place);
            gg_buffer_puts(out, i ? comma : "");
            spell_value(column, value, out);
            gg_buffer_puts(out, i ? "" : comma);
            most |= value;
        }
        if (column == OFFSETS && added && i < array->count) {
            size_t value = (size_t)array->numbers[i] + added;
            spell_value(column, value, gg_edits_replace(&update->edits, array->spans[i]));
            most |= value;
        }
    }
    /* For Keil C51 the wider types are unsigned int and unsigned long. */
    int bits = array->type_bits ? array->type_bits : array->least_bits;
    return gg_number_fits((int64_t)most, bits) || refuse(update, array);
}

/* ---- Numbers in the code and comments ---- */

/* The number that follows `lead` at `at`, or -1. */
static long number_after(const struct gg_array *array, const char *at, const char *lead,
                         struct gg_span *span)
{
    if (!at)
        return -1;
    at += strlen(lead);
    at += strspn(at, " \t\n");
    size_t digits = strspn(at, "0123456789");
    *span = (struct gg_span){(uint32_t)(at - array->text), (uint32_t)(at + digits - array->text)};
    return digits && digits < 10 ? strtol(at, NULL, 10) : -1;
}

/* No offset follows the last glyph, so NAME_length() has its length written out. */
static bool update_last_length(struct gg_update *update)
{
    const struct gg_array *keys = gg_target_column(update->target, "_keys");
    const struct gg_new_entry *last = &update->entries[update->count - 1];
    if (!keys || !gg_target_column(update->target, "_offsets") || last->before < keys->count)
        return true;
    const char *test = strstr(keys->text + keys->body_start, "_COUNT - 1)");
    struct gg_span span;
    long length = number_after(keys, test ? strstr(test, "return") : NULL, "return", &span);
    if (length < 0)
        return refuse(update, keys);
    if ((size_t)length != last->count)
        gg_buffer_printf(gg_edits_replace(&update->edits, span), "%zu", last->count);
    return true;
}

static void renumber_labels(struct gg_update *update)
{
    const struct gg_array *array = update->target->array;
    size_t position = 0, added = 0;
    for (size_t i = 0; i < array->label_count; i++) {
        struct gg_span label = array->labels[i].span, number;
        if (array->labels[i].label.kind != GG_LABEL_OURS)
            continue;
        while (added < update->count && update->entries[added].before <= position)
            added++;
        if (added &&
            gg_comment_find_number(array->text + label.start, label.end - label.start, &number)) {
            number = (struct gg_span){label.start + number.start, label.start + number.end};
            gg_buffer_printf(gg_edits_replace(&update->edits, number), "%zu", position + added);
        }
        position++;
    }
}

static void update_top_comment(struct gg_update *update, size_t column_bytes)
{
    const struct gg_target *target = update->target;
    const struct gg_array *array = target->array;
    struct gg_span count = {0}, size = {0};
    if (!array->stated.given || number_after(array, last_before(array, " Glyphs: "),
                                             " Glyphs: ", &count) != (long)target->count)
        return;
    gg_buffer_printf(gg_edits_replace(&update->edits, count), "%zu", target->count + update->count);
    long bytes = number_after(array, last_before(array, " Size: "), " Size: ", &size);
    if (bytes < 0)
        return;
    size_t word_bytes = gg_layout_word_bytes(&target->decoded.reading.layout), added = 0;
    for (size_t i = 0; i < update->count; i++)
        added += update->entries[i].count * word_bytes + column_bytes;
    gg_buffer_printf(gg_edits_replace(&update->edits, size), "%zu", (size_t)bytes + added);
}

bool gg_columns_update(struct gg_update *update)
{
    static const char *const suffixes[] = {"_offsets", "_widths", "_heights", "_keys"};
    size_t column_bytes = 0;
    for (enum column column = 0; column < COLUMNS; column++) {
        const struct gg_array *array = gg_target_column(update->target, suffixes[column]);
        if (!array)
            continue;
        if (!update_column(update, column, array))
            return false;
        column_bytes += (size_t)gg_max(array->type_bits, array->least_bits) / 8;
    }
    renumber_labels(update);
    update_top_comment(update, column_bytes);
    return update_last_length(update);
}

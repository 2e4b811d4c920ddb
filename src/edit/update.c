#include "edit/update.h"

#include "base/alloc.h"
#include "edit/columns.h"
#include "edit/counts.h"
#include "edit/form.h"
#include "edit/growth.h"
#include "edit/index_string.h"
#include "edit/place.h"
#include "edit/pointers.h"
#include "text/unicode.h"

/* ---- The new entries ---- */

static size_t number_bytes(const struct gg_font_table *table)
{
    const struct gg_decoded *decoded = &table->decoded;
    return decoded->stored_as_bytes ? 1 : gg_layout_word_bytes(&decoded->reading.layout);
}

static uint32_t new_number(const struct gg_font_table *table, const struct gg_table *glyphs,
                           const struct gg_entry *glyph, size_t n)
{
    const uint8_t *bytes = gg_table_bytes(glyphs, glyph);
    size_t size = number_bytes(table);
    return size == 1 ? bytes[n] : gg_layout_word(&glyphs->layout, bytes + n * size);
}

static uint32_t old_number(const struct gg_font_table *table, size_t index)
{
    return (uint32_t)table->glyphs.dots.numbers[index] &
           UINT32_MAX >> (32 - 8 * number_bytes(table));
}

size_t gg_update_find_dots(const struct gg_font_table *table, const struct gg_table *glyphs,
                           const struct gg_entry *glyph)
{
    size_t count = glyph->size / number_bytes(table);
    for (size_t i = 0; i < table->glyphs.count; i++) {
        const struct gg_table_entry *old = &table->glyphs.entries[i];
        size_t same = 0;
        while (old->code == GG_NO_CODE && old->end - old->start == count && same < count &&
               old_number(table, old->start + same) == new_number(table, glyphs, glyph, same))
            same++;
        if (same == count)
            return i;
    }
    return SIZE_MAX;
}

static void list_new_entries(struct gg_update *update, const struct gg_table *glyphs)
{
    const struct gg_font_table *table = update->table;
    update->entries = gg_alloc(glyphs->count, sizeof *update->entries);
    update->numbers = gg_alloc(glyphs->bytes.size, sizeof *update->numbers);
    uint32_t *numbers = update->numbers;
    for (size_t i = 0; i < glyphs->count; i++) {
        const struct gg_entry *glyph = &glyphs->entries[i];
        size_t count = glyph->size / number_bytes(table);
        update->entries[update->count++] =
            (struct gg_new_entry){glyph->code,  numbers,       count,
                                  glyph->width, glyph->height, .before = table->glyphs.count};
        for (size_t n = 0; n < count; n++)
            *numbers++ = new_number(table, glyphs, glyph, n);
    }
}

/* ---- Their text ---- */

/* Assemblers part entries by lines, and Python joins the strings in (b'..' b'..'). */
static bool needs_commas(const struct gg_listing *listing)
{
    const struct gg_array *array = listing->array;
    if (array->language == GG_LANGUAGE_A51)
        return false;
    bool is_one_string = array->language == GG_LANGUAGE_PYTHON && array->written.record_count &&
                         array->text[array->body_start - 1] == '(' &&
                         !gg_entry_end_of(listing, 0).has_comma;
    return !is_one_string;
}

/* Gives the old last entry its comma, and its label if that stood behind the table. */
static void close_last_entry(struct gg_update *update, const struct gg_listing *listing,
                             const struct gg_entry_end *end)
{
    const struct gg_array *array = listing->array;
    if (!end->has_comma && needs_commas(listing))
        gg_buffer_puts(gg_edits_insert(&update->edits, end->code_end), ",");
    if (!gg_entry_has_late_label(listing, &listing->entries[listing->count - 1]))
        return;
    struct gg_span label = listing->dots.labels[listing->dots.label_count - 1].span;
    struct gg_buffer *copy = gg_edits_insert(&update->edits, end->end);
    gg_buffer_append(copy, array->text + label.start, label.end - label.start);
    if (array->text[label.start + 1] == '/')
        gg_buffer_putc(copy, '\n');
}

static bool starts_line(const char *text)
{
    return text[strspn(text, " \t")] == '\n';
}

/* ASCII may have half cells, and so another form than hanzi. */
struct forms {
    struct gg_form of[2];
};

static const struct gg_form *form_for(const struct forms *forms, const struct gg_new_entry *entry)
{
    return &forms->of[entry->code < 0x80];
}

/* Inserts the entries from `first` to `end`, which go before the same old one. */
static bool insert_run(struct gg_update *update, const struct forms *forms,
                       const struct gg_names *names, size_t first, size_t end)
{
    const struct gg_listing *listing = form_for(forms, &update->entries[first])->listing;
    size_t before = update->entries[first].before;
    struct gg_entry_end place = {.end = listing->array->body_start, .has_comma = true};
    if (before)
        place = gg_entry_end_of(listing, before - 1);
    if (before == listing->count)
        close_last_entry(update, listing, &place);

    struct gg_buffer *out = gg_edits_insert(&update->edits, place.end), text = {0};
    bool by_lines = listing->array->language == GG_LANGUAGE_A51, ok = true;
    bool needs_line = place.in_comment || by_lines;
    for (size_t i = first; ok && i < end; i++) {
        const struct gg_new_entry *entry = &update->entries[i];
        const struct gg_form *form = form_for(forms, entry);
        bool with_comma = place.has_comma || (i + 1 < end && needs_commas(listing));
        gg_buffer_truncate(&text, 0);
        ok = gg_form_fill(form, entry, names->items[i], with_comma, &text, update->error);
        gg_buffer_puts(out, needs_line && !starts_line(gg_buffer_text(&text)) ? "\n" : "");
        gg_buffer_puts(out, gg_buffer_text(&text));
        needs_line = gg_form_ends_in_comment(form) || by_lines;
    }
    const char *rest = listing->array->text + place.end;
    if (needs_line && *rest && !starts_line(rest))
        gg_buffer_putc(out, '\n');
    gg_buffer_free(&text);
    return ok;
}

static void free_forms(struct forms *forms)
{
    for (size_t i = 0; i < GG_COUNT(forms->of); i++)
        gg_form_free(&forms->of[i]);
}

static bool learn_forms(struct forms *forms, const struct gg_update *update,
                        const struct gg_listing *listing)
{
    for (size_t i = 0; i < GG_COUNT(forms->of); i++)
        forms->of[i] = (struct gg_form){update->table, listing, .in_file = &update->in_file};
    for (size_t i = 0; i < update->count; i++) {
        struct gg_new_entry entry = update->entries[i];
        entry.count = listing->dots.count ? entry.count : 0; /* an index has no dots */
        struct gg_form *form = &forms->of[entry.code < 0x80];
        if (!form->model && !gg_form_learn(form, &entry, update->error))
            return false;
    }
    return true;
}

static bool insert_entries(struct gg_update *update, const struct forms *forms)
{
    struct gg_names names = {0}; /* of the new arrays, in a table of pointers */
    bool ok = true;
    for (size_t i = 0; ok && i < update->count; i++) {
        const struct gg_form *form = form_for(forms, &update->entries[i]);
        if (form->model->pointee)
            ok = gg_pointee_add(update, form, &update->entries[i], &names);
        else
            gg_names_add(&names, "");
    }
    for (size_t first = 0, end = 0; ok && first < update->count; first = end) {
        while (end < update->count && update->entries[end].before == update->entries[first].before)
            end++;
        ok = insert_run(update, forms, &names, first, end);
    }
    gg_names_free(&names);
    return ok;
}

static bool add_entries(struct gg_update *update)
{
    if (!update->count)
        return true;
    const struct gg_listing *index = update->table->index.array ? &update->table->index : NULL;
    struct forms table_forms = {0}, index_forms = {0};
    bool ok = learn_forms(&table_forms, update, &update->table->glyphs);
    ok = ok && (!index || learn_forms(&index_forms, update, index));
    ok = ok &&
         gg_place_entries(update, form_for(index ? &index_forms : &table_forms, update->entries));
    ok = ok && insert_entries(update, &table_forms);
    if (ok && index) {
        ok = insert_entries(update, &index_forms);
        gg_note_at(update->notes, update->error, gg_array_place(index->array),
                   "added their keys to %s", index->array->name);
    }
    free_forms(&table_forms);
    free_forms(&index_forms);
    return ok;
}

/* ---- Reading it back ---- */

/* Without keys, a glyph may lack a label; but it must not have another's. */
static bool has_code(const struct gg_font_table *table, const struct gg_table_entry *found,
                     uint32_t code)
{
    if (found->code == code || (code != GG_NO_CODE && found->code == gg_code_twin(code)))
        return true;
    return !table->has_keys && (found->code == GG_NO_CODE || code == GG_NO_CODE);
}

static bool is_new_entry(const struct gg_font_table *again, const struct gg_table_entry *found,
                         const struct gg_new_entry *entry)
{
    bool same = found->end - found->start == entry->count && has_code(again, found, entry->code);
    for (size_t n = 0; same && n < entry->count; n++)
        same = old_number(again, found->start + n) == entry->numbers[n];
    return same;
}

static bool is_old_entry(const struct gg_font_table *again, const struct gg_table_entry *found,
                         const struct gg_font_table *table, const struct gg_table_entry *old)
{
    size_t count = old->end - old->start;
    return found->end - found->start == count && has_code(again, found, old->code) &&
           memcmp(again->glyphs.dots.numbers + found->start,
                  table->glyphs.dots.numbers + old->start,
                  count * sizeof *again->glyphs.dots.numbers) == 0;
}

/* Whether `again` has each old entry as it was, and each new one at its position. */
static bool has_all_entries(const struct gg_update *update, const struct gg_font_table *again)
{
    const struct gg_font_table *table = update->table;
    bool same = again->glyphs.count == table->glyphs.count + update->count;
    for (size_t i = 0, added = 0; same && i < again->glyphs.count; i++) {
        if (added < update->count && update->entries[added].position == i)
            same = is_new_entry(again, &again->glyphs.entries[i], &update->entries[added++]);
        else
            same = is_old_entry(again, &again->glyphs.entries[i], table,
                                &table->glyphs.entries[i - added]);
    }
    return same;
}

static bool reads_back(const struct gg_update *update, const struct gg_buffer *bytes,
                       const struct gg_buffer *expected, const char *encoding)
{
    const struct gg_font_table *table = update->table;
    struct gg_file file = {table->file->name, (const uint8_t *)bytes->data, bytes->size, false};
    struct gg_target again;
    bool ok = gg_target_reopen(&again, table, &file, encoding, &(struct gg_error){0}) &&
              strcmp(again.file.text.utf8.data, expected->data) == 0 &&
              has_all_entries(update, &again.table);
    gg_target_free(&again);
    return ok;
}

/* ---- The whole ---- */

static bool edit_file(struct gg_update *update, const char *encoding, struct gg_buffer *bytes)
{
    const struct gg_font_table *table = update->table;
    const struct gg_table_file *tables = table->file;
    struct gg_buffer expected = {0};
    bool ok = gg_edits_apply(&update->edits, tables->file, &tables->text, update->in_file.name,
                             bytes, &expected) &&
              reads_back(update, bytes, &expected, encoding);
    gg_buffer_free(&expected);
    return ok ||
           gg_fail_at(update->error, gg_array_place(table->glyphs.array),
                      "with the new entries this table would not read back as it "
                      "should, so nothing is changed. Name the file's --encoding, or add them "
                      "by hand");
}

bool gg_update_add(struct gg_update *update, const struct gg_target *target,
                   const struct gg_scope *scope, const struct gg_table *glyphs,
                   const char *encoding, struct gg_buffer *bytes, struct gg_notes *notes,
                   struct gg_error *error)
{
    const struct gg_table_file *tables = &target->file;
    struct gg_file_encoding in_file = {gg_edits_encoding(tables->file, &tables->text, encoding),
                                       .gbk = tables->arrays.gbk};
    /* A compiler that reads UTF-16 makes other bytes of it, which we take to be UTF-8. */
    if (tables->text.encoding != GG_ASCII)
        in_file.codec = gg_codec_new(tables->text.encoding == GG_UTF16 ? "UTF-8" : in_file.name);
    *update = (struct gg_update){&target->table, in_file, .notes = notes, .error = error};
    list_new_entries(update, glyphs);
    if (!gg_target_check_struct(update->table, scope, error))
        return false;
    gg_index_string_extend(update);
    update->used = gg_growth_of_table(update, scope);
    update->used.is_only_hanzi_table = target->is_only_hanzi_table;
    update->uses = gg_uses_find(&update->used, scope);
    const struct gg_array *sharer = update->table->index.array || update->index_string.literal
                                        ? gg_index_find_sharer(update->table)
                                        : NULL;
    if (sharer && sharer->symbol)
        update->uses.parallel = sharer->symbol;
    return add_entries(update) && gg_columns_update(update) && gg_counts_raise(update) &&
           edit_file(update, encoding, bytes);
}

void gg_update_free(struct gg_update *update)
{
    gg_codec_free(update->in_file.codec);
    gg_edits_free(&update->edits);
    gg_uses_free(&update->uses);
    free(update->entries);
    free(update->numbers);
}

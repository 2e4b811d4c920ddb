#include "edit/index_string.h"

#include "text/unicode.h"

/* False if the file cannot hold a character as it is typed. */
static bool spell_characters(const struct gg_update *update, struct gg_buffer *text)
{
    struct gg_buffer bytes = {0};
    bool ok = true;
    for (size_t i = 0; i < update->count; i++) {
        uint32_t code = update->entries[i].code;
        size_t size = gg_file_bytes_of(&update->in_file, code, &bytes);
        ok &= size && !strchr("\\\"'", bytes.data[size - 1]);
        gg_utf8_append(text, code);
    }
    gg_buffer_free(&bytes);
    return ok;
}

void gg_index_string_extend(struct gg_update *update)
{
    struct gg_index_string index = gg_index_string_find(update->table);
    if (!index.literal)
        return;
    const struct gg_array *array = update->table->glyphs.array;
    const struct gg_token *last = index.literal->last;
    struct gg_place place = gg_source_place(array->source, last);
    struct gg_buffer added = {0};
    if (spell_characters(update, &added) && gg_is_named_index(index.symbol->name)) {
        update->index_string = index;
        gg_buffer_puts(
            gg_edits_insert(&update->edits, (uint32_t)(last->text + last->size - array->text)),
            added.data);
        gg_note_at(update->notes, update->error, place,
                   "added %s to the index of the table's characters", added.data);
    } else {
        gg_warn_at(update->error, place,
                   "this string lists the table's characters; if the driver finds them by it, add "
                   "%s to its end",
                   added.data);
    }
    gg_buffer_free(&added);
}

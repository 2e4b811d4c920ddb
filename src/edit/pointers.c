#include "edit/pointers.h"

#include <ctype.h>
#include <stdlib.h>

static bool is_taken(const struct gg_update *update, const struct gg_names *names, const char *name)
{
    for (size_t i = 0; i < update->uses.scope.other_count; i++)
        for (enum gg_symbol_kind kind = GG_MACRO; kind <= GG_TYPEDEF; kind++)
            if (gg_source_find(update->uses.scope.others[i], kind, name, strlen(name)))
                return true;
    return gg_names_has(names, name);
}

/* Of what the names of the first and the model's arrays share, as hz_ in hz_wen and hz_du. */
static int stem_length(const struct gg_listing *listing, const char *name)
{
    const struct gg_array *first = listing->entries->pointee;
    int length = 0, after_underscore = 0;
    for (; first && name[length] && name[length] == first->name[length]; length++)
        if (name[length] == '_')
            after_underscore = length + 1;
    return after_underscore ? after_underscore : length;
}

/* After g4 and g5 comes g6. Other names, such as hz_wen, give hz_6E7F. */
static void choose_name(const struct gg_update *update, const struct gg_form *form, uint32_t code,
                        const struct gg_names *names, struct gg_buffer *name)
{
    const char *old = form->model->pointee->name;
    int stem = stem_length(&update->table->glyphs, old), digits = 0;
    while (stem > 0 && isdigit((uint8_t)old[stem - 1]))
        stem--;
    while (isdigit((uint8_t)old[stem + digits]))
        digits++;
    bool is_counted = digits && digits < 4 && !old[stem + digits];
    long number = is_counted ? strtol(old + stem, NULL, 10) + (long)names->count : 0;
    do {
        gg_buffer_truncate(name, 0);
        gg_buffer_printf(name, "%.*s", stem ? stem : 3, stem ? old : "hz_");
        if (is_counted)
            gg_buffer_printf(name, "%0*ld", digits, ++number);
        else if (number++)
            gg_buffer_printf(name, "%04X_%ld", code, number);
        else
            gg_buffer_printf(name, "%04X", code);
    } while (is_taken(update, names, name->data));
}

/* The line breaks and the indentation before the array's definition. */
static void append_lead(const struct gg_array *array, struct gg_buffer *out)
{
    const char *start = array->text + array->statement.start, *line = start;
    while (line > array->text && (line[-1] == ' ' || line[-1] == '\t'))
        line--;
    bool after_blank_line = line - array->text >= 2 && line[-1] == '\n' && line[-2] == '\n';
    gg_buffer_printf(out, "%s%.*s", after_blank_line ? "\n\n" : "\n", (int)(start - line), line);
}

bool gg_pointee_add(struct gg_update *update, const struct gg_form *form,
                    const struct gg_new_entry *entry, struct gg_names *names)
{
    const struct gg_listing *listing = &update->table->glyphs;
    const struct gg_array *last = form->model->pointee;
    for (size_t i = 0; i < listing->count; i++)
        if (listing->entries[i].pointee && listing->entries[i].pointee > last)
            last = listing->entries[i].pointee;

    struct gg_form definition;
    struct gg_buffer name = {0};
    choose_name(update, form, entry->code, names, &name);
    gg_names_add(names, name.data);
    bool ok = gg_form_learn_pointee(&definition, form) && last->statement.end;
    if (ok) {
        uint32_t place = gg_definition_end(last);
        struct gg_buffer *out = gg_edits_insert(&update->edits, place);
        append_lead(form->model->pointee, out);
        ok = gg_form_fill(&definition, entry, name.data, false, out, update->error);
        if (gg_form_ends_in_comment(&definition) && last->text[place] != '\n')
            gg_buffer_putc(out, '\n');
    } else {
        gg_error_set_at(update->error, gg_array_place(form->model->pointee),
                        "it is not clear how to write another array like %s; add the glyphs "
                        "by hand",
                        form->model->pointee->name);
    }
    gg_form_free(&definition);
    gg_buffer_free(&name);
    return ok;
}

/* Writes a new entry, by filling in the holes of its form. */
#include <ctype.h>

#include "edit/form.h"

static void append_span(const struct gg_form *form, uint32_t start, uint32_t end,
                        struct gg_buffer *out)
{
    gg_buffer_append(out, form->listing->array->text + start, end - start);
}

static void fill_comment(const struct gg_form *form, const struct gg_hole *hole,
                         const struct gg_new_entry *entry, struct gg_buffer *out)
{
    const struct gg_token *token = &hole->token;
    const char *closer = token->text + token->size;
    gg_buffer_append(out, token->start, (size_t)(token->text - token->start));
    gg_comment_spell(&hole->comment, entry, form->first_number + (long)entry->position,
                     &form->table->decoded.reading, form->in_file, out);
    gg_buffer_append(out, closer, (size_t)(token->end - closer));
}

/* The numbers for which the model is too short, on lines like its last one. */
static void fill_further_lines(const struct gg_form *form, const struct gg_hole *last,
                               const struct gg_new_entry *entry, size_t done, struct gg_buffer *out)
{
    const char *text = form->listing->array->text, *line = text + last->span.start;
    while (line > text && line[-1] != '\n')
        line--;
    size_t per_line = 0;
    for (const struct gg_hole *hole = form->holes; hole <= last; hole++)
        per_line += hole->kind == GG_HOLE_DOTS && text + hole->span.start >= line;
    for (size_t i = done; per_line && i < entry->count; i++) {
        if ((i - done) % per_line == 0)
            gg_buffer_printf(out, ",\n%.*s", (int)strspn(line, " \t"), line);
        else
            gg_buffer_puts(out, ", ");
        gg_number_spell(&form->numbers, entry->numbers[i], out);
    }
}

static void fill_dots(const struct gg_form *form, const struct gg_hole *hole,
                      const struct gg_new_entry *entry, size_t dot, struct gg_buffer *out)
{
    if (hole->in_string)
        gg_buffer_printf(out, form->numbers.lower_case ? "\\x%02x" : "\\x%02X",
                         entry->numbers[dot]);
    else
        gg_number_spell(&form->numbers, entry->numbers[dot], out);
    if (dot + 1 == form->model->end - form->model->start)
        fill_further_lines(form, hole, entry, dot + 1, out);
}

static void fill_counter(const struct gg_form *form, const struct gg_hole *hole,
                         const struct gg_new_entry *entry, struct gg_buffer *out)
{
    struct gg_number_spelling style = gg_number_spelling_at(form->listing->array, hole->span);
    int64_t first = gg_field_value(form, hole) - (form->model - form->listing->entries);
    gg_number_spell(&style, (uint32_t)(first + (int64_t)entry->position), out);
}

/* A dropped comment takes the blanks before it along, and its line if it has that to itself. */
static uint32_t start_of_dropped(const struct gg_form *form, const struct gg_hole *hole,
                                 uint32_t done)
{
    const char *text = form->listing->array->text;
    const char *after = text + hole->span.end + strspn(text + hole->span.end, " \t");
    uint32_t start = hole->span.start;
    while (*after == '\n' && start > done && isspace((uint8_t)text[start - 1]))
        start--;
    return start;
}

bool gg_form_fill(const struct gg_form *form, const struct gg_new_entry *entry, const char *name,
                  bool with_comma, struct gg_buffer *out, struct gg_error *error)
{
    struct gg_place place = gg_array_place(form->listing->array);
    uint32_t done = form->span.start;
    size_t dot = 0;
    for (const struct gg_hole *hole = form->holes; hole < form->holes + form->hole_count; hole++) {
        bool is_surplus = hole->kind == GG_HOLE_DOTS && dot == entry->count;
        if (hole->kind == GG_HOLE_DROPPED)
            append_span(form, done, start_of_dropped(form, hole, done), out);
        else if (!is_surplus)
            append_span(form, done, hole->span.start, out);
        done = hole->span.end;

        if (hole->kind == GG_HOLE_DOTS && !is_surplus)
            fill_dots(form, hole, entry, dot++, out);
        else if (hole->kind == GG_HOLE_COMMENT)
            fill_comment(form, hole, entry, out);
        else if (hole->kind == GG_HOLE_COMMA)
            gg_buffer_puts(out, with_comma ? "," : "");
        else if (hole->kind == GG_HOLE_NAME)
            gg_buffer_puts(out, name);
        else if (hole->kind == GG_HOLE_FIELD)
            append_span(form, hole->span.start, hole->span.end, out);
        else if (hole->kind == GG_HOLE_COUNTER)
            fill_counter(form, hole, entry, out);
        else if (hole->kind == GG_HOLE_KEY &&
                 !gg_key_spell(&form->key, form->in_file, entry->code, place, out, error))
            return false;
    }
    append_span(form, done, form->span.end, out);
    return true;
}

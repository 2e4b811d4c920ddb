#include "edit/form.h"

#include "base/alloc.h"
#include "source/number.h"
#include "text/chars.h"

/* ---- Where an entry ends ---- */

static bool runs_to_line_end(const struct gg_token *token)
{
    return token->kind == GG_TOKEN_COMMENT && token->text + token->size == token->end;
}

struct gg_entry_end gg_entry_end_of(const struct gg_listing *listing, size_t index)
{
    const struct gg_array *array = listing->array;
    const struct gg_table_entry *entry = &listing->entries[index];
    struct gg_entry_end found = {entry->code_end, .end = entry->code_end};
    bool on_same_line = true;
    for (const struct gg_token *token = gg_source_token_at(array->source, entry->code_end);;
         token++) {
        struct gg_span span = gg_array_span(array, token, token);
        if (token->kind == GG_TOKEN_NEWLINE) {
            on_same_line = false;
        } else if (token->kind == GG_TOKEN_COMMENT) {
            if (!on_same_line && span.end > entry->label_end)
                continue;
            found.end = span.end;
            found.in_comment = runs_to_line_end(token);
        } else if (gg_token_is(token, ',') && !found.has_comma) {
            found = (struct gg_entry_end){found.code_end, span.end, true, .comma = span};
            on_same_line = true;
        } else if (array->language == GG_LANGUAGE_PASTED && gg_token_is(token, '}') &&
                   on_same_line && !found.has_comma) {
            found.code_end = found.end = span.end; /* its reader does not follow braces */
        } else {
            return found;
        }
    }
}

uint32_t gg_definition_end(const struct gg_array *array)
{
    uint32_t end = array->statement.end;
    for (const struct gg_token *token = gg_source_token_at(array->source, end);
         token->kind == GG_TOKEN_COMMENT; token++)
        end = gg_array_span(array, token, token).end;
    return end;
}

/* ---- Finding the holes ---- */

static void add_hole(struct gg_form *form, struct gg_hole hole)
{
    form->holes = gg_grow(form->holes, form->hole_count, sizeof hole);
    form->holes[form->hole_count++] = hole;
}

static bool is_called(const struct gg_token *token, const struct gg_array *array)
{
    return array && token->kind == GG_TOKEN_WORD && strlen(array->name) == token->size &&
           memcmp(array->name, token->text, token->size) == 0;
}

/* What is left to find, as the tokens of an entry go by. */
struct search {
    size_t dot, dots_end;
    const struct gg_span *key, *comma; /* NULL if it has none */
    uint32_t covered;                  /* by the last hole */
};

static void add_dots(struct gg_form *form, struct search *search, const struct gg_token *token,
                     uint32_t end)
{
    const struct gg_span *spans = form->listing->dots.spans;
    for (; search->dot < search->dots_end && spans[search->dot].start < end; search->dot++) {
        add_hole(form, (struct gg_hole){GG_HOLE_DOTS, .span = spans[search->dot],
                                        .in_string = token->kind == GG_TOKEN_STRING});
        search->covered = spans[search->dot].end;
    }
}

static void add_token(struct gg_form *form, struct search *search, const struct gg_token *token)
{
    const struct gg_array *array = form->listing->array;
    struct gg_hole hole = {GG_HOLE_FIELD, *token, .span = gg_array_span(array, token, token)};
    if (hole.span.start < search->covered)
        return;
    if (search->dot < search->dots_end &&
        form->listing->dots.spans[search->dot].start < hole.span.end) {
        add_dots(form, search, token, hole.span.end);
        return;
    }
    if (search->key && search->key->start == hole.span.start) {
        hole.kind = GG_HOLE_KEY;
        hole.span = *search->key;
    } else if (token->kind == GG_TOKEN_COMMENT) {
        hole.kind = GG_HOLE_COMMENT;
        hole.comment = gg_comment_read(token, form->model->code, form->in_file->gbk);
    } else if (is_called(token, form->model->pointee)) {
        hole.kind = GG_HOLE_NAME;
    } else if ((token->kind != GG_TOKEN_WORD && token->kind != GG_TOKEN_STRING) ||
               gg_token_among(token, "db dw")) {
        return;
    }
    search->covered = hole.span.end;
    add_hole(form, hole);
}

/* False if a directive stands in it, or the compiler fills in some of its dots. */
static bool find_holes(struct gg_form *form, struct search search)
{
    const struct gg_array *array = form->listing->array;
    if (search.dot < search.dots_end && !form->listing->dots.spans[search.dots_end - 1].end)
        return false;
    bool needs_data_word = array->language == GG_LANGUAGE_A51;
    for (const struct gg_token *token = gg_source_token_at(array->source, form->span.start);;
         token++) {
        uint32_t start = gg_array_span(array, token, token).start;
        if (search.comma && start >= search.comma->start) {
            add_hole(form, (struct gg_hole){GG_HOLE_COMMA, .span = *search.comma});
            search.comma = NULL;
        }
        if (start >= form->span.end)
            return search.dot == search.dots_end;
        bool is_code = token->kind != GG_TOKEN_COMMENT && token->kind != GG_TOKEN_NEWLINE;
        if (gg_token_is(token, '#') ||
            (is_code && needs_data_word && !gg_token_among(token, "db dw")))
            return false;
        needs_data_word &= !is_code;
        add_token(form, &search, token);
    }
}

/* Leaves out the directives and the lines before them. */
static uint32_t skip_directives(const struct gg_listing *listing, uint32_t start, uint32_t end)
{
    const struct gg_array *array = listing->array;
    const struct gg_token *token = gg_source_token_at(array->source, start);
    for (; token->start < array->text + end; token++) {
        if (token->role == GG_IN_DIRECTIVE)
            start = gg_array_span(array, token + 1, token + 1).start;
        else if (token->role == GG_IN_CODE && token->kind != GG_TOKEN_NEWLINE &&
                 token->kind != GG_TOKEN_COMMENT)
            break;
    }
    return start;
}

/* Free `form` also if this fails. */
static bool read_entry(struct gg_form *form, size_t index)
{
    const struct gg_listing *listing = form->listing;
    const struct gg_table_entry *model = &listing->entries[index];
    struct gg_entry_end end = gg_entry_end_of(listing, index);
    uint32_t start = index ? gg_entry_end_of(listing, index - 1).end : listing->array->body_start;
    form->model = model;
    form->span = (struct gg_span){start, end.end};
    if (start >= end.code_end)
        return false;
    form->span.start = skip_directives(listing, start, end.code_end);
    struct gg_span comma = end.has_comma ? end.comma : (struct gg_span){end.code_end, end.code_end};
    struct search search = {model->start, model->pointee ? model->start : model->end,
                            model->key.end ? &model->key : NULL, .comma = &comma};
    return find_holes(form, search);
}

void gg_form_free(struct gg_form *form)
{
    for (size_t i = 0; i < form->hole_count; i++)
        gg_buffer_free(&form->holes[i].comment.pattern);
    free(form->holes);
    form->holes = NULL;
    form->hole_count = 0;
    form->key = (struct gg_key_style){0};
}

/* ---- Comparing the model with other entries ---- */

static bool is_field(const struct gg_hole *hole)
{
    return hole->kind == GG_HOLE_FIELD || hole->kind == GG_HOLE_COUNTER;
}

int64_t gg_field_value(const struct gg_form *form, const struct gg_hole *hole)
{
    return gg_token_number(&hole->token, form->listing->array->language == GG_LANGUAGE_A51).value;
}

/* A field is the same in both, or counts the entries. Returns one that does neither, or NULL. */
static const struct gg_hole *compare_fields(struct gg_form *form, const struct gg_form *other)
{
    const struct gg_hole *twin = other->holes, *end = twin + other->hole_count;
    for (size_t i = 0; i < form->hole_count; i++) {
        struct gg_hole *hole = &form->holes[i];
        if (!is_field(hole))
            continue;
        while (twin < end && !is_field(twin))
            twin++;
        if (twin == end)
            return NULL;
        int64_t value = gg_field_value(form, hole), other_value = gg_field_value(other, twin);
        bool is_same =
            value >= 0 ? value == other_value : gg_tokens_match(&hole->token, &twin->token);
        if (other_value >= 0 && value - other_value == form->model - other->model)
            hole->kind = GG_HOLE_COUNTER;
        else if (!is_same || hole->kind == GG_HOLE_COUNTER)
            return hole;
        twin++;
    }
    return NULL;
}

/* Such as ..####.. beside a row. */
static bool draws_dots(const struct gg_token *comment)
{
    return comment->size >= 8 && strspn(comment->text, " .#*@XO_|") >= comment->size;
}

/* A comment goes into new entries if it is a label, or if another entry has its like. */
static void judge_comment(struct gg_hole *hole, const struct gg_form *other)
{
    struct gg_comment *comment = &hole->comment;
    bool recurs = false, is_constant = false;
    for (size_t i = 0; other && i < other->hole_count; i++) {
        const struct gg_hole *twin = &other->holes[i];
        if (twin->kind != GG_HOLE_COMMENT)
            continue;
        recurs |= strcmp(twin->comment.pattern.data, comment->pattern.data) == 0;
        is_constant |= gg_tokens_match(&twin->token, &hole->token);
    }
    if (comment->names_it && (comment->names_font || (!comment->is_usual && !recurs)))
        gg_comment_cut_down(comment);
    else if (!comment->names_it &&
             (comment->names_font || draws_dots(&hole->token) || !(recurs || is_constant)))
        hole->kind = GG_HOLE_DROPPED;
    else if (!comment->names_it && is_constant)
        hole->kind = GG_HOLE_FIELD;
}

static void judge_comments(struct gg_form *form, const struct gg_form *other)
{
    for (size_t i = 0; i < form->hole_count; i++)
        if (form->holes[i].kind == GG_HOLE_COMMENT)
            judge_comment(&form->holes[i], other);
}

/* What its comments add to its position, or -1 if they have no running number. */
static long numbering_offset(const struct gg_form *form)
{
    for (size_t i = 0; i < form->hole_count; i++)
        if (form->holes[i].kind == GG_HOLE_COMMENT && form->holes[i].comment.number >= 0)
            return form->holes[i].comment.number - (long)(form->model - form->listing->entries);
    return -1;
}

static bool is_like(const struct gg_table_entry *old, const struct gg_table_entry *model)
{
    return old->end - old->start == model->end - model->start &&
           (old->code < 0x80) == (model->code < 0x80);
}

/* Tables are pasted together from pieces that each count from 0. So comments get a glyph's true
 * position, unless all that were compared count from 1. */
static bool compare_with_others(struct gg_form *form, struct gg_error *error)
{
    enum { MAX_COMPARED = 100 };
    const struct gg_listing *listing = form->listing;
    struct gg_form nearest = {0};
    const struct gg_hole *odd = NULL;
    bool counts_from_one = numbering_offset(form) == 1;
    size_t compared = 0;
    for (size_t i = (size_t)(form->model - listing->entries);
         i-- > 0 && !odd && compared < MAX_COMPARED;) {
        if (!is_like(&listing->entries[i], form->model))
            continue;
        struct gg_form other = {form->table, listing, .in_file = form->in_file};
        if (read_entry(&other, i)) {
            odd = compare_fields(form, &other);
            counts_from_one &= numbering_offset(&other) == 1;
            if (!compared++) {
                nearest = other;
                continue;
            }
        }
        gg_form_free(&other);
    }
    judge_comments(form, compared ? &nearest : NULL);
    gg_form_free(&nearest);
    form->first_number = counts_from_one;
    if (!odd)
        return true;
    return gg_fail_at(
        error,
        gg_at(listing->array->source->text.name, gg_array_line_at(listing->array, odd->span.start)),
        "'%.*s' differs from entry to entry, and it is not clear what a new one "
        "needs there; add the glyphs by hand",
        gg_min((int)(odd->span.end - odd->span.start), 40), odd->token.start);
}

/* ---- Choosing the model ---- */

static bool has_size_of(const struct gg_table_entry *old, const struct gg_new_entry *entry)
{
    return old->end - old->start == entry->count;
}

static bool is_kind_of(const struct gg_table_entry *old, const struct gg_new_entry *entry)
{
    return old->code != GG_NO_CODE && (old->code < 0x80) == (entry->code < 0x80);
}

static bool can_be_model(const struct gg_form *form, const struct gg_table_entry *old,
                         const struct gg_new_entry *entry)
{
    /* Only in our own flat table do we know how a glyph of another size is written. */
    bool may_stretch = gg_font_table_column(form->table, "_offsets") != NULL;
    bool has_unknown_key = old->key.end && old->code == GG_NO_CODE;
    return (has_size_of(old, entry) || may_stretch) && !old->is_odd && !has_unknown_key &&
           !gg_entry_has_late_label(form->listing, old);
}

static bool is_better_model(const struct gg_table_entry *a, const struct gg_table_entry *b,
                            const struct gg_new_entry *entry)
{
    if (has_size_of(a, entry) != has_size_of(b, entry))
        return has_size_of(a, entry);
    if (is_kind_of(a, entry) != is_kind_of(b, entry))
        return is_kind_of(a, entry);
    if ((a->code == ' ') != (b->code == ' '))
        return b->code == ' ';
    return a > b;
}

/* The best of those that are worse than `tried`, or NULL. */
static const struct gg_table_entry *next_model(const struct gg_form *form,
                                               const struct gg_table_entry *tried,
                                               const struct gg_new_entry *entry)
{
    const struct gg_table_entry *best = NULL, *end = form->listing->entries + form->listing->count;
    for (const struct gg_table_entry *old = form->listing->entries; old < end; old++)
        if ((!tried || is_better_model(tried, old, entry)) &&
            (!best || is_better_model(old, best, entry)) && can_be_model(form, old, entry))
            best = old;
    return best;
}

bool gg_form_learn(struct gg_form *form, const struct gg_new_entry *entry, struct gg_error *error)
{
    enum { MAX_TRIED = 100 };
    const struct gg_listing *listing = form->listing;
    const struct gg_table_entry *model = NULL;
    for (int tried = 0; tried < MAX_TRIED && (model = next_model(form, model, entry)); tried++) {
        gg_form_free(form);
        if (read_entry(form, (size_t)(model - listing->entries)) &&
            (!model->key.end || gg_key_style_of(&form->key, listing, model, form->in_file))) {
            form->numbers = gg_number_spelling_of(listing, model->start, model->end);
            return compare_with_others(form, error);
        }
    }
    struct gg_chars character = {&(struct gg_char){.code = entry->code}, 1};
    if (form->table->has_keys)
        return gg_fail_at(error, gg_array_place(listing->array),
                          "no entry of this table shows how the key and dots of %s are to be "
                          "written. If its keys are garbled, name the right --encoding; otherwise "
                          "add one such entry by hand",
                          gg_chars_name(&character, error).text);
    return gg_fail_at(error, gg_array_place(listing->array),
                      "no entry of this table shows how %s is to be written; add one such "
                      "entry by hand",
                      gg_chars_name(&character, error).text);
}

bool gg_form_learn_pointee(struct gg_form *form, const struct gg_form *entry_form)
{
    const struct gg_table_entry *model = entry_form->model;
    const struct gg_array *pointee = model->pointee;
    *form = (struct gg_form){entry_form->table,
                             entry_form->listing,
                             entry_form->in_file,
                             model,
                             .span = {pointee->statement.start, gg_definition_end(pointee)},
                             .numbers = entry_form->numbers,
                             .first_number = entry_form->first_number};
    if (!pointee->statement.end ||
        !find_holes(form, (struct search){model->start, .dots_end = model->end}))
        return false;
    judge_comments(form, NULL);
    return true;
}

bool gg_form_ends_in_comment(const struct gg_form *form)
{
    const struct gg_hole *last = &form->holes[form->hole_count - 1];
    return last->kind != GG_HOLE_DROPPED && runs_to_line_end(&last->token);
}

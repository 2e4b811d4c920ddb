#include "edit/form.h"

#include <ctype.h>

#include "base/alloc.h"
#include "source/number.h"
#include "text/chars.h"

static struct gg_scanner scan_from(const struct gg_target *target, uint32_t start)
{
    const struct gg_buffer *text = &target->tables.text.utf8;
    struct gg_scanner scanner =
        gg_scanner_start(text->data + start, text->size - start, target->array->language);
    scanner.one_line_comments = true;
    return scanner;
}

/* ---- Where an entry ends ---- */

static bool runs_to_line_end(const struct gg_token *token)
{
    return token->kind == GG_TOKEN_COMMENT && token->text + token->size == token->end;
}

struct gg_entry_end gg_entry_end_of(const struct gg_target *target, size_t index)
{
    const struct gg_array *array = target->array;
    const struct gg_old_entry *entry = &target->entries[index];
    struct gg_entry_end found = {entry->code_end, .end = entry->code_end};
    struct gg_scanner scanner = scan_from(target, entry->code_end);
    bool on_same_line = true;
    for (;;) {
        struct gg_token token = gg_token_next(&scanner);
        struct gg_span span = gg_array_span(array, &token, &token);
        if (token.kind == GG_TOKEN_NEWLINE) {
            on_same_line = false;
        } else if (token.kind == GG_TOKEN_COMMENT) {
            if (!on_same_line && span.end > entry->label_end)
                continue;
            found.end = span.end;
            found.in_comment = runs_to_line_end(&token);
        } else if (gg_token_is(&token, ',') && !found.has_comma) {
            found = (struct gg_entry_end){found.code_end, span.end, true, .comma = span};
            on_same_line = true;
        } else if (array->language == GG_LANGUAGE_PASTED && gg_token_is(&token, '}') &&
                   on_same_line && !found.has_comma) {
            found.code_end = found.end = span.end; /* its reader does not follow braces */
        } else {
            return found;
        }
    }
}

uint32_t gg_statement_end(const struct gg_array *array)
{
    const char *rest = array->text + array->statement.end;
    struct gg_scanner scanner = gg_scanner_start(rest, strlen(rest), array->language);
    uint32_t end = array->statement.end;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind == GG_TOKEN_COMMENT;)
        end = gg_array_span(array, &token, &token).end;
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
    const struct gg_span *spans = form->target->array->spans;
    for (; search->dot < search->dots_end && spans[search->dot].start < end; search->dot++) {
        add_hole(form, (struct gg_hole){GG_HOLE_DOTS, .span = spans[search->dot],
                                        .in_string = token->kind == GG_TOKEN_STRING});
        search->covered = spans[search->dot].end;
    }
}

static void add_token(struct gg_form *form, struct search *search, const struct gg_token *token)
{
    const struct gg_array *array = form->target->array;
    struct gg_hole hole = {GG_HOLE_FIELD, *token, .span = gg_array_span(array, token, token)};
    if (hole.span.start < search->covered)
        return;
    if (search->dot < search->dots_end && array->spans[search->dot].start < hole.span.end) {
        add_dots(form, search, token, hole.span.end);
        return;
    }
    if (search->key && search->key->start == hole.span.start) {
        hole.kind = GG_HOLE_KEY;
        hole.span = *search->key;
    } else if (token->kind == GG_TOKEN_COMMENT) {
        hole.kind = GG_HOLE_COMMENT;
        hole.comment = gg_comment_read(token, form->model->code, form->script->gbk);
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
    const struct gg_array *array = form->target->array;
    if (search.dot < search.dots_end && !array->spans[search.dots_end - 1].end)
        return false;
    struct gg_scanner scanner = scan_from(form->target, form->span.start);
    scanner.end = array->text + form->span.end;
    bool needs_data_word = array->language == GG_LANGUAGE_A51;
    for (;;) {
        struct gg_token token = gg_token_next(&scanner);
        if (search.comma && gg_array_span(array, &token, &token).start >= search.comma->start) {
            add_hole(form, (struct gg_hole){GG_HOLE_COMMA, .span = *search.comma});
            search.comma = NULL;
        }
        if (token.kind == GG_TOKEN_END)
            return search.dot == search.dots_end;
        bool is_code = token.kind != GG_TOKEN_COMMENT && token.kind != GG_TOKEN_NEWLINE;
        if (gg_token_is(&token, '#') ||
            (is_code && needs_data_word && !gg_token_among(&token, "db dw")))
            return false;
        needs_data_word &= !is_code;
        add_token(form, &search, &token);
    }
}

/* Leaves out the directives and the lines before them. */
static uint32_t skip_directives(const struct gg_target *target, uint32_t start, uint32_t end)
{
    struct gg_scanner scanner = scan_from(target, start);
    for (;;) {
        struct gg_token token = gg_token_next(&scanner);
        if (gg_token_is(&token, '#'))
            gg_scanner_skip_line(&scanner);
        else if (token.kind != GG_TOKEN_NEWLINE && token.kind != GG_TOKEN_COMMENT)
            return start;
        if (scanner.at >= target->array->text + end)
            return start;
        if (gg_token_is(&token, '#'))
            start = (uint32_t)(scanner.at - target->array->text);
    }
}

/* Free `form` also if this fails. */
static bool read_entry(struct gg_form *form, const struct gg_target *target,
                       const struct gg_script *script, size_t index)
{
    const struct gg_old_entry *model = &target->entries[index];
    struct gg_entry_end end = gg_entry_end_of(target, index);
    uint32_t start = index ? gg_entry_end_of(target, index - 1).end : target->array->body_start;
    *form = (struct gg_form){target, script, model, .span = {start, end.end}};
    if (start >= end.code_end)
        return false;
    form->span.start = skip_directives(target, start, end.code_end);
    struct gg_span comma = end.has_comma ? end.comma : (struct gg_span){end.code_end, end.code_end};
    struct search search = {model->start, model->pointee ? model->start : model->end, model->key,
                            .comma = &comma};
    return find_holes(form, search);
}

void gg_form_free(struct gg_form *form)
{
    for (size_t i = 0; i < form->hole_count; i++)
        gg_buffer_free(&form->holes[i].comment.pattern);
    free(form->holes);
    *form = (struct gg_form){0};
}

/* ---- Comparing the model with other entries ---- */

static bool have_same_text(const struct gg_token *a, const struct gg_token *b)
{
    return a->size == b->size && memcmp(a->text, b->text, a->size) == 0;
}

static bool is_field(const struct gg_hole *hole)
{
    return hole->kind == GG_HOLE_FIELD || hole->kind == GG_HOLE_COUNTER;
}

static int64_t field_value(const struct gg_form *form, const struct gg_hole *hole)
{
    return gg_token_number(&hole->token, form->target->array->language == GG_LANGUAGE_A51).value;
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
        int64_t value = field_value(form, hole), other_value = field_value(other, twin);
        bool is_same =
            value >= 0 ? value == other_value : have_same_text(&hole->token, &twin->token);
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
        is_constant |= have_same_text(&twin->token, &hole->token);
    }
    if (comment->names_it && !comment->is_usual && !recurs)
        gg_comment_cut_down(comment);
    else if (!comment->names_it && is_constant && !draws_dots(&hole->token))
        hole->kind = GG_HOLE_FIELD;
    else if (!comment->names_it && !comment->is_usual && (!recurs || draws_dots(&hole->token)))
        hole->kind = GG_HOLE_DROPPED;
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
            return form->holes[i].comment.number - (long)(form->model - form->target->entries);
    return -1;
}

static bool is_like(const struct gg_old_entry *old, const struct gg_old_entry *model)
{
    return old->end - old->start == model->end - model->start &&
           (old->code < 0x80) == (model->code < 0x80);
}

/* Tables are pasted together from pieces that each count from 0. So comments get a glyph's true
 * position, unless all that were compared count from 1. */
static bool compare_with_others(struct gg_form *form, struct gg_error *error)
{
    enum { MAX_COMPARED = 100 };
    const struct gg_target *target = form->target;
    struct gg_form nearest = {0};
    const struct gg_hole *odd = NULL;
    bool counts_from_one = numbering_offset(form) == 1;
    size_t compared = 0;
    for (size_t i = (size_t)(form->model - target->entries);
         i-- > 0 && !odd && compared < MAX_COMPARED;) {
        if (!is_like(&target->entries[i], form->model))
            continue;
        struct gg_form other;
        if (read_entry(&other, target, form->script, i)) {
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
        (struct gg_place){gg_target_file(target), gg_array_line_at(target->array, odd->span.start)},
        "'%.*s' differs from entry to entry, and it is not clear what a new one "
        "needs there; add the glyphs by hand",
        gg_min((int)(odd->span.end - odd->span.start), 40), odd->token.start);
}

/* ---- Choosing the model ---- */

/* How good a model it would be: 0 for none. */
static int rank_model(const struct gg_target *target, const struct gg_old_entry *old,
                      const struct gg_new_entry *entry)
{
    bool has_its_size = old->end - old->start == entry->count;
    /* Only in our own flat table do we know how a glyph of another size is written. */
    bool may_stretch = gg_target_column(target, "_offsets") != NULL;
    if (old->is_odd || !(has_its_size || may_stretch) || (old->key && old->code == GG_NO_CODE))
        return 0;
    if (gg_entry_has_late_label(target, old))
        return 0;
    bool is_its_kind = old->code != GG_NO_CODE && (old->code < 0x80) == (entry->code < 0x80);
    return 1 + 4 * has_its_size + 2 * is_its_kind + (old->code != ' ');
}

static bool read_model(struct gg_form *form, const struct gg_target *target,
                       const struct gg_script *script, size_t index)
{
    if (!read_entry(form, target, script, index))
        return false;
    return !form->model->key || gg_key_style_of(&form->key, target, form->model, script);
}

bool gg_form_learn(struct gg_form *form, const struct gg_target *target,
                   const struct gg_script *script, const struct gg_new_entry *entry,
                   struct gg_error *error)
{
    enum { BEST_RANK = 8, MAX_TRIED = 100 };
    size_t tried = 0;
    *form = (struct gg_form){0};
    for (int rank = BEST_RANK; rank > 0; rank--) {
        for (size_t i = target->count; i-- > 0 && tried < MAX_TRIED;) {
            if (rank_model(target, &target->entries[i], entry) != rank)
                continue;
            tried++;
            gg_form_free(form);
            if (!read_model(form, target, script, i))
                continue;
            form->numbers = gg_number_style_of(target->array, form->model->start, form->model->end);
            return compare_with_others(form, error);
        }
    }
    struct gg_chars character = {&(struct gg_char){.code = entry->code}, 1};
    if (target->has_keys)
        return gg_fail_at(error, (struct gg_place){gg_target_file(target), target->array->line},
                          "no entry of this table shows how the key and dots of %s are to be "
                          "written. If its keys are garbled, name the right --encoding; otherwise "
                          "add one such entry by hand",
                          gg_chars_name(&character, error).text);
    return gg_fail_at(error, (struct gg_place){gg_target_file(target), target->array->line},
                      "no entry of this table shows how %s is to be written; add one such "
                      "entry by hand",
                      gg_chars_name(&character, error).text);
}

bool gg_form_learn_pointee(struct gg_form *form, const struct gg_form *entry_form)
{
    const struct gg_old_entry *model = entry_form->model;
    const struct gg_array *pointee = model->pointee;
    *form = (struct gg_form){entry_form->target,
                             entry_form->script,
                             model,
                             .span = {pointee->statement.start, gg_statement_end(pointee)},
                             .numbers = entry_form->numbers,
                             .first_number = entry_form->first_number};
    if (!pointee->statement.end ||
        !find_holes(form, (struct search){model->start, .dots_end = model->end}))
        return false;
    judge_comments(form, NULL);
    return true;
}

/* ---- Filling it in ---- */

static void append_span(const struct gg_form *form, uint32_t start, uint32_t end,
                        struct gg_buffer *out)
{
    gg_buffer_append(out, form->target->array->text + start, end - start);
}

static void fill_comment(const struct gg_form *form, const struct gg_hole *hole,
                         const struct gg_new_entry *entry, struct gg_buffer *out)
{
    const struct gg_token *token = &hole->token;
    const char *closer = token->text + token->size;
    gg_buffer_append(out, token->start, (size_t)(token->text - token->start));
    gg_comment_spell(&hole->comment, entry, form->first_number + (long)entry->position,
                     &form->target->decoded.reading, form->script, out);
    gg_buffer_append(out, closer, (size_t)(token->end - closer));
}

/* The numbers for which the model is too short, on lines like its last one. */
static void fill_further_lines(const struct gg_form *form, const struct gg_hole *last,
                               const struct gg_new_entry *entry, size_t done, struct gg_buffer *out)
{
    const char *text = form->target->array->text, *line = text + last->span.start;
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
    struct gg_number_style style = gg_number_style_at(form->target->array, hole->span);
    int64_t first = field_value(form, hole) - (form->model - form->target->entries);
    gg_number_spell(&style, (uint32_t)(first + (int64_t)entry->position), out);
}

/* A dropped comment takes the blanks before it along, and its line if it has that to itself. */
static uint32_t start_of_dropped(const struct gg_form *form, const struct gg_hole *hole,
                                 uint32_t done)
{
    const char *text = form->target->array->text;
    const char *after = text + hole->span.end + strspn(text + hole->span.end, " \t");
    uint32_t start = hole->span.start;
    while (*after == '\n' && start > done && isspace((uint8_t)text[start - 1]))
        start--;
    return start;
}

bool gg_form_ends_in_comment(const struct gg_form *form)
{
    const struct gg_hole *last = &form->holes[form->hole_count - 1];
    return last->kind != GG_HOLE_DROPPED && runs_to_line_end(&last->token);
}

bool gg_form_fill(const struct gg_form *form, const struct gg_new_entry *entry, const char *name,
                  bool with_comma, struct gg_buffer *out, struct gg_error *error)
{
    struct gg_place place = {gg_target_file(form->target), form->target->array->line};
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
                 !gg_key_spell(&form->key, form->script, entry->code, place, out, error))
            return false;
    }
    append_span(form, done, form->span.end, out);
    return true;
}

#include "edit/counts.h"

#include "base/alloc.h"
#include "source/name.h"
#include "source/types.h"

/* The numbers that have been dealt with: raised, or named in a warning. */
struct raiser {
    struct gg_update *update;
    struct gg_term *settled; /* each with the value that it gets, or that the user is to give it */
    size_t count;
};

static bool is_settled(const struct raiser *raiser, const struct gg_term *term)
{
    for (size_t i = 0; i < raiser->count; i++)
        if (raiser->settled[i].token == term->token)
            return true;
    return false;
}

static void settle(struct raiser *raiser, struct gg_term number, int64_t value)
{
    number.value = value;
    raiser->settled = gg_grow(raiser->settled, raiser->count, sizeof number);
    raiser->settled[raiser->count++] = number;
}

static void set_number(struct gg_terms *terms, const struct gg_token *number, int64_t value)
{
    for (size_t i = 0; i < terms->count; i++)
        if (terms->items[i].token == number)
            terms->items[i].value = value;
}

/* ---- Which number of an expression to change ---- */

/* -1 if it has none. */
static int64_t value_with(struct gg_terms terms, const struct gg_term *number, int64_t value)
{
    set_number(&terms, number->token, value);
    return gg_terms_value(&terms, &value) ? value : -1;
}

static bool is_written_number(const struct gg_term *term)
{
    return term->value >= 0 && term->token->kind == GG_TOKEN_WORD;
}

/* The only number, or else the one that is the count, as the 6 of 6 * 32 is. In W * 2 * 16 with 16
 * glyphs there are two: a plain one is then safer, since nothing else depends on it. NULL if it is
 * not clear. */
static const struct gg_term *choose_number(const struct gg_terms *terms, struct gg_growth entries,
                                           int64_t needed)
{
    const struct gg_term *any = NULL, *plain = NULL, *named = NULL;
    size_t numbers = 0, named_count = 0;
    for (const struct gg_term *term = terms->items; term && term < terms->items + terms->count;
         term++) {
        numbers += term->value >= 0;
        any = is_written_number(term) ? term : any;
        if (!is_written_number(term) || term->value < entries.before ||
            term->value >= entries.after || value_with(*terms, term, entries.after) < needed)
            continue;
        if (term->constant && gg_name_has_part(term->constant->name, GG_COUNT_WORDS))
            return term;
        named_count += term->constant != NULL;
        named = term->constant ? term : named;
        plain = plain || term->constant ? plain : term;
    }
    return numbers == 1 ? any : plain ? plain : named_count == 1 ? named : NULL;
}

/* The least value of the number that makes the whole enough, by bisection; or 0. */
static int64_t find_value(const struct gg_terms *terms, const struct gg_term *number,
                          int64_t needed)
{
    int64_t too_low = number->value, enough = number->value + needed;
    if (value_with(*terms, number, enough) < needed)
        return 0;
    while (enough - too_low > 1) {
        int64_t middle = too_low + (enough - too_low) / 2;
        if (value_with(*terms, number, middle) >= needed)
            enough = middle;
        else
            too_low = middle;
    }
    return enough;
}

/* ---- Changing it ---- */

static const struct gg_source *source_of(const struct gg_term *number, const struct gg_count *count)
{
    return number->constant ? number->constant->source : count->source;
}

/* One of an unknown type may have 8 bits. */
static bool would_overflow(const struct gg_scope *scope, const struct gg_symbol *variable,
                           struct gg_growth growth)
{
    if (!variable || variable->dimensions ||
        (variable->kind != GG_VARIABLE && variable->kind != GG_MEMBER) ||
        variable->source->language != GG_LANGUAGE_C)
        return false;
    const struct gg_token *colon = gg_next(variable->name);
    int64_t bits;
    if (gg_token_is(colon, ':') &&
        gg_evaluate(scope, (struct gg_range){gg_next(colon), gg_next(gg_next(colon))}, &bits))
        return bits < 32 && growth.after >> bits;
    struct gg_type type = gg_type_of(scope, variable);

    int64_t most =
        type.bits == 8 && !type.is_unsigned && growth.before <= INT8_MAX ? INT8_MAX : UINT8_MAX;
    return type.bits <= 8 && !type.least_bits && growth.before <= most && growth.after > most;
}

static bool write_number(struct gg_update *update, const struct gg_count *count,
                         const struct gg_term *number, int64_t wanted)
{
    const struct gg_array *array = update->table->glyphs.array;
    const struct gg_scope *scope = &update->uses.scope;
    struct gg_place place = gg_source_place(array->source, number->token);
    if (would_overflow(scope, count->holder, count->growth) ||
        would_overflow(scope, number->constant, (struct gg_growth){number->value, wanted}))
        return gg_fail_at(update->error, place,
                          "this %ld has to become %ld, which may not fit its type; change both by "
                          "hand, and run the command again",
                          (long)number->value, (long)wanted);
    struct gg_span span = gg_array_span(array, number->token, number->token);
    struct gg_number_spelling spelling = gg_number_spelling_at(array, span);
    gg_number_spell(&spelling, (uint32_t)wanted, gg_edits_replace(&update->edits, span));
    if (array->stated.spec.given) /* in our own files, that goes without saying */
        return true;
    if (number->constant)
        gg_note_at(update->notes, update->error, place, "raised %.*s from %ld to %ld",
                   (int)number->constant->name->size, number->constant->name->text,
                   (long)number->value, (long)wanted);
    else
        gg_note_at(update->notes, update->error, place, "raised %ld to %ld", (long)number->value,
                   (long)wanted);
    return true;
}

static bool is_own_length(const struct gg_update *update, const struct gg_count *count)
{
    return count->kind == GG_COUNT_LENGTH && count->source == update->uses.scope.source;
}

static const char *name_of(const struct gg_update *update, const struct gg_count *count,
                           char name[GG_ARRAY_NAME_SIZE])
{
    if (count->kind != GG_COUNT_LENGTH)
        return update->used.name;
    snprintf(name, GG_ARRAY_NAME_SIZE, "%.*s", (int)count->holder->name->size,
             count->holder->name->text);
    return name;
}

static bool give_up(const struct gg_update *update, const struct gg_count *count, bool is_unknown)
{
    char room[GG_ARRAY_NAME_SIZE];
    const char *name = name_of(update, count, room);
    struct gg_place place = gg_source_place(count->source, count->range.first);
    if (is_own_length(update, count) && !is_unknown)
        return gg_fail_at(
            update->error, place,
            "it is not clear how to raise the declared length of %s; make it at least "
            "%ld, and run the command again",
            name, (long)count->growth.after);
    if (count->kind == GG_COUNT_LENGTH)
        gg_warn_at(update->error, place,
                   "the declared length of %s could not be raised; see that it is at least %ld",
                   name, (long)count->growth.after);
    else
        gg_warn_at(update->error, place,
                   "the driver finds the new glyphs of %s only if this number is %ld; change it",
                   name, (long)count->growth.after);
    return true;
}

/* A name that also stands for something else is not ours to change. */
static bool report_shared(const struct gg_update *update, const struct gg_count *count,
                          const struct gg_token *name, struct gg_place other)
{
    struct gg_place place = gg_source_place(count->source, count->range.first);
    if (is_own_length(update, count))
        return gg_fail_at(update->error, place,
                          "this length has to become %ld, but %.*s is also used at %s:%d; change "
                          "it by hand, and run the command again",
                          (long)count->growth.after, (int)name->size, name->text, other.file,
                          other.line);
    gg_warn_at(update->error, place,
               "change this number to %ld, since %s has grown; %.*s was left, since it is also "
               "used at %s:%d",
               (long)count->growth.after, update->used.name, (int)name->size, name->text,
               other.file, other.line);
    return true;
}

static bool raise_count(struct raiser *raiser, const struct gg_count *count,
                        const struct gg_terms *terms)
{
    struct gg_update *update = raiser->update;
    const struct gg_term *number = choose_number(terms, update->used.entries, count->growth.after);
    int64_t wanted = number ? find_value(terms, number, count->growth.after) : 0;
    if (!wanted)
        return give_up(update, count, false);
    struct gg_place place = gg_source_place(source_of(number, count), number->token);
    bool is_in_own_file = source_of(number, count) == update->uses.scope.source;
    if (is_own_length(update, count) && !is_in_own_file)
        return gg_fail_at(update->error, place,
                          "this %ld is the length of %s, and --update changes no file but the "
                          "table's own; make it %ld, and run the command again",
                          (long)number->value, update->used.name, (long)wanted);
    if (is_settled(raiser, number))
        return give_up(update, count, false);

    if (number->constant) {
        struct gg_place other = gg_uses_other_meaning(&update->uses, number->constant);
        if (other.line)
            return report_shared(update, count, number->constant->name, other);
    }
    settle(raiser, *number, wanted);
    if (is_in_own_file)
        return write_number(update, count, number, wanted);
    gg_warn_at(update->error, place,
               "change this %ld to %ld, since %s has grown; --update changes no file but "
               "the table's own",
               (long)number->value, (long)wanted, update->used.name);
    return true;
}

/* ---- Each count ---- */

static void doubt(struct raiser *raiser, const struct gg_count *count, const struct gg_terms *terms,
                  int64_t value)
{
    for (size_t i = 0; i < terms->count; i++)
        if (is_settled(raiser, &terms->items[i]))
            return;
    const struct gg_term *number =
        choose_number(terms, raiser->update->used.entries, count->growth.after);
    struct gg_place place = gg_source_place(count->source, count->range.first);
    if (number && number->value == value) {
        place = gg_source_place(source_of(number, count), number->token);
        settle(raiser, *number, value);
    }
    gg_warn_at(raiser->update->error, place,
               "if this %ld is the count or length of %s, make it %ld", (long)value,
               raiser->update->used.name, (long)count->growth.after);
}

/* `variant` is as in struct gg_scope. */
static bool follow(struct raiser *raiser, const struct gg_count *count, int variant)
{
    struct gg_scope scope = raiser->update->uses.scope;
    scope.source = count->source;
    scope.variant = variant;
    struct gg_terms terms;
    gg_expand(&scope, count->range, &terms);
    for (const struct gg_term *each = raiser->settled;
         each && each < raiser->settled + raiser->count; each++)
        if (!is_own_length(raiser->update, count) || source_of(each, count) == count->source)
            set_number(&terms, each->token, each->value);
    int64_t value;
    bool is_length = count->kind == GG_COUNT_LENGTH;
    if (!gg_terms_value(&terms, &value))
        return !is_length || give_up(raiser->update, count, terms.has_undefined);
    if (value >= count->growth.after) /* it had room to spare */
        return true;
    /* Too low for the old table, it may leave entries out on purpose, or be for another table. */
    bool was_enough = value >= count->growth.before;
    if (is_length ? was_enough || !variant : was_enough && count->kind == GG_COUNT_CERTAIN)
        return raise_count(raiser, count, &terms);
    if (!is_length && value > 0)
        doubt(raiser, count, &terms, value);
    return true;
}

/* A length whose macro each branch of an #if defines has to be enough in each of them. */
static bool follow_all_variants(struct raiser *raiser, const struct gg_count *count)
{
    struct gg_scope scope = raiser->update->uses.scope;
    scope.source = count->source;
    struct gg_terms terms;
    gg_expand(&scope, count->range, &terms);
    bool ok = terms.variants > 1 || follow(raiser, count, 0);
    for (int variant = 1; ok && terms.variants > 1 && variant <= terms.variants; variant++)
        ok = follow(raiser, count, variant);
    return ok;
}

/* The end of a search has to be written down somewhere. */
static void tell_of_unseen_count(const struct gg_update *update)
{
    const struct gg_uses *uses = &update->uses;
    const struct gg_array *array = update->table->glyphs.array;
    const struct gg_used_array *used = update->used.arrays;
    bool has_terminator = used->length.before % update->used.entries.before != 0;
    if (!update->used.has_keys || !update->used.array_count || array->is_ours || has_terminator ||
        uses->is_measured || gg_uses_has_count(uses) ||
        (uses->first_use.line && !uses->has_open_end))
        return;
    if (uses->first_use.line)
        gg_warn_at(update->error, uses->first_use,
                   "it is not clear how this code finds the end of %s; see that it reaches all %ld "
                   "entries",
                   array->name, (long)update->used.entries.after);
    else
        gg_note_at(update->notes, update->error, gg_array_place(array),
                   "no file near this one reads %s; if its driver has the count written down, make "
                   "that %ld",
                   array->name, (long)update->used.entries.after);
}

bool gg_counts_raise(struct gg_update *update)
{
    const struct gg_uses *uses = &update->uses;
    struct raiser raiser = {.update = update};
    bool ok = true;
    for (enum gg_count_kind kind = GG_COUNT_CERTAIN; kind <= GG_COUNT_LIKELY; kind++)
        for (size_t i = 0; ok && i < uses->count_count; i++)
            ok = uses->counts[i].kind != kind || follow_all_variants(&raiser, &uses->counts[i]);
    free(raiser.settled);
    if (ok)
        tell_of_unseen_count(update);
    if (ok && uses->parallel)
        gg_warn_at(update->error, gg_source_place(uses->parallel->source, uses->parallel->name),
                   "if %.*s has an element for each glyph of %s, add those of the new ones to it",
                   (int)uses->parallel->name->size, uses->parallel->name->text, update->used.name);
    if (ok && uses->shadowed)
        gg_warn_at(update->error, gg_source_place(uses->scope.source, uses->shadowed),
                   "this branch of an #if was not read; if it has the count of %s, make that %ld",
                   update->used.name, (long)update->used.entries.after);
    return ok;
}

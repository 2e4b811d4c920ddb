#include "project/reader.h"

#include "decode/index.h"
#include "project/access.h"

struct reader {
    struct gg_uses *uses;
    struct gg_access access;
    const struct gg_symbol *function;
    const struct gg_symbol *limit; /* the parameter up to which it searches */
    bool searches, has_bound;
};

static struct gg_growth shifted(struct gg_growth growth, int64_t by)
{
    return (struct gg_growth){growth.before + by, growth.after + by};
}

static void add(struct reader *reader, enum gg_count_kind kind, struct gg_range range,
                struct gg_growth growth, const struct gg_token *variable)
{
    const struct gg_scope *scope = &reader->access.scope;
    gg_uses_add(reader->uses,
                (struct gg_count){kind, scope->source, range, growth, gg_lookup(scope, variable)});
    reader->has_bound |= kind == GG_COUNT_CERTAIN;
}

static void doubt_from(struct gg_uses *uses, size_t first)
{
    for (size_t i = first; i < uses->count_count; i++)
        uses->counts[i].kind = GG_COUNT_LIKELY;
}

/* ---- Comparisons ---- */

/* A variable against a limit, as in k < 6, 6 > k, ++k == 6 or k % 6. */
struct comparison {
    const struct gg_token *variable; /* NULL if the token is no such comparison */
    struct gg_range limit;
    int offset; /* -1 if the limit is the last entry rather than the count, as in k <= 5 */
};

static const struct gg_token *lone_variable(struct gg_range range)
{
    range = gg_range_bare(range);
    if (gg_token_spells(range.first, "++"))
        range.first = gg_next(range.first);
    return gg_token_is_name(range.first) && gg_next(range.first) == range.end ? range.first : NULL;
}

static struct comparison read_comparison(const struct gg_access *access,
                                         const struct gg_token *sign)
{
    if (!gg_token_spells_any(sign, "< <= > >= == != %"))
        return (struct comparison){0};
    struct gg_range left = gg_left_operand(sign), right = gg_right_operand(sign);
    int64_t value;
    if (gg_evaluate(&access->scope, left, &value))
        return (struct comparison){lone_variable(right), left, -gg_token_spells_any(sign, ">= <")};
    return (struct comparison){lone_variable(left), right, -gg_token_spells_any(sign, "<= >")};
}

static void note_limit(struct reader *reader, const struct gg_token *name)
{
    for (const struct gg_symbol *each = reader->function->children; each; each = each->sibling)
        if (gg_tokens_match(each->name, name))
            reader->limit = each;
}

/* What a variable is given before a loop starts, if that is the count or the last entry. With two
 * such values, one may be for another table, or for a part of this one. */
static void add_start_value(struct reader *reader, const struct gg_token *variable,
                            const struct gg_loop *loop, int least_offset, int most_offset)
{
    struct gg_growth entries = reader->uses->table->entries;
    size_t first = reader->uses->count_count, values = 0;
    const struct gg_token *end =
        gg_range_is_empty(loop->start) ? loop->whole.first : loop->start.end;
    for (const struct gg_token *token = reader->access.body.first; token < end;
         token = gg_next(token)) {
        int64_t value;
        if (!gg_tokens_match(token, variable) || !gg_token_is(gg_next(token), '='))
            continue;
        note_limit(reader, gg_next(gg_next(token)));
        values += gg_access_find(&reader->access, gg_right_operand(gg_next(token))) != NULL;

        if (gg_evaluate(&reader->access.scope, gg_right_operand(gg_next(token)), &value) && value &&
            value >= entries.before + least_offset && value <= entries.before + most_offset)
            add(reader, GG_COUNT_CERTAIN, gg_right_operand(gg_next(token)),
                shifted(entries, value - entries.before), variable);
    }
    if (values + reader->uses->count_count - first > 1)
        doubt_from(reader->uses, first);
}

/* ---- Searching in turn ---- */

/* A counter goes through the entries, unless it goes through the array's elements. */
static struct gg_growth growth_of_counter(const struct reader *reader, const struct gg_token *key,
                                          int64_t limit)
{
    const struct gg_used_array *array = gg_access_array(&reader->access, key);
    struct gg_range subscript = gg_subscript(key);
    bool is_scaled =
        gg_range_is_empty(subscript) || gg_range_find(subscript, "* <<") < subscript.end;
    if (array->is_flat ? !is_scaled : limit >= array->length.before)
        return array->length;
    return reader->uses->table->entries;
}

/* `if (k == 6)` after `for (k = 0; k < 6; k++)` asks whether the search came to nothing. */
static void add_later_tests(struct reader *reader, const struct gg_loop *loop,
                            const struct gg_token *counter, int64_t limit, struct gg_growth growth)
{
    for (const struct gg_token *token = loop->whole.end; token < reader->access.body.end;
         token = gg_next(token)) {
        if (gg_tokens_match(token, counter) && gg_token_is(gg_next(token), '='))
            return;
        struct comparison test = read_comparison(&reader->access, token);
        int64_t value;
        if (test.variable && gg_tokens_match(test.variable, counter) &&
            gg_evaluate(&reader->access.scope, test.limit, &value) && value == limit + test.offset)
            add(reader, GG_COUNT_CERTAIN, test.limit, shifted(growth, test.offset), counter);
    }
}

static void study_search(struct reader *reader, const struct gg_loop *loop,
                         const struct gg_token *sign)
{
    struct comparison bound = read_comparison(&reader->access, sign);
    const struct gg_token *key =
        bound.variable ? gg_access_search(&reader->access, loop, bound.variable) : NULL;
    if (!key)
        return;
    int64_t value;
    if (gg_is_stepped(loop->whole, bound.variable, "-- -=")) {
        add_start_value(reader, bound.variable, loop, -1, 0);
    } else if (gg_evaluate(&reader->access.scope, bound.limit, &value)) {
        struct gg_growth growth = growth_of_counter(reader, key, value - bound.offset);
        add(reader, GG_COUNT_CERTAIN, bound.limit, shifted(growth, bound.offset), bound.variable);
        add_later_tests(reader, loop, bound.variable, value - bound.offset, growth);
    } else if (!lone_variable(bound.limit)) {
        reader->uses->has_open_end = true;
    } else {
        reader->uses->has_open_end = true;
        if (!bound.offset)
            note_limit(reader, lone_variable(bound.limit));

        add_start_value(reader, lone_variable(bound.limit), loop, bound.offset, bound.offset);
    }
}

/* ---- Searching by halves: middle = (low + high) / 2; ... table[middle] ---- */

static bool halves(struct gg_range range)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token))
        if (gg_token_spells_any(token, "/ >>") &&
            gg_token_spells_any(gg_next(token), *token->text == '/' ? "2 2u 2U" : "1 1u 1U"))
            return true;
    return false;
}

/* `equals` sets a variable. It is a middle if the ends that it lies between are then moved to it.
 */
static bool study_halving(struct reader *reader, const struct gg_loop *loop,
                          const struct gg_token *equals)
{
    const struct gg_token *middle = gg_previous(equals);
    struct gg_range ends = gg_right_operand(equals);
    if (!halves(ends) || !gg_access_find_by(&reader->access, loop->whole, middle))
        return false;
    bool found = false;
    for (const struct gg_token *token = loop->body.first; token < loop->body.end;
         token = gg_next(token)) {
        if (gg_token_is(token, '=') && gg_range_mentions(ends, gg_previous(token)) &&
            gg_range_mentions(gg_right_operand(token), middle)) {
            add_start_value(reader, gg_previous(token), loop, -1, 0);
            found = true;
        }
    }
    return found;
}

static void study_loop(struct reader *reader, const struct gg_loop *loop)
{
    for (const struct gg_token *token = loop->body.first; token < loop->body.end;
         token = gg_next(token)) {
        if (gg_token_is(token, '=') && study_halving(reader, loop, token)) {
            reader->uses->is_searched_by_halves = reader->uses->has_open_end = reader->searches =
                true;
            return;
        }
    }
    for (const struct gg_token *token = loop->condition.first; token < loop->condition.end;
         token = gg_next(token))
        study_search(reader, loop, token);
    for (const struct gg_token *token = loop->whole.first; token < loop->whole.end;
         token = gg_next(token)) {
        if (gg_token_is_name(token) &&
            gg_is_stepped((struct gg_range){token, gg_next(token)}, token, "++ -- += -=") &&
            gg_access_search(&reader->access, loop, token)) {
            reader->uses->is_searched_in_turn = reader->searches = true;
            return;
        }
    }
}

/* ---- Numbers that may count the entries ---- */

static bool is_in_loop_over_table(const struct reader *reader, const struct gg_token *token,
                                  const struct gg_token *variable)
{
    const struct gg_source *source = reader->access.scope.source;
    for (const struct gg_loop *loop = source->loops;
         loop && loop < source->loops + source->loop_count; loop++)
        if (gg_range_holds(loop->whole, token) &&
            gg_is_stepped(loop->whole, variable, "++ -- +=") &&
            gg_access_find(&reader->access, loop->whole))
            return true;
    return false;
}

static void study_comparison(struct reader *reader, const struct gg_token *sign)
{
    struct comparison test = read_comparison(&reader->access, sign);
    struct gg_growth entries = reader->uses->table->entries;
    int64_t value;
    if (!test.variable || !gg_evaluate(&reader->access.scope, test.limit, &value) || value <= 0)
        return;
    int64_t limit = value - test.offset, each = limit / entries.before;
    if (limit % entries.before)
        return;

    const struct gg_token *use =
        gg_access_find_by(&reader->access, reader->access.body, test.variable);
    const struct gg_used_array *array = use ? gg_access_array(&reader->access, use) : NULL;
    if ((!array || array->is_flat) && gg_uses_is_glyph_size(reader->uses, limit))
        return;
    /* A sign scrolls through the columns of all its glyphs, so there may be several steps to each.
     */
    bool fits = array ? array->length.before / entries.before % each == 0
                      : each == 1 && is_in_loop_over_table(reader, sign, test.variable);
    if (fits)
        add(reader, GG_COUNT_LIKELY, test.limit,
            shifted((struct gg_growth){limit, each * entries.after}, test.offset), test.variable);
}

/* A search may end in more ways than are known here: `p < table + 6`, `while (n--)`, `return 6`. */
static void study_number(struct reader *reader, const struct gg_token *token)
{
    enum { LONGEST_CHARACTER = 4 }; /* a search has many small numbers, for the bytes of its keys */
    struct gg_uses *uses = reader->uses;
    struct gg_range number = {token, gg_next(token)};
    int64_t value;
    if (!gg_evaluate(&reader->access.scope, number, &value) ||
        value != uses->table->entries.before ||
        (reader->has_bound && (value <= LONGEST_CHARACTER || gg_uses_is_glyph_size(uses, value))))
        return;
    for (size_t i = 0; i < uses->count_count; i++)
        if (uses->counts[i].source == reader->access.scope.source &&
            gg_range_holds(uses->counts[i].range, token))
            return;
    add(reader, GG_COUNT_LIKELY, number, uses->table->entries, token);
}

/* `if (find(c) == 6)` and `k = find(c); if (k == 6)` may ask whether the search came to nothing. */
static void study_callers(struct reader *reader)
{
    const struct gg_source *source = reader->access.scope.source;
    struct gg_growth entries = reader->uses->table->entries;
    for (const struct gg_call *call = source->calls;
         call && call < source->calls + source->call_count; call++) {
        if (!call->caller || !gg_tokens_match(call->name, reader->function->name))
            continue;
        const struct gg_token *before = gg_previous(call->name);
        const struct gg_token *result = gg_token_is(before, '=') ? gg_previous(before) : call->name;
        for (const struct gg_token *sign = call->arguments.end; sign < call->caller->value.end;
             sign = gg_next(sign)) {
            int64_t value;
            if (gg_token_spells_any(sign, "== != < >=") &&
                gg_range_mentions(gg_left_operand(sign), result) &&
                gg_evaluate(&reader->access.scope, gg_right_operand(sign), &value) &&
                value == entries.before)
                add(reader, GG_COUNT_LIKELY, gg_right_operand(sign), entries, sign);
        }
    }
}

static bool has_elements(const struct gg_scope *scope, const struct gg_symbol *array, int64_t count)
{
    int64_t length;
    if (gg_range_is_empty(array->value) || !gg_token_is(array->value.first, '{'))
        return array->source == scope->source &&
               gg_evaluate(scope, gg_inside(array->dimensions), &length) && length == count &&
               !gg_token_is_name(gg_next(array->dimensions));
    struct gg_range rest = gg_inside(array->value.first), element;
    while (gg_range_split(&rest, ",", &element))
        count--;
    return count == 0;
}

/* widths[k] beside table[k], or an index that does not match the table. True for the former. */
static bool study_other_array(struct reader *reader, const struct gg_token *name)
{
    const struct gg_symbol *array = gg_lookup(&reader->access.scope, name);
    if (!array || !array->dimensions || gg_access_array(&reader->access, name))
        return false;
    const struct gg_token *variable = lone_variable(gg_subscript(name));
    bool is_in_step =
        variable &&
        has_elements(&reader->access.scope, array, reader->uses->table->entries.before) &&
        gg_access_find_by(&reader->access, reader->access.body, variable);
    if (is_in_step || (gg_is_named_index(name) && !gg_range_is_empty(array->value) &&
                       !reader->uses->table->has_keys))
        reader->uses->parallel = array;
    return is_in_step;
}

/* ---- The whole ---- */

static void study_function(struct reader *reader)
{
    struct gg_range body = reader->access.body;
    if (!gg_access_find(&reader->access, body))
        return;
    gg_access_find_aliases(&reader->access);
    size_t first = reader->uses->count_count;

    const struct gg_source *source = reader->access.scope.source;
    for (const struct gg_loop *loop = source->loops;
         loop && loop < source->loops + source->loop_count; loop++)
        if (gg_range_holds(body, loop->whole.first) && gg_access_find(&reader->access, loop->whole))
            study_loop(reader, loop);
    for (const struct gg_token *token = body.first; token < body.end; token = gg_next(token)) {
        study_comparison(reader, token);
        if (study_other_array(reader, token))
            doubt_from(reader->uses, first); /* a raised bound would run past that array */
    }
    if (!reader->searches)
        return;
    for (const struct gg_token *token = body.first; token < body.end; token = gg_next(token))
        study_number(reader, token);
    study_callers(reader);
}

void gg_reader_study(struct gg_uses *uses, const struct gg_scope *scope,
                     const struct gg_symbol *function)
{
    study_function(
        &(struct reader){uses, {uses, *scope, .body = function->value}, .function = function});
}

const struct gg_symbol *gg_reader_study_callee(struct gg_uses *uses,
                                               const struct gg_used_array *array,
                                               const struct gg_symbol *function,
                                               const struct gg_symbol *table)
{
    struct reader reader = {
        uses,
        {uses, uses->scope, function->value, {{table->name, .array = array}}, 1},
        .function = function};
    reader.access.scope.source = function->source;
    size_t first = uses->count_count;
    study_function(&reader);
    doubt_from(uses, first); /* it may be given other tables too */
    return reader.limit;
}

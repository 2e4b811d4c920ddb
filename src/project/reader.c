#include "project/reader.h"

#include "decode/index.h"
#include "project/access.h"

struct reader {
    struct gg_uses *uses;
    struct gg_access access;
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

/* What a variable is given before a loop starts, if that is the count or the last entry. With two
 * such values, one may be for another table. */
static void add_start_value(struct reader *reader, const struct gg_token *variable,
                            const struct gg_loop *loop, int least_offset, int most_offset)
{
    struct gg_growth entries = reader->uses->table->entries;
    size_t first = reader->uses->count_count;
    const struct gg_token *end =
        gg_range_is_empty(loop->start) ? loop->whole.first : loop->start.end;
    for (const struct gg_token *token = reader->access.body.first; token < end;
         token = gg_next(token)) {
        int64_t value;
        if (gg_tokens_match(token, variable) && gg_token_is(gg_next(token), '=') &&
            gg_evaluate(&reader->access.scope, gg_right_operand(gg_next(token)), &value) && value &&
            value >= entries.before + least_offset && value <= entries.before + most_offset)
            add(reader, GG_COUNT_CERTAIN, gg_right_operand(gg_next(token)),
                shifted(entries, value - entries.before), variable);
    }
    for (size_t i = first; reader->uses->count_count > first + 1 && i < reader->uses->count_count;
         i++)
        reader->uses->counts[i].kind = GG_COUNT_LIKELY;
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
                            const struct gg_token *counter, struct gg_growth growth)
{
    for (const struct gg_token *token = loop->whole.end; token < reader->access.body.end;
         token = gg_next(token)) {
        if (gg_tokens_match(token, counter) && gg_token_is(gg_next(token), '='))
            return;
        struct comparison test = read_comparison(&reader->access, token);
        int64_t value;
        if (test.variable && gg_tokens_match(test.variable, counter) &&
            gg_evaluate(&reader->access.scope, test.limit, &value) &&
            value == growth.before + test.offset)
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
    reader->uses->is_searched_in_turn = true;
    int64_t value;
    if (gg_is_stepped(loop->whole, bound.variable, "-- -=")) {
        add_start_value(reader, bound.variable, loop, -1, 0);
    } else if (gg_evaluate(&reader->access.scope, bound.limit, &value)) {
        struct gg_growth growth = growth_of_counter(reader, key, value - bound.offset);
        add(reader, GG_COUNT_CERTAIN, bound.limit, shifted(growth, bound.offset), bound.variable);
        add_later_tests(reader, loop, bound.variable, growth);
    } else if (lone_variable(bound.limit)) {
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
            reader->uses->is_searched_by_halves = true;
            return;
        }
    }
    for (const struct gg_token *token = loop->condition.first; token < loop->condition.end;
         token = gg_next(token))
        study_search(reader, loop, token);
}

/* ---- Numbers that may count the entries ---- */

static bool is_in_loop_over_table(const struct reader *reader, const struct gg_token *token,
                                  const struct gg_token *variable)
{
    const struct gg_source *source = reader->access.scope.source;
    for (const struct gg_loop *loop = source->loops; loop < source->loops + source->loop_count;
         loop++)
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
    const struct gg_token *use =
        gg_access_find_by(&reader->access, reader->access.body, test.variable);
    const struct gg_used_array *array = use ? gg_access_array(&reader->access, use) : NULL;
    if (limit % entries.before ||
        ((!array || array->is_flat) && gg_uses_is_glyph_size(reader->uses, limit)))
        return;
    /* A sign scrolls through the columns of all its glyphs, so there may be several steps to each.
     */
    bool fits = array ? array->length.before / entries.before % each == 0
                      : each == 1 && is_in_loop_over_table(reader, sign, test.variable);
    if (fits)
        add(reader, GG_COUNT_LIKELY, test.limit,
            shifted((struct gg_growth){limit, each * entries.after}, test.offset), test.variable);
}

static bool has_elements(const struct gg_symbol *array, int64_t count)
{
    struct gg_range rest = gg_inside(array->value.first), element;
    while (gg_token_is(array->value.first, '{') && gg_range_split(&rest, ",", &element))
        count--;
    return count == 0;
}

/* widths[k] beside table[k], or an index that does not match the table. */
static void study_other_array(struct reader *reader, const struct gg_token *name)
{
    const struct gg_symbol *array = gg_lookup(&reader->access.scope, name);
    if (!array || !array->dimensions || gg_range_is_empty(array->value) ||
        gg_access_array(&reader->access, name))
        return;
    const struct gg_token *variable = lone_variable(gg_subscript(name));
    bool is_in_step = variable &&
                      gg_access_find_by(&reader->access, reader->access.body, variable) &&
                      has_elements(array, reader->uses->table->entries.before);
    if (is_in_step || (gg_is_named_index(name) && !reader->uses->table->has_keys))
        reader->uses->parallel = array;
}

/* ---- The whole ---- */

void gg_reader_study(struct gg_uses *uses, const struct gg_scope *scope,
                     const struct gg_symbol *function)
{
    struct reader reader = {uses, {uses, *scope, .body = function->value}};
    struct gg_range body = function->value;
    if (!gg_access_find(&reader.access, body))
        return;
    gg_access_find_aliases(&reader.access);
    const struct gg_source *source = scope->source;
    for (const struct gg_loop *loop = source->loops; loop < source->loops + source->loop_count;
         loop++)
        if (gg_range_holds(body, loop->whole.first) && gg_access_find(&reader.access, loop->whole))
            study_loop(&reader, loop);
    for (const struct gg_token *token = body.first; token < body.end; token = gg_next(token)) {
        study_comparison(&reader, token);
        study_other_array(&reader, token);
    }
}

bool gg_reader_searches(const struct gg_uses *uses, const struct gg_used_array *array,
                        const struct gg_symbol *function, const struct gg_symbol *table,
                        const struct gg_symbol *count)
{
    struct gg_access access = {
        uses, uses->scope, function->value, {{table->name, .array = array}}, 1};
    const struct gg_source *source = access.scope.source = function->source;
    gg_access_find_aliases(&access);
    for (const struct gg_loop *loop = source->loops; loop < source->loops + source->loop_count;
         loop++) {
        if (!gg_range_holds(function->value, loop->whole.first))
            continue;
        const struct gg_token *sign = gg_range_find(loop->condition, "< !=");
        struct comparison bound =
            sign < loop->condition.end ? read_comparison(&access, sign) : (struct comparison){0};
        const struct gg_token *limit = bound.variable ? lone_variable(bound.limit) : NULL;
        if (limit && gg_tokens_match(limit, count->name) &&
            gg_access_search(&access, loop, bound.variable))
            return true;
    }
    return false;
}

#include "edit/length.h"

#include "base/alloc.h"
#include "decode/expression.h"

/* Of the first dimension: pairs of braces, structs without any, or rows of numbers. */
static struct gg_growth length_growth(const struct gg_search *search, int64_t declared)
{
    const struct gg_target *target = search->target;
    const struct gg_array *array = target->array;
    int64_t added = (int64_t)search->update->count;
    if (array->braced_records >= target->count) {
        int64_t old = (int64_t)array->braced_records, each = 0;
        size_t start = target->entries[target->count - 1].start;
        for (size_t i = 0; i < array->record_count; i++)
            each += array->records[i].start >= start && array->records[i].start < array->count;
        return (struct gg_growth){old, old + added * (target->entries->key || !each ? 1 : each)};
    }
    struct gg_growth numbers = gg_growth_of_numbers(search);
    int64_t row = array->inner_size ? (int64_t)array->inner_size : 1;
    struct gg_growth rows = {(numbers.before + row - 1) / row, (numbers.after + row - 1) / row};
    bool is_struct = !array->written_numbers ||
                     (!array->type_bits && !array->least_bits && declared < rows.before);
    int64_t structs =
        (int64_t)(array->record_count > target->count ? array->record_count : target->count);
    return is_struct ? (struct gg_growth){structs, structs + added} : rows;
}

/* What stands between the brackets, such as N + 1 or 6 * 32. */
struct length {
    struct gg_terms terms;
    struct gg_constant constants[GG_MAX_TERMS]; /* of each term; a sign has none */
    size_t constant_count;
};

static void read_length(struct length *length, const struct gg_search *search,
                        struct gg_scanner ahead)
{
    while (length->terms.count < GG_MAX_TERMS) {
        struct gg_token token = gg_next_code(&ahead);
        if (token.kind == GG_TOKEN_END || gg_token_is(&token, ']'))
            return;
        length->constants[length->terms.count] = gg_constant_resolve(search, &token);
        length->constant_count += length->constants[length->terms.count].value >= 0;
        gg_terms_add(&length->terms, &token);
    }
}

/* With `value` in the place of the constant `changed`, unless that is NULL. 0 if it is unknown. */
static int64_t evaluate(const struct length *length, const struct gg_constant *changed,
                        int64_t value)
{
    struct gg_terms terms = length->terms;
    char digits[GG_MAX_TERMS][24];
    for (size_t i = 0; i < terms.count; i++) {
        const struct gg_constant *constant = &length->constants[i];
        if (constant->value < 0)
            continue;
        bool is_changed = changed && constant->number.start == changed->number.start;
        int size = snprintf(digits[i], sizeof digits[i], "%lld",
                            (long long)(is_changed ? value : constant->value));
        terms.items[i] = (struct gg_token){GG_TOKEN_WORD, digits[i], .size = (size_t)size};
    }
    static const struct gg_definitions none;
    int64_t result;
    return gg_terms_value(&terms, &none, &result) ? result : 0;
}

/* The only constant, or the one that equals the count. In W * 2 * 16 with 16 glyphs that is two: a
 * plain number is then the one to take, since nothing else depends on it. NULL if it is not clear.
 */
static const struct gg_constant *choose_constant(const struct length *length, int64_t count)
{
    const struct gg_constant *named = NULL;
    size_t named_count = 0;
    for (size_t i = 0; i < length->terms.count; i++) {
        const struct gg_constant *constant = &length->constants[i];
        if (constant->value < 0 || (constant->value != count && length->constant_count > 1))
            continue;
        if (gg_name_has_part(&constant->name, GG_COUNT_WORDS))
            return constant;
        named = constant;
        named_count++;
    }
    for (size_t i = 0; i < length->terms.count; i++)
        if (length->constants[i].value == count && !gg_constant_is_named(&length->constants[i]))
            return &length->constants[i];
    return named_count == 1 ? named : NULL;
}

/* The least value of the constant that makes the length enough, by bisection; or 0. */
static int64_t find_value(const struct length *length, const struct gg_constant *constant,
                          int64_t needed)
{
    int64_t too_low = constant->value, enough = constant->value + needed;
    if (evaluate(length, constant, enough) < needed)
        return 0;
    while (enough - too_low > 1) {
        int64_t middle = too_low + (enough - too_low) / 2;
        if (evaluate(length, constant, middle) >= needed)
            enough = middle;
        else
            too_low = middle;
    }
    return enough;
}

static void follow(struct gg_search *search, const struct length *length, struct gg_place place)
{
    const char *name = search->target->array->name;
    int64_t declared = evaluate(length, NULL, 0);
    struct gg_growth growth = length_growth(search, declared);
    if (declared >= growth.after || (!declared && !search->may_edit))
        return;
    const struct gg_constant *constant =
        choose_constant(length, gg_growth_of_entries(search).before);
    int64_t value = declared && constant ? find_value(length, constant, growth.after) : 0;
    if (value) {
        gg_constant_raise(search, constant, value);
    } else if (declared && search->may_edit) {
        gg_error_set_at(search->update->error, place,
                        "it is not clear how to raise the declared length of %s; make it at least "
                        "%ld, and run the command again",
                        name, (long)growth.after);
        search->failed = true;
    } else {
        gg_warn_at(search->update->error, place,
                   "the declared length of %s could not be raised; see that it is at least %ld",
                   name, (long)growth.after);
    }
}

void gg_length_follow(struct gg_search *search, const struct gg_token *name,
                      struct gg_scanner ahead)
{
    struct gg_token token = gg_next_code(&ahead);
    if (token.kind == GG_TOKEN_WORD) /* PROGMEM */
        token = gg_next_code(&ahead);
    if (!gg_token_is(&token, '['))
        return;
    struct length *length = gg_alloc(1, sizeof *length);
    read_length(length, search, ahead);
    if (length->terms.count)
        follow(search, length, (struct gg_place){search->text->name, name->line});
    free(length);
}

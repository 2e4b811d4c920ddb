#include "project/uses.h"

#include "base/alloc.h"
#include "project/reader.h"
#include "source/name.h"
#include "source/types.h"

/* An extern, or a declaration ahead of the definition or in its class. */
static bool only_declares(const struct gg_symbol *symbol)
{
    return symbol->is_extern || (symbol->dimensions && gg_range_is_empty(symbol->value) &&
                                 symbol->scope_end == symbol->source->tokens.end);
}

const struct gg_used_array *gg_uses_array_at(const struct gg_uses *uses,
                                             const struct gg_scope *scope,
                                             const struct gg_token *token)
{
    if (!gg_token_is_name(token) || gg_token_spells_any(gg_previous(token), ". ->"))
        return NULL;
    const struct gg_symbol *meant = gg_lookup(scope, token);
    if (meant && meant->kind == GG_MACRO && !gg_range_is_empty(meant->value) &&
        gg_next(meant->value.first) == meant->value.end) { /* another name for it */
        token = meant->value.first;
        meant = NULL;
    }
    for (size_t i = 0; i < uses->table->array_count; i++) {
        const struct gg_used_array *array = &uses->table->arrays[i];
        if (gg_tokens_match(token, array->symbol->name) &&
            (!meant || meant == array->symbol || only_declares(meant)))
            return array;
    }
    return NULL;
}

void gg_uses_add(struct gg_uses *uses, struct gg_count count)
{
    for (size_t i = 0; i < uses->count_count; i++)
        if (uses->counts[i].range.first == count.range.first)
            return;
    uses->counts = gg_grow(uses->counts, uses->count_count, sizeof count);
    uses->counts[uses->count_count++] = count;
}

bool gg_uses_has_count(const struct gg_uses *uses)
{
    for (size_t i = 0; i < uses->count_count; i++)
        if (uses->counts[i].kind != GG_COUNT_LENGTH)
            return true;
    return false;
}

bool gg_uses_is_glyph_size(const struct gg_uses *uses, int64_t value)
{
    for (size_t i = 0; i < GG_GLYPH_SIZES; i++)
        if (uses->table->sizes[i] == value)
            return true;
    return false;
}

static bool equals_count(const struct gg_uses *uses, const struct gg_scope *scope,
                         struct gg_range range)
{
    int64_t value;
    return gg_evaluate(scope, range, &value) && value == uses->table->entries.before;
}

/* ---- The table beside a number: {table, 6, ...} and find(table, 6, ...) ---- */

/* Whether it is the table as a whole: `t`, `(u8 *)t`, `&t[0]` or `.member = t`. */
static bool is_whole_table(struct gg_range item, const struct gg_token *name)
{
    const struct gg_token *end = gg_next(name);
    while (gg_token_is(end, '[') && gg_token_spells(gg_next(end), "0"))
        end = gg_after(end);
    return gg_range_holds(item, name) && end == item.end;
}

/* The struct that these braces initialize, if it is known. */
static const struct gg_symbol *struct_of_braces(const struct gg_scope *scope,
                                                const struct gg_token *brace)
{
    for (const struct gg_symbol *symbol = scope->source->symbols; symbol; symbol = symbol->next) {
        if (symbol->kind != GG_VARIABLE || !gg_range_holds(symbol->value, brace))
            continue;
        bool is_element = symbol->dimensions && gg_enclosing_bracket(brace) == symbol->value.first;
        if (is_element || (!symbol->dimensions && brace == symbol->value.first))
            return gg_type_of(scope, symbol).members_of;
    }
    return NULL;
}

/* A `length` may well be that of a text, unless it is `likely` by its place and its value. */
static bool member_counts(const struct gg_uses *uses, const struct gg_token *member, bool likely)
{
    if (!gg_name_has_only(member, GG_COUNT_WORDS " " GG_GLYPH_WORDS
                                                 " len length size used entries table of"))
        return false;
    if (gg_name_has_part(member, GG_SURE_COUNT_WORDS " entries"))
        return true;
    bool may_be_glyph_size = gg_name_has_part(member, "size len length") &&
                             gg_uses_is_glyph_size(uses, uses->table->entries.before);
    return likely && uses->table->has_keys && !may_be_glyph_size &&
           gg_name_has_part(member, "n len length size used");
}

static void study_struct(struct gg_uses *uses, const struct gg_scope *scope,
                         const struct gg_token *brace, const struct gg_token *name)
{
    const struct gg_symbol *record = struct_of_braces(scope, brace);
    const struct gg_symbol *member = record ? record->children : NULL;
    /* Waveshare's header is seldom at hand, and calls the count `size`. */
    bool is_waveshare = gg_token_spells(gg_previous(gg_previous(gg_previous(brace))), "cFONT");
    struct gg_range rest = gg_inside(brace), item;
    for (bool follows_table = false; gg_range_split(&rest, ",", &item);
         member = member ? member->sibling : NULL) {
        const struct gg_token *member_name = member ? member->name : NULL;
        if (gg_token_is(item.first, '.')) {
            member_name = gg_next(item.first);
            member = gg_member_named(record, member_name);
            item.first = gg_next(gg_next(member_name));
        }
        struct gg_count count = {GG_COUNT_CERTAIN, scope->source, item, uses->table->entries,
                                 member};
        bool is_count =
            (member_name &&
             member_counts(uses, member_name, follows_table && equals_count(uses, scope, item))) ||
            (is_waveshare && follows_table);
        bool may_count = follows_table || !gg_uses_is_glyph_size(uses, count.growth.before);
        if (!is_count)
            count.kind = GG_COUNT_LIKELY;
        if (is_count ? uses->table->has_keys || equals_count(uses, scope, item)
                     : may_count && equals_count(uses, scope, item))
            gg_uses_add(uses, count);
        follows_table = gg_range_holds(item, name);
    }
}

static void study_call(struct gg_uses *uses, const struct gg_scope *scope,
                       const struct gg_token *bracket, const struct gg_token *name)
{
    const struct gg_token *callee = gg_previous(bracket);
    const struct gg_symbol *function = gg_lookup(scope, callee), *table = NULL;
    const struct gg_symbol *parameters =
        function && function->kind == GG_FUNCTION ? function->children : NULL;
    bool is_bsearch = gg_token_spells_any(callee, "bsearch lower_bound binary_search");
    uses->is_searched_by_halves |= is_bsearch;
    struct gg_range rest = gg_inside(bracket), item;
    for (const struct gg_symbol *each = parameters; each && gg_range_split(&rest, ",", &item);
         each = each->sibling)
        table = gg_range_holds(item, name) ? each : table;

    const struct gg_symbol *limit =
        table ? gg_reader_study_callee(uses, gg_uses_array_at(uses, scope, name), function, table)
              : NULL;

    rest = gg_inside(bracket);
    const struct gg_symbol *parameter = parameters;
    for (bool follows_table = false; gg_range_split(&rest, ",", &item);
         parameter = parameter ? parameter->sibling : NULL) {
        bool is_count = is_bsearch ? follows_table : parameter && parameter == limit;
        bool may_count =
            parameter ? gg_name_has_part(parameter->name, GG_COUNT_WORDS " len length")
                      : follows_table && !gg_uses_is_glyph_size(uses, uses->table->entries.before);

        if (is_count || (may_count && equals_count(uses, scope, item)))
            gg_uses_add(uses,
                        (struct gg_count){is_count ? GG_COUNT_CERTAIN : GG_COUNT_LIKELY,
                                          scope->source, item, uses->table->entries, parameter});
        follows_table = gg_range_holds(item, name);
    }
}

/* ---- Each place that names the table ---- */

/* As in `sizeof t / sizeof t[0] == 6`, which an assertion may hold. */
static void study_sizeof(struct gg_uses *uses, const struct gg_scope *scope,
                         const struct gg_token *word)
{
    const struct gg_token *sign = gg_right_operand(gg_previous(word)).end;
    struct gg_range other = gg_right_operand(sign);
    if (gg_token_spells_any(gg_previous(word), "== !="))
        other = gg_left_operand(sign = gg_previous(word));
    struct gg_growth entries = uses->table->entries;
    int64_t value;
    uses->is_measured = true;
    if (!gg_token_spells_any(sign, "== != <=") || !gg_evaluate(scope, other, &value) ||
        value <= 0 || value % entries.before)
        return;
    struct gg_growth growth = {value, value / entries.before * entries.after};
    gg_uses_add(uses, (struct gg_count){*sign->text == '<' ? GG_COUNT_LIKELY : GG_COUNT_CERTAIN,
                                        scope->source, other, .growth = growth});
}

/* sizeof, or a macro such as ARRAY_SIZE. */
static bool measures(const struct gg_scope *scope, const struct gg_token *word)
{
    const struct gg_symbol *macro = gg_token_is_name(word) ? gg_lookup(scope, word) : NULL;
    return macro ? macro->has_parameters && gg_range_has_word(macro->value, "sizeof")
                 : gg_token_spells_any(word, "sizeof size ARRAY_SIZE _countof countof COUNT_OF");
}

static void study_mention(struct gg_uses *uses, const struct gg_scope *scope,
                          const struct gg_used_array *array, const struct gg_token *name)
{
    const struct gg_token *next = gg_next(name), *before = gg_previous(name);
    int64_t position;
    if (gg_source_declares(scope->source, name))
        return;
    if (gg_token_is(before, '('))
        before = gg_previous(before);
    if (measures(scope, before)) {
        if (!gg_token_is(next, '['))
            study_sizeof(uses, scope, before);
        return;
    }
    uses->has_open_end |= !gg_token_is(next, '[') && gg_token_is_any(gg_previous(name), "=?:{,(");
    if (!uses->first_use.line)
        uses->first_use = gg_source_place(scope->source, name);
    if (!array->is_flat && gg_token_is(next, '[') &&
        gg_evaluate(scope, gg_inside(next), &position) && position > uses->last_position)
        uses->last_position = position;
    const struct gg_token *bracket = gg_token_is(next, '[') && !gg_token_spells(gg_next(next), "0")
                                         ? NULL
                                         : gg_enclosing_bracket(name);

    if (!bracket || (gg_token_is(bracket, '{') && !gg_token_is_any(gg_previous(bracket), "={,")))
        return;
    struct gg_range rest = gg_inside(bracket), item;
    while (gg_range_split(&rest, ",", &item))
        if (is_whole_table(item, name))
            (gg_token_is(bracket, '{') ? study_struct : study_call)(uses, scope, bracket, name);
}

/* ---- Declarations ---- */

static void study_length(struct gg_uses *uses, const struct gg_scope *scope,
                         const struct gg_symbol *symbol)
{
    for (size_t i = 0; i < uses->table->array_count; i++) {
        const struct gg_used_array *array = &uses->table->arrays[i];
        bool is_declared = only_declares(symbol) && gg_range_is_empty(symbol->value) &&
                           gg_tokens_match(symbol->name, array->symbol->name);

        struct gg_count count = {GG_COUNT_LENGTH, symbol->source, gg_inside(symbol->dimensions),
                                 array->length, symbol};
        if ((symbol != array->symbol && !is_declared) || gg_range_is_empty(count.range))
            continue;
        int64_t value;
        if (is_declared &&
            gg_evaluate(&uses->scope, gg_inside(array->symbol->dimensions), &value) &&
            value > count.growth.after)
            continue; /* the definition has room, and stays */
        /* A search that has no count ends at the zeros after the last key, so those must stay. */
        bool needs_zeros = array->is_string ||
                           (array->holds_keys && !uses->is_measured && !gg_uses_has_count(uses));
        if (needs_zeros && gg_evaluate(scope, count.range, &value) && value > count.growth.before)
            count.growth = (struct gg_growth){count.growth.before + 1, count.growth.after + 1};
        gg_uses_add(uses, count);
    }
    if (gg_is_named_after(uses->table->name, symbol->name, "widths width offsets heights keys") &&
        !gg_range_is_empty(symbol->value) && !gg_uses_array_at(uses, scope, symbol->name))
        uses->parallel = symbol;
}

/* A name alone makes it certain only if nothing else uses it. FONT_NUM may count fonts. */
static void study_constant(struct gg_uses *uses, const struct gg_scope *scope,
                           const struct gg_symbol *constant)
{
    const struct gg_used_table *table = uses->table;
    const struct gg_token *name = constant->name;
    bool is_own = scope->source == uses->scope.source;
    bool is_its_name = gg_is_named_after(uses->table->name, name, GG_SURE_COUNT_WORDS);
    bool may_be_length = gg_name_has_part(name, "len length size max");
    bool is_of_glyphs = gg_name_has_part(name, GG_HANZI_WORDS " font");
    int64_t value;
    if (!(is_its_name || may_be_length || gg_name_has_part(name, GG_COUNT_WORDS)) ||
        !gg_evaluate(scope, constant->value, &value))
        return;
    may_be_length &= !gg_uses_is_glyph_size(uses, value);
    struct gg_count count = {GG_COUNT_LIKELY, scope->source, constant->value, table->entries,
                             constant};
    if (is_its_name || (value == count.growth.before && is_own && table->is_only_hanzi_table &&
                        gg_name_counts(name, GG_HANZI_WORDS))) {
        count.kind =
            gg_uses_other_meaning(uses, constant).line ? GG_COUNT_LIKELY : GG_COUNT_CERTAIN;
        gg_uses_add(uses, count);
    } else if (value == count.growth.before) {
        if ((may_be_length || gg_name_has_part(name, GG_COUNT_WORDS)) && (is_of_glyphs || is_own))
            gg_uses_add(uses, count);
    } else if (may_be_length && is_of_glyphs && table->array_count &&
               value == table->arrays->length.before) {
        count.growth = table->arrays->length;
        gg_uses_add(uses, count);
    }
}

/* ---- Each file ---- */

static void study_code(struct gg_uses *uses, const struct gg_scope *scope)
{
    const struct gg_source *source = scope->source;
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        if (symbol->kind == GG_FUNCTION)
            gg_reader_study(uses, scope, symbol);
    for (const struct gg_token *token = source->tokens.first; token < source->tokens.end; token++) {
        const struct gg_used_array *array = gg_uses_array_at(uses, scope, token);
        if (array && token->role == GG_SHADOWED && source == uses->scope.source)
            uses->shadowed = token;
        else if (array && (token->role == GG_IN_CODE || token->role == GG_IN_DIRECTIVE))
            study_mention(uses, scope, array, token);
    }
}

static void study_lengths(struct gg_uses *uses, const struct gg_scope *scope)
{
    for (const struct gg_symbol *symbol = scope->source->symbols; symbol; symbol = symbol->next)
        if (symbol->dimensions && symbol->kind == GG_VARIABLE)
            study_length(uses, scope, symbol);
}

static void study_constants(struct gg_uses *uses, const struct gg_scope *scope)
{
    for (const struct gg_symbol *symbol = scope->source->symbols; symbol; symbol = symbol->next) {
        bool is_global = symbol->kind == GG_VARIABLE && !symbol->dimensions &&
                         !symbol->is_changed && symbol->scope_end == scope->source->tokens.end;
        if (is_global || symbol->kind == GG_MACRO ||
            (symbol->kind == GG_ENUMERATOR && !symbol->addend))
            study_constant(uses, scope, symbol);
    }
    const struct gg_source *source = scope->source;
    for (const struct gg_call *call = source->calls;
         call && call < source->calls + source->call_count; call++)
        if (gg_token_spells(call->name, "range") && equals_count(uses, scope, call->arguments) &&
            !gg_uses_is_glyph_size(uses, uses->table->entries.before)) /* in Python */
            gg_uses_add(uses, (struct gg_count){GG_COUNT_LIKELY, source, call->arguments,
                                                .growth = uses->table->entries});
}

struct gg_uses gg_uses_find(const struct gg_used_table *table, const struct gg_scope *scope)
{
    struct gg_uses uses = {table, .scope = *scope};
    /* Each pass needs what those before it have found, in all the files. */
    void (*const passes[])(struct gg_uses *, const struct gg_scope *) = {study_code, study_lengths,
                                                                         study_constants};
    struct gg_scope each = *scope;
    for (size_t pass = 0; pass < GG_COUNT(passes); pass++) {
        for (size_t i = 0; i < scope->other_count; i++) {
            each.source = scope->others[i];
            passes[pass](&uses, &each);
        }
    }
    return uses;
}

void gg_uses_free(struct gg_uses *uses)
{
    free(uses->counts);
}

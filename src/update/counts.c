#include "update/counts.h"

#include <ctype.h>
#include <strings.h>

#include "decode/number.h"

/* A text that is being searched. */
struct search {
    struct gg_update *update;
    const struct gg_target *target;
    const struct gg_text *text;
    enum gg_language language;
    bool may_edit;
    int last_line; /* of which there was a warning */
};

/* How a number of something changes. */
struct growth {
    int64_t before, after;
};

static struct gg_token next_code(struct gg_scanner *scanner)
{
    struct gg_token token;
    do
        token = gg_token_next(scanner);
    while (token.kind == GG_TOKEN_COMMENT || token.kind == GG_TOKEN_NEWLINE);
    return token;
}

static struct gg_scanner scan_text(const struct search *search)
{
    struct gg_scanner scanner =
        gg_scanner_start(search->text->utf8.data, search->text->utf8.size, search->language);
    scanner.one_line_comments = true;
    return scanner;
}

static bool is_word(const struct gg_token *token, const char *word, size_t size)
{
    return token->kind == GG_TOKEN_WORD && token->size == size &&
           memcmp(token->text, word, size) == 0;
}

static bool names_table(const struct search *search, const struct gg_token *token)
{
    const char *name = search->target->array->name;
    return is_word(token, name, strlen(name));
}

/* ---- Constants ---- */

/* A number as it is written, and the name that stands for it, if any. */
struct constant {
    struct gg_token name, number;
    int64_t value; /* -1 if there is none */
};

static struct constant literal(const struct search *search, const struct gg_token *number)
{
    return (struct constant){*number, *number,
                             gg_token_number(number, search->language == GG_LANGUAGE_A51).value};
}

/* `#define NAME 6`, `NAME = 6;` or `NAME EQU 6`. `ahead` is past the name. */
static struct constant read_definition(const struct search *search, const struct gg_token *before,
                                       const struct gg_token *name, struct gg_scanner ahead)
{
    const struct constant none = {.value = -1};
    struct gg_token token = gg_token_next(&ahead);
    if (!gg_token_among(before, "define")) {
        /* In C, only a declaration has a word before the name. */
        bool is_declared = search->language != GG_LANGUAGE_C || before->kind == GG_TOKEN_WORD ||
                           gg_token_is(before, '{');
        if (!gg_token_among(&token, "equ") && !(gg_token_is(&token, '=') && is_declared))
            return none;
        token = gg_token_next(&ahead);
    }
    if (gg_token_is(&token, '('))
        token = gg_token_next(&ahead);
    struct constant constant = literal(search, &token);
    constant.name = *name;
    token = gg_token_next(&ahead);
    if (gg_token_is(&token, ')'))
        token = gg_token_next(&ahead);
    bool ends = gg_token_ends_line(&token) || token.kind == GG_TOKEN_COMMENT ||
                gg_token_is_any(&token, ";,}");
    return ends ? constant : none;
}

/* Of a number, or of a name that this text defines once. */
static struct constant resolve(const struct search *search, const struct gg_token *word)
{
    struct constant found = literal(search, word);
    if (found.value >= 0 || word->kind != GG_TOKEN_WORD)
        return found;
    size_t definitions = 0;
    struct gg_scanner scanner = scan_text(search);
    for (struct gg_token before = {0}, token; (token = gg_token_next(&scanner)).kind;
         before = token) {
        if (!is_word(&token, word->text, word->size))
            continue;
        struct constant constant = read_definition(search, &before, &token, scanner);
        if (constant.value >= 0 && definitions++ == 0)
            found = constant;
    }
    if (definitions > 1)
        found.value = -1;
    return found;
}

static bool is_new_warning(struct search *search, const struct gg_token *token)
{
    bool is_new = token->line != search->last_line;
    search->last_line = token->line;
    return is_new;
}

static struct gg_span span_of(const struct search *search, const struct gg_token *token)
{
    const char *text = search->text->utf8.data;
    return (struct gg_span){(uint32_t)(token->start - text), (uint32_t)(token->end - text)};
}

static bool is_raised(const struct search *search, const struct constant *constant)
{
    return search->may_edit &&
           gg_edits_replaces(&search->update->edits, span_of(search, &constant->number));
}

static void doubt(struct search *search, const struct constant *constant, int64_t wanted)
{
    if (is_raised(search, constant) || !is_new_warning(search, &constant->number))
        return;
    struct gg_place place = {search->text->name, constant->number.line};
    gg_warn_at(search->update->error, place,
               "if this %ld is the count or length of %s, make it %ld", (long)constant->value,
               search->target->array->name, (long)wanted);
}

static void raise_to(struct search *search, const struct constant *constant, int64_t wanted)
{
    struct gg_update *update = search->update;
    const struct gg_array *array = search->target->array;
    const struct gg_token *number = &constant->number;
    struct gg_place place = {search->text->name, number->line};
    if (!search->may_edit) {
        if (is_new_warning(search, number))
            gg_warn_at(update->error, place,
                       "change this %ld to %ld, since %s has grown; --update changes no file but "
                       "the table's own",
                       (long)constant->value, (long)wanted, array->name);
        return;
    }
    if (is_raised(search, constant))
        return;
    struct gg_span span = span_of(search, number);
    struct gg_number_style style = gg_number_style_at(array, span);
    gg_number_spell(&style, (uint32_t)wanted, gg_edits_replace(&update->edits, span));
    if (!array->stated.given) /* in our own files, that goes without saying */
        gg_note(update->notes, update->error, "%s:%d: raised %ld to %ld", search->text->name,
                number->line, (long)constant->value, (long)wanted);
}

/* For a number that is known to be meant for the table. It may have had room to spare, or may have
 * left out some entries on purpose. */
static void follow(struct search *search, const struct constant *constant, struct growth growth)
{
    if (constant->value >= growth.before && constant->value < growth.after)
        raise_to(search, constant, growth.after);
    else if (constant->value > 0 && constant->value < growth.before)
        doubt(search, constant, growth.after);
}

/* ---- What grows by how much ---- */

static struct growth entries_growth(const struct search *search)
{
    int64_t old = (int64_t)search->target->count;
    return (struct growth){old, old + (int64_t)search->update->count};
}

/* Of the numbers that the compiler sees, with any keys and fields. */
static struct growth numbers_growth(const struct search *search)
{
    const struct gg_array *array = search->target->array;
    size_t fields = (array->written_numbers - array->count) / search->target->count, added = 0;
    for (size_t i = 0; i < search->update->count; i++)
        added +=
            search->update->entries[i].count + (array->written_numbers > array->count ? fields : 0);
    return (struct growth){(int64_t)array->written_numbers,
                           (int64_t)(array->written_numbers + added)};
}

/* Of the first dimension: pairs of braces, structs without any, or rows of numbers. */
static struct growth length_growth(const struct search *search, int64_t declared)
{
    const struct gg_target *target = search->target;
    const struct gg_array *array = target->array;
    int64_t added = (int64_t)search->update->count;
    if (array->braced_records >= target->count) {
        int64_t old = (int64_t)array->braced_records, each = 0;
        size_t start = target->entries[target->count - 1].start;
        for (size_t i = 0; i < array->record_count; i++)
            each += array->records[i].start >= start && array->records[i].start < array->count;
        return (struct growth){old, old + added * (target->has_keys || !each ? 1 : each)};
    }
    struct growth numbers = numbers_growth(search);
    int64_t row = array->inner_size ? (int64_t)array->inner_size : 1;
    struct growth rows = {(numbers.before + row - 1) / row, (numbers.after + row - 1) / row};
    bool is_struct = !array->type_bits && !array->least_bits && declared < rows.before;
    int64_t structs = (int64_t)(array->record_count ? array->record_count : target->count);
    return is_struct ? (struct growth){structs, structs + added} : rows;
}

/* ---- Declared lengths ---- */

enum { MAX_FACTORS = 4 };

/* Such as 6, COUNT or 6 * 32. Returns how many factors it has, or 0 if it is anything else. */
static size_t read_product(const struct search *search, struct gg_scanner *ahead,
                           struct constant factors[MAX_FACTORS])
{
    size_t count = 0;
    for (struct gg_token token = next_code(ahead); !gg_token_is(&token, ']');
         token = next_code(ahead)) {
        if (gg_token_is_any(&token, "()*"))
            continue;
        if (count == MAX_FACTORS || (factors[count++] = resolve(search, &token)).value <= 0)
            return 0;
    }
    return count;
}

/* The factor to raise: the only one, or the one that counts the entries. NULL if it is not clear.
 */
static const struct constant *growing_factor(const struct search *search,
                                             const struct constant *factors, size_t count)
{
    const struct constant *found = NULL;
    for (size_t i = 0; count > 1 && i < count; i++) {
        bool is_named = factors[i].name.start != factors[i].number.start;
        if (factors[i].value == entries_growth(search).before && found && is_named)
            return NULL;
        if (factors[i].value == entries_growth(search).before && !found)
            found = &factors[i];
    }
    return count == 1 ? factors : found;
}

/* `ahead` is past the name in a declaration of the table. */
static void follow_length(struct search *search, const struct gg_token *name,
                          struct gg_scanner ahead)
{
    struct gg_token token = next_code(&ahead);
    if (token.kind == GG_TOKEN_WORD) /* PROGMEM */
        token = next_code(&ahead);
    struct gg_scanner inside = ahead;
    struct gg_token first = next_code(&inside);
    if (!gg_token_is(&token, '[') || gg_token_is(&first, ']'))
        return;
    struct constant factors[MAX_FACTORS];
    size_t count = read_product(search, &ahead, factors);
    int64_t declared = count > 0;
    for (size_t i = 0; i < count && declared <= UINT32_MAX; i++)
        declared = factors[i].value > INT32_MAX ? INT64_MAX : declared * factors[i].value;
    struct growth growth = length_growth(search, declared);
    if (declared >= growth.after || (!count && !search->may_edit))
        return;
    const struct constant *factor = growing_factor(search, factors, count);
    if (factor && declared >= growth.before) {
        int64_t others = declared / factor->value;
        raise_to(search, factor, (growth.after + others - 1) / others);
    } else if (is_new_warning(search, name)) {
        struct gg_place place = {search->text->name, name->line};
        gg_warn_at(search->update->error, place,
                   "the declared length of %s could not be raised; see that it is at least %ld",
                   search->target->array->name, (long)growth.after);
    }
}

/* ---- Structs that describe the table: {table, 6, ...} ---- */

/* After a comma, and any `.member =`. */
static struct constant read_member(const struct search *search, struct gg_scanner *ahead)
{
    struct gg_token token = next_code(ahead);
    if (!gg_token_is(&token, ','))
        return (struct constant){.value = -1};
    token = next_code(ahead);
    if (gg_token_is(&token, '.'))
        for (int i = 0; i < 3; i++)
            token = next_code(ahead);
    struct gg_scanner after = *ahead;
    struct gg_token end = next_code(&after);
    return gg_token_is_any(&end, ",}") ? resolve(search, &token) : (struct constant){.value = -1};
}

static void follow_descriptor(struct search *search, struct gg_scanner ahead)
{
    enum { MAX_MEMBERS = 6 };
    const struct gg_reading *cell = &search->target->decoded.reading;
    struct growth growth = entries_growth(search);
    struct constant members[MAX_MEMBERS];
    size_t count = 0;
    while (count < MAX_MEMBERS && (members[count] = read_member(search, &ahead)).value >= 0)
        count++;
    /* {table, 16, 16} may as well be a width and a height. Waveshare's has the count and 3 sizes.
     */
    bool may_be_size = growth.before == cell->width || growth.before == cell->height;
    for (size_t i = 0; i < count; i++) {
        if (members[i].value != growth.before)
            continue;
        if (!may_be_size || (i == 0 && count > 3))
            raise_to(search, &members[i], growth.after);
        else if (count != 2)
            doubt(search, &members[i], growth.after);
        return;
    }
}

/* ---- Loops that search it: for (...; k < 6; ...) table[k] ---- */

static bool indexes_table(const struct search *search, struct gg_scanner ahead,
                          const struct gg_token *counter)
{
    enum { MAX_TOKENS = 60 };
    for (int i = 0; i < MAX_TOKENS; i++) {
        struct gg_token token = next_code(&ahead);
        if (gg_token_among(&token, "for"))
            return false;
        if (!names_table(search, &token))
            continue;
        struct gg_token open = next_code(&ahead), index = next_code(&ahead),
                        close = next_code(&ahead);
        return gg_token_is(&open, '[') && is_word(&index, counter->text, counter->size) &&
               gg_token_is(&close, ']');
    }
    return false;
}

/* `ahead` is past the < that follows the counter. */
static void follow_loop(struct search *search, const struct gg_token *counter,
                        struct gg_scanner ahead)
{
    struct growth growth = entries_growth(search);
    struct gg_token bound = next_code(&ahead);
    if (gg_token_is(&bound, '=')) {
        growth = (struct growth){growth.before - 1, growth.after - 1};
        bound = next_code(&ahead);
    }
    struct gg_token end = next_code(&ahead);
    if (!gg_token_is_any(&end, ";)") || !indexes_table(search, ahead, counter))
        return;
    struct constant constant = resolve(search, &bound);
    follow(search, &constant, growth);
}

/* ---- Names that say what they count ---- */

/* Whether one of the `words` is a part of the name, as hz, 16 and num are of hz16_num and HzNum. */
static bool has_part(const struct gg_token *name, const char *words)
{
    const char *text = name->text;
    for (size_t start = 0, end; start < name->size; start = end) {
        for (end = start + 1; end < name->size && isalpha((uint8_t)text[start]); end++)
            if (!isalpha((uint8_t)text[end]) ||
                (isupper((uint8_t)text[end]) && islower((uint8_t)text[end - 1])))
                break;
        if (gg_token_among(&(struct gg_token){GG_TOKEN_WORD, text + start, .size = end - start},
                           words))
            return true;
    }
    return false;
}

/* As HZK_COUNT and hz16_num do, for Hzk and hz16. */
static bool starts_with_table(const struct search *search, const struct gg_token *name)
{
    const char *table = search->target->array->name;
    size_t size = strlen(table);
    if (name->size <= size || strncasecmp(name->text, table, size) != 0)
        return false;
    size += name->text[size] == '_';
    return gg_token_among(
        &(struct gg_token){GG_TOKEN_WORD, name->text + size, .size = name->size - size},
        "count cnt num number total");
}

static void follow_name(struct search *search, const struct constant *constant)
{
    const struct gg_token *name = &constant->name;
    const struct gg_reading *cell = &search->target->decoded.reading;
    struct growth growth = entries_growth(search);
    if (starts_with_table(search, name)) {
        follow(search, constant, growth);
        return;
    }
    bool counts = has_part(name, "count cnt num nums number total amount n");
    bool may_count = has_part(name, "len length size max") && constant->value != cell->width &&
                     constant->value != cell->height;
    bool is_of_glyphs = has_part(name, "hz hzk hanzi chinese cn chn gb font glyph glyphs zimo");
    if (may_count && is_of_glyphs && constant->value == numbers_growth(search).before &&
        search->target->count > 1)
        doubt(search, constant, numbers_growth(search).after);
    if (constant->value != growth.before)
        return;
    if (counts && is_of_glyphs && search->may_edit && search->target->is_only_hanzi_table)
        raise_to(search, constant, growth.after);
    else if ((counts || may_count) && (is_of_glyphs || search->may_edit))
        doubt(search, constant, growth.after);
}

/* ---- The search ---- */

static bool is_in_definition(const struct search *search, const struct gg_token *token)
{
    const struct gg_array *array = search->target->array;
    uint32_t at = span_of(search, token).start;
    return search->may_edit && at >= array->statement.start && at < array->body_start;
}

static void follow_uses(struct search *search)
{
    enum { MAX_USES = 200 }; /* each may search the text again */
    struct gg_scanner scanner = scan_text(search);
    bool is_extern = false;
    int parentheses = 0, uses = 0;
    for (struct gg_token before = {0}, token; (token = next_code(&scanner)).kind && uses < MAX_USES;
         before = token) {
        parentheses += gg_token_is(&token, '(') - gg_token_is(&token, ')');
        is_extern =
            gg_token_among(&token, "extern") || (is_extern && !gg_token_is_any(&token, ";{"));
        if (gg_token_is(&token, '<') && before.kind == GG_TOKEN_WORD && search->target->has_keys)
            follow_loop(search, &before, scanner);
        if (!names_table(search, &token))
            continue;
        uses++;
        if (is_extern || is_in_definition(search, &token))
            follow_length(search, &token, scanner);
        else if (parentheses == 0 && gg_token_is_any(&before, "{,="))
            follow_descriptor(search, scanner);
    }
}

static void follow_names(struct search *search)
{
    struct gg_scanner scanner = scan_text(search);
    for (struct gg_token before = {0}, token; (token = gg_token_next(&scanner)).kind;
         before = token) {
        if (token.kind != GG_TOKEN_WORD || isdigit((uint8_t)*token.text))
            continue;
        struct constant constant = read_definition(search, &before, &token, scanner);
        if (constant.value > 0)
            follow_name(search, &constant);
    }
}

static void search_text(struct gg_update *update, const struct gg_text *text, bool may_edit)
{
    const struct gg_target *target = update->target;
    struct search search = {update, target, text, target->array->language, .may_edit = may_edit};
    if (search.language == GG_LANGUAGE_C)
        follow_uses(&search);
    follow_names(&search);
}

void gg_counts_raise(struct gg_update *update)
{
    search_text(update, &update->target->tables.text, true);
}

void gg_counts_check(struct gg_update *update, const struct gg_text *other)
{
    search_text(update, other, false);
}

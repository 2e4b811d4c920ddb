#include "decode/preprocessor.h"

#include "decode/expression.h"
#include "source/number.h"

struct directive {
    struct gg_token name;
    struct gg_terms terms;  /* the rest of its line */
    struct gg_array *array; /* that it stands in, or NULL */
};

static void read_rest_of_line(struct gg_scanner *scanner, struct gg_terms *terms)
{
    for (;;) {
        struct gg_token token = gg_token_next(scanner);
        if (gg_token_ends_line(&token))
            return;
        if (token.kind != GG_TOKEN_COMMENT)
            gg_terms_add(terms, &token);
    }
}

/* ---- Conditions ---- */

static enum gg_branch decide(const struct gg_preprocessor *preprocessor,
                             const struct directive *directive)
{
    int64_t value;
    bool known = gg_token_among(&directive->name, "if elif") &&
                 gg_terms_value(&directive->terms, &preprocessor->definitions, &value);
    /* A whole table that a macro switches off is still there to be asked for; one in #if 0 is not.
     */
    bool is_number = gg_token_number(&directive->terms.items[0], false).value >= 0;
    if (known && (directive->array || is_number))
        return value ? GG_BRANCH_TAKEN : GG_BRANCH_AWAITED;
    if (!directive->array)
        return GG_BRANCH_UNKNOWN;
    directive->array->condition_line = directive->name.line;
    return GG_BRANCH_TAKEN;
}

static bool open_condition(struct gg_preprocessor *preprocessor, const struct directive *directive)
{
    if (preprocessor->depth == GG_MAX_NESTING)
        return false;
    enum gg_branch branch =
        gg_preprocessor_skips(preprocessor) ? GG_BRANCH_DONE : decide(preprocessor, directive);
    preprocessor->branches[++preprocessor->depth] = branch;
    return true;
}

/* At #else or #elif. */
static void change_branch(struct gg_preprocessor *preprocessor, const struct directive *directive)
{
    enum gg_branch *branch = &preprocessor->branches[preprocessor->depth];
    if (*branch == GG_BRANCH_AWAITED)
        *branch = directive->terms.count ? decide(preprocessor, directive) : GG_BRANCH_TAKEN;
    else if (*branch == GG_BRANCH_TAKEN || directive->array)
        *branch = GG_BRANCH_DONE;
}

/* ---- Macros ---- */

/* `#define uint unsigned int`, or a macro for a number. Others are passed over. */
static void define_macro(struct gg_definitions *definitions, const struct gg_token *name,
                         const struct gg_terms *terms)
{
    int64_t value;
    if (gg_terms_value(terms, definitions, &value)) {
        gg_define_number(definitions, name, value);
        return;
    }
    struct gg_int_type type = {0};
    for (size_t i = 0; i < terms->count; i++) {
        if (terms->items[i].kind != GG_TOKEN_WORD)
            return;
        gg_int_type_add_word(&type, &terms->items[i], definitions);
    }
    if (type.bits || type.least_bits)
        gg_define_type(definitions, name, type);
}

static void read_define(struct gg_preprocessor *preprocessor, struct gg_scanner *scanner)
{
    struct gg_token name = gg_token_next(scanner);
    if (name.kind != GG_TOKEN_WORD)
        return;
    struct gg_terms terms = {0};
    read_rest_of_line(scanner, &terms);
    if (!gg_preprocessor_skips(preprocessor))
        define_macro(&preprocessor->definitions, &name, &terms);
}

/* ---- Directives ---- */

bool gg_preprocessor_read_directive(struct gg_preprocessor *preprocessor,
                                    struct gg_scanner *scanner, struct gg_array *array)
{
    struct gg_token name = gg_token_next(scanner);
    if (name.kind != GG_TOKEN_WORD)
        return true;
    if (gg_token_among(&name, "define")) {
        read_define(preprocessor, scanner);
        return true;
    }
    struct directive directive = {.name = name, .array = array};
    read_rest_of_line(scanner, &directive.terms);
    if (gg_token_among(&name, "if ifdef ifndef"))
        return open_condition(preprocessor, &directive);
    if (gg_token_among(&name, "else elif") && preprocessor->depth > 0)
        change_branch(preprocessor, &directive);
    if (gg_token_among(&name, "endif") && preprocessor->depth > 0)
        preprocessor->depth--;
    if (gg_token_among(&name, "include") && array && !gg_preprocessor_skips(preprocessor))
        gg_array_fault(array, &name); /* some of its numbers are in another file */
    return true;
}

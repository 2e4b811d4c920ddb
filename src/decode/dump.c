#include "decode/dump.h"

#include "base/bounds.h"
#include "source/number.h"

struct dump {
    int word_digits;   /* 4 or 8 if its groups of digits are words; else 0, for bytes */
    size_t last_group; /* how many digits the group before had */

    bool addressed;   /* each line starts with its offset, as those of xxd and hexdump -C do */
    int64_t origin;   /* the first offset */
    size_t last_line; /* how many bytes the line before had */
    bool repeats;     /* a line of "*" stands for copies of that one */
};

/* ---- Addresses ---- */

/* "00000000: 10fe" or "000000 10 fe". */
static bool starts_with_address(struct gg_scanner scanner)
{
    struct gg_token first;
    do
        first = gg_token_next(&scanner);
    while (first.kind != GG_TOKEN_WORD && first.kind != GG_TOKEN_END);
    struct gg_token second = gg_token_next(&scanner);
    if (gg_token_is(&second, ':'))
        return true;
    return first.size >= 4 && second.kind == GG_TOKEN_WORD && second.size == 2;
}

/* An address that is not the count of bytes so far shows that a line was lost, or that a character
 * was taken for a byte. */
static void follow_address(struct dump *dump, struct gg_array *array, const struct gg_token *token)
{
    int64_t address = gg_digits_value(token->text, token->size, 16);
    if (array->written.count == 0)
        dump->origin = address;
    size_t offset = (size_t)(address - dump->origin);
    if (dump->repeats && dump->last_line && offset <= GG_MAX_TEXT_BYTES)
        while (array->written.count < offset)
            gg_array_add(array, array->written.numbers[array->written.count - dump->last_line], 2,
                         gg_array_span(array, token, token));
    if (address < 0 || offset != array->written.count)
        gg_array_fault(array, token);
    dump->repeats = false;
}

/* ---- Groups of digits ---- */

/* 4 or 8 if all groups have that many digits, and otherwise 0. */
static int find_word_digits(struct gg_scanner scanner)
{
    size_t digits = 0;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        if (token.kind != GG_TOKEN_WORD)
            continue;
        if ((token.size != 4 && token.size != 8) || (digits && token.size != digits))
            return 0;
        digits = token.size;
    }
    return (int)digits;
}

static void read_bytes(struct gg_array *array, const struct gg_token *token)
{
    for (size_t i = 0; i < token->size; i += 2) {
        int64_t byte = i + 1 < token->size ? gg_digits_value(token->text + i, 2, 16) : -1;
        if (byte < 0) {
            gg_array_fault(array, token);
            return;
        }
        gg_array_add(array, byte, 2, gg_array_span(array, token, token));
    }
}

static void read_group(struct dump *dump, struct gg_array *array, const struct gg_token *group)
{
    enum { MAX_WORD_DIGITS = 8 };
    if (dump->word_digits) {
        int64_t word = gg_digits_value(group->text, group->size, 16);
        if (word < 0)
            gg_array_fault(array, group);
        else
            gg_array_add(array, word, dump->word_digits, gg_array_span(array, group, group));
        return;
    }
    /* Short groups of several lengths are words that lack their leading zeros, or have addresses
     * between them. As bytes they would be out of step. */
    bool grows = dump->last_group && group->size > dump->last_group;
    if (!dump->addressed && grows && group->size <= MAX_WORD_DIGITS)
        gg_array_fault(array, group);
    dump->last_group = group->size;
    read_bytes(array, group);
}

/* ---- Lines ---- */

/* A line may end with its bytes as characters. They come behind | or >, or behind a wider gap than
 * there is between bytes: 2 spaces in xxd, which has a colon, and 3 elsewhere. */
static bool at_characters(struct gg_scanner ahead, bool has_colon)
{
    int spaces = 0;
    while (gg_scanner_accept(&ahead, " ") || gg_scanner_accept(&ahead, "\t"))
        spaces++;
    int next = gg_scanner_peek(&ahead);
    return next == '|' || next == '>' || spaces >= (has_colon ? 2 : 3);
}

static void read_line(struct gg_scanner *scanner, struct dump *dump, struct gg_array *array,
                      struct gg_codec *gbk)
{
    size_t added = 0;
    bool has_colon = false;
    for (bool first = true;; first = false) {
        struct gg_token token = gg_token_next(scanner);
        if (gg_token_ends_line(&token))
            break;
        if (token.kind == GG_TOKEN_COMMENT) {
            gg_array_add_comment(array, &token, added > 0, gbk);
        } else if (dump->addressed && gg_token_is(&token, '*')) {
            dump->repeats = true;
        } else if (dump->addressed && first) {
            follow_address(dump, array, &token);
        } else if (dump->addressed && gg_token_is(&token, ':')) {
            has_colon = true;
        } else if (!gg_token_is(&token, ',')) {
            size_t before = array->written.count;
            read_group(dump, array, &token);
            added += array->written.count - before;
        }
        if (dump->addressed && added && at_characters(*scanner, has_colon))
            gg_scanner_skip_line(scanner);
    }
    if (added)
        dump->last_line = added;
}

int gg_dump_read(struct gg_scanner *scanner, struct gg_array *array, enum gg_dump_groups groups,
                 struct gg_codec *gbk)
{
    struct dump dump = {.addressed = starts_with_address(*scanner)};
    int group_digits = dump.addressed ? 0 : find_word_digits(*scanner);
    if (groups == GG_GROUPS_WORDS)
        dump.word_digits = group_digits;
    while (scanner->at < scanner->end)
        read_line(scanner, &dump, array, gbk);
    return groups == GG_GROUPS_UNKNOWN ? 4 * group_digits : 0;
}

#include "decode/array.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/number.h"
#include "text/unicode.h"

enum { MAX_ARRAYS = 20000, MAX_PREAMBLE_BYTES = GG_MB };

/* ---- Filling an array ---- */

void gg_array_add(struct gg_array *array, int64_t number, int hex_digits)
{
    int bits = gg_hex_word_bits(hex_digits);
    if (hex_digits && (!array->spelled_bits || bits < array->spelled_bits))
        array->spelled_bits = bits;
    array->numbers = gg_grow(array->numbers, array->count, sizeof number);
    array->numbers[array->count++] = number;
}

void gg_array_mark(struct gg_array *array, struct gg_mark mark)
{
    /* A glyph has at most a key and two comments. */
    if (array->mark_count >= 3 * GG_MAX_GLYPHS) {
        gg_array_fault(
            array, &(struct gg_token){.text = "one label too many", .size = 18, .line = mark.line});
        return;
    }
    array->marks = gg_grow(array->marks, array->mark_count, sizeof mark);
    array->marks[array->mark_count++] = mark;
}

void gg_array_end_row(struct gg_array *array)
{
    if (array->count == (array->row_count ? array->row_ends[array->row_count - 1] : 0))
        return;
    array->row_ends = gg_grow(array->row_ends, array->row_count, sizeof *array->row_ends);
    array->row_ends[array->row_count++] = array->count;
}

void gg_array_fault(struct gg_array *array, const struct gg_token *token)
{
    if (array->fault_line)
        return;
    array->fault_line = token->line;
    const char *text = token->start ? token->start : token->text;
    size_t size = token->start ? (size_t)(token->end - token->start) : token->size;
    snprintf(array->fault, sizeof array->fault, "%.*s", (int)size, text);
}

/* One large number among bytes is a slip of the keyboard, for the caller to refuse. */
static int bits_by_value(const struct gg_array *array)
{
    size_t over_8 = 0, over_16 = 0;
    for (size_t i = 0; i < array->count; i++) {
        over_8 += !gg_number_fits(array->numbers[i], 8);
        over_16 += !gg_number_fits(array->numbers[i], 16);
    }
    if (over_16 > 1)
        return 32;
    return over_8 > 1 ? 16 : 8;
}

int gg_array_word_bits(const struct gg_array *array)
{
    if (array->type_bits)
        return array->type_bits;
    int stated = array->spelled_bits ? array->spelled_bits : array->int_bits;
    return gg_max(gg_max(stated, array->negative_bits), bits_by_value(array));
}

static void free_array(struct gg_array *array)
{
    free(array->numbers);
    free(array->marks);
    free(array->row_ends);
}

/* ---- Our own comments ---- */

static bool parse_claim(const char *text, struct gg_spec *claim)
{
    char word[80];
    text += strspn(text, " ");
    snprintf(word, sizeof word, "%.*s", (int)strspn(text, "0123456789,abcdefghijklmnopqrstuvwxyz"),
             text);
    return gg_spec_parse(word, claim, &(struct gg_error){0}) &&
           (claim->given & GG_SPEC_LAYOUT) == GG_SPEC_LAYOUT;
}

/* "Layout:" gives the packing. How the glyphs were turned shows only in the command, and not even
 * there if they came from another table. */
static struct gg_spec read_claim(const char *preamble)
{
    struct gg_spec claim;
    const char *command = strstr(preamble, "Command:");
    if (!*preamble || !parse_claim(preamble + strlen("Layout:"), &claim))
        return GG_SPEC_OPEN;
    claim.given |= GG_SPEC_WORD | GG_SPEC_BPP;
    if (command && strstr(command, " --decode "))
        return claim;
    const char *rotate = command ? strstr(command, " --rotate ") : NULL;
    const char *flip = command ? strstr(command, " --flip ") : NULL;
    struct gg_turn *turn = &claim.reading.turn;
    if (rotate)
        turn->quarters = (int)(strtoul(rotate + strlen(" --rotate "), NULL, 10) / 90 % 4);
    if (flip) {
        flip += strlen(" --flip ");
        turn->flip_h = *flip == 'h';
        turn->flip_v = flip[turn->flip_h] == 'v';
    }
    claim.given |= GG_SPEC_TURN;
    return claim;
}

/* In assembler each line is a comment of its own, and a long command is broken anywhere. */
static void gather_preamble(struct gg_buffer *preamble, const struct gg_token *comment)
{
    const char *layout = memmem(comment->text, comment->size, " Layout: ", strlen(" Layout: "));
    bool starts_line = layout && (layout == comment->text || layout[-1] == '*');
    if (starts_line)
        gg_buffer_truncate(preamble, 0);
    const char *start = starts_line ? layout + 1 : comment->text + (comment->size > 0);
    if (starts_line || (preamble->size && preamble->size < MAX_PREAMBLE_BYTES))
        gg_buffer_append(preamble, start, (size_t)(comment->text + comment->size - start));
}

void gg_listing_comment(struct gg_listing *listing, struct gg_array *array,
                        const struct gg_token *comment, bool trails)
{
    if (!array) {
        gather_preamble(&listing->preamble, comment);
        return;
    }
    struct gg_label label = gg_label_from_comment(comment, listing->gbk);
    int width, height;
    if (label.kind)
        gg_array_mark(array, (struct gg_mark){label, array->count, comment->line, trails});
    else if (gg_label_find_cell(comment->text, comment->size, &width, &height) &&
             width * height > array->hint_width * array->hint_height) {
        array->hint_width = width;
        array->hint_height = height;
    }
}

/* ---- The list ---- */

struct gg_array *gg_listing_open(struct gg_listing *listing, const struct gg_token *name,
                                 const char *file, struct gg_error *error)
{
    if (listing->count && !listing->arrays[listing->count - 1].count &&
        !listing->arrays[listing->count - 1].fault_line)
        free_array(&listing->arrays[--listing->count]);
    if (listing->count == MAX_ARRAYS) {
        gg_error_set(error, false, "%s has more than the limit of %d arrays; copy the one out",
                     file, MAX_ARRAYS);
        return NULL;
    }
    listing->arrays = gg_grow(listing->arrays, listing->count, sizeof *listing->arrays);
    struct gg_array *array = &listing->arrays[listing->count++];
    *array = (struct gg_array){.line = name->line,
                               .claim = read_claim(gg_buffer_text(&listing->preamble))};
    gg_buffer_truncate(&listing->preamble, 0);
    snprintf(array->name, sizeof array->name, "%.*s", (int)name->size, name->text);
    gg_label_find_cell(name->text, name->size, &array->hint_width, &array->hint_height);
    return array;
}

void gg_listing_free(struct gg_listing *listing)
{
    for (size_t i = 0; i < listing->count; i++)
        free_array(&listing->arrays[i]);
    free(listing->arrays);
    gg_buffer_free(&listing->preamble);
}

/* font_offsets, font_keys and the like, which follow `font` in our own C. */
static bool is_column_of(const struct gg_array *array, const struct gg_array *table)
{
    size_t size = strlen(table->name);
    return strncmp(array->name, table->name, size) == 0 &&
           gg_word_index("_offsets _widths _heights _keys", array->name + size) >= 0;
}

static const struct gg_array *find_column(const struct gg_listing *listing,
                                          const struct gg_array *table, const char *suffix)
{
    const struct gg_array *column = table + 1, *end = listing->arrays + listing->count;
    for (; column < end && is_column_of(column, table); column++)
        if (strcmp(column->name + strlen(table->name), suffix) == 0)
            return column;
    return NULL;
}

/* A --lookup table that has lost its comments still has its keys. */
static void mark_from_columns(const struct gg_listing *listing, struct gg_array *table)
{
    const struct gg_array *keys = find_column(listing, table, "_keys");
    const struct gg_array *offsets = find_column(listing, table, "_offsets");
    if (table->mark_count || !keys || keys->count != (offsets ? offsets->count : table->row_count))
        return;
    for (size_t i = 0, before = 0; i < keys->count; i++) {
        size_t at = offsets ? (size_t)offsets->numbers[i] : i ? table->row_ends[i - 1] : 0;
        if (at < before || at >= table->count) {
            table->mark_count = 0;
            return;
        }
        gg_array_mark(table,
                      (struct gg_mark){gg_label_from_numbers(&keys->numbers[i], 1, listing->gbk),
                                       at, table->line, false});
        before = at + 1;
    }
}

static bool is_called(const struct gg_array *array, const char *wanted)
{
    long line;
    return strcmp(array->name, wanted) == 0 ||
           (gg_parse_number(wanted, 1, INT32_MAX, &line) && line == array->line);
}

static void describe(const struct gg_array *array, struct gg_buffer *list)
{
    gg_buffer_printf(list, "%s%s (line %d, %zu bytes)", list->size ? ", " : "",
                     *array->name ? array->name : "numbers", array->line,
                     array->count * (size_t)gg_array_word_bits(array) / 8);
}

/* Counts the arrays that answer to `wanted`, and lists them as far as a message has room. */
static size_t find_arrays(struct gg_listing *listing, const char *wanted, struct gg_array **found,
                          struct gg_buffer *list)
{
    enum { MAX_LIST_BYTES = 1400 };
    size_t count = 0, listed = 0;
    for (size_t i = 0, table = 0; i < listing->count; i++) {
        struct gg_array *array = &listing->arrays[i];
        table = is_column_of(array, &listing->arrays[table]) ? table : i;
        if (wanted ? !is_called(array, wanted) : table != i || !array->count)
            continue;
        *found = array;
        count++;
        if (list->size < MAX_LIST_BYTES) {
            describe(array, list);
            listed++;
        }
    }
    if (listed < count)
        gg_buffer_printf(list, " and %zu more", count - listed);
    return count;
}

static bool check_array(const struct gg_array *array, const char *file, struct gg_error *error)
{
    if (array->fault_line)
        return gg_fail(
            error, "%s:%d: cannot read '%s' as part of a table; mend it, or put it in a comment",
            file, array->fault_line, array->fault);
    if (array->condition_line)
        gg_warn(error, "%s:%d: this condition is taken as true; if it is not, change it to #if 0",
                file, array->condition_line);
    return array->count ||
           gg_fail(error, "%s:%d: %s holds no numbers", file, array->line, array->name);
}

struct gg_array *gg_listing_choose(struct gg_listing *listing, const char *file, const char *wanted,
                                   struct gg_error *error)
{
    struct gg_array *found = NULL;
    struct gg_buffer list = {0};
    size_t count = find_arrays(listing, wanted, &found, &list);
    if (count > 1)
        gg_error_set(error, false, "%s has %zu arrays%s; pick one with --decode %s:%s: %s", file,
                     count, wanted ? " of that name" : "", file, wanted ? "LINE" : "NAME",
                     list.data);
    else if (!count && wanted && find_arrays(listing, NULL, &found, &list))
        gg_error_set(error, false, "%s has no array called '%s', only %s", file, wanted, list.data);
    else if (!count)
        gg_error_set(error, false,
                     "%s holds no table of numbers; --decode reads C arrays, DB lines, "
                     "PCtoLCD2002's text, hex dumps and raw binary",
                     file);
    gg_buffer_free(&list);
    if (count == 1)
        mark_from_columns(listing, found);
    return count == 1 && check_array(found, file, error) ? found : NULL;
}

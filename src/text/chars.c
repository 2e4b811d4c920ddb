#include "text/chars.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "text/codec.h"

void gg_chars_add(struct gg_chars *chars, struct gg_char item)
{
    chars->items = gg_grow(chars->items, chars->count, sizeof item);
    chars->items[chars->count++] = item;
}

void gg_chars_free(struct gg_chars *chars)
{
    free(chars->items);
    *chars = (struct gg_chars){0};
}

bool gg_chars_check_count(const struct gg_chars *chars, struct gg_error *error)
{
    return chars->count <= GG_MAX_GLYPHS ||
           gg_fail(error, "the input has more than the limit of %zu characters; split the job",
                   GG_MAX_GLYPHS);
}

bool gg_chars_add_text(struct gg_chars *chars, const struct gg_text *text, bool from_file,
                       struct gg_error *error)
{
    if (!gg_text_check(text, error))
        return false;
    size_t start = chars->count;
    struct gg_char item = {.line = 1, .file = from_file ? text->name : NULL};
    for (const char *at = text->utf8.data; *at && chars->count <= GG_MAX_GLYPHS;) {
        item.code = gg_utf8_next(&at);
        if (item.code == '\n')
            item.line++;
        else if (item.code != '\t')
            gg_chars_add(chars, item);
    }
    if (!gg_chars_check_count(chars, error))
        return false;
    gg_chars_drop_invisible(chars, start, error);
    return true;
}

void gg_chars_drop_invisible(struct gg_chars *chars, size_t start, const struct gg_error *error)
{
    struct gg_chars invisible = {0};
    size_t kept = start;
    for (size_t i = start; i < chars->count; i++) {
        struct gg_char item = chars->items[i];
        if (gg_code_is_invisible(item.code))
            gg_chars_add(&invisible, item);
        else
            chars->items[kept++] = item;
    }
    chars->count = kept;
    if (invisible.count)
        gg_warn_at(error, gg_chars_place(&invisible), "dropped invisible characters: %s",
                   gg_chars_name(&invisible, error).text);
    gg_chars_free(&invisible);
}

void gg_chars_warn_of_accents(const struct gg_chars *chars, const struct gg_error *error)
{
    struct gg_chars accents = {0};
    for (size_t i = 0; i < chars->count; i++)
        if (!chars->items[i].optional && gg_code_is_combining(chars->items[i].code))
            gg_chars_add(&accents, chars->items[i]);
    if (accents.count)
        gg_warn_at(error, gg_chars_place(&accents),
                   "combining marks get cells of their own: %s. Type the composed letters",
                   gg_chars_name(&accents, error).text);
    gg_chars_free(&accents);
}

static bool has_repeats(const struct gg_chars *chars)
{
    uint8_t *seen = gg_alloc(GG_MAX_CODE / 8 + 1, 1); /* a bit for each code */
    bool found = false;
    for (size_t i = 0; !found && i < chars->count; i++) {
        uint32_t code = chars->items[i].code;
        if (code == GG_NO_CODE)
            continue;
        found = seen[code / 8] & 1 << code % 8;
        seen[code / 8] |= (uint8_t)(1 << code % 8);
    }
    free(seen);
    return found;
}

void gg_chars_unique(struct gg_chars *chars)
{
    if (!has_repeats(chars))
        return;
    size_t codes = 0;
    for (size_t i = 0; i < chars->count; i++)
        if (chars->items[i].code != GG_NO_CODE && chars->items[i].code >= codes)
            codes = (size_t)chars->items[i].code + 1;
    uint32_t *kept_at = gg_alloc(codes, sizeof *kept_at); /* index + 1 */
    uint32_t kept = 0;
    for (size_t i = 0; i < chars->count; i++) {
        struct gg_char item = chars->items[i];
        if (item.code == GG_NO_CODE || !kept_at[item.code]) {
            chars->items[kept++] = item;
            if (item.code != GG_NO_CODE)
                kept_at[item.code] = kept;
            continue;
        }
        /* A character that the user also typed must not count as optional. */
        struct gg_char *first = &chars->items[kept_at[item.code] - 1];
        if (first->optional && !item.optional && !first->picture)
            *first = item;
    }
    chars->count = kept;
    free(kept_at);
}

static int compare_ranks(const void *a, const void *b)
{
    return gg_compare(*(const uint64_t *)a, *(const uint64_t *)b);
}

void gg_chars_sort(struct gg_chars *chars, enum gg_order order)
{
    gg_chars_sort_by(chars, order == GG_ORDER_GBK ? "GBK" : NULL);
}

void gg_chars_sort_by(struct gg_chars *chars, const char *code_page)
{
    struct gg_codec *codec = code_page ? gg_codec_known(code_page) : NULL;
    uint64_t *ranks = gg_alloc(chars->count, sizeof *ranks); /* the key, then the index */
    for (size_t i = 0; i < chars->count; i++) {
        uint32_t key = chars->items[i].code;
        if (codec && key != GG_NO_CODE) {
            uint32_t value = gg_codec_key(codec, key);
            key = value ? value : 0x10000 + key;
        }
        ranks[i] = (uint64_t)key << 32 | i;
    }
    qsort(ranks, chars->count, sizeof *ranks, compare_ranks);
    struct gg_chars sorted = {0};
    for (size_t i = 0; i < chars->count; i++)
        gg_chars_add(&sorted, chars->items[ranks[i] & UINT32_MAX]);
    gg_chars_free(chars);
    *chars = sorted;
    free(ranks);
    gg_codec_free(codec);
}

struct gg_place gg_chars_place(const struct gg_chars *chars)
{
    for (size_t i = 0; i < chars->count; i++)
        if (chars->items[i].file && chars->items[i].line)
            return gg_at(chars->items[i].file, chars->items[i].line);
    return (struct gg_place){.file = NULL};
}

static void append_name(const struct gg_char *item, const struct gg_catalog *catalog,
                        struct gg_buffer *list)
{
    struct gg_buffer name = {0};
    if (item->code == GG_NO_CODE)
        gg_buffer_printf(&name, gg_translate(catalog, "picture %u"), item->picture - 1);
    else
        gg_code_describe(&name, item->code);
    if (item->file && item->line)
        gg_buffer_printf(list, gg_translate(catalog, "%s at %s:%d"), name.data, item->file,
                         item->line);
    else
        gg_buffer_puts(list, name.data);
    gg_buffer_free(&name);
}

struct gg_char_names gg_chars_name(const struct gg_chars *chars, const struct gg_error *error)
{
    enum { MAX_NAMED = 40, MAX_BYTES = 1000 };
    struct gg_chars distinct = {0};
    for (size_t i = 0; i < chars->count; i++)
        gg_chars_add(&distinct, chars->items[i]);
    gg_chars_unique(&distinct);

    struct gg_buffer list = {0};
    size_t named = 0;
    for (; named < distinct.count && named < MAX_NAMED && list.size < MAX_BYTES; named++) {
        gg_list_next(&list, error->catalog);
        append_name(&distinct.items[named], error->catalog, &list);
    }
    if (named < distinct.count)
        gg_list_cut_short(&list, error->catalog, distinct.count - named);

    struct gg_char_names names;
    snprintf(names.text, sizeof names.text, "%s", gg_buffer_text(&list));
    gg_buffer_free(&list);
    gg_chars_free(&distinct);
    return names;
}

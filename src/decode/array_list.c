#include "decode/array_list.h"

#include <stdio.h>
#include <string.h>

#include "base/alloc.h"

#include "decode/library.h"

enum { MAX_ARRAYS = 100000 };

/* How much of the table's name its columns share. */
static size_t stem_size(const struct gg_array *table)
{
    size_t size = strlen(table->name), suffix = strlen("_black");
    bool is_black_plane = table->stated.spec.reading.layout.colour == GG_BWR && size > suffix &&
                          strcmp(table->name + size - suffix, "_black") == 0;
    return is_black_plane ? size - suffix : size;
}

static bool is_red_plane_of(const struct gg_array *array, const struct gg_array *table)
{
    size_t size = stem_size(table);
    return size < strlen(table->name) && strncmp(array->name, table->name, size) == 0 &&
           strcmp(array->name + size, "_red") == 0;
}

struct gg_array *gg_array_list_open(struct gg_array_list *arrays, const struct gg_token *name,
                                    const char *file, struct gg_error *error)
{
    struct gg_array *last = arrays->count ? &arrays->items[arrays->count - 1] : NULL;
    if (last && !last->written.count && !last->fault_line && !gg_body_has_keys(&last->written)) {
        gg_body_free(&last->written);
        arrays->count--;
    }
    if (arrays->count == MAX_ARRAYS) {
        gg_error_set(error, false, "%s has more than the limit of %d arrays; copy the one out",
                     file, MAX_ARRAYS);
        return NULL;
    }
    arrays->items = gg_grow(arrays->items, arrays->count, sizeof *arrays->items);
    struct gg_array *array = &arrays->items[arrays->count++];
    *array = (struct gg_array){.line = name->line,
                               .text = arrays->text,
                               .stated = gg_banner_take(&arrays->comments, arrays->text, name)};
    array->is_ours = array->stated.spec.given;
    snprintf(array->name, sizeof array->name, "%.*s", (int)name->size, name->text);
    gg_label_find_cell(name->text, name->size, &array->hint_width, &array->hint_height);
    if (arrays->count > 1 && is_red_plane_of(array, array - 1)) { /* alone, it has one bit a dot */
        array->stated = array[-1].stated;
        array->stated.spec.reading.layout = gg_layout_of_plane(array->stated.spec.reading.layout);
    }
    return array;
}

static int compare_to_array(const void *symbol, const void *array)
{
    const struct gg_token *name = ((const struct gg_symbol *)symbol)->name;
    const struct gg_token *other = ((const struct gg_array *)array)->symbol->name;
    return (name > other) - (name < other);
}

struct gg_array *gg_array_list_find(const struct gg_array_list *arrays,
                                    const struct gg_symbol *symbol)
{
    if (!symbol || !arrays->count || !arrays->items->symbol)
        return NULL;
    return bsearch(symbol, arrays->items, arrays->count, sizeof *arrays->items, compare_to_array);
}

void gg_array_list_free(struct gg_array_list *arrays)
{
    for (size_t i = 0; i < arrays->count; i++)
        gg_body_free(&arrays->items[i].written);
    free(arrays->items);
    gg_buffer_free(&arrays->comments.fields);
}

/* ---- The columns beside a table of ours ---- */

/* font_offsets, font_keys and the like, which follow `font` in our own C. The red plane of
 * e-paper follows font_black in the same way. */
static bool is_column_of(const struct gg_array *array, const struct gg_array *table)
{
    size_t size = stem_size(table);
    if (is_red_plane_of(array, table))
        return true;
    if (!table->is_ours || strncmp(array->name, table->name, size) != 0 || !array->written.count)
        return false;
    if (strcmp(array->name + size, "_keys") == 0)
        return *table->stated.keys;
    return gg_word_index("_offsets _widths _heights _delays_ms", array->name + size) >= 0;
}

const struct gg_array *gg_array_list_column(const struct gg_array_list *arrays,
                                            const struct gg_array *table, const char *suffix)
{
    const struct gg_array *column = table + 1, *end = arrays->items + arrays->count;
    for (; column < end && is_column_of(column, table); column++)
        if (strcmp(column->name + stem_size(table), suffix) == 0)
            return column;
    return NULL;
}

/* ---- Choosing ---- */

bool gg_array_list_is_table(const struct gg_array_list *arrays, size_t index)
{
    enum { MAX_COLUMNS = 5 };
    const struct gg_array *array = &arrays->items[index];
    for (size_t back = 1; back <= MAX_COLUMNS && back <= index; back++)
        if (is_column_of(array, array - back))
            return false;
    return array->written.count > 0 && !array->is_pointed_to && !array->library;
}

static bool is_called(const struct gg_array *array, const char *wanted)
{
    long line;
    return strcmp(array->name, wanted) == 0 ||
           (gg_parse_number(wanted, 1, INT32_MAX, &line) && line == array->line);
}

static void describe(const struct gg_array *array, const struct gg_catalog *catalog,
                     struct gg_buffer *list)
{
    size_t bytes = array->written.count * (size_t)gg_array_word_bits(array, &array->written) / 8;
    gg_list_next(list, catalog);
    if (*array->name)
        gg_buffer_printf(list, gg_translate(catalog, "%s (line %d, %zu bytes)"), array->name,
                         array->line, bytes);
    else
        gg_buffer_printf(list, gg_translate(catalog, "numbers (line %d, %zu bytes)"), array->line,
                         bytes);
}

/* Counts the arrays that answer to `wanted`, and lists them as far as a message has room. */
static size_t find_arrays(const struct gg_array_list *arrays, const char *wanted,
                          const struct gg_array **found, const struct gg_catalog *catalog,
                          struct gg_buffer *list)
{
    enum { MAX_LIST_BYTES = 1400 };
    size_t count = 0, listed = 0;
    for (size_t i = 0; i < arrays->count; i++) {
        const struct gg_array *array = &arrays->items[i];
        bool answers = wanted ? is_called(array, wanted) : gg_array_list_is_table(arrays, i);
        if (!answers)
            continue;
        *found = array;
        count++;
        if (list->size < MAX_LIST_BYTES) {
            describe(array, catalog, list);
            listed++;
        }
    }
    if (listed < count)
        gg_list_cut_short(list, catalog, count - listed);
    return count;
}

bool gg_array_check(const struct gg_array *array, const char *file, struct gg_error *error)
{
    if (array->library)
        return gg_library_refuse(file, array->library, error);
    if (array->fault_kind == GG_ARRAY_UNCLOSED)
        return gg_fail_at(error, gg_at(file, array->fault_line),
                          "this table has a { without its }; mend it, or put it in a comment");
    if (array->fault_line)
        return gg_fail_at(error, gg_at(file, array->fault_line),
                          "cannot read '%s' as part of a table; mend it, or put it in a comment",
                          array->fault);
    if (array->condition_line)
        gg_warn_at(error, gg_at(file, array->condition_line),
                   "this condition is taken as true; if it is not, change it to #if 0");
    if (!array->written.count)
        return gg_fail_at(error, gg_at(file, array->line), "%s holds no numbers", array->name);
    return true;
}

const struct gg_array *gg_array_list_choose(const struct gg_array_list *arrays, const char *file,
                                            const char *wanted, const char *option,
                                            struct gg_error *error)
{
    const struct gg_array *found = NULL;
    struct gg_buffer list = {0};
    size_t count = find_arrays(arrays, wanted, &found, error->catalog, &list);
    if (count > 1 && wanted)
        gg_error_set(error, false, "%s has %zu arrays of that name; pick one with --%s %s:LINE: %s",
                     file, count, option, file, list.data);
    else if (count > 1)
        gg_error_set(error, false, "%s has %zu arrays; pick one with --%s %s:NAME: %s", file, count,
                     option, file, list.data);
    else if (!count && wanted && find_arrays(arrays, NULL, &found, error->catalog, &list))
        gg_error_set(error, false, "%s has no array called '%s', only %s", file, wanted, list.data);
    else if (!count && arrays->library)
        gg_library_refuse(file, arrays->library, error);
    else if (!count)
        gg_error_set(error, false,
                     "%s holds no table of numbers; glyphgen reads C arrays, DB lines, Python, "
                     "PCtoLCD2002's text, hex dumps, ROM images and raw binary",
                     file);
    gg_buffer_free(&list);
    return count == 1 ? found : NULL;
}

#include "base/catalog.h"

#include <stdlib.h>
#include <string.h>

static int compare_to_english(const void *english, const void *item)
{
    return strcmp(english, ((const struct gg_translation *)item)->english);
}

const char *gg_translate(const struct gg_catalog *catalog, const char *english)
{
    if (!catalog)
        return english;
    const struct gg_translation *found =
        bsearch(english, catalog->items, catalog->count, sizeof *found, compare_to_english);
    return found ? found->translated : english;
}

void gg_list_next(struct gg_buffer *list, const struct gg_catalog *catalog)
{
    if (!list->size)
        return;
    /* Translators: between the items of a list. */
    gg_buffer_puts(list, gg_translate(catalog, ", "));
}

void gg_list_cut_short(struct gg_buffer *list, const struct gg_catalog *catalog, size_t left_out)
{
    struct gg_buffer whole = {0};
    /* Translators: a list, and how many items it leaves out. */
    gg_buffer_printf(&whole, gg_translate(catalog, "%s and %zu more"), gg_buffer_text(list),
                     left_out);
    gg_buffer_free(list);
    *list = whole;
}

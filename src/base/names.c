#include "base/names.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

#include "base/alloc.h"

const char *gg_names_add(struct gg_names *names, const char *name)
{
    names->items = gg_grow(names->items, names->count, sizeof *names->items);
    return names->items[names->count++] = gg_strdup(name);
}

void gg_names_add_once(struct gg_names *names, const char *name)
{
    if (!gg_names_has(names, name))
        gg_names_add(names, name);
}

bool gg_names_has(const struct gg_names *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++)
        if (strcmp(names->items[i], name) == 0)
            return true;
    return false;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void gg_names_sort(struct gg_names *names)
{
    if (names->count)
        qsort(names->items, names->count, sizeof *names->items, compare_names);
}

void gg_names_join(const struct gg_names *names, struct gg_buffer *out)
{
    for (size_t i = 0; i < names->count; i++)
        gg_buffer_printf(out, "%s%s", i ? ", " : "", names->items[i]);
}

void gg_names_free(struct gg_names *names)
{
    for (size_t i = 0; i < names->count; i++)
        free(names->items[i]);
    free(names->items);
    *names = (struct gg_names){0};
}

const char *gg_name_after(const char *name, const char *start)
{
    for (;; name++, start++) {
        name += strspn(name, " -");
        start += strspn(start, " -");
        if (!*start)
            return name;
        if (strncasecmp(name, start, 1) != 0)
            return NULL;
    }
}

bool gg_name_is_like(const char *name, const char *other)
{
    const char *rest = gg_name_after(name, other);
    return rest && !*rest;
}

int gg_word_index(const char *words, const char *word)
{
    for (int index = 0; *words; index++) {
        size_t length = strcspn(words, " ");
        if (length == strlen(word) && strncasecmp(words, word, length) == 0)
            return index;
        words += length + (words[length] == ' ');
    }
    return -1;
}

bool gg_parse_number(const char *text, long low, long high, long *number)
{
    char *end;
    errno = 0;
    *number = strtol(text, &end, 10);
    return end != text && !*end && !errno && *number >= low && *number <= high;
}

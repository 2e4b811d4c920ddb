/* Windows can match a name itself, but also tries its short 8.3 form, so that *.htm finds a.html.
 */
#include "os/wildcards.h"

#include <ctype.h>
#include <stdlib.h>

#include "os/files.h"

static const char *next_character(const char *text)
{
    do
        text++;
    while ((*text & 0xC0) == 0x80);
    return text;
}

/* When the rest does not match, the last * takes one character more. */
bool gg_wildcards_match(const char *pattern, const char *name)
{
    const char *after_star = NULL, *star_end = NULL;
    while (*name) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = name;
        } else if (*pattern == '?') {
            pattern++;
            name = next_character(name);
        } else if (tolower((uint8_t)*pattern) == tolower((uint8_t)*name)) {
            pattern++;
            name++;
        } else if (after_star) {
            pattern = after_star;
            name = star_end = next_character(star_end);
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

static void add_joined(struct gg_names *paths, const char *start, const char *end)
{
    struct gg_buffer path = {0};
    gg_buffer_printf(&path, "%s%s", start, end);
    gg_names_add(paths, gg_buffer_text(&path));
    gg_buffer_free(&path);
}

/* `start` is empty, a drive, or a path that ends with a separator. */
static bool add_matches(const char *start, const char *pattern, struct gg_names *paths,
                        struct gg_error *error)
{
    const char *folder = *start ? start : ".";
    enum gg_path_kind kind = gg_os_inspect(folder).kind;
    if (kind != GG_PATH_FOLDER && kind != GG_PATH_UNKNOWN)
        return true;
    struct gg_names names = {0};
    bool ok = gg_os_list(folder, &names, error);
    for (size_t i = 0; i < names.count; i++)
        if (gg_wildcards_match(pattern, names.items[i]))
            add_joined(paths, start, names.items[i]);
    gg_names_free(&names);
    return ok;
}

/* Replaces each path by those that it leads to through one more piece of the pattern. */
static bool extend(struct gg_names *paths, const char *piece, bool is_pattern,
                   struct gg_error *error)
{
    struct gg_names longer = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < paths->count; i++) {
        if (is_pattern)
            ok = add_matches(paths->items[i], piece, &longer, error);
        else
            add_joined(&longer, paths->items[i], piece);
    }
    gg_names_free(paths);
    *paths = longer;
    return ok;
}

/* A piece is a name, or the separator after it. */
static size_t piece_length(const char *text)
{
    size_t length = 1;
    while (!gg_os_is_separator(text[0]) && text[length] && !gg_os_is_separator(text[length]))
        length++;
    return length;
}

bool gg_expand_wildcards(const char *pattern, struct gg_names *paths, struct gg_error *error)
{
    struct gg_names found = {0};
    struct gg_buffer piece = {0};
    gg_buffer_append(&piece, pattern, gg_os_drive_length(pattern));
    gg_names_add(&found, gg_buffer_text(&piece));
    bool ok = true;
    for (const char *rest = pattern + piece.size; ok && *rest; rest += piece.size) {
        gg_buffer_truncate(&piece, 0);
        gg_buffer_append(&piece, rest, piece_length(rest));
        ok = extend(&found, piece.data, strpbrk(piece.data, "*?") != NULL, error);
    }
    gg_buffer_free(&piece);

    gg_names_sort(&found);
    size_t before = paths->count;
    for (size_t i = 0; ok && i < found.count; i++)
        if (gg_os_inspect(found.items[i]).kind != GG_PATH_ABSENT)
            gg_names_add(paths, found.items[i]);
    gg_names_free(&found);
    return ok && (paths->count > before || gg_fail(error, "no file matches %s", pattern));
}

bool gg_is_later_by_number(const char *a, const char *b)
{
    while (*a && *b) {
        if (isdigit((uint8_t)*a) && isdigit((uint8_t)*b)) {
            char *after_a, *after_b;
            unsigned long long in_a = strtoull(a, &after_a, 10), in_b = strtoull(b, &after_b, 10);
            if (in_a != in_b)
                return in_a > in_b;
            a = after_a;
            b = after_b;
        } else if (tolower((uint8_t)*a) == tolower((uint8_t)*b)) {
            a++;
            b++;
        } else {
            return false;
        }
    }
    return false;
}

#include "project/exclude.h"

#include "base/buffer.h"
#include "base/names.h"
#include "os/wildcards.h"

#define SEPARATORS "/\\"

/* Leaves out the names "" and ".". */
static struct gg_names split(const char *path)
{
    struct gg_names names = {0};
    struct gg_buffer name = {0};
    while (*(path += strspn(path, SEPARATORS))) {
        gg_buffer_truncate(&name, 0);
        gg_buffer_append(&name, path, strcspn(path, SEPARATORS));
        if (strcmp(name.data, ".") != 0)
            gg_names_add(&names, name.data);
        path += name.size;
    }
    gg_buffer_free(&name);
    return names;
}

/* When the rest does not match, the last ** takes one name more. `anywhere` puts one first. */
static bool names_match(const struct gg_names *glob, const struct gg_names *path, bool anywhere)
{
    size_t in_glob = 0, in_path = 0, after_stars = 0, stars_end = 0;
    bool has_stars = anywhere;
    while (in_path < path->count) {
        const char *pattern = in_glob < glob->count ? glob->items[in_glob] : NULL;
        if (pattern && strcmp(pattern, "**") == 0) {
            has_stars = true;
            after_stars = ++in_glob;
            stars_end = in_path;
        } else if (pattern && gg_wildcards_match(pattern, path->items[in_path])) {
            in_glob++;
            in_path++;
        } else if (has_stars) {
            in_glob = after_stars;
            in_path = ++stars_end;
        } else {
            return false;
        }
    }
    return in_glob == glob->count;
}

bool gg_exclude_matches(const char *glob, const char *path)
{
    struct gg_names patterns = split(glob), names = split(path);
    bool is_one_name =
        patterns.count == 1 && gg_bytes_start_with(glob, strlen(glob), *patterns.items);
    bool matches = names_match(&patterns, &names, is_one_name);
    gg_names_free(&patterns);
    gg_names_free(&names);
    return matches;
}

bool gg_exclude_is_hidden(const char *glob)
{
    struct gg_names names = split(glob);
    bool hidden = false;
    for (size_t i = 0; i < names.count; i++)
        hidden |= names.items[i][0] == '.' && strcmp(names.items[i], "..") != 0;
    gg_names_free(&names);
    return hidden;
}

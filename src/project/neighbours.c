#include "project/neighbours.h"

#include <strings.h>

#include "base/alloc.h"
#include "base/bounds.h"

enum { MAX_NEIGHBOURS = 200 };

static void add_source(struct gg_neighbours *neighbours, const struct gg_source *source)
{
    neighbours->sources = gg_grow(neighbours->sources, neighbours->count, sizeof(void *));
    neighbours->sources[neighbours->count++] = source;
}

static bool defines(const struct gg_source *source, const char *name)
{
    const struct gg_symbol *symbol = gg_source_find(source, GG_VARIABLE, name, strlen(name));
    return symbol && !gg_range_is_empty(symbol->value) && symbol->dimensions;
}

/* By its text, which spares parsing the rest of a project. */
static bool may_concern_table(const struct gg_text *text, const struct gg_neighbourhood *around)
{
    const char *own = gg_path_base(around->path), *base = gg_path_base(text->name);
    bool has_same_stem = strncasecmp(base, own, (size_t)(gg_path_extension(own) - own)) == 0;
    return has_same_stem || strstr(text->utf8.data, around->table_name) ||
           strcasestr(text->utf8.data, own);
}

static void load(struct gg_neighbours *neighbours, const struct gg_neighbourhood *around,
                 const char *path, bool is_included)
{
    if (gg_language_of(path) != GG_LANGUAGE_C || gg_os_inspect(path).kind != GG_PATH_FILE ||
        neighbours->count > MAX_NEIGHBOURS)
        return;
    struct gg_error ignored = {0};
    struct gg_file file = {0};
    struct gg_text text = {0};
    if (gg_os_load(path, GG_MAX_TEXT_BYTES, &file, &ignored) &&
        gg_source_decode(&file, around->encoding, GG_LANGUAGE_C, &text, &ignored) &&
        (is_included || may_concern_table(&text, around)) &&
        !gg_os_is_among(path, &neighbours->paths) && !gg_os_is_among(path, around->passed_over)) {
        text.name = gg_names_add(&neighbours->paths, path);
        struct gg_source *source = gg_source_parse(&text, GG_LANGUAGE_C);
        if (defines(source, around->table_name)) /* it is another program's */
            gg_source_free(source);
        else
            add_source(neighbours, source);
    }
    gg_buffer_free(&text.utf8);
    gg_os_unload(&file);
}

/* Adds the path of each thing in the folder that `path` is in. */
static void list_beside(const char *path, struct gg_names *paths)
{
    struct gg_names names = {0};
    struct gg_buffer each = {0};
    size_t folder_size = gg_path_folder_length(path);
    gg_buffer_append(&each, path, folder_size);
    gg_os_list(folder_size ? each.data : ".", &names, &(struct gg_error){0});
    for (size_t i = 0; i < names.count; i++) {
        gg_buffer_truncate(&each, folder_size);
        gg_buffer_puts(&each, names.items[i]);
        gg_names_add(paths, each.data);
    }
    gg_buffer_free(&each);
    gg_names_free(&names);
}

/* CubeMX has the headers in Inc, beside Src. */
static void list_twin_folders(const char *path, struct gg_names *paths)
{
    static const char *const folders[] = {"Inc", "inc", "include", "Src", "src"};
    size_t folder_size = gg_path_folder_length(path);
    struct gg_buffer parent = {0}, inside = {0};
    gg_buffer_append(&parent, path, folder_size ? folder_size - 1 : 0);
    const char *folder = gg_path_base(parent.data);
    if (*folder && *folder != '.')
        gg_buffer_truncate(&parent, (size_t)(folder - parent.data));
    else
        gg_buffer_puts(&parent, folder_size ? "/../" : "../");
    for (size_t i = 0; i < GG_COUNT(folders); i++) {
        gg_buffer_truncate(&inside, 0);
        gg_buffer_printf(&inside, "%s%s/", parent.data, folders[i]);
        list_beside(inside.data, paths);
    }
    gg_buffer_free(&parent);
    gg_buffer_free(&inside);
}

/* Windows ignores case, so includes often differ in that from the files' names. */
static const char *find_header(const struct gg_names *paths, const char *include)
{
    const char *backslash = strrchr(include, '\\');
    const char *wanted = gg_path_base(backslash ? backslash + 1 : include);
    for (size_t i = 0; i < paths->count; i++)
        if (strcasecmp(gg_path_base(paths->items[i]), wanted) == 0)
            return paths->items[i];
    return NULL;
}

struct gg_scope gg_neighbours_load(struct gg_neighbours *neighbours,
                                   const struct gg_neighbourhood *around)
{
    add_source(neighbours, around->own);
    struct gg_names paths = {0}, tried = {0};
    if (around->path && around->own->language == GG_LANGUAGE_C) {
        gg_names_add(&neighbours->paths, around->path);
        list_beside(around->path, &paths);
        for (size_t i = 0; i < around->read->count; i++)
            gg_names_add(&paths, around->read->items[i]);
        list_twin_folders(around->path, &paths);
        for (size_t i = 0; i < paths.count; i++)
            load(neighbours, around, paths.items[i], false);
    }
    for (size_t i = 0; i < neighbours->count; i++) {
        const struct gg_names *includes = &neighbours->sources[i]->includes;
        for (size_t n = 0; n < includes->count; n++) {
            const char *header = find_header(&paths, includes->items[n]);
            if (header && !gg_names_has(&tried, header))
                load(neighbours, around, gg_names_add(&tried, header), true);
        }
    }
    gg_names_free(&paths);
    gg_names_free(&tried);
    return (struct gg_scope){around->own, neighbours->sources, .other_count = neighbours->count};
}

void gg_neighbours_free(struct gg_neighbours *neighbours)
{
    for (size_t i = 1; i < neighbours->count; i++)
        gg_source_free((struct gg_source *)neighbours->sources[i]);
    free(neighbours->sources);
    gg_names_free(&neighbours->paths);
}

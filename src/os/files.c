/* What is the same on every platform. system.h lists the steps that are not. */
#include "os/files.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "os/system.h"

/* ---- Paths ---- */

static bool same_identity(struct gg_path_info a, struct gg_path_info b)
{
    return (a.kind == GG_PATH_FILE || a.kind == GG_PATH_FOLDER) && a.kind == b.kind &&
           a.device == b.device && a.number == b.number;
}

bool gg_os_exists(const char *path)
{
    enum gg_path_kind kind = gg_os_inspect(path).kind;
    return kind != GG_PATH_ABSENT && kind != GG_PATH_UNKNOWN;
}

static struct gg_path_info inspect_folder_of(const char *path)
{
    struct gg_buffer folder = {0};
    gg_buffer_append(&folder, path, gg_path_folder_length(path));
    gg_buffer_putc(&folder, '.');
    struct gg_path_info info = gg_os_inspect(folder.data);
    gg_buffer_free(&folder);
    return info;
}

/* For two files that are not there yet. */
static bool same_place(const char *a, const char *b)
{
    struct gg_buffer first = gg_system_follow_links(a), second = gg_system_follow_links(b);
    bool same = gg_system_same_name(gg_path_base(first.data), gg_path_base(second.data)) &&
                same_identity(inspect_folder_of(first.data), inspect_folder_of(second.data));
    gg_buffer_free(&first);
    gg_buffer_free(&second);
    return same;
}

bool gg_os_same_file(const char *a, const char *b)
{
    struct gg_path_info first = gg_os_inspect(a), second = gg_os_inspect(b);
    if (first.kind == GG_PATH_ABSENT && second.kind == GG_PATH_ABSENT)
        return same_place(a, b);
    return same_identity(first, second);
}

bool gg_os_is_among(const char *path, const struct gg_names *paths)
{
    for (size_t i = 0; i < paths->count; i++)
        if (gg_os_same_file(path, paths->items[i]))
            return true;
    return false;
}

bool gg_os_is_standard_input(const char *path)
{
    struct gg_path_info file = gg_os_inspect(path);
    return same_identity(file, gg_system_inspect_standard(stdin)) &&
           !same_identity(file, gg_system_inspect_standard(stdout));
}

bool gg_os_list(const char *path, struct gg_names *names, struct gg_error *error)
{
    struct gg_names all = {0};
    bool ok = gg_system_list(path, &all, error);
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i][0] != '.')
            gg_names_add(names, all.items[i]);
    gg_names_free(&all);
    gg_names_sort(names);
    return ok;
}

/* ---- Reading ---- */

static bool too_large(const struct gg_file *file, size_t limit_bytes, struct gg_error *error)
{
    return gg_fail(error, "%s is larger than the limit of %zu MB for such a file", file->name,
                   limit_bytes / GG_MB);
}

static bool read_to_end(const struct gg_opened *input, size_t limit_bytes, struct gg_file *file,
                        struct gg_error *error)
{
    struct gg_buffer bytes = {0};
    bool ok;
    size_t before;
    do {
        before = bytes.size;
        ok = gg_system_read(input, &bytes, error);
    } while (ok && bytes.size > before && bytes.size <= limit_bytes);
    gg_file_take_over(file, &bytes);
    return ok && (bytes.size <= limit_bytes || too_large(file, limit_bytes, error));
}

static bool read_input(const struct gg_opened *input, size_t limit_bytes, struct gg_file *file,
                       struct gg_error *error)
{
    if (input->size > limit_bytes)
        return too_large(file, limit_bytes, error);
    /* A job touches little of a large font, so it is not read but mapped. */
    const void *memory = input->size ? gg_system_map(input) : NULL;
    if (!memory)
        return read_to_end(input, limit_bytes, file, error);
    *file = (struct gg_file){file->name, memory, (size_t)input->size, .mapped = true};
    return true;
}

static const char standard_input[] = GG_MESSAGE("standard input");

const char *gg_file_title(const struct gg_file *file, const struct gg_error *error)
{
    /* By address, since a real file may be called the same. */
    bool is_standard = file->name == gg_translate(error->catalog, standard_input);
    return is_standard ? standard_input : file->name;
}

bool gg_os_load(const char *path, size_t limit_bytes, struct gg_file *file, struct gg_error *error)
{
    bool standard = strcmp(path, "-") == 0;
    *file =
        (struct gg_file){.name = standard ? gg_translate(error->catalog, standard_input) : path};
    struct gg_opened input = {.name = file->name};
    if (!gg_system_open(standard ? NULL : path, &input, error))
        return false;
    bool ok = read_input(&input, limit_bytes, file, error);
    if (!standard)
        gg_system_close(&input);
    if (!ok)
        gg_os_unload(file);
    return ok;
}

void gg_os_unload(struct gg_file *file)
{
    if (file->mapped)
        gg_system_unmap(file);
    else
        free((void *)file->data);
    *file = (struct gg_file){.name = file->name};
}

void gg_file_take_over(struct gg_file *file, const struct gg_buffer *contents)
{
    gg_os_unload(file);
    file->data = (const uint8_t *)contents->data;
    file->size = contents->size;
}

/* ---- Writing ---- */

bool gg_os_would_replace(const char *path)
{
    return !gg_system_is_stream(path) && gg_os_inspect(path).kind == GG_PATH_FILE;
}

static bool write_draft(const struct gg_save *save, struct gg_draft *draft, struct gg_error *error)
{
    if (gg_os_inspect(save->path).kind == GG_PATH_FOLDER)
        return gg_fail(error, "cannot write %s: it is a folder", save->path);
    draft->place = gg_system_follow_links(save->path);
    if (!gg_system_open_draft(save->path, draft, error))
        return false;
    if (gg_system_write_draft(save->path, draft, save->contents, error))
        return gg_system_close_draft(save->path, draft, error);
    gg_system_close_draft(save->path, draft, &(struct gg_error){0});
    return false;
}

bool gg_os_save(const struct gg_save *saves, size_t count, struct gg_error *error)
{
    struct gg_draft *drafts = gg_alloc(count, sizeof *drafts);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = gg_system_is_stream(saves[i].path) || write_draft(&saves[i], &drafts[i], error);
    for (size_t i = 0; ok && i < count; i++)
        ok = drafts[i].temporary.size || gg_system_write_stream(&saves[i], error);
    /* The first file comes last: if we are killed in between, Make still sees it as out of date. */
    for (size_t i = count; i-- > 0;) {
        struct gg_draft *draft = &drafts[i];
        ok = ok && (!draft->temporary.size || gg_system_replace(saves[i].path, draft, error));
        if (!ok && draft->temporary.size)
            gg_system_remove(draft->temporary.data);
        gg_buffer_free(&draft->place);
        gg_buffer_free(&draft->temporary);
    }
    free(drafts);
    return ok;
}

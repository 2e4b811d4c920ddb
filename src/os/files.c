/* What is the same on every platform. system.h lists the steps that are not. */
#include "os/files.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "os/system.h"

/* ---- Paths ---- */

bool gg_same_identity(struct gg_path_info a, struct gg_path_info b)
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
                gg_same_identity(inspect_folder_of(first.data), inspect_folder_of(second.data));
    gg_buffer_free(&first);
    gg_buffer_free(&second);
    return same;
}

bool gg_os_same_file(const char *a, const char *b)
{
    struct gg_path_info first = gg_os_inspect(a), second = gg_os_inspect(b);
    if (first.kind == GG_PATH_ABSENT && second.kind == GG_PATH_ABSENT)
        return same_place(a, b);
    return gg_same_identity(first, second);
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
    return gg_same_identity(file, gg_system_inspect_standard(stdin)) &&
           !gg_same_identity(file, gg_system_inspect_standard(stdout));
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
    if (input->size)
        gg_buffer_reserve(&bytes, (size_t)input->size);
    bool ok;
    size_t before;
    do {
        before = bytes.size;
        ok = gg_system_read(input, &bytes, error);
    } while (ok && bytes.size > before && bytes.size <= limit_bytes);
    gg_file_take_over(file, &bytes);
    return ok && (bytes.size <= limit_bytes || too_large(file, limit_bytes, error));
}

static bool read_input(const struct gg_opened *input, size_t limit_bytes, bool may_map,
                       struct gg_file *file, struct gg_error *error)
{
    if (input->size > limit_bytes)
        return too_large(file, limit_bytes, error);
    const void *memory = may_map && input->size ? gg_system_map(input) : NULL;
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

static void copy_contents(struct gg_file *to, const struct gg_file *from)
{
    struct gg_buffer copy = {0};
    gg_buffer_append(&copy, from->data, from->size);
    gg_file_take_over(to, &copy);
}

static bool load(const char *path, size_t limit_bytes, bool may_map, struct gg_file *file,
                 struct gg_error *error)
{
    bool standard = strcmp(path, "-") == 0;
    *file =
        (struct gg_file){.name = standard ? gg_translate(error->catalog, standard_input) : path};
    struct gg_streams *streams = error->streams;
    if (streams && streams->next < streams->paths.count &&
        strcmp(path, streams->paths.items[streams->next]) == 0) {
        copy_contents(file, &streams->contents[streams->next++]);
        return true;
    }
    struct gg_opened input = {.name = file->name};
    if (!gg_system_open(standard ? NULL : path, &input, error))
        return false;
    bool ok = read_input(&input, limit_bytes, may_map, file, error);
    if (!standard)
        gg_system_close(&input);
    if (!ok)
        gg_os_unload(file);
    if (ok && streams && !input.is_regular) {
        size_t count = streams->paths.count;
        streams->contents = gg_grow(streams->contents, count, sizeof *file);
        streams->contents[count] = gg_snapshot_of(file).file;
        gg_names_add(&streams->paths, path);
        streams->next = count + 1;
    }
    return ok;
}

bool gg_os_load(const char *path, size_t limit_bytes, struct gg_file *file, struct gg_error *error)
{
    return load(path, limit_bytes, false, file, error);
}

bool gg_os_map(const char *path, size_t limit_bytes, struct gg_file *file, struct gg_error *error)
{
    return load(path, limit_bytes, true, file, error);
}

void gg_streams_free(struct gg_streams *streams)
{
    for (size_t i = 0; i < streams->paths.count; i++)
        gg_os_unload(&streams->contents[i]);
    free(streams->contents);
    gg_names_free(&streams->paths);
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

/* ---- Snapshots ---- */

bool gg_os_would_replace(const char *path)
{
    return !gg_system_is_stream(path) && gg_os_inspect(path).kind == GG_PATH_FILE;
}

struct gg_snapshot gg_snapshot_take(const char *path)
{
    struct gg_snapshot snapshot = {.exists = gg_os_would_replace(path)};
    snapshot.is_readable =
        snapshot.exists && gg_os_load(path, SIZE_MAX, &snapshot.file, &(struct gg_error){0});
    return snapshot;
}

struct gg_snapshot gg_snapshot_of(const struct gg_file *file)
{
    struct gg_snapshot snapshot = {.exists = true, .is_readable = true};
    copy_contents(&snapshot.file, file);
    return snapshot;
}

bool gg_snapshot_is_current(const struct gg_snapshot *snapshot, const char *path)
{
    if (gg_system_is_stream(path))
        return true;
    struct gg_snapshot now = gg_snapshot_take(path);
    bool same = now.exists == snapshot->exists && now.file.size == snapshot->file.size &&
                (!now.file.size || memcmp(now.file.data, snapshot->file.data, now.file.size) == 0);
    gg_os_unload(&now.file);
    return same;
}

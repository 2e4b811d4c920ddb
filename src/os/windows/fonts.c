/* The files are found and read here, since GDI does not tell where a font lives, and substitutes
 * another for one that it lacks. */
#include "os/fonts.h"

#include <limits.h>

#include "os/files.h"
#include "os/windows/faces.h"
#include "os/windows/wide.h"

static void move_sorted_once_each(struct gg_names *from, struct gg_names *to)
{
    gg_names_sort(from);
    for (size_t i = 0; i < from->count; i++)
        if (i == 0 || strcmp(from->items[i], from->items[i - 1]) != 0)
            gg_names_add(to, from->items[i]);
    gg_names_free(from);
}

/* ---- The files ---- */

static void add_path(struct gg_names *paths, const char *folder, const char *name)
{
    if (gg_word_index("ttf ttc otf otc", gg_path_extension(name)) < 0)
        return;
    struct gg_buffer path = {0};
    gg_buffer_printf(&path, "%s%s", gg_path_is_absolute(name) ? "" : folder, name);
    gg_names_add(paths, path.data);
    gg_buffer_free(&path);
}

/* The fonts in a folder, and those that a branch of the registry lists, which may be elsewhere. */
static void add_installed(struct gg_names *paths, const char *folder, HKEY branch)
{
    struct gg_names names = {0};
    gg_os_list(folder, &names, &(struct gg_error){0});
    for (size_t i = 0; i < names.count; i++)
        add_path(paths, folder, names.items[i]);
    gg_names_free(&names);

    HKEY key;
    if (RegOpenKeyExW(branch, L"Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts", 0,
                      KEY_QUERY_VALUE, &key) != ERROR_SUCCESS)
        return;
    LSTATUS status = ERROR_SUCCESS;
    for (DWORD i = 0; status == ERROR_SUCCESS || status == ERROR_MORE_DATA; i++) {
        wchar_t title[1024], file[1024] = {0};
        DWORD title_length = GG_COUNT(title), file_bytes = sizeof file - sizeof *file, type;
        status =
            RegEnumValueW(key, i, title, &title_length, NULL, &type, (BYTE *)file, &file_bytes);
        if (status != ERROR_SUCCESS || type != REG_SZ)
            continue;
        struct gg_buffer name = {0};
        gg_wide_append_utf8(&name, file, wcslen(file));
        add_path(paths, folder, gg_buffer_text(&name));
        gg_buffer_free(&name);
    }
    RegCloseKey(key);
}

static struct gg_buffer folder_below(const wchar_t *parent, const char *name)
{
    struct gg_buffer folder = {0};
    gg_wide_append_utf8(&folder, parent, wcslen(parent));
    gg_buffer_printf(&folder, "\\%s\\", name);
    return folder;
}

/* Sorted, and each once, although most are both in a folder and in the registry. */
static struct gg_names font_files(void)
{
    struct gg_names found = {0}, paths = {0};
    wchar_t parent[MAX_PATH] = L"";
    GetSystemWindowsDirectoryW(parent, GG_COUNT(parent));
    struct gg_buffer folder = folder_below(parent, "Fonts");
    add_installed(&found, folder.data, HKEY_LOCAL_MACHINE);
    gg_buffer_free(&folder);

    GetEnvironmentVariableW(L"LOCALAPPDATA", parent, GG_COUNT(parent));
    folder = folder_below(parent, "Microsoft\\Windows\\Fonts");
    add_installed(&found, folder.data, HKEY_CURRENT_USER);
    gg_buffer_free(&folder);

    move_sorted_once_each(&found, &paths);
    return paths;
}

/* ---- Their faces ---- */

static bool is_called(const struct gg_installed_face *face, const char *name)
{
    return gg_names_has_in_any_case(&face->families, name) ||
           gg_names_has_in_any_case(&face->full_names, name) ||
           (face->index == 0 && gg_equal_in_any_case(gg_path_base(face->path), name));
}

bool gg_os_find_font(const char *name, int height, struct gg_buffer *path, int *face)
{
    (void)height; /* a TrueType file holds all of its sizes */
    struct gg_names paths = font_files();
    struct gg_installed_faces faces = {0};
    gg_installed_faces_read(&paths, &faces);
    struct gg_installed_face best = {.path = NULL, .oddness = INT_MAX};
    for (size_t i = 0; i < faces.count; i++)
        if (is_called(&faces.items[i], name) && faces.items[i].oddness < best.oddness)
            best = faces.items[i];
    bool found = best.path != NULL;
    if (found) {
        gg_buffer_puts(path, best.path);
        *face = best.index;
    }
    gg_installed_faces_free(&faces);
    gg_names_free(&paths);
    return found;
}

void gg_os_list_fonts(struct gg_names *families)
{
    struct gg_names paths = font_files(), lines = {0};
    struct gg_installed_faces faces = {0};
    gg_installed_faces_read(&paths, &faces);
    for (size_t i = 0; i < faces.count; i++) {
        const struct gg_names *names = &faces.items[i].families;
        struct gg_buffer line = {0};
        for (size_t n = 0; n < names->count; n++)
            gg_buffer_printf(&line, "%s%s", n ? ", " : "", names->items[n]);
        if (line.size)
            gg_names_add(&lines, line.data);
        gg_buffer_free(&line);
    }
    move_sorted_once_each(&lines, families);
    gg_installed_faces_free(&faces);
    gg_names_free(&paths);
}

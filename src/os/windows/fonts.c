/* The files are found and read here, since GDI does not tell where a font lives, and substitutes
 * another for one that it lacks. */
#include "os/fonts.h"

#include "os/files.h"
#include "os/windows/faces.h"
#include "os/windows/wide.h"

static void add_path(struct gg_names *paths, const char *folder, const char *name)
{
    if (gg_word_index("ttf ttc otf otc", gg_path_extension(name)) < 0)
        return;
    struct gg_buffer path = {0};
    gg_buffer_printf(&path, "%s%s", gg_path_is_absolute(name) ? "" : folder, name);
    gg_names_add_once(paths, path.data); /* most are both in a folder and in the registry */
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

void gg_os_read_fonts(struct gg_installed_faces *faces)
{
    struct gg_names paths = {0};
    wchar_t parent[MAX_PATH] = L"";
    GetSystemWindowsDirectoryW(parent, GG_COUNT(parent));
    struct gg_buffer folder = folder_below(parent, "Fonts");
    add_installed(&paths, folder.data, HKEY_LOCAL_MACHINE);
    gg_buffer_free(&folder);

    GetEnvironmentVariableW(L"LOCALAPPDATA", parent, GG_COUNT(parent));
    folder = folder_below(parent, "Microsoft\\Windows\\Fonts");
    add_installed(&paths, folder.data, HKEY_CURRENT_USER);
    gg_buffer_free(&folder);

    gg_installed_faces_read(&paths, faces);
    gg_names_free(&paths);
}

bool gg_os_same_font_name(const char *a, const char *b)
{
    return gg_equal_in_any_case(a, b);
}

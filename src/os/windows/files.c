#include <inttypes.h>

#include "base/alloc.h"
#include "os/system.h"
#include "os/windows/console.h"
#include "os/windows/faults.h"

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

/* A virus scanner or the indexer opens each new file for a moment, which is worth waiting out. */
enum { TRIES = 20, PAUSE_MS = 50 };

/* "Access denied" is also what Windows says of a file that is open, or is just being replaced. */
static bool may_be_busy(DWORD fault)
{
    return fault == ERROR_ACCESS_DENIED || gg_fault_is_sharing(fault);
}

/* Returns 0, or why it failed. The flag lets a folder be opened too. */
static DWORD open_path(const char *path, DWORD access, DWORD sharing, DWORD creation,
                       HANDLE *handle)
{
    wchar_t *wide = gg_wide_path(path);
    *handle = CreateFileW(wide, access, sharing, NULL, creation, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    DWORD fault = *handle == INVALID_HANDLE_VALUE ? GetLastError() : 0;
    free(wide);
    return fault;
}

/* The same for a file that is there, and that another program may hold for a moment. */
static DWORD open_patiently(const char *path, DWORD access, DWORD sharing, HANDLE *handle)
{
    DWORD fault = open_path(path, access, sharing, OPEN_EXISTING, handle);
    for (int tries = 1; may_be_busy(fault) && tries < TRIES; tries++) {
        Sleep(PAUSE_MS);
        fault = open_path(path, access, sharing, OPEN_EXISTING, handle);
    }
    return fault;
}

/* ---- Paths ---- */

/* With its links resolved. Empty if the drive cannot tell. */
static struct gg_buffer final_path(HANDLE handle)
{
    struct gg_buffer path = {0};
    DWORD room = GetFinalPathNameByHandleW(handle, NULL, 0, FILE_NAME_NORMALIZED);
    wchar_t *wide = gg_alloc(room + 1, sizeof *wide);
    DWORD length = GetFinalPathNameByHandleW(handle, wide, room, FILE_NAME_NORMALIZED);
    gg_wide_append_utf8(&path, wide, length <= room ? length : 0);
    free(wide);
    return path;
}

/* The FNV-1a hash of the full path, in capitals and without a closing backslash. */
static uint64_t number_from_path(const char *path)
{
    wchar_t *wide = gg_wide_path(path);
    uint64_t hash = 0xCBF29CE484222325;
    for (const wchar_t *unit = wide; *unit && wcscmp(unit, L"\\") != 0; unit++)
        hash = (hash ^ towupper(*unit)) * 0x100000001B3;
    free(wide);
    return hash;
}

/* Elsewhere a file's number may hold only while the file is open: the shares of Remote Desktop and
 * VirtualBox then give it to the next file. A share may call itself NTFS all the same. */
static bool is_on_local_ntfs(HANDLE handle, const struct gg_buffer *place)
{
    static const char on_server[] = "\\\\?\\UNC\\";
    if (!place->size || strncmp(place->data, on_server, strlen(on_server)) == 0)
        return false;
    wchar_t system[MAX_PATH + 1];
    return GetVolumeInformationByHandleW(handle, NULL, 0, NULL, NULL, NULL, system,
                                         GG_COUNT(system)) &&
           wcscmp(system, L"NTFS") == 0;
}

/* Returns 0, or why it failed. */
static DWORD inspect_handle(HANDLE handle, const char *path, struct gg_path_info *info)
{
    if (GetFileType(handle) != FILE_TYPE_DISK) {
        info->kind = GG_PATH_STREAM;
        return 0;
    }
    BY_HANDLE_FILE_INFORMATION facts;
    if (!GetFileInformationByHandle(handle, &facts))
        return GetLastError();
    info->kind = facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? GG_PATH_FOLDER : GG_PATH_FILE;
    info->device = facts.dwVolumeSerialNumber;
    info->number = (uint64_t)facts.nFileIndexHigh << 32 | facts.nFileIndexLow;
    info->size = (uint64_t)facts.nFileSizeHigh << 32 | facts.nFileSizeLow;

    struct gg_buffer place = final_path(handle);
    if (info->number == 0 || info->number == UINT64_MAX || !is_on_local_ntfs(handle, &place))
        info->number = number_from_path(place.size ? place.data : path);
    gg_buffer_free(&place);
    return 0;
}

static bool is_device(const char *path)
{
    wchar_t *wide = gg_wide_path(path);
    bool device = gg_wide_path_is_device(wide);
    free(wide);
    return device;
}

/* Windows takes aux.h for the device AUX, though whoever types it means a file.
 * \\.\pipe\a.h does mean a device. */
static bool is_device_by_mistake(const char *path)
{
    bool spelt_as_device = gg_os_is_separator(path[0]) && gg_os_is_separator(path[1]);
    return !spelt_as_device && *gg_path_extension(path) && is_device(path);
}

static bool refuse_device_name(const char *path, struct gg_error *error)
{
    return gg_fail(error,
                   "%s cannot be a file: Windows takes CON, PRN, AUX, NUL, COM1 to COM9 and LPT1 "
                   "to LPT9 for devices, whatever the extension; choose another name",
                   path);
}

/* Returns why the kind is unknown, or else 0. */
static DWORD inspect_path(const char *path, struct gg_path_info *info)
{
    *info = (struct gg_path_info){.kind = GG_PATH_UNKNOWN};
    if (is_device_by_mistake(path))
        return ERROR_BAD_DEVICE;
    /* A device is not opened, since a named pipe would take that for a visit. */
    if (is_device(path)) {
        info->kind = GG_PATH_STREAM;
        return 0;
    }
    HANDLE handle;
    DWORD fault = open_path(path, 0, SHARE_ALL, OPEN_EXISTING, &handle);
    if (gg_fault_means_absent(fault)) {
        info->kind = GG_PATH_ABSENT;
        return 0;
    }
    if (fault)
        return fault;
    fault = inspect_handle(handle, path, info);
    CloseHandle(handle);
    return fault;
}

struct gg_path_info gg_os_inspect(const char *path)
{
    struct gg_path_info info;
    inspect_path(path, &info);
    return info;
}

struct gg_path_info gg_system_inspect_standard(FILE *stream)
{
    struct gg_path_info info = {.kind = GG_PATH_UNKNOWN};
    inspect_handle(gg_standard_handle(stream), "", &info);
    return info;
}

static DWORD attributes_of(const char *path)
{
    wchar_t *wide = gg_wide_path(path);
    DWORD attributes = GetFileAttributesW(wide);
    free(wide);
    return attributes == INVALID_FILE_ATTRIBUTES ? 0 : attributes;
}

struct gg_buffer gg_system_follow_links(const char *path)
{
    struct gg_buffer place = {0};
    HANDLE handle;
    if ((attributes_of(path) & FILE_ATTRIBUTE_REPARSE_POINT) &&
        open_path(path, 0, SHARE_ALL, OPEN_EXISTING, &handle) == 0) {
        place = final_path(handle);
        CloseHandle(handle);
    }
    if (!place.size)
        gg_buffer_puts(&place, path);
    return place;
}

bool gg_system_same_name(const char *a, const char *b)
{
    return gg_equal_in_any_case(a, b);
}

bool gg_system_list(const char *path, struct gg_names *names, struct gg_error *error)
{
    enum { WINDOWS_OWN = FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM };
    struct gg_buffer text = {0};
    gg_buffer_printf(&text, "%s%s*", path, *gg_path_base(path) ? "\\" : "");
    wchar_t *pattern = gg_wide_path(text.data);
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(pattern, &entry);
    for (bool more = search != INVALID_HANDLE_VALUE; more; more = FindNextFileW(search, &entry)) {
        if ((entry.dwFileAttributes & WINDOWS_OWN) == WINDOWS_OWN)
            continue;
        gg_buffer_truncate(&text, 0);
        gg_wide_append_utf8(&text, entry.cFileName, wcslen(entry.cFileName));
        gg_names_add(names, text.data);
    }
    DWORD fault = GetLastError();
    if (search != INVALID_HANDLE_VALUE)
        FindClose(search);
    free(pattern);
    gg_buffer_free(&text);
    /* The root of an empty drive does not even hold "." */
    return fault == ERROR_NO_MORE_FILES || fault == ERROR_FILE_NOT_FOUND ||
           gg_cannot_read(path, fault, error);
}

/* ---- Reading ---- */

bool gg_system_open(const char *path, struct gg_opened *input, struct gg_error *error)
{
    input->size = 0;
    input->is_regular = false;
    if (!path) {
        input->file.handle = gg_standard_handle(stdin);
        return true;
    }
    if (is_device_by_mistake(path))
        return refuse_device_name(path, error);
    if (attributes_of(path) & FILE_ATTRIBUTE_DIRECTORY)
        return gg_fail(error, "cannot read %s: Is a directory", path);
    DWORD fault = open_patiently(path, GENERIC_READ, SHARE_ALL, &input->file.handle);
    if (fault)
        return gg_cannot_read(path, fault, error);
    LARGE_INTEGER size;
    input->is_regular = GetFileType(input->file.handle) == FILE_TYPE_DISK;
    if (input->is_regular && GetFileSizeEx(input->file.handle, &size))
        input->size = (uint64_t)size.QuadPart;
    return true;
}

void gg_system_close(const struct gg_opened *input)
{
    CloseHandle(input->file.handle);
}

bool gg_system_read(const struct gg_opened *input, struct gg_buffer *bytes, struct gg_error *error)
{
    if (gg_is_console(input->file.handle))
        return gg_console_read(input->file.handle, bytes) ||
               gg_cannot_read(input->name, GetLastError(), error);
    char block[65536];
    DWORD got = 0;
    /* No bytes mean the end, except from a pipe that is still open, after an empty write to it. */
    do {
        if (!ReadFile(input->file.handle, block, sizeof block, &got, NULL)) {
            DWORD fault = GetLastError();
            bool ended = fault == ERROR_BROKEN_PIPE || fault == ERROR_HANDLE_EOF;
            return ended || gg_cannot_read(input->name, fault, error);
        }
    } while (!got && PeekNamedPipe(input->file.handle, NULL, 0, NULL, NULL, NULL));
    gg_buffer_append(bytes, block, got);
    return true;
}

const void *gg_system_map(const struct gg_opened *input)
{
    HANDLE mapping = CreateFileMappingW(input->file.handle, NULL, PAGE_READONLY, 0, 0, NULL);
    if (!mapping)
        return NULL;
    const void *memory = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, (size_t)input->size);
    CloseHandle(mapping);
    return memory;
}

void gg_system_unmap(const struct gg_file *file)
{
    UnmapViewOfFile(file->data);
}

/* ---- Writing ---- */

bool gg_os_is_standard_output(const char *path)
{
    return !path;
}

bool gg_system_is_stream(const char *path)
{
    return !path || gg_os_inspect(path).kind == GG_PATH_STREAM;
}

static bool is_utf8(const struct gg_buffer *text)
{
    return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, gg_buffer_text(text), (int)text->size,
                               NULL, 0) > 0;
}

/* Returns 0, or why it failed. A console would take UTF-8 bytes for those of its code page. */
static DWORD write_contents(HANDLE handle, const struct gg_buffer *contents)
{
    bool as_text = gg_is_console(handle) && is_utf8(contents);
    bool ok = as_text ? gg_console_write(handle, contents->data, contents->size)
                      : gg_write_bytes(handle, contents->data, contents->size);
    return ok ? 0 : GetLastError();
}

static DWORD write_device(const struct gg_save *save)
{
    HANDLE handle = gg_console_open(save->path);
    DWORD fault =
        handle ? 0 : open_path(save->path, GENERIC_WRITE, SHARE_ALL, OPEN_EXISTING, &handle);
    if (fault)
        return fault;
    fault = write_contents(handle, save->contents);
    CloseHandle(handle);
    return fault;
}

bool gg_system_write_stream(const struct gg_save *save, struct gg_error *error)
{
    DWORD fault = save->path ? write_device(save)
                             : write_contents(gg_standard_handle(stdout), save->contents);
    return !fault || gg_cannot_write(save->path ? save->path
                                                : gg_translate(error->catalog, "standard output"),
                                     fault, error);
}

/* Windows does not replace a file that is open. Asking to have it alone finds that out before any
 * of the outputs has been replaced. */
static bool check_replaceable(const char *path, struct gg_error *error)
{
    if (attributes_of(path) & FILE_ATTRIBUTE_READONLY)
        return gg_fail(error, "cannot write %s: it is read-only; clear that in its Properties",
                       path);
    HANDLE handle;
    DWORD fault = open_patiently(path, GENERIC_WRITE | DELETE, 0, &handle);
    if (!fault)
        CloseHandle(handle);
    return !fault || fault == ERROR_FILE_NOT_FOUND || gg_cannot_write(path, fault, error);
}

static DWORD create_temporary(struct gg_draft *draft, HANDLE *handle)
{
    DWORD fault = ERROR_FILE_EXISTS;
    for (unsigned number = 0; fault == ERROR_FILE_EXISTS; number++) {
        gg_buffer_truncate(&draft->temporary, 0);
        gg_buffer_append(&draft->temporary, draft->place.data,
                         gg_path_folder_length(draft->place.data));
        gg_buffer_printf(&draft->temporary, ".glyphgen-%lu-%u", GetCurrentProcessId(), number);
        fault = open_path(draft->temporary.data, GENERIC_WRITE, 0, CREATE_NEW, handle);
    }
    if (fault)
        gg_buffer_truncate(&draft->temporary, 0);
    return fault;
}

bool gg_system_open_draft(const char *path, struct gg_draft *draft, struct gg_error *error)
{
    if (is_device_by_mistake(path))
        return refuse_device_name(path, error);
    /* What cannot be looked at has been neither compared with the inputs nor backed up. */
    DWORD fault = inspect_path(path, &(struct gg_path_info){0});
    if (fault)
        return gg_cannot_write(path, fault, error);
    if (!check_replaceable(path, error))
        return false;
    fault = create_temporary(draft, &draft->file.handle);
    return !fault || gg_cannot_write(path, fault, error);
}

bool gg_system_write_draft(const char *path, const struct gg_draft *draft,
                           const struct gg_buffer *bytes, struct gg_error *error)
{
    return gg_write_bytes(draft->file.handle, bytes->data, bytes->size) ||
           gg_cannot_write(path, GetLastError(), error);
}

bool gg_system_close_draft(const char *path, const struct gg_draft *draft, struct gg_error *error)
{
    return CloseHandle(draft->file.handle) || gg_cannot_write(path, GetLastError(), error);
}

bool gg_system_replace(const struct gg_save *save, const struct gg_draft *draft,
                       struct gg_error *error)
{
    wchar_t *from = gg_wide_path(draft->temporary.data), *to = gg_wide_path(draft->place.data);
    DWORD fault = 0, flags = save->old->exists ? MOVEFILE_REPLACE_EXISTING : 0;
    for (int tries = 0; tries < TRIES; tries++) {
        fault = MoveFileExW(from, to, flags) ? 0 : GetLastError();
        if (!may_be_busy(fault))
            break;
        Sleep(PAUSE_MS);
        if (!gg_snapshot_is_current(save->old, save->path)) /* it was an editor that held it */
            break;
    }
    free(from);
    free(to);
    return !fault || gg_cannot_write(save->path, fault, error);
}

void gg_system_remove(const char *path)
{
    wchar_t *wide = gg_wide_path(path);
    DeleteFileW(wide);
    free(wide);
}

/* A mutex that is named after the file, since a file that is held open cannot be replaced. */
bool gg_system_lock(struct gg_lock *lock)
{
    char name[64];
    snprintf(name, sizeof name, "Global\\glyphgen-%" PRIx64 "-%" PRIx64, lock->file.device,
             lock->file.number);
    lock->handle.handle = CreateMutexA(NULL, FALSE, name);
    lock->held = lock->handle.handle != NULL;
    if (lock->held)
        WaitForSingleObject(lock->handle.handle, INFINITE);
    return true;
}

void gg_system_unlock(const struct gg_lock *lock)
{
    ReleaseMutex(lock->handle.handle);
    CloseHandle(lock->handle.handle);
}

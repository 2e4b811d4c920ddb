#include "os/windows/console.h"

#include "base/alloc.h"

/* Old consoles fail on a write of some 30,000 characters, and network drives on many megabytes. */
enum { MAX_CONSOLE_UNITS = 8192, MAX_WRITE_BYTES = 1 << 20 };

HANDLE gg_standard_handle(FILE *stream)
{
    if (stream == stdin)
        return GetStdHandle(STD_INPUT_HANDLE);
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool gg_is_console(HANDLE handle)
{
    DWORD mode;
    return GetConsoleMode(handle, &mode);
}

HANDLE gg_console_open(const char *path)
{
    wchar_t *wide = gg_wide_path(path);
    bool named = _wcsicmp(wide, L"\\\\.\\CON") == 0 || _wcsicmp(wide, L"CONOUT$") == 0;
    free(wide);
    if (!named)
        return NULL;
    /* Without the right to read, it would not answer gg_is_console(). */
    HANDLE console = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE,
                                 FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    return console == INVALID_HANDLE_VALUE ? NULL : console;
}

bool gg_write_bytes(HANDLE handle, const char *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        DWORD part = size - done < MAX_WRITE_BYTES ? (DWORD)(size - done) : MAX_WRITE_BYTES, put;
        if (!WriteFile(handle, bytes + done, part, &put, NULL))
            return false;
        done += put;
    }
    return true;
}

bool gg_console_write(HANDLE console, const char *utf8, size_t size)
{
    size_t length;
    wchar_t *text = gg_wide_from(CP_UTF8, utf8, size, &length);
    bool ok = true;
    for (size_t done = 0; ok && done < length;) {
        DWORD part = length - done < MAX_CONSOLE_UNITS ? (DWORD)(length - done) : MAX_CONSOLE_UNITS;
        if (IS_LOW_SURROGATE(text[done + part]))
            part++;
        DWORD put;
        ok = WriteConsoleW(console, text + done, part, &put, NULL);
        done += part;
    }
    free(text);
    return ok;
}

bool gg_console_read(HANDLE console, struct gg_buffer *utf8)
{
    enum { CTRL_Z = 0x1A };
    wchar_t line[MAX_CONSOLE_UNITS];
    DWORD length;
    if (!ReadConsoleW(console, line, GG_COUNT(line), &length, NULL))
        return false;
    if (length && line[0] != CTRL_Z)
        gg_wide_append_utf8(utf8, line, length);
    return true;
}

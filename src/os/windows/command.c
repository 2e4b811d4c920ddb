#include "os/command.h"

#include <string.h>

#include "base/alloc.h"
#include "os/paths.h"
#include "os/windows/console.h"

/* The C runtime's own parser, which makes the arguments of wmain(). No header declares it.
 * CommandLineToArgvW() would do the same, but loads the whole shell first. */
int __wgetmainargs(int *count, wchar_t ***words, wchar_t ***environment, int expand_wildcards,
                   int *malloc_mode);

void gg_os_arguments(int argc, char **argv, struct gg_names *words)
{
    (void)argv;
    wchar_t **wide, **environment;
    int malloc_mode = 0;
    if (__wgetmainargs(&argc, &wide, &environment, false, &malloc_mode) != 0)
        return;
    for (int i = 1; i < argc; i++) {
        struct gg_buffer word = {0};
        gg_wide_append_utf8(&word, wide[i], wcslen(wide[i]));
        gg_names_add(words, gg_buffer_text(&word));
        gg_buffer_free(&word);
    }
}

bool gg_os_arguments_are_utf8(void)
{
    return true;
}

bool gg_os_has_cmd_exe(void)
{
    return true;
}

struct gg_batch_code_pages gg_os_batch_code_pages(void)
{
    UINT console = GetConsoleOutputCP();
    if (!console)
        console = GetOEMCP();
    return (struct gg_batch_code_pages){{console, GetOEMCP(), GetACP()}, .count = 3};
}

bool gg_os_batch_bytes(const char *word, unsigned code_page, struct gg_buffer *bytes)
{
    wchar_t *wide = gg_wide_from_utf8(word);
    /* Either of these stands for bytes that could not be read. */
    for (wchar_t *unit = wide; *unit; unit++)
        if (*unit == 0xFFFD)
            *unit = L'?';
    bool ok = gg_wide_append_exactly(bytes, code_page, wide, wcslen(wide));
    free(wide);
    return ok;
}

bool gg_os_has_wildcards(const char *path)
{
    return strpbrk(path + gg_os_drive_length(path), "*?") != NULL;
}

/* A shell shares its console with us. A build tool hides the one that it makes, or redirects. */
bool gg_os_started_by_double_click(void)
{
    DWORD processes[2];
    if (GetConsoleProcessList(processes, GG_COUNT(processes)) != 1 || !GetConsoleWindow())
        return false;
    STARTUPINFOW start;
    GetStartupInfoW(&start);
    if ((start.dwFlags & STARTF_USESHOWWINDOW) && start.wShowWindow == SW_HIDE)
        return false;
    return gg_is_console(gg_standard_handle(stdin)) && gg_is_console(gg_standard_handle(stdout)) &&
           gg_is_console(gg_standard_handle(stderr));
}

/* Shift or Ctrl alone does not count, so that the text can be copied. */
void gg_os_wait_for_key(void)
{
    INPUT_RECORD input;
    DWORD count;
    while (ReadConsoleInputW(gg_standard_handle(stdin), &input, 1, &count)) {
        const KEY_EVENT_RECORD *key = &input.Event.KeyEvent;
        if (input.EventType == KEY_EVENT && key->bKeyDown && key->uChar.UnicodeChar)
            return;
    }
}

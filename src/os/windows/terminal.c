#include "os/terminal.h"

#include <string.h>

#include "base/alloc.h"
#include "os/windows/console.h"

bool gg_os_is_terminal(const char *path)
{
    if (!path)
        return gg_is_console(gg_standard_handle(stdout));
    HANDLE console = gg_console_open(path);
    if (console)
        CloseHandle(console);
    return console != NULL;
}

int gg_os_terminal_columns(void)
{
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (!GetConsoleScreenBufferInfo(gg_standard_handle(stderr), &screen))
        return 0;
    /* The last column is left out: after a line that fills it, a console shows an empty one. */
    return gg_max(1, screen.srWindow.Right - screen.srWindow.Left);
}

bool gg_os_terminal_has_colour(void)
{
    return gg_is_console(gg_standard_handle(stderr));
}

/* ---- To the console ---- */

/* Takes "RED;GREEN;BLUE". Each is off, or on at half or full brightness with the others. */
static WORD console_colour(const char *levels)
{
    enum { DIM = 64, BRIGHT = 192 };
    static const WORD bits[] = {BACKGROUND_RED, BACKGROUND_GREEN, BACKGROUND_BLUE};
    long channels[GG_COUNT(bits)], brightest = 0;
    for (size_t i = 0; i < GG_COUNT(bits); i++) {
        char *end;
        channels[i] = strtol(levels, &end, 10);
        brightest = channels[i] > brightest ? channels[i] : brightest;
        levels = end + (*end == ';');
    }
    WORD colour = brightest >= BRIGHT ? BACKGROUND_INTENSITY : 0;
    for (size_t i = 0; i < GG_COUNT(bits); i++)
        if (channels[i] >= DIM && 2 * channels[i] > brightest)
            colour |= bits[i];
    return colour;
}

/* Consoles before Windows 10 print an escape sequence as text, but all of them take attributes.
 * Those have no grey near black, so an unlit dot is blue, as on many an LCD. */
static WORD background_for(const char *escape, WORD usual)
{
    enum { WHITE = BACKGROUND_RED | BACKGROUND_GREEN | BACKGROUND_BLUE, FOREGROUND_BITS = 0x0F };
    enum { DARKEST = 232, GREYS = 24 };
    static const WORD shades[] = {BACKGROUND_BLUE, BACKGROUND_INTENSITY, WHITE,
                                  WHITE | BACKGROUND_INTENSITY};
    static const char grey_escape[] = "\033[48;5;", colour_escape[] = "\033[48;2;";
    if (strncmp(escape, colour_escape, strlen(colour_escape)) == 0)
        return (WORD)((usual & FOREGROUND_BITS) | console_colour(escape + strlen(colour_escape)));
    if (strncmp(escape, grey_escape, strlen(grey_escape)) != 0)
        return usual;
    int grey =
        gg_clamp((int)strtol(escape + strlen(grey_escape), NULL, 10) - DARKEST, 0, GREYS - 1);
    return (WORD)((usual & FOREGROUND_BITS) | shades[grey * (int)GG_COUNT(shades) / GREYS]);
}

static bool write_to_console(HANDLE console, const char *text)
{
    CONSOLE_SCREEN_BUFFER_INFO screen = {0};
    GetConsoleScreenBufferInfo(console, &screen);
    while (*text) {
        size_t plain = strcspn(text, "\033");
        if (!gg_console_write(console, text, plain))
            return false;
        text += plain;
        if (!*text)
            break;
        SetConsoleTextAttribute(console, background_for(text, screen.wAttributes));
        text += strcspn(text, "m");
        text += *text == 'm';
    }
    return true;
}

/* ---- To a file or a pipe ---- */

/* Keil's build window and Notepad read the ANSI code page. A console that was given another with
 * chcp shows what the user wants instead. */
static UINT redirected_code_page(void)
{
    UINT console = GetConsoleOutputCP();
    return console && console != GetOEMCP() ? console : GetACP();
}

/* What the code page lacks is spelled out, since a row of question marks would tell nothing. */
static void append_character(struct gg_buffer *out, UINT code_page, const wchar_t *units,
                             size_t length)
{
    if (gg_wide_append_exactly(out, code_page, units, length))
        return;
    unsigned code = units[0];
    if (length == 2)
        code = 0x10000 + ((code & 0x3FF) << 10) + (units[1] & 0x3FFU);
    gg_buffer_printf(out, "<U+%04X>", code);
}

static bool write_redirected(FILE *stream, const char *text)
{
    struct gg_buffer bytes = {0};
    UINT code_page = redirected_code_page();
    wchar_t *wide = gg_wide_from_utf8(text);
    for (const wchar_t *at = wide; *at;) {
        /* Standard output stays as on Linux, for the scripts that read it. */
        if (*at == L'\n' && stream == stderr)
            gg_buffer_putc(&bytes, '\r');
        size_t length = IS_SURROGATE_PAIR(at[0], at[1]) ? 2 : 1;
        append_character(&bytes, code_page, at, length);
        at += length;
    }
    bool ok = gg_write_bytes(gg_standard_handle(stream), bytes.data, bytes.size);
    free(wide);
    gg_buffer_free(&bytes);
    return ok;
}

/* Git Bash and MSYS2 set this. Their terminal is a pipe to us, and reads UTF-8. */
static bool is_under_msys(void)
{
    return getenv("MSYSTEM") != NULL;
}

bool gg_os_write_text(FILE *stream, const struct gg_buffer *text)
{
    HANDLE handle = gg_standard_handle(stream);
    if (gg_is_console(handle))
        return write_to_console(handle, gg_buffer_text(text));
    if (is_under_msys())
        return gg_write_bytes(handle, text->data, text->size);
    return write_redirected(stream, gg_buffer_text(text));
}

bool gg_os_can_show(FILE *stream, const char *text)
{
    if (gg_is_console(gg_standard_handle(stream)) || is_under_msys())
        return true;
    struct gg_buffer bytes = {0};
    wchar_t *wide = gg_wide_from_utf8(text);
    bool ok = gg_wide_append_exactly(&bytes, redirected_code_page(), wide, wcslen(wide));
    free(wide);
    gg_buffer_free(&bytes);
    return ok;
}

void gg_os_append_line_number(struct gg_buffer *out, unsigned long line)
{
    gg_buffer_printf(out, "(%lu)", line);
}

/* ---- The locale ---- */

void gg_os_locale_encoding(char *name, size_t size)
{
    snprintf(name, size, "UTF-8");
}

void gg_os_language(char *tag, size_t size)
{
    LCID display = MAKELCID(GetUserDefaultUILanguage(), SORT_DEFAULT);
    char language[16] = "", country[16] = "";
    GetLocaleInfoA(display, LOCALE_SISO639LANGNAME, language, sizeof language);
    GetLocaleInfoA(display, LOCALE_SISO3166CTRYNAME, country, sizeof country);
    snprintf(tag, size, "%s%s%s", language, *language && *country ? "_" : "", country);
}

#include "os/terminal.h"

#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

bool gg_os_is_terminal(const char *path)
{
    struct stat status;
    if (!path)
        return isatty(STDOUT_FILENO);
    if (stat(path, &status) != 0 || !S_ISCHR(status.st_mode))
        return false;
    int fd = open(path, O_WRONLY | O_NOCTTY | O_NONBLOCK);
    bool terminal = fd >= 0 && isatty(fd);
    if (fd >= 0)
        close(fd);
    return terminal;
}

int gg_os_terminal_columns(void)
{
    struct winsize size;
    if (!isatty(STDERR_FILENO))
        return 0;
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
}

bool gg_os_terminal_has_colour(void)
{
    const char *type = getenv("TERM");
    return isatty(STDERR_FILENO) && type && strcmp(type, "dumb") != 0;
}

bool gg_os_write_text(FILE *stream, const struct gg_buffer *text)
{
    return fwrite(gg_buffer_text(text), 1, text->size, stream) == text->size && fflush(stream) == 0;
}

bool gg_os_can_show(FILE *stream, const char *text)
{
    (void)stream;
    (void)text;
    return true;
}

void gg_os_append_line_number(struct gg_buffer *out, unsigned long line)
{
    gg_buffer_printf(out, ":%lu", line);
}

void gg_os_locale_encoding(char *name, size_t size)
{
    locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    snprintf(name, size, "%s", locale ? nl_langinfo_l(CODESET, locale) : "ASCII");
    if (locale)
        freelocale(locale);
}

void gg_os_language(char *tag, size_t size)
{
    snprintf(tag, size, "%s", "");
}

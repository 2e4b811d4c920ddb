#include "cli/cmd_traps.h"

#include <string.h>

#include "os/command.h"

/* "src\" -o font.h arrives as the one word src" -o font.h, and no file's name has a quote. */
static bool check_path(const char *path, struct gg_error *error)
{
    if (!strchr(path, '"'))
        return true;
    return gg_fail_usage(error,
                         "the path '%s' has a quote in it, since a backslash before the closing "
                         "quote escapes it; leave that backslash out",
                         path);
}

static bool check_text(const char *text, struct gg_error *error)
{
    if (strstr(text, "\uFFFD"))
        return gg_fail(error,
                       "'%s' is broken text, as from a .bat file in the wrong encoding; save that "
                       "as ANSI, or put the text in a file and give it with -T",
                       text);
    if (strlen(text) >= 2 && strspn(text, "?") == strlen(text))
        gg_warn(error,
                "'%s' may be text that Windows' code page lacks, which a .bat file saved as ANSI "
                "turns into question marks; put the text in a file and give it with -T",
                text);
    if (strstr(text, "\" -"))
        gg_warn(error,
                "the text '%s' seems to run on into the options, since a backslash before the "
                "closing quote escapes it; write that backslash twice",
                text);
    return true;
}

/* 'A B' arrives as two words, so the closing quote may be in a later one. */
static void warn_of_single_quotes(const struct args *args, const struct gg_error *error)
{
    const char *opening = NULL;
    for (size_t i = 0; i < args->count; i++) {
        const char *text = args->given[i].value;
        if (args->given[i].row || strlen(text) < 2)
            continue;
        if (!opening && text[0] == '\'')
            opening = text;
        if (opening && text[strlen(text) - 1] == '\'') {
            gg_warn(error,
                    "the single quotes of %s are drawn too, since cmd.exe does not remove them; "
                    "use double quotes there",
                    opening);
            return;
        }
    }
}

/* What follows a # in a command from a guide is a comment only to other shells. */
static void warn_of_pasted_comment(const struct args *args, const struct gg_error *error)
{
    for (size_t i = 1; i + 1 < args->count; i++) {
        const struct given *mark = &args->given[i];
        if (!mark->row && strcmp(mark->value, "#") == 0 && !mark[1].row) {
            gg_warn(error, "the # and the words after it are drawn too, since cmd.exe has no such "
                           "comments; leave them out");
            return;
        }
    }
}

bool cmd_traps_check(const struct args *args, struct gg_error *error)
{
    if (!gg_os_has_cmd_exe())
        return true;
    for (size_t i = 0; i < args->count; i++) {
        const struct given *given = &args->given[i];
        if (!given->row && !check_text(given->value, error))
            return false;
        if (given->row && (given->row->traits & PATH) && !check_path(given->value, error))
            return false;
    }
    /* These may well be meant, and then -q has to silence them. */
    if (!args->quiet) {
        warn_of_single_quotes(args, error);
        warn_of_pasted_comment(args, error);
    }
    return true;
}

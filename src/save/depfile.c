#include "save/depfile.h"

#include "base/alloc.h"

/* To Make, "a(b)" is a member of an archive, and "a&:" a group of targets. */
#define BAD_ENDINGS ")& "

/* Whether a name in the folder, other than `name`, starts as that does up to its first [ and ends
 * as it does after its last ]. */
static bool has_lookalike(const char *folder, const char *name)
{
    const char *open = strchr(name, '['), *close = strrchr(name, ']');
    if (!open || !close || close < open)
        return false;
    size_t head = (size_t)(open - name), tail = strlen(close + 1);
    struct gg_names others = {0};
    gg_os_list(*folder ? folder : ".", &others, &(struct gg_error){0});
    bool found = false;
    for (size_t i = 0; i < others.count && !found; i++) {
        const char *other = others.items[i];
        size_t length = strlen(other);
        found = length > head + tail && length < strlen(name) && strncmp(other, name, head) == 0 &&
                strcmp(other + length - tail, close + 1) == 0;
    }
    gg_names_free(&others);
    return found;
}

/* Make takes a[1].c for a pattern, and watches a1.c instead if there is one. A backslash cures
 * that, but Ninja keeps it, finds no such file and rebuilds every time. So it goes only where
 * needed. */
static bool may_match_another(const char *path)
{
    bool found = false;
    char *rest = gg_strdup(path);
    while (!found && strchr(rest, '[')) {
        size_t folder_size = (size_t)(gg_path_base(rest) - rest);
        char *name = gg_strdup(rest + folder_size);
        rest[folder_size] = '\0';
        found = has_lookalike(rest, name);
        free(name);
        if (folder_size)
            rest[folder_size - 1] = '\0';
    }
    free(rest);
    return found;
}

/* Some characters have no spelling that every reader takes, and Make would act on them. */
static bool append_path(const char *path, struct gg_buffer *out, struct gg_error *error)
{
    /* A leading ~ is a home folder to Make, and a leading - a library. */
    if (*path == '~' || *path == '-')
        gg_buffer_puts(out, "./");
    const char *escaped = may_match_another(path) ? " #:[" : " #:";
    const char *past_drive = path + gg_os_drive_length(path);
    for (const char *c = path; *c; c++) {
        /* On Windows, Make and Ninja know a drive's colon, and read / but not always \. */
        if (gg_os_is_separator(*c) || c < past_drive) {
            gg_buffer_putc(out, (char)(gg_os_is_separator(*c) ? '/' : *c));
            continue;
        }
        if ((uint8_t)*c < ' ' || *c == 0x7F || strchr(";=|%\\", *c) ||
            (!c[1] && strchr(BAD_ENDINGS, *c)))
            return gg_fail(error,
                           "a depfile cannot name %s, since Make would take its '%c' for syntax; "
                           "rename it",
                           path, *c);
        gg_buffer_puts(out, strchr(escaped, *c) ? "\\" : *c == '$' ? "$" : "");
        gg_buffer_putc(out, *c);
    }
    return true;
}

bool gg_depfile_write(const char *target, const struct gg_inputs *inputs, struct gg_buffer *out,
                      struct gg_error *error)
{
    /* Each also gets a rule with nothing in it, so that Make carries on when it is deleted. */
    const struct gg_names *lists[] = {&inputs->files.read, &inputs->sources.folders};
    struct gg_buffer empty_rules = {0};
    bool ok = append_path(target, out, error);
    gg_buffer_putc(out, ':');
    for (size_t n = 0; n < GG_COUNT(lists); n++) {
        for (size_t i = 0; ok && i < lists[n]->count; i++) {
            if (gg_os_inspect(lists[n]->items[i]).kind == GG_PATH_STREAM)
                continue;
            gg_buffer_puts(out, " \\\n  ");
            size_t start = out->size;
            struct gg_buffer path = {0};
            gg_buffer_puts(&path, lists[n]->items[i]);
            if (lists[n] == &inputs->sources.folders &&
                strchr(BAD_ENDINGS, path.data[path.size - 1]))
                gg_buffer_puts(&path, "/.");
            ok = append_path(path.data, out, error);
            gg_buffer_free(&path);
            gg_buffer_printf(&empty_rules, "\n%s:\n", out->data + start);
        }
    }
    gg_buffer_printf(out, "\n%s", gg_buffer_text(&empty_rules));
    gg_buffer_free(&empty_rules);
    return ok;
}

#include "job/depfile.h"

/* To Make, "a(b)" is a member of an archive, and "a&:" a group of targets. */
#define BAD_ENDINGS ")& "

/* Some characters have no spelling that every reader takes, and Make would act on them. */
static bool append_path(const char *path, struct gg_buffer *out, struct gg_error *error)
{
    /* A leading ~ is a home folder to Make, and a leading - a library. */
    if (*path == '~' || *path == '-')
        gg_buffer_puts(out, "./");
    for (const char *c = path; *c; c++) {
        if ((uint8_t)*c < ' ' || *c == 0x7F || strchr(";=|%\\", *c) ||
            (!c[1] && strchr(BAD_ENDINGS, *c)))
            return gg_fail(error,
                           "a depfile cannot name %s, since Make would take its '%c' for syntax; "
                           "rename it",
                           path, *c);
        gg_buffer_puts(out, strchr(" #:", *c) ? "\\" : *c == '$' ? "$" : "");
        gg_buffer_putc(out, *c);
    }
    return true;
}

bool gg_depfile_write(const char *target, const struct gg_inputs *inputs, struct gg_buffer *out,
                      struct gg_error *error)
{
    /* Each also gets a rule with nothing in it, so that Make carries on when it is deleted. */
    const struct gg_names *lists[] = {&inputs->files, &inputs->sources.folders};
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

#include "cli/remarks.h"

#include "font/rasterizer.h"

void remarks_add(struct remarks *remarks, const struct gg_chars *chars, const uint8_t *flags,
                 int height)
{
    bool coarse = false;
    for (size_t i = 0; i < chars->count; i++) {
        struct gg_char item = chars->items[i];
        if (flags[i] & GG_MISSING)
            gg_chars_add(item.optional ? &remarks->missing_from_sets : &remarks->missing, item);
        item.file = NULL; /* for the rest, where it is used is beside the point */
        if (flags[i] & GG_LOST)
            gg_chars_add(&remarks->lost, item);
        else if (flags[i] & GG_MOVED)
            gg_chars_add(&remarks->moved, item);
        if ((flags[i] & GG_COARSE) && !remarks->first_coarse.size && item.code != GG_NO_CODE)
            gg_code_describe(&remarks->first_coarse, item.code);
        coarse |= (flags[i] & GG_COARSE) != 0;
    }
    char size[16];
    snprintf(size, sizeof size, " %d px,", height);
    if (coarse && !strstr(gg_buffer_text(&remarks->coarse_sizes), size))
        gg_buffer_puts(&remarks->coarse_sizes, size);
}

static bool report_missing(struct remarks *remarks, const char *policy, struct gg_error *error)
{
    /* A policy that the user chose holds for the sets too. */
    struct gg_chars *from_sets = &remarks->missing_from_sets;
    for (size_t i = 0; policy && i < from_sets->count; i++)
        gg_chars_add(&remarks->missing, from_sets->items[i]);
    if (remarks->missing.count && (!policy || strcmp(policy, "error") == 0))
        return gg_fail(error,
                       "no font has %s. Add a --font that does (-F builtin is the built-in ones), "
                       "or choose --missing blank, box or skip",
                       gg_chars_name(&remarks->missing).text);
    const struct gg_chars *missing = policy ? &remarks->missing : from_sets;
    const char *outcome = !policy || strcmp(policy, "blank") == 0 ? "left blank"
                          : strcmp(policy, "box") == 0            ? "drawn as a box"
                                                                  : "skipped";
    if (missing->count)
        gg_warn(error, "in no font, and %s: %s", outcome, gg_chars_name(missing).text);
    return true;
}

bool remarks_report(struct remarks *remarks, const char *policy, struct gg_error *error)
{
    if (!report_missing(remarks, policy, error))
        return false;
    if (remarks->lost.count)
        gg_warn(error, "dots are lost from %s. Use a smaller --offset, or a larger --size",
                gg_chars_name(&remarks->lost).text);
    if (remarks->moved.count)
        gg_warn(error,
                "too large for the cell, and moved or squeezed into it: %s. A larger --size keeps "
                "them as drawn",
                gg_chars_name(&remarks->moved).text);
    if (remarks->coarse_sizes.size)
        gg_warn(error,
                "at%s glyphs%s%s are scaled from bitmaps of another size and may look coarse; a "
                "--font of this size, or an outline font, does better",
                remarks->coarse_sizes.data, remarks->first_coarse.size ? " such as " : "",
                gg_buffer_text(&remarks->first_coarse));
    return true;
}

void remarks_free(struct remarks *remarks)
{
    gg_chars_free(&remarks->missing);
    gg_chars_free(&remarks->missing_from_sets);
    gg_chars_free(&remarks->lost);
    gg_chars_free(&remarks->moved);
    gg_buffer_free(&remarks->coarse_sizes);
    gg_buffer_free(&remarks->first_coarse);
}

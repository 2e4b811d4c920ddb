#include "project/source_filter.h"

#include <strings.h>

#include "formats/shared/authorship.h"
#include "source/token.h"

/* A function's body, or an assembler's jump. */
static bool has_code(const char *text)
{
    for (const char *at = text; *at; at++)
        if ((*at == ')' && at[1 + strspn(at + 1, " \t\n")] == '{') ||
            strncasecmp(at, "jmp", 3) == 0)
            return true;
    return false;
}

static bool is_mostly_numbers(const char *text)
{
    enum { SMALLEST_GLYPH_BYTES = 8 };
    size_t numbers = 0, lines = 0;
    for (const char *at = text; *at; at++) {
        numbers += strncasecmp(at, "0x", 2) == 0 || strncasecmp(at, "H,", 2) == 0;
        lines += *at == '\n' && at[1] && at[1] != '\n';
    }
    return numbers >= SMALLEST_GLYPH_BYTES && numbers > lines;
}

/* Other than the name of a file to include. */
static bool has_string(const struct gg_buffer *text)
{
    struct gg_scanner scanner = gg_scanner_start(text->data, text->size, GG_LANGUAGE_C);
    for (struct gg_token before = {0}, token; (token = gg_token_next(&scanner)).kind;
         before = token)
        if (token.kind == GG_TOKEN_STRING && !gg_token_among(&before, "include"))
            return true;
    return false;
}

bool gg_source_filter_apply(const void *context, struct gg_text *text, bool in_folder)
{
    const struct gg_source_filter *filter = context;
    struct gg_buffer rest = {0};
    struct gg_authorship authorship =
        gg_authorship_of(text->utf8.data, text->utf8.size, filter->style, &rest);
    gg_buffer_free(&text->utf8);
    text->utf8 = rest;
    if (authorship.ours && !authorship.foreign)
        return false;

    /* A font file that the run replaces, such as the vendor's, is passed over; it gets a backup. If
     * it is more than a font it counts as an input, which keeps the run from replacing it. */
    if (!(in_folder || authorship.ours) || !gg_os_is_among(text->name, filter->outputs) ||
        has_code(rest.data))
        return true;
    if (!authorship.foreign || is_mostly_numbers(rest.data))
        return false;
    return !authorship.ours || has_string(&rest);
}

#include "formats/shared/authorship.h"

#include <string.h>

#include "formats/shared/authorship_walk.h"
#include "formats/shared/authorship_words.h"
#include "formats/shared/comment.h"

/* By the comment mark before the first signature. */
static enum gg_language signed_language(const char *text, size_t size)
{
    const char *end = text + size;
    for (const char *at = text; (at = memchr(at, *GG_SIGNATURE, (size_t)(end - at))); at++) {
        if (at - text < 2 || !gg_text_starts(at, (size_t)(end - at), GG_SIGNATURE))
            continue;
        if (at[-2] == '*' || at[-2] == ';')
            return at[-2] == '*' ? GG_LANGUAGE_C : GG_LANGUAGE_A51;
        if (at[-2] == '#')
            return GG_LANGUAGE_PYTHON;
    }
    return GG_LANGUAGE_NONE;
}

struct gg_authorship gg_authorship_of(const char *text, size_t size,
                                      const struct gg_pctolcd_style *style, struct gg_buffer *rest)
{
    enum gg_language language = signed_language(text, size);
    struct gg_walk walk = {gg_scanner_start(text, size, language), .rest = rest, .copied = text};
    if (language == GG_LANGUAGE_C) {
        gg_walk_c(&walk);
    } else if (language == GG_LANGUAGE_A51) {
        gg_walk_a51(&walk);
    } else if (language == GG_LANGUAGE_PYTHON) {
        gg_walk_python(&walk);
    } else {
        walk.scanner.at += gg_authorship_pctolcd_size(text, size, style);
        if (walk.scanner.at > text)
            gg_walk_end_piece(&walk, text, true);
        struct gg_token token;
        while ((token = gg_token_next(&walk.scanner)).kind == GG_TOKEN_NEWLINE)
            continue;
        walk.found.foreign = token.kind != GG_TOKEN_END;
        walk.found.unsigned_text = walk.found.ours;
    }
    if (rest)
        gg_buffer_append(rest, walk.copied, (size_t)(text + size - walk.copied));
    gg_buffer_free(&walk.macros);
    return walk.found;
}

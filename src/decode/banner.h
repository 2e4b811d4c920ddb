/* What the comment at the top of a table that glyphgen wrote says. Format 2 has it in the stamp.
 * Format 1 has only the fields for people: "Layout:", and the options after "Command:". */
#pragma once

#include "decode/spec.h"
#include "source/source.h"
#include "text/codec.h"
#include "text/stamp.h"

struct gg_banner {
    struct gg_spec spec;              /* GG_SPEC_OPEN if it gives no whole layout */
    char keys[32];                    /* the name of their encoding; empty if it is not known */
    struct gg_span glyph_count, size; /* the numbers after "Glyphs:" and "Size:"; or all 0 */
};

/* The comments that have gone by since the last array. Start from {0}, and free `fields`. */
struct gg_banner_comments {
    struct gg_buffer fields; /* their text, from the last "Layout:" on */
    const char *glyph_count, *size;
    struct gg_stamp stamp; /* the last one, which may name later arrays too */
    bool stamp_is_new;
};

/* Feed it the comments outside arrays. */
void gg_banner_gather(struct gg_banner_comments *comments, const struct gg_token *comment);
/* For the array that follows them. `text` is the whole file's. */
struct gg_banner gg_banner_take(struct gg_banner_comments *comments, const char *text,
                                const struct gg_token *name);
/* NULL if the keys are code points. */
struct gg_codec *gg_banner_key_codec(const struct gg_banner *banner);

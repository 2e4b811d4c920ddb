/* What the comment at the top of a table that glyphgen wrote says about its layout. */
#pragma once

#include "decode/spec.h"
#include "source/token.h"

/* Feed it the comments outside arrays. `banner` keeps their text from the last "Layout:" on. */
void gg_banner_gather(struct gg_buffer *banner, const struct gg_token *comment);
/* GG_SPEC_OPEN if it is empty, or gives no whole layout. */
struct gg_spec gg_banner_read(const struct gg_buffer *banner);

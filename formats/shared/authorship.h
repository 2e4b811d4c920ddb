/* Tells what glyphgen wrote from what people have added to it, in every release's C, A51, Python
 * and PCtoLCD2002 text.
 *
 * It goes by the words, the comments and the size of the text, not its values: a number that was
 * changed by hand still counts as ours. */
#pragma once

#include "base/buffer.h"
#include "formats/shared/pctolcd_style.h"

struct gg_authorship {
    bool ours;          /* it holds something that glyphgen wrote */
    bool edited;        /* one of our tables has entries or comments that we did not write */
    bool foreign;       /* it holds something else, apart from blanks */
    bool unsigned_text; /* what counts as ours is PCtoLCD2002's text, so may be that program's */
};

/* The text may be UTF-8 or GBK, with any line ends, and needs no NUL after it. `style` is one that
 * PCtoLCD2002 text may be in, besides the stock ones. Unless `rest` is NULL, it gets the text less
 * our tables, edited or not, with every line still at its number. */
struct gg_authorship gg_authorship_of(const char *text, size_t size,
                                      const struct gg_pctolcd_style *style, struct gg_buffer *rest);

/* The part of that for PCtoLCD2002's text, which has no signature. Returns the size of such text at
 * the start of `text`, or 0. */
size_t gg_authorship_pctolcd_size(const char *text, size_t size,
                                  const struct gg_pctolcd_style *style);

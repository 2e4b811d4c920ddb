/* Text for the user, in the user's language. The English in the source is the key to it.
 * The Chinese is in po/zh_CN.po, which `./dev messages` keeps in step with the source. */
#pragma once

#include "base/buffer.h"

struct gg_translation {
    const char *english, *translated;
};

/* One language. Wherever a catalog is asked for, NULL stands for English. */
struct gg_catalog {
    const struct gg_translation *items; /* in strcmp() order */
    size_t count;
};

/* Written by bake_catalog.py at build time. */
extern const struct gg_catalog gg_chinese;

/* Text that the catalog lacks comes back as it is. A format keeps its conversions, in order. */
const char *gg_translate(const struct gg_catalog *catalog, const char *english)
    __attribute__((format_arg(2), returns_nonnull));

/* Marks text in a table, for gg_translate() to be given later. */
#define GG_MESSAGE(english) english

/* For a list in a message. Call this before each item: it appends the comma, if one is due. */
void gg_list_next(struct gg_buffer *list, const struct gg_catalog *catalog);
/* Ends a list that had no room for `left_out` more items. */
void gg_list_cut_short(struct gg_buffer *list, const struct gg_catalog *catalog, size_t left_out);

/* The characters that a firmware's source files can show. */
#pragma once

#include "project/keil.h"

/* Set the first group; the rest starts from 0, and gathers over all the paths that are added. */
struct gg_sources {
    const char *encoding;            /* NULL to detect it, file by file */
    const struct gg_names *outputs;  /* files that the job will write */
    struct gg_names *files;          /* receives the files that were read */
    const struct gg_names *excludes; /* globs, or NULL */
    bool maybe_keil;                 /* warn of what Keil C51 would damage */

    struct gg_names folders; /* those that were walked, unless they hold build output */
    /* For each encoding, the first file with a literal in it that is not ASCII. */
    const char *first_in[GG_OTHER_ENCODING + 1];
    /* Likewise for GBK in escapes, which is weaker evidence: it may be a protocol's bytes. */
    const char *first_escaped_gbk;
    struct gg_names by_position; /* files with a table of hanzi that has no keys */
    struct gg_names matched;     /* the `excludes` that have left something out */
    struct gg_chars icons;       /* LVGL's, which the sources name; each once */
    struct gg_keil keil;         /* the caller sets `in_use` if it knows */
};

/* Adds the characters of a file's literals, or a folder's, once each in code point order. */
bool gg_sources_add(struct gg_sources *sources, const char *path, struct gg_chars *chars,
                    struct gg_error *error);
/* Warns of what shows only once every path is added. `chars` are all that the job has. */
void gg_sources_warn(const struct gg_sources *sources, const struct gg_chars *chars,
                     const struct gg_error *error);
void gg_sources_free(struct gg_sources *sources);

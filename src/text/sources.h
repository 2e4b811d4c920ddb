/* The characters that a firmware's source files can show. */
#pragma once

#include "text/chars.h"

/* Set the first group; the rest starts from 0, and gathers over all the paths that are added. */
struct gg_sources {
    const char *encoding;           /* NULL to detect it, file by file */
    const struct gg_names *outputs; /* files that the job will write */
    struct gg_names *files;         /* receives the files that were read */
    bool maybe_keil;                /* warn of what Keil C51 would damage */
    /* Sees each file first, and may take parts out of its text. False passes the file over.
     * `in_folder` is true of a file that was found rather than named. */
    bool (*filter)(const void *context, struct gg_text *text, bool in_folder);
    const void *filter_context;

    struct gg_names folders; /* those that were walked, unless they hold build output */
    /* For each encoding, the first file with a literal in it that is not ASCII. */
    const char *first_in[GG_OTHER_ENCODING + 1];
    /* Likewise for GBK in escapes, which is weaker evidence: it may be a protocol's bytes. */
    const char *first_escaped_gbk;
};

/* Adds the characters of a file's literals, or a folder's, once each in code point order. */
bool gg_sources_add(struct gg_sources *sources, const char *path, struct gg_chars *chars,
                    struct gg_error *error);

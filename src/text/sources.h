/* The characters that a firmware's source files can show. */
#pragma once

#include "text/chars.h"

/* Every text that glyphgen writes starts with a comment that says this. */
#define GG_SIGNATURE "Made by glyphgen"

/* Set the first four; the rest starts from 0, and gathers over all the paths that are added. */
struct gg_sources {
    const char *encoding;           /* NULL to detect it, file by file */
    const struct gg_names *outputs; /* files that are passed over */
    struct gg_names *files;         /* receives the files that were read */
    bool maybe_keil;                /* warn of what Keil C51 would damage */

    struct gg_names folders; /* those walked in which a build is not seen to write */
    /* For each encoding, the first file with a literal in it that is not ASCII. */
    const char *first_in[GG_OTHER_ENCODING + 1];
    /* Likewise for GBK in escapes, which is weaker evidence: it may be a protocol's bytes. */
    const char *first_escaped_gbk;
};

/* Adds the characters of a file's literals, or a folder's, once each in code point order. */
bool gg_sources_add(struct gg_sources *sources, const char *path, struct gg_chars *chars,
                    struct gg_error *error);

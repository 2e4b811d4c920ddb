/* The stamp: the one line of a text output that is for programs to read. It stands in the top
 * comment, where a formatter may have wrapped it at any space.
 *
 *     glyphgen-stamp:2 format=c layout=16x16,row,msb,cathode,rotate90 keys=GBK crc=1A2B3C4D
 *
 * `layout` is as --decode-as takes it, and upright unless it names a turn; a vendor's file has
 * `layout.ARRAY` for each table. `turn=unknown` follows if the glyphs were decoded and have no
 * characters. `keys` is a name for gg_codec_known(). `crc` comes last. */
#pragma once

#include "os/files.h"

#define GG_STAMP_MARK "glyphgen-stamp:"
/* A stamp is written as these two, with a space and NAME=VALUE for each field between them. */
#define GG_STAMP_OPEN GG_STAMP_MARK "2"
#define GG_STAMP_CLOSE " crc=00000000"

struct gg_stamp {
    const char *start, *end;
    int version; /* of the table format; the files of version 1 have no stamp */
};

/* The first in a text, which is UTF-8 or GBK, and needs no NUL after it. */
bool gg_stamp_find(const char *text, size_t size, struct gg_stamp *stamp);
/* Appends the field's value, if it has that field. */
bool gg_stamp_field(const struct gg_stamp *stamp, const char *name, struct gg_buffer *value);

/* Fills in the checksum of a finished output, which is UTF-8 and has a stamp. */
void gg_stamp_seal(struct gg_buffer *text);
/* Whether the file has a stamp and is as it was sealed, in whatever encoding it has been saved. */
bool gg_stamp_holds(const struct gg_file *file);
/* A CRC-32 of UTF-8 that ignores what formatters change: white space, the * that starts a line of a
 * comment, the \ that continues a macro, and the order of #include lines. */
uint32_t gg_stamp_checksum(const char *text, size_t size);

/* Limits on input, each far above real use. They are checked before memory is taken. */
#pragma once

#include <stddef.h>

#define GG_MB ((size_t)1 << 20)

#define GG_MAX_INI_BYTES GG_MB
#define GG_MAX_TEXT_BYTES (32 * GG_MB)  /* text, source, art and table files */
#define GG_MAX_FILE_BYTES (128 * GG_MB) /* fonts (also once unzipped) and images */
#define GG_MAX_TABLE_BYTES (256 * GG_MB)
#define GG_MAX_IMAGE_DOTS (32 * GG_MB) /* of one image, and of all frames and tiles together */
#define GG_MAX_COLOUR_DOTS (8 * GG_MB) /* of all colour pictures together, once they are scaled */
#define GG_MAX_LITERAL_CHARS (4 * GG_MB)
#define GG_MAX_GLYPHS ((size_t)1200000)

/* These keep the reading of any JPEG or GIF within 512 MB and a few seconds. */
#define GG_MAX_PROGRESSIVE_BYTES (64 * GG_MB)
#define GG_MAX_JPEG_MEMORY (400 * GG_MB)   /* the file, its pixels, and libjpeg's coefficients */
#define GG_MAX_JPEG_BLOCKS (16 * GG_MB)    /* of 8x8 samples, in all scans together */
#define GG_MAX_ANIMATION_DOTS (64 * GG_MB) /* of all frames together, before they are scaled */
#define GG_MAX_GIF_BYTES (48 * GG_MB)
#define GG_MAX_GIF_CLEAR_CODES GG_MB

enum {
    GG_MAX_CELL_PX = 1024,
    GG_MAX_IMAGE_PX = 16384,
    GG_MAX_FRAMES = 10000,
    GG_MAX_JPEG_SCANS = 500,
    GG_MAX_NESTING = 64, /* folders, and braces in a table */
};

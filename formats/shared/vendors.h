/* The font files of display vendors' drivers: what tables each holds, as data. */
#pragma once

#include "formats/shared/format.h"

enum gg_driver_content {
    GG_HOLDS_ASCII, /* all 95, found by c - 32 */
    GG_HOLDS_HANZI, /* whatever is not ASCII */
    GG_HOLDS_BOTH,  /* ASCII at the left of a full cell */
};

enum gg_driver_shape {
    GG_SHAPE_ROWS,        /* table[glyph][byte] */
    GG_SHAPE_FLAT,        /* table[byte] */
    GG_SHAPE_PAGES,       /* table[glyph * pages + page][column] */
    GG_SHAPE_KEY_BYTES,   /* {{0xB5, 0xE7}, {...}} */
    GG_SHAPE_KEY_STRINGS, /* {"\xB5\xE7", {...}}, ending with "" and the glyph for the unknown */
};

struct gg_driver_table {
    const char *name;
    int width, height;
    enum gg_scan scan;
    bool lsb;
    enum gg_driver_content content;
    enum gg_driver_shape shape;
    const char *type;   /* of a keyed table's entries */
    size_t max_glyphs;  /* what the driver's counter reaches; 0 for no limit */
    size_t row_bytes;   /* if a page's row is declared longer than it is used */
    int line_px;        /* the cell's height, if the glyphs are smaller than it */
    const char *object; /* the descriptor through which the driver sees the table, if any */
    const char *alias;  /* its name in other copies of the driver, if any */
    bool on_request;    /* only written if --size names its height */
};

struct gg_driver {
    const char *file;       /* the vendor's name for it */
    const char *preamble;   /* of a .c file; NULL for a header, which defines its own types */
    const char *descriptor; /* a template for the definition of each table's `object` */
    const char *gbk_test,
        *utf8_test;     /* how the preprocessor tells what the user's header is set to */
    bool needs_gbk;     /* unless --keys says that this copy of it reads UTF-8, */
    bool takes_utf8;    /* which only some can */
    bool separate;      /* it links without the tables that it is not shown */
    size_t entry_bytes; /* of a keyed entry, if its header fixes that */
    struct gg_driver_table tables[9]; /* up to one without a name */
};

extern const struct gg_driver gg_driver_alientek, gg_driver_alientek_oled, gg_driver_zjy_tft,
    gg_driver_zjy_oled, gg_driver_zjy_oled_mid, gg_driver_zjy_oled_old, gg_driver_jiangxie,
    gg_driver_lcdwiki_tft, gg_driver_waveshare, gg_driver_wildfire;

/* Writes any of them. */
extern const struct gg_format gg_format_driver;

static inline size_t gg_driver_table_count(const struct gg_driver *driver)
{
    size_t count = 0;
    while (driver->tables[count].name)
        count++;
    return count;
}

static inline bool gg_driver_is_keyed(const struct gg_driver_table *table)
{
    return table->shape == GG_SHAPE_KEY_BYTES || table->shape == GG_SHAPE_KEY_STRINGS;
}

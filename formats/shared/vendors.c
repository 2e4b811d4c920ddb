/* Each layout here was read from the driver's drawing code, not from its comments. */
#include "formats/shared/vendors.h"

#define ROW_MSB .scan = GG_SCAN_ROW
#define ROW_LSB .scan = GG_SCAN_ROW, .lsb = true
#define COLUMN_MSB .scan = GG_SCAN_COLUMN
#define PAGE_LSB .scan = GG_SCAN_PAGE, .lsb = true

#define BY_POSITION(form, most) .content = GG_HOLDS_HANZI, .shape = (form), .max_glyphs = (most)
#define BY_GBK(name)                                                                               \
    .content = GG_HOLDS_HANZI, .shape = GG_SHAPE_KEY_BYTES, .type = (name), .max_glyphs = 65535

const struct gg_driver gg_driver_alientek = {
    .file = GG_MESSAGE("font.h, lcdfont.h or oledfont.h"),
    .tables =
        {
            {"asc2_1206", 6, 12, COLUMN_MSB, .alias = "oled_asc2_1206"},
            {"asc2_1608", 8, 16, COLUMN_MSB, .alias = "oled_asc2_1608"},
            {"asc2_2412", 12, 24, COLUMN_MSB, .alias = "oled_asc2_2412"},
            {"asc2_3216", 16, 32, COLUMN_MSB},
        },
};

/* For a project that links the LCD driver too, whose font has taken the names without oled_. */
const struct gg_driver gg_driver_alientek_oled = {
    .file = "oledfont.h",
    .tables =
        {
            {"oled_asc2_1206", 6, 12, COLUMN_MSB},
            {"oled_asc2_1608", 8, 16, COLUMN_MSB},
            {"oled_asc2_2412", 12, 24, COLUMN_MSB},
        },
};

const struct gg_driver gg_driver_zjy_tft = {
    .file = "lcdfont.h",
    .needs_gbk = true,
    .tables =
        {
            {"ascii_1206", 6, 12, ROW_LSB},
            {"ascii_1608", 8, 16, ROW_LSB},
            {"ascii_2412", 12, 24, ROW_LSB},
            {"ascii_3216", 16, 32, ROW_LSB},
            {"tfont12", 12, 12, ROW_LSB, BY_GBK("typFNT_GB12")},
            {"tfont16", 16, 16, ROW_LSB, BY_GBK("typFNT_GB16")},
            {"tfont24", 24, 24, ROW_LSB, BY_GBK("typFNT_GB24")},
            {"tfont32", 32, 32, ROW_LSB, BY_GBK("typFNT_GB32")},
        },
};

const struct gg_driver gg_driver_zjy_oled = {
    .file = "oledfont.h",
    .tables =
        {
            {"asc2_0806", 6, 8, PAGE_LSB},
            {"asc2_1206", 6, 12, PAGE_LSB},
            {"asc2_1608", 8, 16, PAGE_LSB},
            {"asc2_2412", 12, 24, PAGE_LSB},
            {"Hzk1", 16, 16, PAGE_LSB, BY_POSITION(GG_SHAPE_ROWS, 256)},
            {"Hzk2", 24, 24, PAGE_LSB, BY_POSITION(GG_SHAPE_ROWS, 256)},
            {"Hzk3", 32, 32, PAGE_LSB, BY_POSITION(GG_SHAPE_ROWS, 256)},
            {"Hzk4", 64, 64, PAGE_LSB, BY_POSITION(GG_SHAPE_ROWS, 256)},
        },
};

/* The same names as the newer driver's, in other layouts. It counts pages in 8 bits. */
const struct gg_driver gg_driver_zjy_oled_mid = {
    .file = "oledfont.h",
    .tables =
        {
            {"asc2_1206", 6, 12, COLUMN_MSB},
            {"asc2_1608", 8, 16, COLUMN_MSB},
            {"asc2_2412", 12, 24, COLUMN_MSB},
            {"Hzk1", 16, 16, PAGE_LSB, BY_POSITION(GG_SHAPE_PAGES, 256 / 2)},
            {"Hzk2", 24, 24, PAGE_LSB, BY_POSITION(GG_SHAPE_PAGES, 256 / 3)},
            {"Hzk3", 32, 32, PAGE_LSB, BY_POSITION(GG_SHAPE_PAGES, 256 / 4)},
            {"Hzk4", 64, 64, PAGE_LSB, BY_POSITION(GG_SHAPE_PAGES, 256 / 8)},
        },
};

const struct gg_driver gg_driver_zjy_oled_old = {
    .file = "oledfont.h",
    .tables =
        {
            {"F6x8", 6, 8, PAGE_LSB},
            {"F8X16", 8, 16, PAGE_LSB, .shape = GG_SHAPE_FLAT},
            {"Hzk", 16, 16, PAGE_LSB, BY_POSITION(GG_SHAPE_PAGES, 256), .row_bytes = 32},
        },
};

const struct gg_driver gg_driver_jiangxie = {
    .file = "OLED_Data.c",
    .preamble = "#include \"OLED_Data.h\"\n",
    .gbk_test = "defined(OLED_CHARSET_GB2312) || (defined(OLED_CHN_CHAR_WIDTH) && "
                "OLED_CHN_CHAR_WIDTH == 2)",
    .utf8_test =
        "defined(OLED_CHARSET_UTF8) || (defined(OLED_CHN_CHAR_WIDTH) && OLED_CHN_CHAR_WIDTH == 3)",
    .takes_utf8 = true,
    .tables =
        {
            {"OLED_F8x16", 8, 16, PAGE_LSB},
            {"OLED_F6x8", 6, 8, PAGE_LSB},
            {"OLED_CF16x16", 16, 16, PAGE_LSB, .content = GG_HOLDS_HANZI,
             .shape = GG_SHAPE_KEY_STRINGS, .type = "ChineseCell_t", .max_glyphs = 255},
        },
};

const struct gg_driver gg_driver_lcdwiki_tft = {
    .file = "font.h",
    .needs_gbk = true,
    .tables =
        {
            {"asc2_1206", 6, 12, ROW_LSB},
            {"asc2_1608", 8, 16, ROW_LSB},
            {"tfont16", 16, 16, ROW_MSB, BY_GBK("typFNT_GB16")},
            {"tfont24", 24, 24, ROW_MSB, BY_GBK("typFNT_GB24")},
            {"tfont32", 32, 32, ROW_MSB, BY_GBK("typFNT_GB32")},
        },
};

#define CH_CN                                                                                      \
    .content = GG_HOLDS_BOTH, .shape = GG_SHAPE_KEY_BYTES, .type = "CH_CN", .max_glyphs = 65535

/* The names count points, not pixels. The members are char in some copies of fonts.h and unsigned
 * char in others, so no spelling of a byte is free of narrowing in C++. */
const struct gg_driver gg_driver_waveshare = {
    .file = GG_MESSAGE("font12CN.c and font24CN.c"),
    .preamble = "#include \"fonts.h\"\n\n#if defined(__cplusplus) && defined(__GNUC__)\n"
                "#pragma GCC diagnostic ignored \"-Wnarrowing\"\n"
                "#pragma GCC diagnostic ignored \"-Woverflow\"\n#endif\n",
    .descriptor = "cFONT $object = {$table, $count, $half, $width, $height};\n",
    .needs_gbk = true,
    .takes_utf8 = true,
    .separate = true,
    .entry_bytes = 168,
    .tables =
        {
            {"Font9CN_Table", 12, 12, ROW_MSB, CH_CN, .object = "Font9CN", .on_request = true},
            {"Font12CN_Table", 16, 16, ROW_MSB, CH_CN, .object = "Font12CN", .line_px = 21},
            {"Font18CN_Table", 24, 24, ROW_MSB, CH_CN, .object = "Font18CN", .on_request = true},
            {"Font24CN_Table", 32, 32, ROW_MSB, CH_CN, .object = "Font24CN", .line_px = 41},
        },
};

const struct gg_driver gg_driver_wildfire = {
    .file = "fonts.c",
    .preamble = "#include \"fonts.h\"\n",
    .descriptor = "sFONT $object = {$table, $width, $height};\n",
    .tables =
        {
            {"ASCII8x16_Table", 8, 16, ROW_MSB, .shape = GG_SHAPE_FLAT, .object = "Font8x16"},
            {"ASCII16x24_Table", 16, 24, ROW_MSB, .shape = GG_SHAPE_FLAT, .object = "Font16x24"},
            {"ASCII24x32_Table", 24, 32, ROW_MSB, .shape = GG_SHAPE_FLAT, .object = "Font24x32"},
        },
};

#include "job/presets.h"

#define PAGE_LSB .scan = GG_SCAN_PAGE, .lsb = true
#define ROW_MSB .scan = GG_SCAN_ROW
#define COLUMN_MSB .scan = GG_SCAN_COLUMN

const struct gg_preset gg_presets[] = {
    {"ssd1306", GG_MESSAGE("OLED"), PAGE_LSB},
    {"sh1106", GG_MESSAGE("OLED"), PAGE_LSB},
    {"st7565", GG_MESSAGE("128x64 LCD"), PAGE_LSB},
    {"pcd8544", GG_MESSAGE("Nokia 5110 LCD"), PAGE_LSB},
    {"ks0108", GG_MESSAGE("128x64 LCD"), PAGE_LSB},
    {"st7920", GG_MESSAGE("128x64 LCD"), ROW_MSB},
    {"max7219", GG_MESSAGE("LED matrix; modules differ, see --rotate and --flip"), ROW_MSB},
    {"ht1632", GG_MESSAGE("LED matrix"), COLUMN_MSB},
    {"hc595-anode", GG_MESSAGE("common-anode LED matrix behind 74HC595"), ROW_MSB, .anode = true},
    {"st7735", GG_MESSAGE("colour TFT"), ROW_MSB, .colour = GG_RGB565},
    {"st7789", GG_MESSAGE("colour TFT"), ROW_MSB, .colour = GG_RGB565},
    {"ili9341", GG_MESSAGE("colour TFT"), ROW_MSB, .colour = GG_RGB565},
    {"ws2812", GG_MESSAGE("RGB LEDs; most matrices also need --zigzag"), ROW_MSB,
     .colour = GG_GRB888},
    {"hd44780", GG_MESSAGE("custom characters of a 1602 or 2004 LCD, in the low five bits"),
     ROW_MSB, .low_bits = true, .cell = {5, 8}},

    {"hzk", GG_MESSAGE("HZK font file"), ROW_MSB, .font_file = true, .address = GG_ADDRESS_GB2312},
    {"alientek-gbk", GG_MESSAGE("ALIENTEK (正点原子) GBK font file"), COLUMN_MSB, .font_file = true,
     .address = GG_ADDRESS_GBK},

    {"alientek", GG_MESSAGE("ALIENTEK (正点原子) LCD and OLED"), .driver = &gg_driver_alientek},
    {"alientek-oled", GG_MESSAGE("ALIENTEK (正点原子) OLED with oled_asc2_1206, beside their LCD"),
     .driver = &gg_driver_alientek_oled},
    {"zjy-tft", GG_MESSAGE("中景园 TFT"), .driver = &gg_driver_zjy_tft},
    {"zjy-oled", GG_MESSAGE("中景园 OLED whose OLED_ShowChar() takes a mode"),
     .driver = &gg_driver_zjy_oled},
    {"zjy-oled-mid", GG_MESSAGE("中景园 OLED with Hzk1, but no mode"),
     .driver = &gg_driver_zjy_oled_mid},
    {"zjy-oled-old", GG_MESSAGE("中景园 OLED with F8X16"), .driver = &gg_driver_zjy_oled_old},
    {"jiangxie", GG_MESSAGE("江协科技 OLED"), .driver = &gg_driver_jiangxie},
    {"lcdwiki-tft", GG_MESSAGE("LCDWIKI TFT, and ALIENTEK's Mini STM32 LCD of 2011"),
     .driver = &gg_driver_lcdwiki_tft},
    {"waveshare", GG_MESSAGE("Waveshare (微雪) e-paper and LCD"), .driver = &gg_driver_waveshare},
    {"wildfire", GG_MESSAGE("野火 LCD"), .driver = &gg_driver_wildfire},
    {0},
};

struct gg_job gg_preset_defaults(const struct gg_preset *preset)
{
    /* A preset gives the whole layout, whatever a decoded table had. */
    struct gg_job defaults = {
        .layout = {preset->scan, preset->lsb, preset->anode, .word_bits = 8, .bpp = 1,
                   .low_bits = preset->low_bits, .colour = preset->colour},
        .size = preset->cell,
        .address = preset->address,
        .format = gg_format_named("bin"),
    };
    enum gg_origin *origins = defaults.origins;
    origins[GG_SET_POLARITY] = origins[GG_SET_WORD] = origins[GG_SET_BPP] = GG_FROM_PRESET;
    origins[GG_SET_ZIGZAG] = origins[GG_SET_LOW_BITS] = origins[GG_SET_COLOUR] = GG_FROM_PRESET;
    if (preset->cell.width)
        origins[GG_SET_SIZE] = GG_FROM_PRESET;
    if (!preset->driver)
        origins[GG_SET_SCAN] = origins[GG_SET_BIT_ORDER] = GG_FROM_PRESET;
    if (preset->font_file)
        origins[GG_SET_ADDRESS] = origins[GG_SET_FORMAT] = GG_FROM_PRESET;
    return defaults;
}

#include "cli/presets.h"

#include "base/alloc.h"

#define PAGE_LSB "--scan page --lsb --cathode"
#define ROW_MSB "--scan row --msb --cathode"
#define COLUMN_MSB "--scan column --msb --cathode"

const struct preset presets[] = {
    {"ssd1306", "OLED", PAGE_LSB, NULL},
    {"sh1106", "OLED", PAGE_LSB, NULL},
    {"st7565", "128x64 LCD", PAGE_LSB, NULL},
    {"pcd8544", "Nokia 5110 LCD", PAGE_LSB, NULL},
    {"ks0108", "128x64 LCD", PAGE_LSB, NULL},
    {"st7920", "128x64 LCD", ROW_MSB, NULL},
    {"max7219", "LED matrix; modules differ, see --rotate and --flip", ROW_MSB, NULL},
    {"ht1632", "LED matrix", COLUMN_MSB, NULL},
    {"hc595-anode", "common-anode LED matrix behind 74HC595", "--scan row --msb --anode", NULL},

    {"hzk", "HZK font file", ROW_MSB " --address gb2312 --format bin", NULL},
    {"alientek-gbk", "ALIENTEK (正点原子) GBK font file", COLUMN_MSB " --address gbk --format bin",
     NULL},

    {"alientek", "ALIENTEK (正点原子) LCD and OLED", "--cathode", &gg_driver_alientek},
    {"zjy-tft", "中景园 TFT", "--cathode", &gg_driver_zjy_tft},
    {"zjy-oled", "中景园 OLED whose OLED_ShowChar() takes a mode", "--cathode",
     &gg_driver_zjy_oled},
    {"zjy-oled-mid", "中景园 OLED with Hzk1, but no mode", "--cathode", &gg_driver_zjy_oled_mid},
    {"zjy-oled-old", "中景园 OLED with F8X16", "--cathode", &gg_driver_zjy_oled_old},
    {"jiangxie", "江协科技 OLED", "--cathode", &gg_driver_jiangxie},
    {"lcdwiki-tft", "LCDWIKI TFT", "--cathode", &gg_driver_lcdwiki_tft},
    {"waveshare", "Waveshare (微雪) e-paper and LCD", "--cathode", &gg_driver_waveshare},
    {"wildfire", "野火 LCD", "--cathode", &gg_driver_wildfire},
    {0},
};

const struct gg_driver *presets_apply(struct args *args)
{
    const struct preset *preset = presets;
    while (preset->name && !args_is(args, SET_PRESET, preset->name))
        preset++;
    if (!preset->name)
        return NULL;
    char *words = gg_strdup(preset->options), *rest = NULL;
    for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
        const struct option_row *row = option_named(word + 2);
        args_default(args, row->name, row->argument ? strtok_r(NULL, " ", &rest) : NULL);
    }
    free(words);
    /* Every preset means plain bytes, whatever a decoded table had. */
    args_default(args, "word", "8");
    args_default(args, "bpp", "1");
    return preset->driver;
}

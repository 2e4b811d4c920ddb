#include "formats/shared/format.h"

#include <strings.h>

extern const struct gg_format gg_format_c, gg_format_a51, gg_format_bin, gg_format_ihex,
    gg_format_mif, gg_format_coe, gg_format_memh, gg_format_pctolcd, gg_format_art, gg_format_bdf,
    gg_format_png, gg_format_u8g2, gg_format_gfx, gg_format_lvgl, gg_format_lvgl_bin, gg_format_vlw,
    gg_format_parola, gg_format_py;

const struct gg_format *const gg_formats[] = {
    &gg_format_c,
    &gg_format_a51,
    &gg_format_bin,
    &gg_format_ihex,
    &gg_format_mif,
    &gg_format_coe,
    &gg_format_memh,
    &gg_format_pctolcd,
    &gg_format_art,
    &gg_format_bdf,
    &gg_format_png,
    &gg_format_u8g2,
    &gg_format_gfx,
    &gg_format_lvgl,
    &gg_format_lvgl_bin,
    &gg_format_vlw,
    &gg_format_parola,
    &gg_format_py,
    NULL,
};

const struct gg_format *gg_format_named(const char *name)
{
    const struct gg_format *const *format = gg_formats;
    while (*format && strcasecmp((*format)->name, name) != 0)
        format++;
    return *format;
}

const struct gg_format *gg_format_for_extension(const char *extension)
{
    const struct gg_format *const *format = gg_formats;
    while (*format && gg_word_index((*format)->extensions, extension) < 0)
        format++;
    return *format;
}

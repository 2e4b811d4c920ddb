/* LVGL's icons, which source code writes as macros: LV_SYMBOL_OK is the string of U+F00C. */
#pragma once

#include "source/token.h"
#include "text/chars.h"

/* Adds the icon that a token names, if it names one that `icons` lacks. */
void gg_lvgl_icons_add(struct gg_chars *icons, const struct gg_token *token, const char *file);
/* Appends the macro's name, for a code that the above has added. */
void gg_lvgl_icon_name(uint32_t code, struct gg_buffer *out);
/* Whether the code is for private use, so that a text font may have something else there. */
bool gg_lvgl_icon_is_private(uint32_t code);

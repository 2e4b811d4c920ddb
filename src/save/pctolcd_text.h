/* PCtoLCD2002's text has no comment to hold a stamp, so it is known by its shape. */
#pragma once

#include "formats/shared/pctolcd_style.h"

/* Whether UTF-8 text is that and nothing else, in this style or a stock one. */
bool gg_is_pctolcd_text(const char *text, const struct gg_pctolcd_style *style);

/* PCtoLCD2002.INI. */
#pragma once

#include "cli/args.h"
#include "formats/shared/pctolcd_style.h"

/* Fills in the options that the file stands for, and the style of its text, whose strings `args`
 * owns. */
bool ini_apply(const struct gg_file *file, struct args *args, struct gg_pctolcd_style *style,
               struct gg_error *error);

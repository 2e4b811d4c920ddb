/* Named settings for a display, a font file in external flash, or a vendor's driver. */
#pragma once

#include "cli/args.h"
#include "formats/shared/vendors.h"

struct preset {
    const char *name;
    const char *summary;
    const char *options;            /* as they would be typed */
    const struct gg_driver *driver; /* or NULL */
};

/* Ends with one without a name. */
extern const struct preset presets[];

/* Fills in the options of the preset that `args` names, if any, and returns its driver, if any. */
const struct gg_driver *presets_apply(struct args *args);

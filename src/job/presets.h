/* Named settings for a display, a font file in external flash, or a vendor's driver. */
#pragma once

#include "formats/shared/vendors.h"
#include "job/job.h"

struct gg_preset {
    const char *name;
    const char *summary;
    const struct gg_driver *driver; /* or NULL. Each of its tables has a layout of its own. */
    enum gg_scan scan;
    bool lsb, anode;
    bool low_bits;              /* as in struct gg_layout */
    bool font_file;             /* binary, with each glyph at its slot of `address` */
    enum gg_colour_mode colour; /* for pictures; text stays one bit a dot */
    struct gg_size cell;        /* 0 if the display takes any */
    enum gg_address address;
};

/* Ends with one without a name. */
extern const struct gg_preset gg_presets[];

/* What the preset fills in. */
struct gg_job gg_preset_defaults(const struct gg_preset *preset);

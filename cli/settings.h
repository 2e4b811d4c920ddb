/* From the options' strings to each stage's own settings, refusing what does not go together. */
#pragma once

#include "cli/args.h"
#include "font/rasterizer.h"
#include "image/image.h"

/* Chooses the format, and checks all the options against it and against each other. */
bool settings_format(struct args *args, const struct gg_driver *driver,
                     const struct gg_format **format, struct gg_error *error);

struct gg_layout settings_layout(const struct args *args, const struct gg_format *format);
/* All but the fonts. */
bool settings_raster(const struct args *args, const struct gg_format *format,
                     const struct gg_driver *driver, struct gg_raster_settings *raster,
                     struct gg_error *error);
bool settings_image(const struct args *args, struct gg_image_settings *image,
                    struct gg_error *error);
/* The parts of a document that the options alone decide. `args` owns the name. */
bool settings_document(struct args *args, const struct gg_format *format,
                       struct gg_document *document, struct gg_error *error);

/* Leaves `*number` as it is if the option is not set. */
bool settings_number(const struct args *args, enum setting setting, long least, long most,
                     long *number, struct gg_error *error);
/* The height that glyphs are asked for at, as far as can be told before the fonts are open. */
int settings_likely_height(const struct args *args);
/* The output file, or NULL for standard output. */
const char *settings_output(const struct args *args);

/* Keeps font tables out of --from-source, where a table's keys and labels would count as text and
 * so could never leave the font. */
#pragma once

#include "formats/shared/pctolcd_style.h"
#include "text/encoding.h"

struct gg_source_filter {
    const struct gg_names *outputs;
    const struct gg_pctolcd_style *style;
};

/* The `filter` of a struct gg_sources, whose context is a struct gg_source_filter. */
bool gg_source_filter_apply(const void *context, struct gg_text *text, bool in_folder);

/* What the page is told. web/protocol.ts has the types, and says what each field means. */
#pragma once

#include "job/convert.h"

struct report {
    struct gg_buffer json;  /* an object, still open */
    struct gg_buffer bytes; /* dots and files, which the JSON points into */
};

/* Each adds fields to the object. */
void report_tables(struct report *report, const struct gg_result *result);
void report_outputs(struct report *report, const struct gg_result *result);
void report_settings(struct report *report, const struct gg_job *job);
void report_choices(struct report *report, const struct gg_catalog *catalog);

/* PCtoLCD2002.INI. */
#pragma once

#include "formats/shared/pctolcd_style.h"
#include "job/job.h"

/* Start from {0}, and free `strings` also after a failure. */
struct gg_ini {
    struct gg_job defaults;        /* what the file fills in */
    struct gg_pctolcd_style style; /* of the format pctolcd */
    struct gg_names strings;       /* which the style points into */
};

/* Some of the file's settings hold only for a font library or an index, so it needs the job. */
bool gg_ini_read(const struct gg_file *file, const struct gg_job *job, struct gg_ini *result,
                 struct gg_error *error);

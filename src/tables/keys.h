/* Which encoding the firmware's strings are in, and so the table's keys. */
#pragma once

#include "job/job.h"
#include "project/sources.h"

/* From --keys, the preset's driver, or the sources. Only --keys can give GG_OTHER_ENCODING. */
bool gg_keys_choose(const struct gg_job *job, const struct gg_sources *sources,
                    enum gg_encoding *keys, struct gg_error *error);

/* From the inputs to packed tables: one, or all that a vendor's driver refers to. */
#pragma once

#include "tables/table_builder.h"

/* `keys` gives the order of a table with --lookup. Free the tables also if this fails. */
bool gg_tables_make(struct gg_tables *tables, const struct gg_job *job, const struct gg_host *host,
                    struct gg_inputs *inputs, enum gg_encoding keys, struct gg_error *error);
void gg_tables_free(struct gg_tables *tables);

/* Writes the table's file and those that go with it: all of them or none. */
#pragma once

#include "cli/tables.h"

/* Fails if an output would replace an input, or another output. */
bool outputs_check(const struct inputs *inputs, struct gg_error *error);
bool outputs_write(const struct args *args, const struct inputs *inputs,
                   const struct gg_format *format, const struct gg_document *document,
                   const struct tables *tables, struct gg_error *error);

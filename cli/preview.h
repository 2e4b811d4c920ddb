/* Draws a table on standard error, from its packed bytes, wrapped to the terminal. */
#pragma once

#include "modulo/table.h"

void preview_table(const struct gg_table *table);

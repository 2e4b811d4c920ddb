/* The tables of a vendor's driver: which characters go in each, and at what size. */
#pragma once

#include "formats/shared/vendors.h"
#include "tables/table_builder.h"

bool gg_vendor_make_tables(struct gg_table_builder *builder);

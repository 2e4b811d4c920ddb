/* The tables of a vendor's driver: which characters go in each, and at what size. */
#pragma once

#include "cli/maker.h"
#include "formats/shared/vendors.h"

bool vendor_make_tables(struct maker *maker, const struct gg_driver *driver);

/* The properties of every code point, as bake_properties.py writes them. Only unicode.c reads this.
 *
 * It is a two-stage table: code / GG_PROPERTY_BLOCK_SIZE picks a block's number, and the remainder
 * picks a byte of that block, which is a set of enum gg_property. */
#pragma once

#include <stdint.h>

enum gg_property {
    GG_PROPERTY_WIDE = 1,
    GG_PROPERTY_SPACE = 2,
    GG_PROPERTY_INVISIBLE = 4,
    GG_PROPERTY_COMBINING = 8,
    GG_PROPERTY_CAPITAL = 16,
    GG_PROPERTY_MARK = 32,
};

enum { GG_PROPERTY_BLOCK_SIZE = 256 };

extern const uint8_t gg_property_block_numbers[];
extern const uint8_t gg_property_blocks[][GG_PROPERTY_BLOCK_SIZE];

/* Font files for external flash, where a character's code gives its place. */
#pragma once

#include "text/chars.h"

enum gg_address {
    GG_ADDRESS_GB2312, /* (hi - 0xA1) * 94 + lo - 0xA1, for zones 1 to 87 */
    GG_ADDRESS_GBK,    /* (hi - 0x81) * 190 + lo - (lo < 0x7F ? 0x40 : 0x41) */
};

#define GG_ADDRESS_NAMES "gb2312 gbk" /* which are also the names of their character sets */

const char *gg_address_name(enum gg_address address);

size_t gg_slots_count(enum gg_address address);
/* The two bytes of the code at a slot. */
uint32_t gg_slots_code(enum gg_address address, size_t slot);

/* Puts each character at its slot, with GG_NO_CODE in the others. Fails if one has no slot. */
bool gg_slots_arrange(struct gg_chars *chars, enum gg_address address, struct gg_error *error);

/* The tables that bake_code_pages.py writes. Only code_page.c reads them. They hold offsets rather
 * than pointers, so that the loader need not touch them. */
#pragma once

#include "base/base.h"

enum {
    GG_MAP_BLOCK_SIZE = 64,
    /* In a map, a character's bytes are one number, first byte highest. But GB18030's four-byte
     * codes are counted, from this number on, so that they form long runs. */
    GG_FOUR_BYTE_BASE = 0x1000000,
};

/* `count` keys in a row, whose values are in a row too. */
struct gg_map_run {
    uint32_t first_key, count, first_value;
};

/* From numbers to numbers. Where key and value fit 16 bits it is a two-stage table: key /
 * GG_MAP_BLOCK_SIZE picks a block's number, and the remainder picks the value in that block, which
 * is 0 if there is none. All other pairs are in runs, sorted by key. */
struct gg_map {
    uint32_t first_block_number, block_count; /* in gg_map_block_numbers */
    uint32_t first_run, run_count;            /* in gg_map_runs */
};

struct gg_code_page {
    char name[12];
    char spellings[48]; /* the name and its aliases, in letters and digits only */
    uint8_t longest_bytes;
    bool composes;    /* a letter and the marks after it may be one character */
    bool keeps_ascii; /* each byte below 0x80 that starts a character is that ASCII character */
    struct gg_map decoding, encoding;
};

extern const struct gg_code_page gg_code_pages[];
extern const size_t gg_code_page_count;
extern const uint16_t gg_map_block_numbers[];
extern const uint16_t gg_map_blocks[][GG_MAP_BLOCK_SIZE];
extern const struct gg_map_run gg_map_runs[];

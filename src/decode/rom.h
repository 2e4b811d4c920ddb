/* ROM images in text: Quartus's MIF, Xilinx's COE, and Intel HEX. */
#pragma once

#include "decode/array_list.h"

bool gg_rom_is_mif(const struct gg_text *text);
bool gg_rom_is_coe(const struct gg_text *text);
bool gg_rom_is_intel_hex(const struct gg_text *text);

/* Each gives one array. */
bool gg_rom_read_mif(struct gg_array_list *arrays, const struct gg_text *text,
                     struct gg_error *error);
bool gg_rom_read_coe(struct gg_array_list *arrays, const struct gg_text *text,
                     struct gg_error *error);

bool gg_rom_read_intel_hex(const struct gg_text *text, struct gg_buffer *bytes,
                           struct gg_error *error);

/* cmd.exe reads a .bat file in the machine's code page, whatever it was saved in. The text then
 * arrives as other, valid characters: 电子 saved as UTF-8 is 鐢靛瓙 on Chinese Windows. */
#pragma once

#include "base/error.h"

/* Fails on an argument that was surely garbled that way, and warns of one that may have been. */
bool garbled_check(const char *word, struct gg_error *error);

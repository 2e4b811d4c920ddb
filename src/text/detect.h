/* Guessing the encoding of text that has no byte-order mark. */
#pragma once

#include "os/files.h"

/* A name for gg_codec_known(), or NULL for ASCII. Warns when another reading is about as likely. */
const char *gg_detect_encoding(const struct gg_file *file, const struct gg_error *error);

bool gg_detect_ascii(const char *bytes, size_t size);
/* Valid UTF-8 that needs no second thought, though it is valid GBK too: "25°C", "café". */
bool gg_detect_western_utf8(const char *bytes, size_t size);
/* Valid UTF-8 with a character of three bytes or more, which other encodings hardly ever form. */
bool gg_detect_plain_utf8(const char *bytes, size_t size);

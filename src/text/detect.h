/* Guessing the encoding of text that has no byte-order mark. */
#pragma once

#include "os/files.h"

enum gg_doubt {
    GG_NO_DOUBT,
    GG_DOUBT_SLIGHT,      /* it is not clean GBK, but that is not worth a warning */
    GG_DOUBT_UTF8_OR_GBK, /* both give ordinary characters */
    GG_DOUBT_NOT_GBK,     /* it is no UTF-8, and as GBK it is no Chinese */
};

struct gg_encoding_guess {
    const char *encoding; /* a name for gg_codec_known(), or NULL for ASCII */
    enum gg_doubt doubt;
};

struct gg_encoding_guess gg_detect_encoding(const struct gg_file *file);
/* Tells of the doubt, if there is any. */
void gg_detect_warn(const struct gg_file *file, struct gg_encoding_guess guess,
                    const struct gg_error *error);

bool gg_detect_ascii(const char *bytes, size_t size);
/* Valid UTF-8 that is more than a jumble of letters from all over. */
bool gg_detect_sensible_utf8(const char *bytes, size_t size);
/* Valid UTF-8 that needs no second thought, though it is valid GBK too: "25°C", "café". */
bool gg_detect_western_utf8(const char *bytes, size_t size);
/* Valid UTF-8 with a character of three bytes or more, which other encodings hardly ever form. */
bool gg_detect_plain_utf8(const char *bytes, size_t size);

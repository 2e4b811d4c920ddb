/* What one string literal can put on a display. */
#pragma once

#include "project/keil.h"
#include "source/escape.h"
#include "text/chars.h"
#include "text/codec.h"

/* The characters that the literals of one file can show, and what else was found on the way. */
struct gg_source_chars {
    const struct gg_text *text;
    struct gg_codec *gbk;
    struct gg_chars *chars;
    bool *seen;                            /* for each code point, whether `chars` has it */
    struct gg_keil *keil;                  /* NULL unless Keil C51 may compile this file */
    struct gg_chars *icons;                /* those that are named as LV_SYMBOL_OK is */
    bool encodings[GG_OTHER_ENCODING + 1]; /* those that the firmware's strings will be in */
    bool escaped_gbk;
    enum gg_language language;
    bool warns_of_bytes; /* that are no text, which it does at most once in a literal */
    struct gg_error *error;
};

static inline bool gg_unit_is_high_byte(const struct gg_unit *unit)
{
    return unit->kind == GG_UNIT_BYTE && unit->value >= 0x80;
}

/* Adds the characters of one literal, and those that its printf conversions can print. */
bool gg_literal_add_chars(struct gg_source_chars *found, const struct gg_unit *units, size_t count);
/* Adds what a conversion such as 'x' can print; false if it is none. */
bool gg_literal_add_conversion(struct gg_source_chars *found, uint32_t letter, int line);

/* Numbers and keys, written as those in the table are. */
#pragma once

#include "decode/font_table.h"

/* A glyph to add. */
struct gg_new_entry {
    uint32_t code;
    const uint32_t *numbers;
    size_t count;
    int width, height; /* as stored */
    size_t before;     /* the old entry that it goes before, or their count for the end */
    size_t position;   /* in the new table */
    uint32_t key;      /* that it is sorted by, if the table is */
};

/* The text of a new entry has to suit the file that it goes into. */
struct gg_file_encoding {
    const char *name;
    struct gg_codec *codec; /* NULL if the file is all ASCII, so that its encoding is not known */
    struct gg_codec *gbk;
};

/* The bytes of a character in the file, or 0 if it cannot be typed there. */
size_t gg_file_bytes_of(const struct gg_file_encoding *in_file, uint32_t code,
                        struct gg_buffer *bytes);

/* Such as 0x1F, 0x1f, 01FH, 31, B00011111 or (char)0x1F. */
struct gg_number_spelling {
    const char *prefix, *suffix; /* in the text */
    int prefix_size, suffix_size;
    int base, digits; /* the least number of digits */
    bool lower_case;
    bool is_signed_byte; /* 0xF8 is -8 */
    bool is_drawn;       /* XX__X___ */
};

/* That of the numbers from `start` to `end` among its dots. */
struct gg_number_spelling gg_number_spelling_of(const struct gg_listing *listing, size_t start,
                                                size_t end);
/* That of the one number in `span`. */
struct gg_number_spelling gg_number_spelling_at(const struct gg_array *array, struct gg_span span);
void gg_number_spell(const struct gg_number_spelling *style, uint32_t value, struct gg_buffer *out);

/* What firmware compares a key with. */
enum gg_key_encoding { GG_KEY_UNKNOWN, GG_KEY_UNICODE, GG_KEY_UTF8, GG_KEY_GBK, GG_KEY_AS_FILE };

struct gg_key_style {
    const struct gg_array *array;
    struct gg_span span; /* of the model's key */
    enum gg_key_encoding encoding;
    size_t numbers;       /* that it is written as; 0 for a string */
    size_t longest_bytes; /* that the table's keys have; 0 if there is no such limit */
    bool lower_case;
};

/* False if the model's key is not its character in any encoding that we know. */
bool gg_key_style_of(struct gg_key_style *style, const struct gg_listing *listing,
                     const struct gg_table_entry *model, const struct gg_file_encoding *in_file);
/* The bytes or the number that firmware compares, first byte highest. 0 if there are none. */
uint32_t gg_key_value(enum gg_key_encoding encoding, const struct gg_file_encoding *in_file,
                      uint32_t code);
/* Fails if the table cannot hold this character as a key. */
bool gg_key_spell(const struct gg_key_style *style, const struct gg_file_encoding *in_file,
                  uint32_t code, struct gg_place place, struct gg_buffer *out,
                  struct gg_error *error);

/* Encodings. The usual ones are built in, and give the same results on every platform: those of
 * glibc's iconv. Any other goes to the platform's converter, if there is one.
 *
 * A character's bytes are passed as one number, first byte highest: 电 in GBK is 0xB5E7. */
#pragma once

#include "base/buffer.h"

struct gg_codec;

/* NULL if the encoding is not known. A codec serves one thread at a time. */
struct gg_codec *gg_codec_new(const char *encoding);
/* For the encodings that we name ourselves, which are built in. Any other name gives a codec that
 * lacks every character. */
struct gg_codec *gg_codec_known(const char *encoding) __attribute__((returns_nonnull));
void gg_codec_free(struct gg_codec *codec);

/* The one name of a built-in encoding, whatever its alias: "GBK" for "cp936". Otherwise NULL. */
const char *gg_codec_built_in_name(const char *encoding);

/* Whether it is a built-in code page of one byte a character, such as CP1251. */
bool gg_codec_is_single_byte(const char *encoding);

/* Both give 0 for what the encoding lacks. */
uint32_t gg_codec_encode(struct gg_codec *codec, uint32_t code);
uint32_t gg_codec_decode(struct gg_codec *codec, uint32_t value);

/* Append whole texts. What cannot be converted becomes U+FFFD in UTF-8, and '?' in the encoding. */
void gg_codec_to_utf8(struct gg_codec *codec, const void *bytes, size_t size,
                      struct gg_buffer *out);
void gg_codec_from_utf8(struct gg_codec *codec, const char *text, size_t size,
                        struct gg_buffer *out);

/* The code that firmware sees for a character: ASCII, or two bytes; otherwise 0. `codec` is
 * for GBK, GB2312 or Big5. */
uint32_t gg_codec_gb_code(struct gg_codec *codec, uint32_t code);
/* The same, or one byte if `codec` is for a single-byte code page. */
uint32_t gg_codec_key(struct gg_codec *codec, uint32_t code);

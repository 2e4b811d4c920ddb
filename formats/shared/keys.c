#include "formats/shared/keys.h"

#include "text/chars.h"

uint32_t gg_key(const struct gg_document *document, uint32_t code)
{
    if (code == GG_NO_CODE)
        return 0;
    if (document->keys == GG_UTF8)
        return code;
    return gg_codec_key(document->keys == GG_GBK ? document->gbk : document->code_page, code);
}

size_t gg_key_bytes(const struct gg_document *document, uint32_t code, char bytes[4])
{
    uint32_t key = gg_key(document, code);
    if (key < 0x80 || document->keys == GG_UTF8)
        return key ? gg_utf8_encode(key, bytes) : 0;
    size_t size = 0;
    if (key > 0xFF)
        bytes[size++] = (char)(key >> 8);
    bytes[size++] = (char)(key & 0xFF);
    return size;
}

bool gg_keys_check(const struct gg_document *document, const struct gg_table *table,
                   struct gg_error *error)
{
    struct gg_chars keyless = {0};
    size_t unlabelled = 0;
    for (size_t i = 0; i < table->count; i++) {
        uint32_t code = table->entries[i].code;
        if (code == GG_NO_CODE)
            unlabelled += !document->addressed;
        else if (!gg_key(document, code))
            gg_chars_add(&keyless, (struct gg_char){.code = code});
    }
    if (unlabelled)
        gg_error_set(
            error, false,
            "%zu of the glyphs have no character to be found by; label them, with TEXT for "
            "an image or in an art file",
            unlabelled);
    else if (keyless.count && document->keys != GG_UTF8)
        gg_error_set(error, false,
                     "a string in %s cannot hold %s, so there is no key; remove it, or move the "
                     "firmware to UTF-8",
                     document->keys_name, gg_chars_name(&keyless, error).text);
    else if (keyless.count)
        gg_error_set(error, false,
                     "a string in UTF-8 cannot hold %s, so there is no key; remove it",
                     gg_chars_name(&keyless, error).text);
    bool ok = !unlabelled && !keyless.count;
    gg_chars_free(&keyless);
    return ok;
}

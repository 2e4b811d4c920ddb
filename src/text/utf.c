#include "text/utf.h"

#include "base/names.h"
#include "text/unicode.h"

/* UTF-16 writes a code past U+FFFF as two surrogates, each of which holds ten of its bits. */
enum {
    FIRST_PAIRED_CODE = 0x10000,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_COUNT = 1 << 10, /* of each kind */
};

const struct gg_utf *gg_utf_find(const char *spelling)
{
    static const struct gg_utf forms[] = {
        {"UTF-8", "UTF8", .unit_bytes = 1},
        {"UTF-16", "UTF16", .unit_bytes = 2, .marked = true},
        {"UTF-16LE", "UTF16LE", .unit_bytes = 2},
        {"UTF-16BE", "UTF16BE", .unit_bytes = 2, .big_endian = true},
        {"UTF-32", "UTF32", .unit_bytes = 4, .marked = true},
        {"UTF-32LE", "UTF32LE", .unit_bytes = 4},
        {"UTF-32BE", "UTF32BE", .unit_bytes = 4, .big_endian = true},
    };
    for (size_t i = 0; i < GG_COUNT(forms); i++)
        if (gg_word_index(forms[i].spelling, spelling) >= 0)
            return &forms[i];
    return NULL;
}

static uint32_t read_unit(const struct gg_utf *form, const uint8_t *bytes)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < form->unit_bytes; i++)
        unit = unit << 8 | bytes[form->big_endian ? i : form->unit_bytes - 1 - i];
    return unit;
}

static void write_unit(const struct gg_utf *form, uint32_t unit, uint8_t *bytes)
{
    for (size_t i = 0; i < form->unit_bytes; i++, unit >>= 8)
        bytes[form->big_endian ? form->unit_bytes - 1 - i : i] = (uint8_t)unit;
}

size_t gg_utf_read_mark(struct gg_utf *form, const uint8_t *bytes, size_t size)
{
    if (!form->marked || size < form->unit_bytes)
        return 0;
    struct gg_utf swapped = *form;
    swapped.big_endian = !form->big_endian;
    if (read_unit(&swapped, bytes) == GG_BYTE_ORDER_MARK)
        *form = swapped;
    return read_unit(form, bytes) == GG_BYTE_ORDER_MARK ? form->unit_bytes : 0;
}

size_t gg_utf_read(const struct gg_utf *form, const uint8_t *bytes, size_t size, uint32_t *code)
{
    if (form->unit_bytes == 1)
        return gg_utf8_decode((const char *)bytes, size, code);
    if (size < form->unit_bytes)
        return 0;
    *code = read_unit(form, bytes);
    if (gg_code_is_valid(*code))
        return form->unit_bytes;
    if (form->unit_bytes != 2 || size < 4)
        return 0;
    uint32_t high = *code - HIGH_SURROGATE, low = read_unit(form, bytes + 2) - LOW_SURROGATE;
    if (high >= SURROGATE_COUNT || low >= SURROGATE_COUNT)
        return 0;
    *code = FIRST_PAIRED_CODE + high * SURROGATE_COUNT + low;
    return 4;
}

size_t gg_utf_write(const struct gg_utf *form, uint32_t code, uint8_t bytes[4])
{
    if (form->unit_bytes == 1)
        return gg_utf8_encode(code, (char *)bytes);
    if (form->unit_bytes == 4 || code < FIRST_PAIRED_CODE) {
        write_unit(form, code, bytes);
        return form->unit_bytes;
    }
    write_unit(form, HIGH_SURROGATE + (code - FIRST_PAIRED_CODE) / SURROGATE_COUNT, bytes);
    write_unit(form, LOW_SURROGATE + (code - FIRST_PAIRED_CODE) % SURROGATE_COUNT, bytes + 2);
    return 4;
}

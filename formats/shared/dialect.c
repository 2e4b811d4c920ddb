#include "formats/shared/dialect.h"

#include "formats/shared/numbers.h"

#define STDINT "#include <stdint.h>\n"
#define EXACT_TYPES                                                                                \
    {                                                                                              \
        "uint8_t", "uint16_t", "uint32_t"                                                          \
    }

/* The chip reads its flash only in aligned words, and stops at a smaller load. GLYPHGEN_READ()
 * gives the word with the value at that address in its low bits. Outside Arduino, PROGMEM comes
 * with the readers that other code expects beside it. */
#define ESP8266_FLASH                                                                              \
    "#define GLYPHGEN_READ(at) \\\n"                                                               \
    "    (*(const volatile uint32_t *)((uintptr_t)(at) / 4 * 4) >> (uintptr_t)(at) % 4 * 8)\n"     \
    "#ifdef ARDUINO\n#include <pgmspace.h>\n#endif\n"                                              \
    "#ifndef PROGMEM\n"                                                                            \
    "#define PROGMEM __attribute__((section(\".irom.text\"), aligned(4)))\n"                       \
    "#define pgm_read_byte(at) ((uint8_t)GLYPHGEN_READ(at))\n"                                     \
    "#define pgm_read_word(at) ((uint16_t)GLYPHGEN_READ(at))\n"                                    \
    "#define pgm_read_dword(at) ((uint32_t)GLYPHGEN_READ(at))\n"                                   \
    "#endif\n"

/* In the order of enum gg_dialect. */
static const struct gg_c_dialect dialects[] = {
    {STDINT, EXACT_TYPES, "", "", 0, 0, ""},
    {"", {"unsigned char", "unsigned int", "unsigned long"}, "code ", "", 65535, 65535, "8051"},
    {STDINT, EXACT_TYPES, "__code ", "", 65535, 65535, "8051"},
    /* ptrdiff_t has 16 bits, and pgm_read_byte() reaches the first 64 KB. */
    {"#include <avr/pgmspace.h>\n" STDINT, EXACT_TYPES, "", " PROGMEM", 32767, 65535, "AVR"},
    {STDINT ESP8266_FLASH, EXACT_TYPES, "", " PROGMEM", 0, 0, ""},
};

const struct gg_c_dialect *gg_c_dialect(const struct gg_document *document)
{
    return &dialects[document->dialect];
}

const char *gg_c_type(const struct gg_document *document, size_t bytes)
{
    return gg_c_dialect(document)->types[bytes / 2];
}

bool gg_c_check_size(const struct gg_document *document, size_t largest_array_bytes,
                     size_t total_bytes, struct gg_error *error)
{
    const struct gg_c_dialect *dialect = gg_c_dialect(document);
    if (!dialect->array_limit)
        return true;
    const struct gg_table *table = document->table;
    bool holds_pictures = !document->driver && table->count && table->entries[0].title;
    bool array_too_large = largest_array_bytes > dialect->array_limit;
    if (holds_pictures && (array_too_large || total_bytes > dialect->total_limit))
        return gg_fail(error,
                       "the pictures need %zu bytes, past the %s's limit of %zu. Give a smaller "
                       "--size, or put them in external flash (-f bin)",
                       array_too_large ? largest_array_bytes : total_bytes, dialect->target,
                       array_too_large ? dialect->array_limit : dialect->total_limit);
    if (array_too_large)
        return gg_fail(error,
                       "one array needs %zu bytes, past the %s's limit of %zu (%zu KB). Keep only "
                       "the characters in use (--from-source), split the set, or put the font in "
                       "external flash (-p hzk)",
                       largest_array_bytes, dialect->target, dialect->array_limit,
                       (dialect->array_limit + 1) / 1024);
    if (total_bytes > dialect->total_limit)
        return gg_fail(error,
                       "the tables need %zu bytes, past the %s's limit of %zu (%zu KB). Keep only "
                       "the characters in use (--from-source), split the set, or put the font in "
                       "external flash (-p hzk)",
                       total_bytes, dialect->target, dialect->total_limit,
                       (dialect->total_limit + 1) / 1024);
    return true;
}

void gg_c_numbers(const struct gg_document *document, const struct gg_layout *layout,
                  const uint8_t *bytes, size_t size, int depth, struct gg_buffer *out)
{
    struct gg_number_style style = {depth > 1 ? "        " : "    ", ", ", ",\n", "0x", "",
                                    layout->word_bits > 8 ? 8 : 16};
    gg_numbers_write(document, &style, layout, bytes, size, out);
}

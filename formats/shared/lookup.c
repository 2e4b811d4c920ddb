#include "formats/shared/lookup.h"

#include "formats/shared/c_file.h"
#include "formats/shared/keys.h"

const char gg_lookup_next_declaration[] =
    "\n"
    "/* Takes one character off a $encoding string, and returns its key: 0 at the end of the\n"
    " * string, $NAME_BROKEN for bytes that are no character. */\n"
    "#define $NAME_BROKEN 0xFFFFFFFFUL\n"
    "$storageunsigned long $name_next(const char **text);\n";

const char gg_lookup_declarations[] =
    "/* The number of a key's glyph, or -1. The functions below take -1 for a blank cell. */\n"
    "$storageint $name_find(unsigned long key);\n"
    "$storageunsigned $name_width(int glyph);\n"
    "$storageunsigned $name_height(int glyph);\n"
    "/* How many $units it has. */\n"
    "$storageunsigned $name_length(int glyph);\n"
    "/* The glyph's nth $unit, read in the way that this target needs. */\n"
    "$storage$word $name_read(int glyph, unsigned n);\n"
    "/* Where the glyph is in flash; a null pointer for -1. */\n"
    "$storageconst $word $before*$name_glyph(int glyph);\n";

/* The function that names the table has a parameter that no table can be called. */
const char gg_lookup_functions[] = "\n"
                                   "$storageint $name_find(unsigned long key)\n"
                                   "{\n"
                                   "    int low = 0, high = $NAME_COUNT;\n"
                                   "    while (low < high) {\n"
                                   "        int middle = low + ((high - low) >> 1);\n"
                                   "        unsigned long found = $get_key;\n"
                                   "        if (found == key)\n"
                                   "            return middle;\n"
                                   "        if (found < key)\n"
                                   "            low = middle + 1;\n"
                                   "        else\n"
                                   "            high = middle;\n"
                                   "    }\n"
                                   "    return -1;\n"
                                   "}\n"
                                   "\n"
                                   "$storageunsigned $name_width(int glyph)\n"
                                   "{\n"
                                   "$get_width"
                                   "}\n"
                                   "\n"
                                   "$storageunsigned $name_height(int glyph)\n"
                                   "{\n"
                                   "$get_height"
                                   "}\n"
                                   "\n"
                                   "$storageunsigned $name_length(int glyph)\n"
                                   "{\n"
                                   "$get_length"
                                   "}\n"
                                   "\n"
                                   "$storageconst $word $before*$name_glyph(int $name_number)\n"
                                   "{\n"
                                   "    if ($name_number < 0)\n"
                                   "        return 0;\n"
                                   "    return $get_glyph;\n"
                                   "}\n"
                                   "\n"
                                   "$storage$word $name_read(int glyph, unsigned n)\n"
                                   "{\n"
                                   "    if (glyph < 0)\n"
                                   "        return $unlit;\n"
                                   "    return $get_word;\n"
                                   "}\n";

static const char next_utf8[] =
    "\n"
    "$storageunsigned long $name_next(const char **text)\n"
    "{\n"
    "    unsigned char lead = (unsigned char)**text, more = 1;\n"
    "    unsigned long key, least = 0x80;\n"
    "    if (lead == 0)\n"
    "        return 0;\n"
    "    ++*text;\n"
    "    if (lead < 0x80)\n"
    "        return lead;\n"
    "    if (lead < 0xC0 || lead > 0xF4)\n"
    "        return $NAME_BROKEN;\n"
    "    if (lead >= 0xF0) {\n"
    "        more = 3;\n"
    "        least = 0x10000UL;\n"
    "    } else if (lead >= 0xE0) {\n"
    "        more = 2;\n"
    "        least = 0x800;\n"
    "    }\n"
    "    for (key = lead & (0x3FU >> more); more > 0; more--) {\n"
    "        if (((unsigned char)**text & 0xC0) != 0x80)\n"
    "            return $NAME_BROKEN;\n"
    "        key = key << 6 | ((unsigned char)**text & 0x3FU);\n"
    "        ++*text;\n"
    "    }\n"
    "    if (key < least || key > 0x10FFFFUL || (key >= 0xD800U && key <= 0xDFFFU))\n"
    "        return $NAME_BROKEN;\n"
    "    return key;\n"
    "}\n";

static const char next_byte[] = "\n"
                                "$storageunsigned long $name_next(const char **text)\n"
                                "{\n"
                                "    unsigned char key = (unsigned char)**text;\n"
                                "    if (key != 0)\n"
                                "        ++*text;\n"
                                "    return key;\n"
                                "}\n";

/* Big5's pairs of bytes are among GBK's. */
static const char next_gbk[] =
    "\n"
    "$storageunsigned long $name_next(const char **text)\n"
    "{\n"
    "    unsigned char lead = (unsigned char)**text, trail;\n"
    "    if (lead == 0)\n"
    "        return 0;\n"
    "    ++*text;\n"
    "    if (lead < 0x80)\n"
    "        return lead;\n"
    "    trail = (unsigned char)**text;\n"
    "    if (lead == 0x80 || lead == 0xFF || trail < 0x40 || trail == 0x7F || trail == 0xFF)\n"
    "        return $NAME_BROKEN;\n"
    "    ++*text;\n"
    "    /* Keil C51 drops an FD, so people write it twice; other compilers keep both. */\n"
    "    if (trail == 0xFD && (unsigned char)**text == 0xFD$unless_lead)\n"
    "        ++*text;\n"
    "    return (unsigned)lead << 8 | trail;\n"
    "}\n";

static bool has_key_from_fd(const struct gg_document *document)
{
    const struct gg_table *table = document->table;
    for (size_t i = 0; i < table->count; i++)
        if (gg_key(document, table->entries[i].code) >> 8 == 0xFD)
            return true;
    return false;
}

static const char *next_function(const struct gg_document *document)
{
    if (document->keys == GG_UTF8)
        return next_utf8;
    return gg_codec_is_single_byte(document->keys_name) ? next_byte : next_gbk;
}

void gg_lookup_define_next(const struct gg_document *document, const char *find, const char *absent,
                           struct gg_buffer *out)
{
    /* In 三龍, which is C8 FD FD 88, the second FD is no repeat but starts a character. Only the
     * font can tell the two apart, and only one with such a character needs to. */
    struct gg_buffer unless_lead = {0};
    if (document->keys == GG_GBK && has_key_from_fd(document))
        gg_buffer_printf(&unless_lead,
                         " &&\n        %s_%s(0xFD00U | (unsigned char)(*text)[1]) == %s",
                         document->name, find, absent);
    const char *const values[] = {"unless_lead", gg_buffer_text(&unless_lead), NULL};
    gg_c_template(document, next_function(document), values, out);
    gg_buffer_free(&unless_lead);
}

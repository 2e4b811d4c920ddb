#include "formats/shared/authorship_words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "formats/shared/comment.h"

/* ---- Words ---- */

/* What follows the table's name. */
static const char macro_suffixes[] =
    "_COUNT _WIDTH _HEIGHT _BYTES _WORDS _BPP _BROKEN _LINE_HEIGHT _BASELINE";
static const char object_suffixes[] =
    "_offsets _widths _heights _keys _next _find _width _height _length _read _glyph _number "
    "_bitmaps _glyphs _code _remap _codes _ranges _dsc _black _red _delays_ms";

#define VENDOR_ALIASES "oled_asc2_1206 oled_asc2_1608 oled_asc2_2412"

static const char vendor_names[] = VENDOR_ALIASES
    " "
    "asc2_0806 asc2_1206 asc2_1608 asc2_2412 asc2_3216 ascii_1206 ascii_1608 ascii_2412 "
    "ascii_3216 tfont12 tfont16 tfont24 tfont32 typFNT_GB12 typFNT_GB16 typFNT_GB24 typFNT_GB32 "
    "F6x8 F8X16 Hzk Hzk1 Hzk2 Hzk3 Hzk4 OLED_F6x8 OLED_F8x16 OLED_CF16x16 "
    "ASCII8x16_Table ASCII16x24_Table ASCII24x32_Table Font8x16 Font16x24 Font24x32 "
    "Font9CN Font12CN Font18CN Font24CN Font9CN_Table Font12CN_Table Font18CN_Table Font24CN_Table";

static const char *const other_words[] = {
    /* C, and its dialects */
    "elif endif ifdef ifndef "
    "char const defined else extern for if int long return size_t static struct typedef uint8_t "
    "uint16_t uint32_t unsigned void while __attribute__ unused __cplusplus __GNUC__ "
    "__has_include code __code PROGMEM pgm_read_byte pgm_read_word pgm_read_dword __AVR__ ARDUINO "
    "ESP8266 section aligned volatile uintptr_t at",
    /* The variables of our functions */
    "found glyph high i key lead least length low middle more n out size text trail",
    /* Vendors' drivers */
    "CH_CN ChineseCell_t cFONT sFONT Index Msk OLED_CHARSET_GB2312 OLED_CHARSET_UTF8 "
    "OLED_CHN_CHAR_WIDTH",
    /* Adafruit GFX and LVGL */
    "GFXfont GFXglyph _GFXFONT_H_ LVGL_H LVGL_VERSION_MAJOR LVGL_VERSION_MINOR "
    "LV_FONT_FMT_TXT_LARGE LV_ATTRIBUTE_LARGE_CONST LV_FONT_FMT_TXT_CMAP_SPARSE_TINY lv_font_t "
    "lv_font_fmt_txt_cmap_t "
    "lv_font_fmt_txt_dsc_t lv_font_fmt_txt_glyph_dsc_t lv_font_get_bitmap_fmt_txt "
    "lv_font_get_glyph_dsc_fmt_txt base_line bpp cmap_num cmaps dsc get_glyph_bitmap "
    "get_glyph_dsc glyph_bitmap glyph_dsc glyph_id_start line_height list_length range_length "
    "range_start type underline_position underline_thickness unicode_list "
    "LV_USE_FONT_COMPRESSED bitmap_format fallback",
};

/* The name is known from a macro, so only in capitals. Fills in what follows it. */
static bool follows_name(const struct gg_token *word, const struct gg_token *table,
                         struct gg_token *suffix)
{
    if (!table->size || word->size < table->size ||
        strncasecmp(word->text, table->text, table->size) != 0)
        return false;
    *suffix = (struct gg_token){GG_TOKEN_WORD, word->text + table->size,
                                .size = word->size - table->size};
    return true;
}

static bool ends_in_capital(const struct gg_token *word)
{
    return word->size && isupper((uint8_t)word->text[word->size - 1]);
}

bool gg_is_our_object(const struct gg_token *word, const struct gg_token *table)
{
    struct gg_token suffix;
    return follows_name(word, table, &suffix) &&
           (!suffix.size || (!ends_in_capital(word) && gg_token_among(&suffix, object_suffixes)));
}

bool gg_is_our_macro(const struct gg_token *word, const struct gg_token *table)
{
    if (gg_token_among(word, VENDOR_ALIASES))
        return true;
    struct gg_token suffix;
    return follows_name(word, table, &suffix) && ends_in_capital(word) &&
           gg_token_among(&suffix, macro_suffixes);
}

bool gg_is_vendor_name(const struct gg_token *word)
{
    return gg_token_among(word, vendor_names);
}

bool gg_is_our_word(const struct gg_token *word, const struct gg_token *table)
{
    if (isdigit((uint8_t)*word->text) || gg_text_starts(word->text, word->size, "GLYPHGEN_"))
        return true;
    for (size_t i = 0; i < GG_COUNT(other_words); i++)
        if (gg_token_among(word, other_words[i]))
            return true;
    return gg_is_our_object(word, table) || gg_is_our_macro(word, table) || gg_is_vendor_name(word);
}

/* ---- Includes and comments ---- */

bool gg_text_starts(const char *text, size_t size, const char *prefix)
{
    size_t blank = size > 0 && *text == ' ';
    return gg_bytes_start_with(text + blank, size - blank, prefix);
}

static bool starts_with_any(const char *text, size_t size, const char *const *prefixes)
{
    for (; *prefixes; prefixes++)
        if (gg_text_starts(text, size, *prefixes))
            return true;
    return false;
}

bool gg_is_our_include(const char *text, size_t size)
{
    static const char *const files[] = {
        "<stdint.h>", "<stddef.h>",  "<avr/pgmspace.h>", "<pgmspace.h>",    "\"gfxfont.h\"",
        "\"lvgl.h\"", "\"fonts.h\"", "\"lvgl/lvgl.h\"",  "\"OLED_Data.h\"", NULL,
    };
    return starts_with_any(text, size, files);
}

bool gg_is_our_error(const char *text, size_t size, const struct gg_token *table)
{
    static const char *const starts[] = {"\"The driver's header expects", "\"LVGL 9.0 to", NULL};
    size_t after_name = strlen(" \"") + table->size;
    return starts_with_any(text, size, starts) ||
           (size > after_name && gg_text_starts(text + after_name, size - after_name, "needs LV_"));
}

/* We write no comments with two slashes. */
static bool is_block_comment(const struct gg_token *comment)
{
    return comment->start[1] == '*';
}

bool gg_is_our_outer_comment(const struct gg_token *comment)
{
    static const char *const starts[] = {
        "Layout: ",
        "Takes one character off",
        "The number of a key's",
        "How many ",
        "The glyph's n",
        "Where the glyph is in",
        "The byte that draws",
        "Rewrites `text`",
        "bitmapOffset,",
        "bitmap_index,",
        "The key of each of the",
        "Code points, less",
        NULL,
    };
    return is_block_comment(comment) && starts_with_any(comment->text, comment->size, starts);
}

bool gg_is_our_inner_comment(const struct gg_token *comment)
{
    static const char *const starts[] = {
        "U+",           "header",          "jump table",          "no more records", "no glyphs:",
        "no glyph has", "ends the table;", "stands for no glyph", "Keil C51 drops",  "trailer",
        NULL,
    };
    const char *text = comment->text;
    /* A code alone, as opposed to a row that was commented out. */
    bool is_code = gg_text_starts(text, comment->size, "0x") && !memchr(text, ',', comment->size);
    return is_block_comment(comment) && (is_code || starts_with_any(text, comment->size, starts));
}

bool gg_is_our_banner_line(const char *text, size_t size)
{
    static const char *const starts[] = {
        "Glyphs:",      "Layout:",      "a byte is",       "a word is",    "a dot is",
        "a picture is", "every second", "the dots take",   "PCtoLCD2002:", "From:",
        "Size:",        "Command:",     "glyphgen-stamp:", NULL,
    };
    for (; size && ((uint8_t)*text <= ' ' || *text == '*'); size--)
        text++;
    while (size && (uint8_t)text[size - 1] <= ' ')
        size--;
    bool is_first = size == strlen(GG_BANNER_START) && gg_text_starts(text, size, GG_BANNER_START);
    return !size || is_first || starts_with_any(text, size, starts);
}

bool gg_is_our_banner(const struct gg_token *comment)
{
    const char *end = comment->text + comment->size;
    for (const char *at = comment->text; at < end;) {
        const char *line_end = memchr(at, '\n', (size_t)(end - at));
        if (!gg_is_our_banner_line(at, (size_t)((line_end ? line_end : end) - at)))
            return false;
        at = line_end ? line_end + 1 : end;
    }
    return true;
}

bool gg_is_our_label(const char *text, size_t size)
{
    enum { MOST_CHARACTER_BYTES = 4 };
    if (!gg_text_starts(text, size, "U+"))
        return gg_text_starts(text, size, "picture");
    /* Past the code, all that is not blank is the character, and perhaps its size. */
    size_t at = strlen(" U+"), others = 0;
    while (at < size && text[at] != ' ')
        at++;
    for (; at < size; at++)
        others += (uint8_t)text[at] > ' ' && !strchr("(0123456789x)", text[at]);
    return others <= MOST_CHARACTER_BYTES;
}

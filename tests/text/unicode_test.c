#include "support/command.h"
#include "text/unicode.h"

struct range {
    uint32_t first, last;
};

static void expect_exactly(bool (*has_property)(uint32_t), const struct range *ranges, size_t count)
{
    for (uint32_t code = 0; code <= GG_MAX_CODE; code++) {
        bool listed = false;
        for (size_t i = 0; i < count; i++)
            listed |= code >= ranges[i].first && code <= ranges[i].last;
        if (has_property(code) != listed)
            cr_assert_fail("U+%04X should %shave the property", code, listed ? "" : "not ");
    }
    cr_expect_not(has_property(GG_NO_CODE));
}

/* These two decide which characters get a cell, so a newer Unicode must not change them unseen. */
Test(unicode, the_invisible_characters_are_those_of_release_1_0)
{
    static const struct range released[] = {
        {0x00, 0x1F},     {0x7F, 0x9F},     {0xAD, 0xAD},     {0x034F, 0x034F},   {0x061C, 0x061C},
        {0x180B, 0x180F}, {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F},   {0xFE00, 0xFE0F},
        {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE0FFF},
    };
    expect_exactly(gg_code_is_invisible, released, GG_COUNT(released));
}

Test(unicode, the_spaces_are_those_of_release_1_0)
{
    static const struct range released[] = {
        {0x20, 0x20},     {0xA0, 0xA0},     {0x2000, 0x200A}, {0x202F, 0x202F},
        {0x205F, 0x205F}, {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164},
    };
    expect_exactly(gg_code_is_space, released, GG_COUNT(released));
}

static void expect_all(bool (*has_property)(uint32_t), const char *characters, bool expected)
{
    for (uint32_t code; (code = gg_utf8_next(&characters));)
        cr_expect_eq(has_property(code), expected, "U+%04X", code);
}

Test(unicode, what_fills_a_square_is_wide)
{
    expect_all(gg_code_is_wide, "电，あ한Ａ￥─█䷀\U00020000\U0001B001\U00017000\uA960", true);
    expect_all(gg_code_is_wide, "Aé°Ωя℃→ｱ⌚😀\u2329", false);
}

Test(unicode, accents_combine_and_vowel_signs_do_not)
{
    expect_all(gg_code_is_combining, "\u0301\u1AB0\u1DC4\u20DD\u3099\uFE20", true);
    expect_all(gg_code_is_combining, "e´\u0E34\u064E\u093F\uFE0F", false);
}

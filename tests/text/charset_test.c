#include "support/command.h"

Test(charset, sets_have_their_standard_sizes)
{
    expect_output(
        "for set in ascii digits gb2312 gb2312-1 gb2312-2 gb2312-symbols gb2312:16-20 gb2312:55 "
        "U+4E00-U+4E1F U+2103 gbk; do chars -c $set | tr -d '\\n' | wc -m; done | xargs",
        "95 10 7445 3755 3008 682 470 89 32 1 21791");
    /* 5,401 common and 7,652 less common hanzi. */
    expect_output("chars -c big5 | grep -oP '[\\x{4E00}-\\x{9FFF}\\x{F900}-\\x{FAFF}]' | wc -l | "
                  "awk '{print ($1 >= 13053 && $1 <= 13063)}'",
                  "1");
}

Test(charset, sets_keep_their_own_order)
{
    expect_output("chars -c gb2312-1 | grep -oP '^...|.$' | xargs", "啊阿埃 座");
    expect_output("chars -c gb2312-2 | grep -oP '^.|.$' | xargs", "亍 齄");
    expect_output("chars -c big5 | grep -o 一乙丁七", "一乙丁七");
}

Test(charset, the_dot_and_the_dash_are_those_that_input_methods_type)
{
    expect_output("chars -c gb2312:1 | grep -oP '^.{10}'", "\u3000、。\u00B7ˉˇ¨〃々\u2014");
}

Test(charset, sources_join_in_order_and_only_text_keeps_repeats)
{
    expect_output("chars 子电子 电", "子电子电");
    expect_output("chars 子电子 电 -u", "子电");
    expect_output("chars 电9 -c digits,U+41 电B", "电9012345678AB");
    expect_same("glyphgen -f bin -- -A", "glyphgen -f bin -c U+2D,U+41");
}

Test(charset, sorts_by_unicode_or_gbk)
{
    expect_output("chars 子电A啊電 --sort unicode", "A啊子电電");
    expect_output("chars 한子电A啊丂 --sort gbk", "A丂啊电子한");
}

Test(charset, bad_sets_are_usage_errors)
{
    expect_failure("glyphgen -c gb2313", 2, "gb2312-symbols");
    expect_failure("glyphgen -c gb2312:20-16", 2, "zones");
    expect_failure("glyphgen -c gb2312:88", 2, "1 to 87");
    expect_failure("glyphgen -c U+4E1F-U+4E00", 2, "U+4E1F-U+4E00");
    expect_failure("glyphgen -c U+110000", 2, "U+110000");
    expect_failure("glyphgen -c ascii,", 2, "unknown character set");
}

Test(charset, a_range_may_be_spelled_as_in_c)
{
    expect_output("chars -c 0x41-0X43,0xb0,U+44-0x45", "ABC°DE");
    expect_failure("glyphgen -c 0x", 2, "'0x'");
    expect_failure("glyphgen -c 0x7F-0x20", 2, "0x7F-0x20");
    expect_failure("glyphgen -c 0x20-0x100000041", 2, "0x100000041");
}

#include "support/command.h"

Test(encoding, one_text_reads_the_same_however_it_was_saved)
{
    write_file("a", "温度 25℃\n一\t电子\n");
    static const char *const savers[] = {
        "cat a",
        "printf '\\xEF\\xBB\\xBF'; cat a",
        "to gbk <a",
        "to gb18030 <a",
        "to utf-16 <a",
        "to utf-16le <a",
        "to utf-16be <a",
        "to utf-32 <a",
        "sed 's/$/\\r/' a | to gbk",
        "tr '\\n' '\\r' <a",
        "to gbk <a; printf '\\x1A'",
    };
    for (size_t i = 0; i < GG_COUNT(savers); i++)
        expect_output(text("{ %s; } >b; chars -T b", savers[i]), "温度 25℃一电子");
}

Test(encoding, each_file_is_detected_by_itself)
{
    expect_output("echo 电子 | to gbk >a; echo 温度 >b; echo 中文 | chars -T a 和 -T b -T -",
                  "电子和温度中文");
}

Test(encoding, short_gbk_that_is_also_utf8_is_chinese_and_says_so)
{
    expect_same("echo 一 | to gbk | chars -T -", "echo 一");
    expect_same("echo 学校 | to gbk | chars -T -", "echo 学校");
    expect_warning("echo 小 | to gbk | chars -T -", "could be GBK \"小\"");
    expect_output("echo 小 | to gbk | chars -T - --encoding gbk", "小");
    expect_output("chars --encoding utf-8 да", "да");
}

Test(encoding, units_and_accents_are_utf8_without_a_word)
{
    expect_output("chars '25°C ±1µA 10kΩ café'", "25°C ±1µA 10kΩ café");
}

Test(encoding, other_code_pages_get_a_message_or_an_option)
{
    expect_warning("echo 25°C | to cp1252 | chars -T -", "--encoding");
    expect_warning("echo 歡迎光臨電子 | to big5 | chars -T - --missing skip", "--encoding");
    expect_output("echo 歡迎光臨 | to big5 | chars -T - --encoding big5", "歡迎光臨");
    expect_warning("echo 电子 | chars -T - --encoding gbk", "looks like UTF-8");
    expect_failure("glyphgen A --encoding klingon", 2, "klingon");
}

/* As TEXT, in a text file and in a source. Each of these is also valid GB2312. */
Test(encoding, utf8_that_spells_a_word_is_never_taken_for_hanzi)
{
    static const char *const words[] = {"باب", "آب", "ձայնը", "ŽIŽA"};
    for (size_t i = 0; i < GG_COUNT(words); i++) {
        const char *set =
            expect_ok(text("chars --encoding utf-8 %s -u --sort unicode | tr -d '\\n'", words[i]))
                .out;
        write_file("a.txt", words[i]);
        write_file("a.c", text("show(\"%s\");", words[i]));
        expect_same(text("chars %s", words[i]), text("echo %s", words[i]));
        expect_same("chars -T a.txt", text("echo %s", words[i]));
        expect_same("chars --from-source a.c", text("echo %s", set));
    }
    expect_output("chars باب лампа", "بابлампа");
    /* It is 专注 in GBK, so there is a word about it. */
    expect_same("echo רע | chars -T -", "echo רע");
    expect_warning("echo רע | chars -T -", "could be GBK \"专注\"");
}

Test(encoding, gbk_that_is_utf8_of_no_word_stays_chinese)
{
    expect_output("for t in 一 学校 一些 一页 爷爷 模式 LED模 效应 也要; do echo \"\\\"$t\\\"\" | "
                  "to gbk >a.c;"
                  "chars -q --from-source a.c; done | xargs",
                  "一 学校 一些 一页 爷 式模 DEL模 应效 也要");
}

Test(encoding, a_foreign_code_page_is_not_read_as_gbk_in_silence)
{
    static const char *const cases[][2] = {
        {"Привет", "cp1251"},    {"Меню", "cp1251"},          {"Θερμοκρασίες", "cp1253"},
        {"שלום", "cp1255"},      {"Größe", "cp1252"},         {"température", "cp1252"},
        {"設定", "shift_jis"},   {"こんにちは", "shift_jis"}, {"안녕하세요", "euc-kr"},
        {"온도 설정", "euc-kr"}, {"Błąd", "cp1250"},          {"Выберите файл", "koi8-r"},
        {"記憶體用盡", "big5"},  {"字串轉換失敗", "big5"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++) {
        expect_ok(text("echo '%s' | to %s >a.txt; echo 'show(\"%s\");' | to %s >a.c", cases[i][0],
                       cases[i][1], cases[i][0], cases[i][1]));
        expect_warning("chars -T a.txt --missing skip A", "unusual characters");
        expect_warning("chars --from-source a.c --missing skip A", "--encoding");
        expect_output(text("chars -T a.txt --encoding %s", cases[i][1]), cases[i][0]);
    }
}

Test(encoding, short_chinese_is_not_taken_for_foreign)
{
    static const char *const texts[] = {"浏览",     "鸳鸯",   "菜单栏", "加快", "陀螺仪",    "王喆",
                                        "溫度設定", "無錯誤", "x轴y轴", "%d度", "请输入密码"};
    for (size_t i = 0; i < GG_COUNT(texts); i++)
        expect_output(text("echo %s | to gbk | chars -T -", texts[i]), texts[i]);
}

Test(encoding, rare_hanzi_in_a_source_are_not_taken_for_utf8)
{
    expect_output("echo 'f(\"莴莻菂菉菐菗\"); // 注释' | to gbk >a.c; chars -q --from-source a.c",
                  "莴莻菂菉菐菗");
    expect_output(
        "echo 'f(\"濡濨濯濶濽瀄瀋瀒瀙\"); // 注释' | to gbk >a.c; chars -q --from-source a.c",
        "濡濨濯濶濽瀄瀋瀒瀙");
}

Test(encoding, the_last_letter_of_cp1258_is_kept)
{
    expect_output("printf 'Vi\\xEAt Nam' | chars -T - --encoding CP1258", "Viêt Nam");
}

Test(encoding, broken_text_is_refused_with_its_line)
{
    expect_failure("printf '电子\\n温度\\n\\xE7\\x94' >a; glyphgen -T a", 1, "a:3: broken text");
    expect_failure("{ echo 电子温度 | to gbk; printf '\\xB5\\n'; } >a; glyphgen -T a", 1,
                   "a:2: broken text");
    expect_failure("{ echo 电子温度湿度 | to gbk; echo 中文; } >a; glyphgen -T a", 1,
                   "a:2: broken text");
    expect_failure("glyphgen -T $ROOT/tests/fuzz/inputs/encodings/six-byte-utf8", 1,
                   ":1: broken text");
    expect_failure("glyphgen -T $PCTOLCD/probe.png", 1, "is not text");
    expect_failure("glyphgen $'电子\\xFF'", 1, "broken text");
}

Test(encoding, text_gives_the_same_file_in_any_locale)
{
    skip_on_windows("arguments are UTF-16, not bytes in the encoding of a locale");
    expect_ok("localedef -f GBK -i zh_CN ./zh_CN.GBK");
    /* glibc's newlocale() leaks its copy of LOCPATH. */
    const char *in_gbk =
        "export LOCPATH=$PWD ASAN_OPTIONS=detect_leaks=0; gbk() { LC_ALL=zh_CN.GBK \"$@\"; }; ";
    expect_output(text("%s gbk locale charmap", in_gbk), "GBK");
    expect_same("LC_ALL=C glyphgen 电子", "glyphgen 电子");
    expect_same("LC_ALL=C glyphgen \"$(echo 电子 | to gbk)\"", "glyphgen 电子");
    expect_same(
        text("%s gbk glyphgen \"$(echo 小 | to gbk)\" --scan \"$(echo 列行式 | to gbk)\"", in_gbk),
        "glyphgen 小 --scan page");
    expect_same(text("%s gbk glyphgen 电子", in_gbk), "glyphgen 电子");
    expect_output(
        text("%s { gbk glyphgen 中 -F $DEJAVU 2>&1 || true; } | iconv -f gbk | grep -o 中", in_gbk),
        "中");
}

Test(encoding, an_encoding_for_the_files_leaves_utf8_text_alone)
{
    expect_output("echo 小 | to gbk >a; chars 电子 -T a --encoding gbk", "电子小");
    expect_output("chars 25°C může -T a --encoding gbk", "25°Cmůže小");
}

Test(encoding, invisible_characters_are_dropped_and_named)
{
    expect_same("chars $'电\\u200B子\\uFE0F'", "echo 电子");
    expect_warning("chars $'电\\u200B子\\uFE0F'", "U+200B, U+FE0F");
    expect_warning("printf 'A\\n电\\u200B' >a; chars -T a", "U+200B at a:2");
}

Test(encoding, a_large_file_is_judged_by_a_part_and_checked_whole)
{
    expect_ok("{ head -c 300001 /dev/zero | tr '\\0' A; for i in {1..20}; do chars -c gb2312-1 -c "
              "gb2312-2; done; } >a");
    expect_same("to gbk <a | chars -T - -u 2>&1", "chars -T a -u");
    expect_same("to utf-16be <a | chars -T - -u 2>&1", "chars -T a -u");
    expect_failure("{ to gbk <a; printf '\\xFF'; } | glyphgen -T -", 1, ":21: broken text");
}

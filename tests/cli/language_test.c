/* Messages and help in Chinese. ./dev lint checks that po/zh_CN.po is complete. */
#include "cli/wrap.h"
#include "formats/shared/format.h"
#include "support/command.h"

#define CHINESE "export LANGUAGE=zh_CN; "
#define NO_LANGUAGE "env -u LANGUAGE -u LC_ALL -u LC_MESSAGES -u LANG"

static void expect_language(const char *variables, const char *message)
{
    /* Under Wine, MSYSTEM keeps the messages in UTF-8 whatever the locale. */
    expect_failure(text(NO_LANGUAGE " MSYSTEM=MINGW64 %s glyphgen --bold=1", variables), 2,
                   message);
}

static void expect_chinese(const char *variables)
{
    expect_language(variables, "--bold 不带参数");
}

static void expect_english(const char *variables)
{
    expect_language(variables, "--bold takes no value");
}

Test(language, simplified_chinese_goes_by_many_names)
{
    static const char *const chinese[] = {"zh",      "zh_CN",      "zh_SG.UTF-8", "zh-CN",
                                          "zh-Hans", "zh-Hans-HK", "zh.UTF-8",    "zh_CN@pinyin"};
    static const char *const others[] = {"zh_TW", "zh_HK.UTF-8", "zh_MO", "zh-Hant", "zh-Hant-CN",
                                         "zha",   "ja_JP",       "en_US", "C",       ":"};
    for (size_t i = 0; i < GG_COUNT(chinese); i++)
        expect_chinese(text("LANGUAGE=%s", chinese[i]));
    for (size_t i = 0; i < GG_COUNT(others); i++)
        expect_english(text("LANGUAGE=%s", others[i]));
}

Test(language, the_first_variable_that_is_set_decides)
{
    expect_english("");
    expect_chinese("LANG=zh_CN.UTF-8");
    expect_english("LANG=zh_CN.UTF-8 LC_MESSAGES=C");
    expect_chinese("LANG=en_US.UTF-8 LC_MESSAGES=zh_CN.UTF-8");
    expect_english("LC_MESSAGES=zh_CN.UTF-8 LC_ALL=de_DE.UTF-8");
    expect_chinese("LC_MESSAGES=C LC_ALL=zh_CN.UTF-8");
    expect_english("LC_ALL=zh_CN.UTF-8 LANGUAGE=en");
    expect_chinese("LC_ALL=C LANGUAGE=zh_CN");
    expect_chinese("LANGUAGE= LC_ALL= LANG=zh_CN.UTF-8");
}

Test(language, in_a_list_the_first_that_we_have_wins)
{
    expect_chinese("LANGUAGE=fr::zh_CN:en");
    expect_chinese("LANGUAGE=zh_TW:zh_CN");
    expect_english("LANGUAGE=fr:en_GB:zh_CN");
}

Test(language, a_legacy_locale_gets_chinese_only_if_it_can_show_it)
{
    skip_on_windows("the code page takes the place of the locale's encoding");
    expect_ok("localedef -f GBK -i zh_CN ./zh_CN.GBK; localedef -f EUC-JP -i ja_JP ./ja_JP.EUC-JP");
    /* glibc's newlocale() leaks its copy of LOCPATH. */
    const char *setup = CHINESE "export LOCPATH=$PWD ASAN_OPTIONS=detect_leaks=0;";
    expect_same(text("%s LC_ALL=zh_CN.GBK glyphgen --help | iconv -f gbk", setup),
                CHINESE "glyphgen --help");
    expect_failure(text("%s LC_ALL=ja_JP.EUC-JP glyphgen --bold=1", setup), 2, "takes no value");
}

/* ---- Help ---- */

Test(language, help_has_no_english_left)
{
    const char *lists =
        "{ glyphgen --help; glyphgen --list-presets; glyphgen --list-fonts | "
        "sed '/^$/,$d'; } | { grep -cE '\\b(the|a|of|or|and|is|with|default) ' || true; }";
    expect_output(text(CHINESE "%s", lists), "0");
    cr_expect_str_neq(expect_ok(lists).out, "0\n");
    expect_same(CHINESE "glyphgen --help | grep -E '^  (-., |    )--' | cut -c 1-30",
                "glyphgen --help | grep -E '^  (-., |    )--' | cut -c 1-30");
}

Test(language, help_fits_80_columns)
{
    expect_output(CHINESE "glyphgen --help >help; test $(wc -L <help) -le 80; "
                          "grep -cE '^ *(，|。|、|；|：|）)|（$' help || true",
                  "0");
}

Test(language, help_names_the_settings_as_pctolcd2002_does)
{
    expect_output(
        CHINESE "glyphgen --help | grep -E '^ +--(.sb|cathode|anode) ' | xargs",
        "--msb 顺向：高位在前（默认） --lsb 逆向：低位在前 "
        "--cathode 阴码：亮点为 1，高电平点亮（默认） --anode 阳码：亮点为 0，低电平点亮");
}

static void expect_wrapped(const char *line, int columns, const char *expected)
{
    struct gg_buffer out = {0};
    wrap_append(&out, line, 0, columns);
    cr_expect_str_eq(out.data, expected);
    gg_buffer_free(&out);
}

Test(language, lines_break_between_hanzi_but_not_from_their_punctuation)
{
    expect_wrapped("一二三四五", 6, "一二三\n四五\n");
    expect_wrapped("一二三，四", 6, "一二\n三，四\n");
    expect_wrapped("一二（三）", 6, "一二\n（三）\n");
    expect_wrapped("一二 --bold 三", 9, "一二\n--bold 三\n");
}

/* ---- Messages ---- */

Test(language, errors_are_whole_chinese_sentences)
{
    expect_failure(CHINESE "glyphgen A --blod", 2, "运行 glyphgen --help 可查看用法");
    expect_failure(CHINESE "glyphgen -T none", 1, "无法读取 none：文件或文件夹不存在");
    expect_failure(CHINESE "glyphgen -i - </dev/null", 1, "标准输入 是空文件");
    expect_failure(CHINESE "glyphgen -c gb2312 --dialect c51", 1, "超过了 8051 的上限 65535 字节");
    expect_failure(CHINESE "glyphgen 电 -s 200 -f u8g2", 1, "电 (U+7535) 的宽度为");
    expect_failure(CHINESE "head -c 60 $PCTOLCD/probe.png >a.png; glyphgen -i a.png", 1,
                   "PNG 图片 a.png 不完整或已损坏：数据提前结束");
    write_file("a.c", "char a[] = {1, 2};\nchar b[] = {3,");
    expect_failure(CHINESE "glyphgen --decode a.c", 1,
                   "a（第 1 行，2 字节），b（第 2 行，1 字节）");
    expect_failure(CHINESE "glyphgen --decode a.c:b", 1, "a.c:2: 这个表的 { 缺少配对的 }");
}

Test(language, warnings_and_notes_are_too)
{
    expect_warning(CHINESE "glyphgen A --endian big -f bin", "glyphgen: 警告：--endian 对单字节");
    expect_warning(CHINESE "glyphgen -c U+4E00-U+4E31 -F $DEJAVU", "，以及另外 10 个");
    expect_warning(CHINESE "glyphgen 电子 -o a.h; glyphgen --decode a.h",
                   "a.h：2 个字模；根据注释识别为 --decode-as 16x16,row,msb,cathode");
}

Test(language, a_place_comes_first_and_its_severity_stays_english)
{
    write_file("a.c", "\n\"电\"");
    const char *line = CHINESE "glyphgen --lookup --from-source a.c -F $DEJAVU";
    expect_warning(text("%s --missing box", line), ": warning: 所有字体中都没有这些字");
    expect_failure(line, 1, "a.c:2: 所有字体中都没有 电 (U+7535)（见 a.c:2）");
}

Test(language, an_error_on_a_worker_thread_is_chinese)
{
    /* The glyphs' outlines lie in this part of the file. */
    expect_ok("cp $DEJAVU bad.ttf; head -c 300000 /dev/zero | tr '\\0' '\\177' | "
              "dd of=bad.ttf bs=1000 seek=100 conv=notrunc status=none");
    expect_failure(CHINESE "GLYPHGEN_THREADS=4 glyphgen -c U+0100-U+052F -F bad.ttf", 1,
                   "bad.ttf 已损坏，无法绘制 U+");
}

/* ---- Files ---- */

static void expect_same_in_both_languages(const char *line)
{
    expect_same(text(CHINESE "{ %s; } | cksum", line), text("{ %s; } | cksum", line));
}

Test(language, no_format_depends_on_it)
{
    for (size_t i = 0; gg_formats[i]; i++)
        expect_same_in_both_languages(text("glyphgen 电A -f %s", gg_formats[i]->name));
    expect_same_in_both_languages("glyphgen 电A -p zjy-tft");
    expect_same_in_both_languages(
        "echo 电A >t; glyphgen -T t --lookup -o a.c --header a.h --index i --depfile d; "
        "cat a.c a.h i d; glyphgen --decode a.c; rm a.c a.h");
}

Test(language, standard_input_keeps_its_english_name_in_files)
{
    static const char *const lines[] = {"glyphgen -i - <$PCTOLCD/probe.png",
                                        "glyphgen -i $PCTOLCD/probe.png -f art | glyphgen -i -",
                                        "glyphgen A -f art | glyphgen A -F -"};
    for (size_t i = 0; i < GG_COUNT(lines); i++)
        expect_output(text(CHINESE "%s | grep -o 'standard input' | uniq", lines[i]),
                      "standard input");
}

#include "text/stamp.h"

#include "support/command.h"

static const char *field(const char *comment, const char *name)
{
    struct gg_stamp stamp;
    struct gg_buffer value = {0};
    if (!gg_stamp_find(comment, strlen(comment), &stamp))
        return "no stamp";
    const char *found = gg_stamp_field(&stamp, name, &value) ? text("%s", value.data) : "no field";
    gg_buffer_free(&value);
    return found;
}

Test(stamp, is_read_however_it_is_wrapped)
{
    static const char *const breaks[] = {" ", "\n * ", "\r\n\t", "\n; ", "\n// ", "\n# ", "\n-- "};
    for (size_t i = 0; i < GG_COUNT(breaks); i++) {
        const char *gap = breaks[i];
        const char *comment =
            text("/* glyphgen-stamp:2%slayout.a=8x8,flip-h%skeys=UTF-8%scrc=0123ABCD*/ x=1", gap,
                 gap, gap);
        cr_expect_str_eq(field(comment, "layout.a"), "8x8,flip-h");
        cr_expect_str_eq(field(comment, "keys"), "UTF-8");
        cr_expect_str_eq(field(comment, "layout"), "no field");
        cr_expect_str_eq(field(comment, "x"), "no field");
    }
}

Test(stamp, what_only_starts_like_one_is_passed_over)
{
    cr_expect_str_eq(field("glyphgen-stamp:2 keys=A", "keys"), "no stamp");
    cr_expect_str_eq(field("glyphgen-stamp: keys=A crc=00000000", "keys"), "no stamp");
    cr_expect_str_eq(field("glyphgen-stamp:2 keys=A crc=0000", "keys"), "no stamp");
    cr_expect_str_eq(field("glyphgen-stamp:2 keys=A glyphgen-stamp:3 keys=B crc=00000000", "keys"),
                     "B");
}

static void expect_fields(const char *arguments, const char *fields)
{
    expect_output(
        text("glyphgen -q %s | LC_ALL=C sed -En 's/.* glyphgen-stamp:2 (.*) crc=.{8}$/\\1/p'",
             arguments),
        fields);
}

Test(stamp, has_the_fields_that_apply)
{
    expect_fields("电 --rotate 90 --lookup --keys gbk",
                  "format=c layout=16x16,row,msb,cathode,rotate90 keys=GBK");
    expect_fields("A -s 8 --lookup --keys windows-1251",
                  "format=c layout=8x8,row,msb,cathode keys=CP1251");
    expect_fields("电 -f mif --word 16 --index i --keys gbk",
                  "format=mif layout=16x16,row,msb,cathode,word16,big");
    expect_fields("电 -p waveshare -s 16,32",
                  "format=c layout.Font12CN_Table=16x21,row,msb,cathode "
                  "layout.Font24CN_Table=32x41,row,msb,cathode keys=GBK");
    expect_fields("电 -f gfx", "format=gfx keys=UTF-8");
    expect_fields("电 -f art", "format=art");
    expect_fields("电 -f bdf", "format=bdf");
    expect_fields("电 -f pctolcd", "");
}

Test(stamp, has_the_turn_of_a_decoded_table_too)
{
    expect_ok("glyphgen 电 --rotate 90 -o f.h");
    expect_fields("--decode f.h -f a51 --rotate 90 --flip h",
                  "format=a51 layout=16x16,row,msb,cathode,rotate180,flip-h");
}

Test(stamp, claims_no_turn_that_is_not_known)
{
    expect_ok("glyphgen 温度高低报警设置 --rotate 90 -o r.bin;"
              "glyphgen -q --decode r.bin --decode-as 16x16,row,msb,cathode -o t.h; glyphgen -q 湿 "
              "--update t.h");
    expect_same("grep -o '0x..' t.h | tail -n 32 | cut -c3- | tr A-F a-f | xargs",
                "bytes 湿 --rotate 90");
}

/* gzip's trailer starts with the CRC-32, low byte first. */
Test(stamp, the_checksum_is_a_crc32_of_all_but_its_digits_and_white_space)
{
    expect_ok("glyphgen 电子 -f a51 -o f");
    expect_same("sed -n 's/.*crc=//p' f",
                "sed 's/crc=.*/crc=/' f | tr -d ' \\n' | gzip | tail -c 8 | od -An -N4 -tx1 |"
                "awk '{ print toupper($4 $3 $2 $1) }'");
}

Test(stamp, the_users_text_cannot_pass_for_one)
{
    const char *fake = "glyphgen-stamp:2 layout=8x8 crc=00000000";
    expect_output(
        text("glyphgen 电 -f art >'%s.art'; for words in \"'%s'\" '%s' \"电 -F '%s.art'\" \"-i "
             "'%s.art'\"; do"
             "  eval glyphgen -q $words -o f.h; grep -c glyphgen-stamp: f.h; done | xargs; ls f*",
             fake, fake, fake, fake, fake),
        "1 1 1 1\nf.h");
    expect_same(text("glyphgen 'a %s'", fake),
                text("eval \"$(glyphgen 'a %s' | sed -n 's/.*Command: //p')\"", fake));
}

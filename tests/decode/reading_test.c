/* Tables as people leave them. The bytes are 电 and 明 from published tutorials. */
#include "decode/decode.h"
#include "support/command.h"
#include "support/picture.h"

#define DIAN "0x10,0xFE,0x92,0xFE,0x92,0xFE,0x11,0x1F"
#define MING "0x0F,0xE9,0xAF,0xE9,0xAF,0xA9,0xEB,0x11"
#define BOTH "10 fe 92 fe 92 fe 11 1f 0f e9 af e9 af a9 eb 11"
#define AS "--decode-as 8x8,row,msb,cathode"

/* `labels` has the first word of each: "U+7535 picture". */
static void expect_read(const char *table, const char *bytes, const char *labels)
{
    write_file("table.h", table);
    struct outcome got = run("bytes -q --decode table.h " AS "; glyphgen -q --decode table.h " AS
                             " -f art | grep -o '^[Up][^ ]*' | xargs");
    cr_expect(strcmp(got.out, text("%s\n%s\n", bytes, labels)) == 0, "%s\nreads as\n%s%s", table,
              got.out, got.err);
}

static void expect_refusal(const char *table, const char *part)
{
    write_file("table.h", table);
    expect_failure("glyphgen --decode table.h " AS, 1, part);
}

static const char *const labelled[] = {
    "unsigned char code t[][8] = {{" DIAN "},/*\"电\",0*/\n{" MING "},/*\"明\",1*/\n};",
    "char "
    "t[][4]={\n{0x10,0xFE,0x92,0xFE},/*\"电\",0*/"
    "\n{0x92,0xFE,0x11,0x1F},\n{0x0F,0xE9,0xAF,0xE9},\n{0xAF,0xA9,0xEB,0x11}};/*\"明\",1*/",
    "#define N 2\n#define W (N << 2)\nconst uint8_t t[N][W] PROGMEM =\n{\n/*--  文字:  电  "
    "--*/\n/*--  宋体12;  宽x高=8x8   --*/\n" DIAN ",\n/*--  文字:  明  --*/\n" MING "\n};",
    "const GB t[] = {\"电\"," DIAN ",/*\"子\",0*/\n\"明\"," MING "};",
    "struct { char *k; char d[8]; } t[] = {{.k = \"\\xB5\\xE7\", .d = {" DIAN
    "}}, {\"\\xE6\\x98\\x8E\", {" MING "}}, {\"\", {1,2,3,4,5,6,7,8}}};",
    "GB t[] = {{{0xB5, 0xE7}, {" DIAN "}}, {0xE6, 0x98, 0x8E, {" MING "}}};",
    "GB t[] = {{0xB5E7, {" DIAN "}}, {0x660E, " MING "}};",
    "char t[] = {\n//" MING ",/*\"子\",0*/\n" DIAN ",/*\"电\",1*/\n#if 0\n1,2,3,\n#else\n" MING
    " /*\"明\",2*/\n#endif\n};",
    "char t[] = {" DIAN ",/*\"µç\",0*/\n" MING "/*\"Ã÷\",1*/};",
    "char t[] = {\n" DIAN ", // U+7535\n" MING
    ", // '明'\n};\nvoid f(void) { puts(\"x[] = {1}\"); }",
    "  ORG 0\n  MOV A,#1\nTAB:\nDB 10H FEH 92H FEH 92H FEH 11H 1FH;\"电\",0\n db "
    "0Fh,0E9h,0AFh,0E9h\n db 175,10101001B,$EB,0x11 ;\"明\",1\nEND",
    " 电(0) 明(1)\n\n{" DIAN "},/*\"电\",0*/\n\n{" MING "},/*\"明\",1*/\n",
};

Test(decode_reading, labels_and_keys)
{
    for (size_t i = 0; i < GG_COUNT(labelled); i++)
        expect_read(labelled[i], BOTH, "U+7535 U+660E");
}

Test(decode_reading, numbers_and_dumps)
{
    static const char *const tables[] = {
        "char t[] = {16, 0376, 0b10010010, B11111110, X__X__X_, (uint8_t)~0x01, 0x11u, 32 - "
        "1,\n" MING "};",
        "10 FE 92 FE 92 FE 11 1F\n0F E9 AF E9 AF A9 EB 11\n",
        "10,fe,92,fe,92,fe,11,1f,0f,e9,af,e9,af,a9,eb,11",
        "10fe92fe92fe111f0fe9afe9afa9eb11\n",
        "16, 254, 146, 254, 146, 254, 17, 31,\n15, 233, 175, 233, 175, 169, 235, 17\n",
        DIAN ",\n" MING,
    };
    for (size_t i = 0; i < GG_COUNT(tables); i++)
        expect_read(tables[i], BOTH, "picture picture");
    expect_read("DB 01 02 03 04 05 06 0A\n", "db 01 02 03 04 05 06 0a", "picture");
}

Test(decode_reading, dumps_by_real_tools)
{
    expect_ok("glyphgen '温度    湿计ABC' -o font.bin");
    static const char *const tools[] = {"xxd",    "xxd -p",       "xxd -g1 -u",
                                        "xxd -i", "od -Ax -tx1z", "od -An -v -tx1"};
    for (size_t i = 0; i < GG_COUNT(tools); i++)
        expect_same(text("%s font.bin | bytes -q --decode -", tools[i]), "hex <font.bin");
    expect_failure("xxd font.bin | sed 2,3d | glyphgen --decode -", 1,
                   "input:2: cannot read '00000030'");
}

Test(decode_reading, a_short_row_is_filled_as_a_compiler_fills_it)
{
    expect_read("char t[][8] = {{0}, {" DIAN "}, {" MING "}};", "00 00 00 00 00 00 00 00 " BOTH,
                "picture picture picture");
}

Test(decode_reading, any_encoding_and_line_end)
{
    write_file("table.h", labelled[2]);
    expect_output("to gbk <table.h | sed 's/$/\\r/' | chars -q --decode -", "电明");
    expect_output("to utf-16 <table.h | chars -q --decode -", "电明");
}

Test(decode_reading, garbled_labels_are_no_characters)
{
    const char *table = "char t[] = {" DIAN ",/*\"\xEF\xBF\xBD\",0*/\n" MING "/*\"锟斤拷\",1*/};";
    expect_read(table, BOTH, "picture picture");
    expect_warning("glyphgen --decode table.h " AS, "2 labels are garbled");
    expect_read("GB t[] = {\"°C\"," DIAN ",\"明\"," MING "};", BOTH, "picture U+660E");
    expect_read("char t[] = {" DIAN ",/*\"?\",0*/\n" MING "/*\"?\",1*/};", BOTH, "picture picture");
}

Test(decode_reading, counts_in_comments_are_no_labels)
{
    expect_output("glyphgen 温度湿计 -f bin | xxd -p -c32 | sed 's/../0x&,/g' | awk '{ print $0 "
                  "\"//\" NR }' | glyphgen -q --decode - -f art | grep -c picture",
                  "4");
}

Test(decode_reading, lone_characters_in_comments_are_labels_if_they_look_so)
{
    expect_output(
        "glyphgen 温度湿计 -f pctolcd | sed -E 's,/[*]\"(.)\".*,// \\1,' | chars -q --decode -",
        "温度湿计");
}

Test(decode_reading, several_arrays_are_listed)
{
    write_file("two.h", "char a[] = {" DIAN "};\n#ifdef BIG\nchar b[] = {" DIAN "," MING
                        "};\n#else\nchar b[] = {" MING "};\n#endif\n");
    expect_failure("glyphgen --decode two.h", 1, "a (line 1, 8 bytes), b (line 3, 16 bytes)");
    expect_failure("glyphgen --decode two.h:c", 1, "no array called 'c'");
    expect_failure("glyphgen --decode two.h:b", 1, "two.h:LINE");
    expect_output("bytes -q --decode two.h:3 " AS, BOTH);
}

Test(decode_reading, faults_are_named)
{
    expect_refusal("char t[] = {\n" DIAN ",\nOOPS};", "table.h:3: cannot read 'OOPS'");
    expect_refusal("char t[] = {" DIAN "\n" MING "};", "table.h:1: cannot read '0x1F");
    expect_refusal("char t[] = {" DIAN ",", "without its }");
    expect_refusal("char t[] = {0x100, 1, 2, 3, 4, 5, 6, 7};", "0x100, does not fit 8 bits");
    expect_refusal("char t[] = {" DIAN ", 1};", "does not fit the 9 bytes");
    expect_refusal("GB t[] = {\"电\"," DIAN ",\n\"明\"," MING ",\n\"子\",1,2,3,\n\"电\"," DIAN "};",
                   "table.h:3: the glyph here has 3 bytes, but most have 8");
    expect_refusal("#include <stdio.h>\nextern char t[];\n", "holds no table");
    expect_refusal("", "is empty");
    expect_failure("glyphgen 电 | sed 's/define/de\\x00fine/;T;:a;n;ba' | glyphgen --decode -", 1,
                   "NUL bytes");
    expect_failure("glyphgen --decode $PCTOLCD/probe.png", 1, "--image");
    expect_failure("{ printf 'char t[] = '; printf '{%.0s' {1..99}; } | glyphgen --decode -", 1,
                   "limit of 64");
}

Test(decode_reading, doubts_are_warned_of)
{
    write_file("table.h", "char t[] = {" DIAN ",\n#ifdef MORE\n" MING "\n#endif\n};");
    expect_warning("glyphgen --decode table.h " AS, "table.h:2: this condition is taken as true");
    expect_warning("glyphgen --decode table.h --decode-as 6x8,row,msb,cathode", "lit bits outside");
}

Test(decode_reading, damaged_tables_end_in_glyphs_or_a_message)
{
    static const char signs[] = "{}[]\"'/*\\#=,;:\n0xX(\xB5";
    struct gg_decode_settings settings = {0};
    struct gg_error error = {0};
    cr_assert(gg_spec_parse("8x8,row,msb,cathode,upright", &settings.spec, &error));
    uint32_t seed = 1;
    for (int i = 0; i < 300; i++) {
        char bytes[512];
        int size = snprintf(bytes, sizeof bytes, "%s", labelled[(size_t)i % GG_COUNT(labelled)]);
        for (int n = random_below(&seed, 3); n >= 0; n--)
            bytes[random_below(&seed, size)] = signs[random_below(&seed, sizeof signs - 1)];
        struct gg_file file = {"damaged", (const uint8_t *)bytes, (size_t)size, false};
        struct gg_decoded decoded;
        bool ok = gg_decode(&file, &settings, &decoded, &error);
        cr_expect(
            ok ? decoded.pictures.count > 0
               : (strstr(error.failure.text, "damaged") || strstr(error.failure.file, "damaged")),
            "%s", bytes);
        gg_decoded_free(&decoded);
    }
}

Test(decode_reading, keys_have_the_escapes_of_c)
{
    expect_read("GB t[] = {L\"\\x7535\"," DIAN ",u8\"\\U0000660E\"," MING "};", BOTH,
                "U+7535 U+660E");
    expect_read("GB t[] = {\"\\265\\\n\\347\"," DIAN ",\"\\n\"," MING "};", BOTH, "U+7535 picture");
    expect_read("\"\\\"\"," DIAN ",\n\"\\\\\"," MING, BOTH, "U+0022 U+005C");
    expect_read("DB '''',10H,0FEH,92H,0FEH,92H,0FEH,11H,1FH\nDB '\\'\nDB " MING, BOTH,
                "U+0027 U+005C");
    expect_refusal("GB t[] = {\"明\"," MING ",\n\"电," DIAN ",\n};", "cannot read '\"电,");
}

Test(decode_reading, a_backslash_as_a_label_does_not_hide_the_next_glyph)
{
    expect_read("char t[] = {\n" DIAN ", // \\\n" MING "\n};", BOTH, "picture picture");
}

/* The compiler is the judge of what the numbers come to. */
Test(decode_reading, negative_numbers_and_casts_are_as_wide_as_the_elements)
{
    static const struct {
        const char *head, *type; /* as the target's compiler sees the table */
        int bits;
    } tables[] = {
        {"", "unsigned char", 8},
        {"", "int8_t", 8},
        {"", "unsigned int", 16},
        {"", "int", 16},
        {"", "unsigned", 16},
        {"", "short", 16},
        {"", "uint16_t", 16},
        {"", "unsigned long", 32},
        {"", "int32_t", 32},
        {"typedef unsigned short row;", "row", 16},
        {"typedef uint32_t a; typedef a b;", "b", 32},
        {"#define ROW unsigned int", "ROW", 16},
    };
    const char *numbers = "~0x18, -1, -0x80, ~(1 << 7), (uint8_t)~1, (int8_t)0x80, "
                          "(unsigned char)0x1F0 >> 4, ~0x0F & 0xFF, -16 / 2, (short)~3, ~0u, 7";
    for (size_t i = 0; i < GG_COUNT(tables); i++) {
        int bits = tables[i].bits;
        write_file("t.h",
                   text("%s\nconst %s t[] = {%s};\n", tables[i].head, tables[i].type, numbers));
        write_file("a.c",
                   text("#include <stdint.h>\n#include <stdio.h>\n#include \"t.h\"\n"
                        "int main(void) { for (int i = 0; i < 12; i++) for (int n = %d; n >= "
                        "0; n -= 8) putchar(t[i] >> n & 255); }",
                        bits - 8));
        expect_same(text("bytes -q --decode t.h --decode-as %dx12,row,msb,cathode,upright", bits),
                    "gcc -w a.c -o a; ./a | hex");
    }
}

Test(decode_reading, a_negative_number_is_as_wide_as_it_is_spelled)
{
    const char *read = "bytes -q --decode t.h --decode-as row,msb,cathode,upright";
    write_file("t.h", "unsigned int code t[] = {~0x0018, 0x0018};");
    expect_output(text("%s,16x2", read), "ff e7 00 18");
    write_file("t.h", "FROM_A_HEADER t[] = {~0x0018, ~0x0024};");
    expect_output(text("%s,16x2", read), "ff e7 ff db");
    write_file("t.h", "unsigned int t[] = {~0x00000018};");
    expect_output(text("%s,32x1", read), "ff ff ff e7");
    expect_read("GB t[] = {{{(char)0xB5, -25}, {" DIAN "}}, {(short)0xC3F7, {" MING "}}};", BOTH,
                "U+7535 U+660E");
}

Test(decode_reading, a_negative_number_of_unknown_width_is_refused)
{
    expect_refusal("unsigned t[] = {1, ~0u >> 4};", "cannot read '~0u >> 4'");
    expect_refusal("unsigned long long t[] = {1, ~0x18};", "cannot read '~0x18'");
    expect_refusal("char t[] = {-257, 1, 2, 3, 4, 5, 6, 7};", "does not fit 8 bits");
}

Test(decode_reading, groups_of_four_or_eight_digits_are_words_in_a_memh_file)
{
    const char *read = "dots -q --decode t.memh --decode-as row,lsb,cathode,upright";
    write_file("t.memh", "0001 8003\n");
    expect_output(text("%s,16x2", read), "#............... ##.............#");
    expect_output(text("%s,16x2,word8", read), "........#....... .......###......");
    write_file("t.memh", "00000003\n");
    expect_output(text("%s,32x1", read), "##..............................");
    /* Other dumps group their bytes in this way, so there it takes word16. */
    write_file("t", "0001 8003\n");
    const char *other = "dots --decode t --decode-as row,lsb,cathode,upright,16x2";
    expect_output(text("%s,word16 -q", other), "#............... ##.............#");
    expect_output(text("%s 2>err; grep -c word16 err", other),
                  "........#....... .......###......\n1");
    write_file("t", "8003\n10\n8003\n10\n");
    expect_failure("glyphgen --decode t", 1, "cannot read '8003'");
}

Test(decode_reading, one_long_line_of_strings_comments_or_braces)
{
    expect_output("python3 -c 'print(\"char a[] = {\" + \"\\\"a\\\",/**/{},\" * 100000 + \"};"
                  "char t[] = {" DIAN "," MING "};\")' | bytes -q --decode - " AS,
                  BOTH);
}

/* Tables in the shapes that public firmware has, and ROM images. */
#include "support/command.h"

#define OLD "春夏秋冬山水"
/* Shell functions: the numbers of some glyphs, and a line for each glyph with $c and $n in it. */
#define TABLES                                                                                     \
    "numbers() { glyphgen -q \"$@\" -f bin | hex | sed 's/[^ ]*/0x&,/g; s/ //g'; }; "              \
    "each() { i=0; for c in 春 夏 秋 冬 山 水; do n=$(numbers $c ${2-}); eval \"echo "       \
    "\\\"$1\\\"\"; "                                                                               \
    "i=$((i + 1)); done; }; "

static void expect_old_glyphs(const char *file)
{
    expect_same(text("glyphgen -q --decode %s -f art | grep '^[U#.]'", file),
                "glyphgen " OLD " -f art | grep '^[U#.]'");
}

Test(decode_shapes, key_bytes_before_the_dots_are_no_dots)
{
    expect_ok(
        TABLES
        "{ echo 'char t[6][34] = {'; "
        "each '$(printf $c | to gbk | hex | sed \"s/[^ ]*/0x&,/g\") $n' '--scan column --lsb'; "
        "echo '};'; } >t.c");
    expect_warning("glyphgen --decode t.c", "16x16,column,lsb");
    expect_old_glyphs("t.c");
}

Test(decode_shapes, a_width_or_a_key_may_stand_on_either_side)
{
    static const char *const entries[] = {"{\\\"$c\\\", 16, 16, $n},", "{$n 16, \\\"$c\\\"},",
                                          "$n \\\"$c\\\",", "\\\"$c\\\", 0x10, $n",
                                          "{{$n}, \\\"$c\\\", 16},"};
    for (size_t i = 0; i < GG_COUNT(entries); i++) {
        expect_ok(text(TABLES "{ echo 'cell t[] = {'; each '%s'; echo '};'; } >t.c", entries[i]));
        expect_old_glyphs("t.c");
    }
}

Test(decode_shapes, a_blank_slot_of_two_pasted_spaces_is_one_glyph)
{
    expect_warning(TABLES
                   "{ echo 'char t[] = {'; for _ in 1 2; do "
                   "echo \"$(numbers ' ' -s 8x16)/*\\\" \\\",0*/\"; done; "
                   "each '$n/*\\\"$c\\\",$((i + 1))*/'; echo '};'; } >t.h; glyphgen --decode t.h",
                   "7 glyphs");
    expect_same("bytes -q 湿 --decode t.h", "bytes ' " OLD "湿'");
}

Test(decode_shapes, a_table_that_code_compares_is_still_one_array)
{
    expect_ok(TABLES "{ echo 'cell t[] = {'; each '{\\\"$c\\\", $n},'; echo '};'; "
                     "echo 'void f(void) { if (t[i].k[0] == s[0]) { g(1, 2); } }'; } >f.c");
    expect_old_glyphs("f.c:t");
}

Test(decode_shapes, pointers_lead_to_the_arrays_of_single_glyphs)
{
    expect_ok(TABLES "{ each 'const char g$i PROGMEM[] = {$n};'; echo 'cell all[] = {'; "
                     "each '{\\\"$c\\\", &g$i[0], 16, sizeof g$i},'; echo '};'; } >f.h");
    expect_old_glyphs("f.h:all");
    expect_same("bytes -q --decode f.h:g1", "bytes 夏");
}

Test(decode_shapes, python_gives_what_python_itself_reads)
{
    expect_ok(TABLES "{ echo 'dots = {'; each '0x$(printf $c | hex | tr -d \" \"): bytes([$n]),' "
                     "'--scan strip'; "
                     "echo '}'; } >font.py");
    expect_old_glyphs("font.py");
    expect_same("bytes -q --decode font.py",
                "python3 -Bc 'import font; print(b\"\".join(font.dots.values()).hex(\" \"))'");
}

Test(decode_shapes, a_hardware_language_is_named)
{
    write_file("rom.v", "module rom(output [7:0] q);\nassign q = 8'h10;\nendmodule\n");
    expect_failure("glyphgen --decode rom.v", 1, "is Verilog or VHDL, which is not read");
}

Test(decode_shapes, a_ragged_table_is_refused_with_its_line)
{
    write_file(
        "t.h",
        "char t[] = {\n1,2,3,4,5,6,7,\n1,2,3,4,5,6,7,\n1,2,3,4,5,6,7,8,\n1,2,3,4,5,6,7,\n};\n");
    expect_failure("glyphgen --decode t.h --decode-as 8x7,row,msb,cathode", 1, "t.h:4: ");
}

Test(decode_shapes, a_picture_is_not_cut_into_glyphs)
{
    expect_ok("convert -size 128x64 xc:white +antialias -fill none -stroke black -draw "
              "'rectangle 0,0 127,63 line 0,20 127,20 line 0,44 127,44 line 40,0 40,63' p.png; "
              "glyphgen -i p.png -p ssd1306 -o p.bin");
    expect_failure("glyphgen --decode p.bin", 1, "#0  --decode-as 128x64,page,lsb");
    expect_warning("glyphgen --decode p.bin --decode-as 32x16,row,msb,cathode",
                   "as given, --decode-as 32x16,row,msb,cathode (");
}

Test(decode_shapes, a_preset_says_which_tables_it_draws_anew)
{
    expect_warning("glyphgen " OLD " -o old.h; glyphgen --decode old.h -p zjy-oled-old",
                   "a font draws F6x8, F8X16 anew");
}

/* ---- ROM images ---- */

Test(decode_rom, ours_read_back)
{
    static const char *const options[] = {"", "--word 16 --lsb --decimal",
                                          "--word 32 --scan page --anode"};
    for (size_t i = 0; i < GG_COUNT(options); i++) {
        expect_ok(text("for f in mif coe; do glyphgen " OLD " %s -o f.$f; done", options[i]));
        expect_old_glyphs("f.mif");
        expect_same("dots -q --decode f.coe", "dots " OLD);
    }
    expect_same("glyphgen -p hzk -f ihex | bytes -q --decode -", "bytes -p hzk");
}

Test(decode_rom, those_of_srec_cat_read_as_their_bytes)
{
    static const char *const formats[] = {"-intel", "-intel -address-length=3", "-mif 8",
                                          "-mif 16"};
    expect_ok("glyphgen " OLD " -o f.bin");
    for (size_t i = 0; i < GG_COUNT(formats); i++)
        expect_same(text("srec_cat f.bin -binary -o - %s | dots -q --decode -", formats[i]),
                    "dots " OLD);
}

Test(decode_rom, a_mif_may_have_ranges_wide_words_and_any_radix)
{
    write_file("f.mif", "% a\ncomment %\nDEPTH=3; width=64;\nADDRESS_RADIX=UNS; DATA_RADIX=HEX;\n"
                        "CONTENT\nBEGIN\n[0..2] : FF; -- all\n1 : 10FE92FE92FE111F;\nEND;\n");
    expect_output("bytes -q --decode f.mif --decode-as 8x8,row,msb,cathode",
                  "00 00 00 00 00 00 00 ff 10 fe 92 fe 92 fe 11 1f 00 00 00 00 00 00 00 ff");
}

Test(decode_rom, a_damaged_one_is_refused)
{
    expect_ok("for f in hex mif coe; do glyphgen " OLD " -o f.$f; done");
    expect_failure("sed '2s/^:10001000./:10001000F/' f.hex | glyphgen --decode -", 1,
                   "record is damaged");
    expect_failure("sed 3d f.hex | glyphgen --decode -", 1, "the addresses jump");
    expect_failure("head -n -1 f.hex | glyphgen --decode -", 1, "cut short");
    expect_failure("head -n -1 f.mif | glyphgen --decode -", 1, "cut short");
    expect_failure("head -n -1 f.coe | glyphgen --decode -", 1, "cut short");
    expect_failure("sed 's/^0003 : .*/0003 : 1FF;/' f.mif | glyphgen --decode -", 1,
                   "cannot read '1FF'");
    expect_failure("sed 's/WIDTH = 8/WIDTH = 12/' f.mif | glyphgen --decode -", 1,
                   "words of 12 bits");
}

/* The ROM formats, read back by SRecord and Icarus Verilog and compared with `-f bin`. */
#include "support/command.h"

/* Half and full cells, and labels that are punctuation in one format or another. */
#define TEXT "--half-width '电子;%-/*:@,='"

/* The packed glyphs as hexadecimal words, one a line. */
static const char *words(const char *arguments, int bits)
{
    return text("glyphgen %s --word %d %s -f bin | xxd -p -c %d", arguments, bits,
                bits > 8 ? "--endian big" : "", bits / 8);
}

static void expect_ihex_reads_back(const char *arguments, const char *spelling)
{
    expect_output(text("glyphgen -q %s %s -o rom.hex; glyphgen -q %s -o rom.bin; test -s rom.bin;"
                       "srec_cat rom.hex -intel -o - -binary | cmp - rom.bin",
                       arguments, spelling, arguments),
                  "");
}

Test(ihex, srecord_reads_back_each_word_size_and_byte_order)
{
    expect_ihex_reads_back(TEXT, "");
    expect_ihex_reads_back(TEXT " --word 16 --endian little", "");
    expect_ihex_reads_back(TEXT " --word 16 --endian big", "--per-line 3");
    expect_ihex_reads_back(TEXT " --word 32 --lsb", "");
}

Test(ihex, reads_back_past_64_kb)
{
    expect_ihex_reads_back("-p hzk", "-f ihex");
    expect_output("grep '^:......04' rom.hex", ":020000040001F9\n:020000040002F8\n:020000040003F7");
}

Test(ihex, no_record_crosses_a_64_kb_boundary)
{
    expect_ihex_reads_back("-c gb2312-1", "--per-line 255");
    /* 257 records of 255 bytes leave one byte. */
    expect_output("grep -B1 -A1 '^:......04' rom.hex | cut -c1-9",
                  ":01FFFF00\n:02000004\n:FF000000");
}

Test(ihex, exactly_64_kb_needs_no_upper_address)
{
    expect_ihex_reads_back("-c U+4E00-U+55FF", "");
    expect_output("stat -c %s rom.bin; grep -v '^:10....00' rom.hex", "65536\n:00000001FF");
}

Test(ihex, refuses_a_record_that_is_too_long)
{
    expect_failure("glyphgen 电 -f ihex --word 32 --per-line 64", 2, "255 bytes at most");
}

static const char *through_srecord_mif(const char *arguments, int bits)
{
    /* SRecord 1.64 lays a word down low byte first, whatever its manual says. */
    return text("glyphgen %s --word %d -o rom.mif; srec_cat rom.mif -mif %s -o - -binary |"
                "xxd -p -c %d",
                arguments, bits, bits > 8 ? text("-byte-swap %d", bits / 8) : "", bits / 8);
}

Test(mif, srecord_reads_back_each_word_size_and_radix)
{
    for (int bits = 8; bits <= 32; bits *= 2) {
        expect_same(through_srecord_mif(TEXT, bits), words(TEXT, bits));
        expect_same(through_srecord_mif(TEXT " --decimal --anode", bits),
                    words(TEXT " --anode", bits));
    }
}

Test(mif, reads_back_past_65536_words)
{
    expect_same(through_srecord_mif("-c gb2312-1", 8), words("-c gb2312-1", 8));
}

Test(mif, width_and_depth_count_words)
{
    expect_output("glyphgen 电子 -f mif --word 16 | grep -E '^(WIDTH|DEPTH)'",
                  "WIDTH = 16;\nDEPTH = 32;");
}

/* Verilog reports a file with too few words, too many, or anything that is no word. */
static const char *through_verilog(const char *arguments, int bits)
{
    write_file("read.v", "module read;\n"
                         "  reg [`BITS-1:0] rom[0:`WORDS-1];\n"
                         "  integer n;\n"
                         "  initial begin\n"
                         "    $readmemh(\"rom.memh\", rom);\n"
                         "    for (n = 0; n < `WORDS; n = n + 1) $display(\"%h\", rom[n]);\n"
                         "  end\n"
                         "endmodule\n");
    return text("glyphgen %s --word %d -o rom.memh;"
                "iverilog -DBITS=%d -DWORDS=$(%s | wc -l) read.v; vvp a.out 2>&1",
                arguments, bits, bits, words(TEXT, bits));
}

Test(memh, verilog_reads_back_each_word_size)
{
    for (int bits = 8; bits <= 32; bits *= 2) {
        expect_same(through_verilog(TEXT, bits), words(TEXT, bits));
        expect_same(through_verilog(TEXT " --lsb --per-line 5 --output-encoding gbk", bits),
                    words(TEXT " --lsb", bits));
    }
}

Test(memh, srecord_reads_it_as_vmem)
{
    for (int bits = 8; bits <= 32; bits *= 2) {
        expect_same(text("glyphgen %s --word %d -o rom.mem; srec_cat rom.mem -vmem -o - -binary |"
                         "xxd -p -c %d",
                         TEXT, bits, bits / 8),
                    words(TEXT, bits));
    }
}

Test(memh, refuses_decimal)
{
    expect_failure("glyphgen 电 -f memh --decimal", 2, "--decimal");
}

/* SRecord cannot read a .coe, but writes one. This leaves only the statements of either. */
#define STATEMENTS " | grep -v '^;' | tr -d ' \\n' | tr A-F a-f"

Test(coe, says_what_srecord_writes_for_the_same_bytes)
{
    /* Its writer gives up after 24 bytes. */
    expect_same("glyphgen 电子 -s 8 -f coe" STATEMENTS,
                "glyphgen 电子 -s 8 -f bin | srec_cat - -binary -o - -coe 8" STATEMENTS);
}

Test(coe, has_a_radix_and_a_vector_of_words_that_ends_with_a_semicolon)
{
    static const char form[] = "printf 'memory_initialization_radix=%d;"
                               "memory_initialization_vector=%%s;' \"$(%s | paste -sd,)\"";
    for (int bits = 8; bits <= 32; bits *= 2) {
        const char *coe = text("glyphgen %s -f coe --word %d", TEXT, bits);
        const char *decimal = text("%s | sed s/^/0x/ | xargs printf '%%u\\n'", words(TEXT, bits));
        expect_same(text("%s --per-line 7" STATEMENTS, coe), text(form, 16, words(TEXT, bits)));
        expect_same(text("%s --decimal" STATEMENTS, coe), text(form, 10, decimal));
    }
}

Test(rom, the_first_dot_is_the_high_bit_of_a_word_unless_lsb)
{
    write_file("corner.art", "U+0041 A\n##.#\n");
    expect_output("glyphgen -i corner.art --word 16 -f memh | tail -1", "D000");
    expect_output("glyphgen -i corner.art --word 16 -f coe --lsb | tail -1", "000B;");
    expect_output("glyphgen -i corner.art --word 32 -f mif --anode | grep '^0'",
                  "0000 : 2FFFFFFF;");
}

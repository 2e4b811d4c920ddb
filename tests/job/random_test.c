/* Random combinations of inputs and options. Each either fails with a message, or writes something
 * that reads back to the dots of its table. */
#include "formats/shared/vendors.h"
#include "job/run_job.h"
#include "support/command.h"
#include "support/picture.h"

static const char *const inputs[] = {
    "电子",
    "A1",
    "电A电",
    "-T text.txt",
    "-c digits",
    "--from-source src",
    "-i wide.png",
    "-i tiny.png -i wide.png",
    "啊阿 -i tiny.png -i wide.png",
    "-i glyphs.art",
    "--decode mixed.h",
    "--decode ascii.h",
    "温 --decode ascii.h",
    "--decode turned.a51",
    "温 --decode grey.h",
    "--decode halves.h --decode-as 16x16",
};

/* At most one of each row is taken, with the chance in front, out of 100. */
static const struct {
    int chance;
    const char *choices[24];
} options[] = {
    {80,
     {"-f c", "-f a51", "-f bin", "-f ihex", "-f mif", "-f coe", "-f memh", "-f pctolcd", "-f art",
      "-f bdf", "-f png", "-f u8g2", "-f gfx", "-f lvgl", "-f lvgl-bin", "-f vlw", "-f parola",
      "-f py"}},
    {15,
     {"-p ssd1306", "-p hc595-anode", "-p jiangxie -s 16", "-p zjy-oled-old", "-p waveshare -s 16",
      "-p lcdwiki-tft -s 16", "--ini c51.ini"}},
    {40, {"-s 1", "-s 5x7", "-s 8", "-s 12", "-s 8x16", "-s 17x9", "-s 24", "-s 33"}},
    {15, {"--half-width", "--full-width"}},
    {15, {"-F probe.bdf -F builtin", "-F glyphs.art --missing box", "-F probe.bdf --missing skip"}},
    {8, {"--glyph-size 7", "--glyph-size 4x12"}},
    {8, {"--offset 1,-2", "--offset -40,0"}},
    {10, {"--bold", "--italic", "--underline"}},
    {15, {"--rotate 90", "--rotate 180", "--rotate 270"}},
    {10, {"--flip h", "--flip v", "--flip hv"}},
    {5, {"--tile 2", "--dither", "--negative", "--threshold 10"}},
    {30, {"--scan column", "--scan page", "--scan strip"}},
    {25, {"--lsb"}},
    {25, {"--anode"}},
    {20, {"--word 16", "--word 32"}},
    {4, {"--endian little", "--endian big"}},
    {15, {"--bpp 2", "--bpp 4", "--bpp 8"}},
    {10, {"-u", "--sort gbk", "--lookup", "--lookup --keys gbk", "--index i.txt"}},
    {2, {"--address gb2312"}},
    {15, {"--per-line 1", "--per-line 3", "--per-line 100"}},
    {12, {"--decimal"}},
    {10, {"--output-encoding gbk", "--output-encoding ascii"}},
    {5, {"--dialect c51", "--dialect avr", "-o f.c --header f.h", "--max-bytes 64"}},
};

static const char *random_line(uint32_t *seed)
{
    const char *line = inputs[random_below(seed, GG_COUNT(inputs))];
    for (size_t i = 0; i < GG_COUNT(options); i++) {
        int count = 0;
        while (options[i].choices[count])
            count++;
        if (random_below(seed, 100) < options[i].chance)
            line = text("%s %s", line, options[i].choices[random_below(seed, count)]);
    }
    return line;
}

static bool same_dots(const struct gg_table *a, const struct gg_table *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        struct gg_bitmap first = gg_table_unpack(a, &a->entries[i]);
        struct gg_bitmap second = gg_table_unpack(b, &b->entries[i]);
        same = gg_bitmap_equal(&first, &second);
        gg_bitmap_free(&first);
        gg_bitmap_free(&second);
    }
    return same;
}

/* `reading` is a command that reads the file "made". If it `may_refuse`, it need only not be wrong.
 */
static void expect_read_back(const char *line, const struct gg_table *table, const char *reading,
                             bool may_refuse)
{
    struct job_run *again = job_run(reading);
    if (again->ok)
        cr_expect(same_dots(table, again->result.tables.items), "%s\nreads back wrongly with %s",
                  line, reading);
    else
        cr_expect(may_refuse, "%s\n%s\n%s", line, reading, again->error.failure.text);
    job_run_free(again);
}

static const char *decode_as(const struct gg_table *table)
{
    struct gg_buffer spec = {0};
    gg_layout_spell(&table->layout, table->width, table->height, &spec);
    const char *option = text("--decode-as %s,upright", spec.data);
    gg_buffer_free(&spec);
    return option;
}

/* `dump` is a shell command that prints the file "made" as raw bytes, each word big-endian. */
static void expect_words(const char *line, const struct gg_table *table, const char *dump)
{
    struct outcome got = expect_ok(dump);
    struct gg_layout big_endian = table->layout;
    big_endian.little_endian = false;
    bool same = got.out_size == table->bytes.size;
    for (size_t at = 0; same && at < got.out_size; at += gg_layout_word_bytes(&big_endian))
        same = gg_layout_word(&big_endian, (const uint8_t *)got.out + at) ==
               gg_layout_word(&table->layout, (const uint8_t *)table->bytes.data + at);
    cr_expect(same, "%s", line);
}

static void check_rom_text(const char *line, const struct job_run *run, const char *numbers)
{
    const struct gg_table *table = run->result.tables.items;
    expect_words(line, table,
                 text("for n in $(%s); do printf %%0%dx $((%s$n)); done | xxd -r -p", numbers,
                      table->layout.word_bits / 4, run->request.job.decimal ? "" : "0x"));
}

static void check_driver(const char *line, const struct job_run *run)
{
    const struct gg_driver *driver = gg_job_driver(&run->request.job);
    for (size_t i = 0; i < run->result.tables.count; i++) {
        const struct gg_table *table = &run->result.tables.items[i];
        if (table->count)
            expect_read_back(
                line, table,
                text("--decode made:%s -f bin %s", driver->tables[i].name, decode_as(table)),
                false);
    }
}

/* Returns whether there was a way to read it back. The libraries' fonts and the sheet have readers
 * of their own, in tests/libraries/ and tests/formats/. */
static bool check_output(const char *line, const struct job_run *run)
{
    const struct gg_job *job = &run->request.job;
    const struct gg_table *table = run->result.tables.items;
    const struct gg_buffer *made = &run->result.outputs.items[0].contents;
    const char *format = job->format ? job->format->name : job->ini ? "pctolcd" : "c";
    cr_assert(made->size > 0, "%s", line);
    write_bytes("made", made->data, made->size);
    if (gg_job_driver(job)) {
        check_driver(line, run);
    } else if (gg_word_index("c a51 memh", format) >= 0) {
        expect_read_back(line, table, "--decode made -f bin", false);
    } else if (strcmp(format, "pctolcd") == 0) { /* which cannot tell each glyph's size */
        expect_read_back(line, table, text("--decode made -f bin %s", decode_as(table)),
                         !gg_table_is_uniform(table) || table->entries[0].size < 4);
    } else if (strcmp(format, "art") == 0) {
        expect_read_back(line, table, "-i made -f bin", false);
    } else if (strcmp(format, "bin") == 0 || strcmp(format, "ihex") == 0) {
        struct outcome got =
            expect_ok(*format == 'b' ? "cat made" : "srec_cat made -intel -o - -binary");
        cr_expect(got.out_size == table->bytes.size &&
                      memcmp(got.out, table->bytes.data, got.out_size) == 0,
                  "%s", line);
    } else if (strcmp(format, "bdf") == 0) {
        expect_words(line, table, "sed -n '/^BITMAP/,/^ENDCHAR/{//!p}' made | xxd -r -p");
    } else if (strcmp(format, "mif") == 0) {
        check_rom_text(line, run, "grep -aoP '^\\w+ : \\K\\w+' made");
    } else if (strcmp(format, "coe") == 0) {
        check_rom_text(line, run, "sed '1,/^memory_initialization_vector/d' made | tr ',;' '  '");
    } else {
        return false;
    }
    return true;
}

static void try_random_jobs(uint32_t seed)
{
    enum { JOBS = 250 };
    expect_ok(
        "cp $PCTOLCD/probe.bdf $PCTOLCD/text/c51.ini .; cp $PCTOLCD/probe.png wide.png;"
        "pbmmake -black 2 2 | pnmtopng >tiny.png; echo 子电电A1 >text.txt;"
        "mkdir src; echo 'f(\"温度%u\");' >src/a.c; glyphgen 电A -s 12 --half-width -o glyphs.art;"
        "glyphgen 电子A --half-width -o mixed.h; glyphgen ABC -s 8x16 -o ascii.h;"
        "glyphgen 电子 --rotate 90 --word 16 -o turned.a51; glyphgen 电 -s 12 --bpp 2 -o grey.h;"
        "glyphgen -q 12 -s 32 --half-width -o halves.h");
    int read_back = 0, refused = 0;
    for (int i = 0; i < JOBS; i++) {
        const char *line = random_line(&seed);
        struct job_run *run = job_run(line);
        if (run->ok)
            read_back += check_output(line, run);
        else
            cr_expect(*run->error.failure.text, "%s\nfailed without a message", line);
        refused += !run->ok;
        job_run_free(run);
    }
    cr_expect(read_back > JOBS / 5 && refused > JOBS / 5, "%d read back, %d refused", read_back,
              refused);
}

/* For a longer search, set GLYPHGEN_TEST_SEED to other numbers. */
Test(random_jobs, fail_with_a_message_or_read_back)
{
    const char *seed = getenv("GLYPHGEN_TEST_SEED");
    try_random_jobs(seed ? (uint32_t)strtoul(seed, NULL, 10) : 1);
}

/* Each shape of table is a template here, which this file fills in with Unifont's glyphs. A file of
 * some glyphs, once updated, must be byte for byte the file that the template gives for them all.
 */
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/buffer.h"
#include "support/command.h"
#include "text/unicode.h"

/* In a template, what stands between @[ and @] is repeated for each glyph.
 *
 *   @c the character   @i its position   @, a comma, but not after the last
 *   @d its 32 bytes    @a the first 16   @b the others
 *   @g its GBK bytes   @G as one number  @e in escapes   @u its UTF-8 as a number   @U its code
 *   @n the count       @r twice that     @N 32 times that                                       */
static const struct shape {
    const char *name, *extension, *number, *separator, *template;
} shapes[] = {
    {"flat, in main.c", "c", "0x%02X", ",",
     "/* 字库 */\nunsigned char hz[]={@[\n@a,\n@b,/*\"@c\",@i*/@]\n};\n"
     "unsigned char logo[]={1,2,4,8,16,32,64,128};\nint main(void) { return hz[0] + logo[0]; }\n"},
    {"flat, with its length", "h", "0x%02x", ", ",
     "const unsigned char hz[@N] = {@[\n\t// @c\n\t@d@,@]\n};\n"},
    {"a length that is a product", "h", "%u", ",",
     "const unsigned char hz[@n * 32] = {@[\n  @d, // @i @c@]\n};\n"},
    {"two half-used rows", "h", "0x%02X", ",",
     "const unsigned char Hzk[@r][32]={@[\n\n{@a},\n{@b},/*\"@c\",@i*/@]\n\n};\n"},
    {"headed comments", "h", "0x%02X", ",",
     "unsigned char hz[][32]={@[\n/*--  文字:  @c  --*/\n"
     "/*--  宽x高=16x16   --*/\n{@a,\n @b}@,@]};\n"},
    {"no labels", "h", "0x%02X", ",",
     "/* 汉字 */\nconst unsigned char hz[][32] = {@[\n    {@d},@]\n};\n"},
    {"keys without braces, and a terminator", "c", "0x%02X", ",",
     "typedef struct { char Index[4]; unsigned char Data[32]; } Cell;\nconst Cell cells[] = {@[\n\n"
     "\t\"@c\",\n\t@a,\n\t@b,@]\n\n\t/*在这里加入新的汉字*/"
     "\n\n\t\"\",\n\t0xFF,0x01,0x01,0xFF,\n};\n"},
    {"keys, and a count that a loop uses", "c", "0x%02X", ",",
     "#define WORDS @n\nstruct e { char key[4]; unsigned char dots[32]; } t[] = {@[\n"
     "  {\"@c\", {@d}}@,@]\n};\nint find(char c)\n{\n  for (int k = 0; k < WORDS; k++)\n"
     "    if (t[k].key[0] == c)\n      return k;\n  return -1;\n}\n"},
    {"a width, and a null terminator", "h", "0x%02X", ",",
     "struct e { const char *key; int width; unsigned char dots[32]; } t[] = {@[\n"
     "  {\"@c\", 16, @d},@]\n  {0}\n};\n"},
    {"the key last, and a running field", "h", "0x%02X", ",",
     "#define HZ_NUM @n\nstruct e { int id; unsigned char dots[32]; char key[4]; } t[HZ_NUM] = "
     "{@[\n"
     "  {@i, {@d}, \"@c\"},@]\n};\n"},
    {"named members", "h", "0x%02X", ", ",
     "struct e { char key[4]; unsigned char dots[32]; } t[] = {@[\n"
     "  {.key = \"@c\", .dots = {@d}},@]\n};\n"},
    {"key bytes before the dots", "c", "0x%02X", ",",
     "const unsigned char t[@n][34]={@[\n@g,\n@d,/*\"@c\",@i*/@]\n};\n"},
    {"key bytes, and an end mark", "c", "0x%02X", ",",
     "const unsigned char t[] = {@[\n@g, @a,// @c //\n     @b,@]\n0xFF,0xFF\n};\n"},
    {"escaped keys", "h", "0x%02X", ",",
     "struct e { char key[3]; unsigned char dots[32]; } t[] = {@[\n  {\"@e\", {@d}},@]\n};\n"},
    {"keys as one number", "h", "0x%02X", ",",
     "struct e { unsigned key; unsigned char dots[32]; } t[] = {@[\n  {0x@G, {@d}},@]\n};\n"},
    {"code points as keys", "h", "0x%02X", ",",
     "struct e { unsigned key; unsigned char dots[32]; } t[] = {@[\n  {0x@U, @d}, /* U+@U "
     "*/@]\n};\n"},
    {"pointers", "h", "0x%02X", ",",
     "#define PROGMEM@[\nconst unsigned char g@i[] PROGMEM = {@d};@]\n"
     "struct e { char k[4]; const unsigned char *d; int w; } all[] = {@[\n {\"@c\", g@i, "
     "16}@,@]\n};\n"},
    {"pointers by position", "h", "0x%02X", ",",
     "/* 字 */@[\nstatic const unsigned char hz_@U[32] = {\n  @d\n};@]\n"
     "const unsigned char *const all[@n] = {@[\n  hz_@U, // @c@]\n};\n"},
    {"a descriptor", "c", "0x%02X", ",",
     "struct e { char k[4]; unsigned char d[32]; };\nextern const struct e Table[@n];\n"
     "const struct e Table[] = {@[\n{\"@c\",@d},@]\n};\n"
     "struct { const struct e *t; int n, a, w, h; } Font = {\n  Table,\n  @n, /*size*/\n  8, 16, "
     "16,\n};\n"},
    {"an index string", "c", "0x%02X", ",",
     "const char hz_index[] = \"@[@c@]\";\nconst unsigned char hz[][32] = {@[\n{@d},@]\n};\n"},
    {"an index string with a length", "c", "0x%02X", ",",
     "#define hzNum @n\nchar hzIndex[hzNum * 3 + 1] = {\"\"\n  \"@[@c@]\"};\nchar hzdot[hzNum * "
     "32] = {@[\n@d,@]\n};\n"},
    {"an index of bytes", "c", "0x%02X", ",",
     "#define hzNum @n\nunsigned char hzIndex[@r] = {@[\n@g, /* @c */@]\n};\nunsigned char hzdot[] "
     "= {@[\n@d,@]\n};\n"},
    {"an index of strings", "c", "0x%02X", ",",
     "unsigned char hz[][32] = {@[\n{@d}, // @c@]\n};\nconst char *names[@n] = {@[ \"@c\"@,@] "
     "};\n"},
    {"a length that has room for the terminator", "h", "0x%02X", ",",
     "#define N @n\nstruct { char k[4]; unsigned char d[32]; } t[N + 1] = {@[\n{\"@c\", "
     "{@d}},@]\n{\"\", {0}}\n};\n"},
    {"assembler", "asm", "0%02XH", ",",
     "HZ_NUM EQU @n\n  ORG 0\n  MOV DPTR,#TAB\nTAB:@[\n  DB @a\n  DB @b;\"@c\",@i@]\n  END\n"},
    {"assembler with keys", "asm", "0%02XH", " ",
     "TAB:@[\n; @c\nDB \"@c\"\nDB @d@]\nDB 0\nSTART: SJMP START\n"},
    {"a dictionary of characters", "py", "0x%02x", ", ",
     "class Font:\n    dots = {@[\n        '@c': [@d]@,@]\n    }\n"},
    {"a dictionary of numbers", "py", "0x%02X", ",",
     "dots = {@[\n    0x@u:\n        [[@a],\n         [@b]],  # @c@]\n}\nicons = {'sun': [1, "
     "2]}\n"},
    {"byte strings", "py", "\\x%02x", "",
     "dots = {@[\n    \"@c\": bytearray(b'@a'\n        b'@b'),@]\n}\n"},
    {"one long byte string", "py", "\\x%02x", "",
     "COUNT_HZ = @n\ndots = (@[\n    b'@d'  # @c@]\n)\n"},
};

/* ---- Filling in a template ---- */

struct table {
    const struct shape *shape;
    uint32_t codes[40];
    size_t count;
    bool by_page; /* LSB first; otherwise by row, MSB first */
    bool anode;
    const char *encoding, *line_end;
};

static size_t convert(const char *from, size_t size, const char *encoding, char *to, size_t room)
{
    iconv_t converter = iconv_open(encoding, "UTF-8");
    char *in = (char *)from, *out = to;
    cr_assert_neq(iconv(converter, &in, &size, &out, &room), (size_t)-1);
    iconv_close(converter);
    return (size_t)(out - to);
}

static void read_unifont(uint32_t code, uint8_t rows[32])
{
    static struct gg_buffer font;
    if (!font.size)
        gg_buffer_puts(&font, expect_ok("grep '^[4-9]...:' $UNIFONT").out);
    /* All these lines have one length, and come in order. */
    const size_t line_bytes = strlen("4000:\n") + 64;
    const char *line = font.data + (code - 0x4000) * line_bytes;
    cr_assert_eq(strtoul(line, NULL, 16), code);
    for (size_t i = 0; i < 32; i++)
        rows[i] = (uint8_t)(gg_hex_digit(line[5 + 2 * i]) * 16 + gg_hex_digit(line[6 + 2 * i]));
}

static void append_dots(const struct table *table, uint32_t code, int first, int end,
                        struct gg_buffer *out)
{
    uint8_t rows[32];
    read_unifont(code, rows);
    for (int i = first; i < end; i++) {
        unsigned byte = table->by_page ? 0 : rows[i];
        for (int bit = 0, x = i % 16; table->by_page && bit < 8; bit++)
            byte |= (rows[2 * (i / 16 * 8 + bit) + x / 8] >> (7 - x % 8) & 1U) << bit;
        gg_buffer_puts(out, i > first ? table->shape->separator : "");
        gg_buffer_printf(out, table->shape->number, table->anode ? byte ^ 0xFF : byte);
    }
}

static void append_part(const struct table *table, size_t index, char letter, struct gg_buffer *out)
{
    uint32_t code = table->codes[index];
    uint8_t utf8[5] = {0}, gbk[2];
    convert((char *)utf8, gg_utf8_encode(code, (char *)utf8), "GBK", (char *)gbk, sizeof gbk);
    /* clang-format off */
    switch (letter) {
    case 'c': gg_buffer_puts(out, (char *)utf8); break;
    case 'i': gg_buffer_printf(out, "%zu", index); break;
    case ',': gg_buffer_puts(out, index + 1 < table->count ? "," : ""); break;
    case 'd': append_dots(table, code, 0, 32, out); break;
    case 'a': append_dots(table, code, 0, 16, out); break;
    case 'b': append_dots(table, code, 16, 32, out); break;
    case 'g': gg_buffer_printf(out, "0x%02X,0x%02X", gbk[0], gbk[1]); break;
    case 'G': gg_buffer_printf(out, "%02X%02X", gbk[0], gbk[1]); break;
    case 'e': gg_buffer_printf(out, "\\x%02X\\x%02X", gbk[0], gbk[1]); break;
    case 'u': gg_buffer_printf(out, "%02x%02x%02x", utf8[0], utf8[1], utf8[2]); break;
    case 'U': gg_buffer_printf(out, "%04X", code); break;
    case 'n': gg_buffer_printf(out, "%zu", table->count); break;
    case 'r': gg_buffer_printf(out, "%zu", 2 * table->count); break;
    case 'N': gg_buffer_printf(out, "%zu", 32 * table->count); break;
    default: cr_assert_fail("@%c", letter);
    }
    /* clang-format on */
}

/* `junk` is bytes for a comment at the top and the bottom, or NULL. */
static void write_table(const char *name, const struct table *table, const char *junk)
{
    struct gg_buffer utf8 = {0}, file = {0};
    const char *loop = table->shape->template;
    size_t index = 0;
    for (const char *at = table->shape->template; *at; at++) {
        if (*at == '\n')
            gg_buffer_puts(&utf8, table->line_end);
        else if (*at != '@')
            gg_buffer_putc(&utf8, *at);
        else if (*++at == '[')
            loop = at;
        else if (*at != ']')
            append_part(table, index, *at, &utf8);
        else if (++index < table->count)
            at = loop;
        else
            index = 0;
    }
    const char *extension = table->shape->extension;
    const char *mark = strcmp(extension, "py") == 0    ? "#"
                       : strcmp(extension, "asm") == 0 ? ";"
                                                       : "//";
    if (junk)
        gg_buffer_printf(&file, "%s %s .%s", mark, junk, table->line_end);
    size_t start = file.size;
    char *room = gg_buffer_extend(&file, 2 * utf8.size + 2);
    gg_buffer_truncate(
        &file, start + convert(utf8.data, utf8.size, table->encoding, room, 2 * utf8.size + 2));
    if (junk)
        gg_buffer_printf(&file, "%s %s", mark, junk);
    write_bytes(name, file.data, file.size);
    gg_buffer_free(&utf8);
    gg_buffer_free(&file);
}

/* Updates a table of the first `old_count` glyphs, twice, asking for all of them. */
static const char *check_update(struct table table, size_t old_count, const char *junk)
{
    struct gg_buffer wanted = {0};
    for (size_t i = 0; i < table.count; i++)
        gg_utf8_append(&wanted, table.codes[i]);
    const char *name = text("font.%s", table.shape->extension);
    write_table("expected", &table, junk);
    table.count = old_count;
    write_table(name, &table, junk);
    const char *update = text("glyphgen %s --update %s", wanted.data, name);
    struct outcome outcome =
        run(text("%s; cmp %s expected; %s -q; cmp %s expected", update, name, update, name));
    /* Where a file has more junk than text, its encoding is rightly in doubt. */
    bool may_warn = junk && strstr(outcome.err, "--encoding");
    cr_assert(outcome.status == 0 && (may_warn || !strstr(outcome.err, "warning")),
              "%s, in %s:\n%s%s%s", table.shape->name, table.encoding, outcome.err, outcome.out,
              run(text("diff -a %s expected", name)).out);
    gg_buffer_free(&wanted);
    return name;
}

/* ---- The tests ---- */

static void check_shapes(const char *encoding, const char *line_end, bool compiles)
{
    for (size_t i = 0; i < GG_COUNT(shapes); i++) {
        struct table table = {&shapes[i],
                              {U'春', U'夏', U'秋', U'冬', U'山', U'水', U'湿', U'度', U'警'},
                              9,
                              .by_page = i % 2,
                              .encoding = encoding,
                              .line_end = line_end};
        const char *name = check_update(table, 6, NULL);
        if (compiles && strcmp(shapes[i].extension, "py") == 0)
            expect_ok(text("python3 %s", name));
        else if (compiles && strcmp(shapes[i].extension, "asm") != 0)
            expect_ok(text("gcc -Werror -fsyntax-only -x c %s", name));
    }
}

Test(update_shapes, in_utf8_with_lf)
{
    check_shapes("UTF-8", "\n", true);
}

Test(update_shapes, in_utf8_with_crlf)
{
    check_shapes("UTF-8", "\r\n", false);
}

Test(update_shapes, in_gbk_with_lf)
{
    check_shapes("GBK", "\n", false);
}

Test(update_shapes, in_gbk_with_crlf)
{
    check_shapes("GBK", "\r\n", false);
}

Test(update_shapes, in_utf16)
{
    check_shapes("UTF-16", "\r\n", false);
}

static uint32_t next_random(uint32_t *state, uint32_t limit)
{
    *state = *state * 1664525 + 1013904223;
    return (*state >> 8) % limit;
}

/* The first two come in falling order, since a table whose keys ascend is kept so. */
static void choose_characters(struct table *table, uint32_t *state)
{
    const char *choices =
        "温度湿时间设置电压流速启动停止报警欢迎使用光照强烟雾模式自手距离重量菜单返回确认取消";
    uint32_t codes[48];
    size_t count = 0;
    while (*choices)
        codes[count++] = gg_utf8_next(&choices);
    table->codes[0] = U'鑫';
    for (size_t i = 1; i < table->count && count; i++) {
        size_t picked = next_random(state, (uint32_t)count);
        table->codes[i] = codes[picked];
        codes[picked] = codes[--count];
    }
}

Test(update_shapes, all_but_the_new_entries_and_counts_stays_byte_for_byte)
{
    static const char *const line_ends[] = {"\n", "\r\n", "\r", "\r\r\n"};
    static const char *const junk[] = {NULL, "\xB5", "lost \xE6\xB8, \xFF\x80", "\xEF\xBF\xBD"};
    const char *seed = getenv("GLYPHGEN_TEST_SEED");
    uint32_t state = seed ? (uint32_t)strtoul(seed, NULL, 10) : 1;
    for (int round = 0; round < 60; round++) {
        struct table table = {.shape = &shapes[next_random(&state, GG_COUNT(shapes))]};
        size_t old_count = 5 + next_random(&state, 14);
        table.count = old_count + 1 + next_random(&state, 5);
        table.by_page = next_random(&state, 2);
        table.anode = next_random(&state, 2);
        table.encoding = next_random(&state, 2) ? "GBK" : "UTF-8";
        table.line_end = line_ends[next_random(&state, GG_COUNT(line_ends))];
        choose_characters(&table, &state);
        check_update(table, old_count, junk[next_random(&state, GG_COUNT(junk))]);
    }
}

/* A table among numbers, names and loops that only look like its count, in seeded random programs.
 * Each is updated, compiled and run: the old glyphs must be where they were, the new ones must be
 * found, and whatever else the program prints must be as before. */
#include "base/buffer.h"
#include "support/command.h"

enum { PROGRAMS = 40, GLYPH_BYTES = 32, MOST_OLD = 7, NEW_GLYPHS = 2, HANZI_BYTES = 3 };

static const char pool[] = "春夏秋冬山水温度湿警电子北京上海";
enum { POOL_SIZE = (sizeof pool - 1) / HANZI_BYTES };

/* In all of these, @ stands for the count of the old table, and $ for one less. */

/* What declares the table, and what follows it to define find(). */
static const struct {
    const char *before, *length, *after;
} drivers[] = {
    {"", "",
     "int find(const char *s) { for (int k = 0; k < @; k++) if (!strcmp(hz[k].key, s)) return k; "
     "return -1; }"},
    {"", "@",
     "int find(const char *s) { int k; for (k = 0; k <= $; k++) if (!memcmp(s, hz[k].key, 3)) "
     "break;\n"
     "  return k == @ ? -1 : k; }"},
    {"#define GLYPHS @", "GLYPHS",
     "int find(const char *s) { int k = 0;\n"
     "  while (k < GLYPHS) { if (!strcmp(hz[k].key, s)) return k; k++; } return -1; }"},
    {"enum { KNOWN = @ };", "",
     "int find(const char *s) { for (int k = 0; KNOWN > k; ++k) {\n"
     "  if (strcmp(hz[k].key, s)) continue; return k; } return -1; }"},
    {"", "20",
     "const struct { int x; const Cell *cells; int count, y; } font = {@, (const Cell *)hz, @, "
     "@};\n"
     "int find(const char *s) { for (int k = 0; k < font.count; k++) if "
     "(!strcmp(font.cells[k].key, s)) return k;\n"
     "  return font.x + font.y == 2 * @ ? -1 : 0; }"},
    {"", "",
     "int find(const char *s) { for (unsigned k = 0; k < sizeof hz / sizeof *hz; k++)\n"
     "  if (!strcmp(hz[k].key, s)) return (int)k; return -1; }"},
};

/* What follows the table, and an expression that shows whether it is still the same. */
static const struct {
    const char *code, *value;
} look_alikes[] = {
    {"#define LED_NUM @", "LED_NUM"},
    {"#define HZ_SAMPLES @", "HZ_SAMPLES"},
    {"#define PWM_HZ_COUNT (@)", "PWM_HZ_COUNT"},
    {"int humidity = @, mid = $, low = 0, high = $;", "humidity * 1000 + mid * 100 + low + high"},
    {"enum { MENU_COUNT = @, LAST_ITEM = $ };", "MENU_COUNT * 100 + LAST_ITEM"},
    {"char line[@], hz_buffer[@][32];", "(int)(sizeof line + sizeof hz_buffer)"},
    {"const struct { const Cell *first; int x, y; } label = {hz, @, $};",
     "label.x * 100 + label.y"},
    {"int title(void) { int sum = 0; for (int i = 0; i < @; i++) if (hz[i].key[0] != 0) sum += "
     "hz[i].dots[9] + 1; return sum; }",
     "title()"},
    {"int last(void) { return hz[$].dots[8] + 256 * hz[0].dots[8]; }", "last()"},
    {"int draw(const Cell *cell, int x, int y) { return cell->dots[9] + 300 * x + y; }",
     "draw(hz, @, $)"},
    {"int wait(void) { int n = 0; for (int k = 0; k < @; k++) n++; return n + hz[1].key[0]; }",
     "wait()"},
    {"const char *const commands[20] = {\"a\", \"b\", \"c\", \"d\", \"e\", \"f\", \"g\", \"h\", "
     "\"i\"};\n"
     "int command(const char *s) { int k; for (k = 0; k < @; k++) if (!strcmp(commands[k], s)) "
     "break; return k; }",
     "command(\"z\")"},
    {"int hidden(const char *s) { const struct { char key[4]; } hz[20] = {{\"a\"}}; int k;\n"
     "  for (k = 0; k < @; k++) if (!strcmp(hz[k].key, s)) break; return k; }",
     "hidden(\"z\")"},
    {"/* for (k = 0; k < @; k++) if (hz[k].key[0] == c) */ const char *note = \"hz[@]\";",
     "note[3]"},
    {"#if 0\n#define GLYPHS_OLD @\n#endif\nint size = @ * 32;", "size"},
};

static uint32_t below(uint32_t *state, size_t limit)
{
    *state = *state * 1664525u + 1013904223u;
    return (uint32_t)((*state >> 16) % limit);
}

static void put_code(struct gg_buffer *out, const char *code, size_t count)
{
    for (; *code; code++)
        if (*code == '@' || *code == '$')
            gg_buffer_printf(out, "%zu", count - (*code == '$'));
        else
            gg_buffer_putc(out, *code);
}

struct program {
    size_t order[POOL_SIZE], count; /* the table has the first `count`, and the next are added */
    struct gg_buffer code;
};

static void write_table(struct program *program, const uint8_t *dots)
{
    for (size_t i = 0; i < program->count; i++) {
        size_t glyph = program->order[i];
        gg_buffer_printf(&program->code, "    {\"%.3s\", {", pool + HANZI_BYTES * glyph);
        for (size_t n = 0; n < GLYPH_BYTES; n++)
            gg_buffer_printf(&program->code, "%s0x%02X", n ? "," : "",
                             dots[GLYPH_BYTES * glyph + n]);
        gg_buffer_puts(&program->code, "}},\n");
    }
}

/* It prints the look-alikes, and then the position and the dots of each argument. */
static struct program make_program(uint32_t seed, const uint8_t *dots)
{
    struct program program = {.count = 3 + below(&seed, MOST_OLD - 2)};
    for (size_t i = 0; i < POOL_SIZE; i++) {
        size_t other = below(&seed, i + 1);
        program.order[i] = program.order[other];
        program.order[other] = i;
    }
    struct gg_buffer *out = &program.code, values = {0};
    size_t driver = below(&seed, GG_COUNT(drivers));
    put_code(out,
             text("#include <stdio.h>\n#include <string.h>\n"
                  "typedef struct { char key[4]; unsigned char dots[32]; } Cell;\n"
                  "%s\nconst Cell hz[%s] = {\n",
                  drivers[driver].before, drivers[driver].length),
             program.count);
    write_table(&program, dots);
    put_code(out, text("};\n%s\n", drivers[driver].after), program.count);
    for (size_t i = 0; i < GG_COUNT(look_alikes); i++) {
        if (below(&seed, 2))
            continue;
        put_code(out, text("%s\n", look_alikes[i].code), program.count);
        gg_buffer_printf(&values, "    printf(\"%%d \", %s);\n", look_alikes[i].value);
    }
    put_code(
        out,
        text("int main(int argc, char **argv)\n{\n%s"
             "    while (--argc) {\n        int at = find(*++argv);\n        printf(\"\\n%%d\", "
             "at);\n"
             "        for (int n = 0; at >= 0 && n < 32; n++) printf(\" %%02x\", hz[at].dots[n]);\n"
             "    }\n}\n",
             gg_buffer_text(&values)),
        program.count);
    gg_buffer_free(&values);
    return program;
}

static void check_program(uint32_t seed, const uint8_t *dots)
{
    struct program program = make_program(seed, dots);
    write_file("a.c", program.code.data);
    const char *old = "", *added = "", *found = "";
    for (size_t i = 0; i < program.count + NEW_GLYPHS; i++) {
        const char **list = i < program.count ? &old : &added;
        *list = text("%s %.3s", *list, pool + HANZI_BYTES * program.order[i]);
        if (i < program.count)
            continue;
        found = text("%s\n%zu", found, i);
        for (size_t n = 0; n < GLYPH_BYTES; n++)
            found = text("%s %02x", found, dots[GLYPH_BYTES * program.order[i] + n]);
    }
    const char *build = "gcc -Werror a.c; ./a.out 无";
    const char *before = expect_ok(text("%s %s", build, old)).out;
    const char *after = expect_ok(text("glyphgen -q $(echo %s | tr -d ' ') --update a.c; %s %s %s",
                                       added, build, old, added))
                            .out;
    cr_expect_str_eq(after, text("%s%s", before, found), "seed %u:\n%s\nprinted\n%s\nand then\n%s",
                     seed, program.code.data, before, after);
    gg_buffer_free(&program.code);
}

Test(update_random, only_the_table_and_its_counts_change)
{
    const uint8_t *dots = (const uint8_t *)expect_ok(text("glyphgen %s -f bin", pool)).out;
    for (uint32_t seed = 1; seed <= PROGRAMS; seed++)
        check_program(seed * 2654435761u, dots);
}

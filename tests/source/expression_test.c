#include "source/expression.h"
#include "source/parse.h"

/* The value that the last variable called x is given; or "none". */
static const char *value_of_x(const char *code, enum gg_language language)
{
    struct gg_source *source = parse(code, language);
    const struct gg_symbol *x = gg_source_find(source, GG_VARIABLE, "x", 1);
    cr_assert_not_null(x, "%s", code);
    int64_t value;
    bool known = gg_evaluate(&(struct gg_scope){.source = source}, x->value, &value);
    gg_source_free(source);
    return known ? text("%lld", (long long)value) : "none";
}

static uint32_t below(uint32_t *state, size_t limit)
{
    *state = *state * 1664525u + 1013904223u;
    return (uint32_t)((*state >> 16) % limit);
}

#define DEFINITIONS                                                                                \
    "#define SUM 3+1\n#define BOTH (SUM|8)\nenum { A, B = 5, C };\ntypedef unsigned char u8;\n"

/* Small enough for an int of 16 bits, with no division by 0 and no wide shift. */
static const char *random_expression(uint32_t *state)
{
    static const char *const operands[] = {"1",   "2",       "3",          "0x6",     "07",
                                           "SUM", "BOTH",    "C",          "(2 - 5)", "!A",
                                           "~2",  "(u8)259", "(A ? 4 : B)"};
    static const char *const signs[] = {"+",  "-",     "*",     "&",      "|",     "^",  "&",
                                        "|",  "^",     "<",     ">=",     "==",    "!=", "&&",
                                        "||", "/ 2 +", "% 3 -", ">> 1 |", "<< 2 &"};
    const char *expression = operands[below(state, GG_COUNT(operands))];
    for (int i = 0; i < 3; i++) {
        const char *sign = signs[below(state, GG_COUNT(signs))];
        expression = text("%s %s %s", expression, sign, operands[below(state, GG_COUNT(operands))]);
    }
    return expression;
}

Test(expression, random_ones_have_the_value_that_gcc_gives_them)
{
    enum { EXPRESSIONS = 1500 };
    struct gg_buffer program = {0}, ours = {0};
    gg_buffer_puts(&program, "#include <stdio.h>\n" DEFINITIONS "int main(void) {\n");
    uint32_t state = 1;
    for (int i = 0; i < EXPRESSIONS; i++) {
        const char *expression = random_expression(&state);
        gg_buffer_printf(&program, "printf(\"%%s = %%d\\n\", \"%s\", %s);\n", expression,
                         expression);
        gg_buffer_printf(&ours, "%s = %s\n", expression,
                         value_of_x(text(DEFINITIONS "int x = %s;", expression), GG_LANGUAGE_C));
    }
    gg_buffer_puts(&program, "}\n");
    write_file("a.c", program.data);
    write_file("ours", ours.data);
    expect_output("gcc -w a.c; ./a.out | { diff - ours || true; } | sed -n 1,20p", "");
    gg_buffer_free(&program);
    gg_buffer_free(&ours);
}

Test(expression, a_name_has_the_value_that_holds_at_its_place)
{
    static const char *const cases[][2] = {
        {"#define N 1\n#undef N\n#define N 2\nint x = N;\n#undef N\n#define N 3\n", "2"},
        {"#define N 1\n#undef N\nint x = N;", "none"},
        {"#if 0\n#define N 1\n#else\n#define N 2\n#endif\nint x = N;", "2"},
        {"#define BIG 1\n#if BIG && defined(BIG)\n#define N 1\n#else\n#define N 2\n#endif\nint x = "
         "N;",
         "1"},
        {"#ifdef BIG\n#define N 1\n#else\n#define N 2\n#endif\nint x = N;", "none"},
        {"#ifdef BIG\n#define N 4\n#else\n#define N 4\n#endif\nint x = N;", "4"},
        {"const int n = 1; void f(void) { const int n = 2; } int x = n;", "1"},
        {"const int n = 1; void f(int n) { int x = n; }", "none"},
        {"int n = 1; void f(void) { n++; } int x = n;", "none"},
        {"#define A B\n#define B A\nint x = A;", "none"},
        {"constexpr int n{3}; int x = n;", "3"},
        {"#define X_______ 1\nint x = X_______ + B11;", "4"},
        {"int x = 1 / 0;", "none"},
        {"int x = 1 +;", "none"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        cr_expect_str_eq(value_of_x(cases[i][0], GG_LANGUAGE_C), cases[i][1], "%s", cases[i][0]);
    cr_expect_str_eq(value_of_x("N = 2\nx = N * 0x10 + 1\n", GG_LANGUAGE_PYTHON), "33");
}

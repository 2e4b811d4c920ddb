/* Which numbers --update raises, which it names, and which it leaves. */
#include "edit/tables.h"

Test(update_counts, a_count_that_is_not_sure_is_named_and_left)
{
    expect_ok(KEYED "sed -i '1i #define LED_NUM 6\\n#define t_count 50' f.h; cp f.h before");
    write_file("lcd.c",
               "void f(void) {\n  for (k = 0; k < 6; k++)\n    if (t[k].key[0] == c) g();\n}\n");
    struct outcome outcome = expect_ok("glyphgen 湿 --update f.h");
    cr_assert(strstr(outcome.err, "if this 6 is the count or length of t, make it 7"), "%s",
              outcome.err);
    cr_assert(strstr(outcome.err, "lcd.c") && strstr(outcome.err, "change this 6 to 7"), "%s",
              outcome.err);
    expect_same("grep -v 湿 f.h", "cat before");
    expect_warning("sed 's/t\\[\\]/t[ELSEWHERE]/' before >f.h; glyphgen 湿 --update f.h",
                   "see that it is at least 7");
}

Test(update_counts, a_number_that_only_equals_the_count_is_never_changed)
{
    static const char *const lines[] = {
        "#define FONT_NUM 6",
        "#define SAMPLE_HZ_N 6",
        "font f = {.table = t, .x = 6};",
        "void title(void) { for (i = 0; i < 6; i++) draw(t[i].dots); }",
        "void f(void) { for (i = 0; i < 6; i++) { g(); } if (t[i].key[0] == c) g(); }",
        "void f(void) { cell *p = t; while (p->key[0] != c) { if (++i >= 6) return; p++; } }",
    };
    expect_ok(KEYED "mv f.h table");
    for (size_t i = 0; i < GG_COUNT(lines); i++) {
        expect_warning(text("{ cat table; echo '%s'; } >f.h; glyphgen 湿 --update f.h", lines[i]),
                       "if this 6 is the count");
        expect_output("tail -n 1 f.h", lines[i]);
    }
}

Test(update_counts, of_a_product_only_the_count_is_raised)
{
    expect_output(TABLES "{ echo '#define ROWS 6'; rows " OLD
                         " | array 'char hz[ROWS * 32 * 6 / 6]'; } >f.h; "
                         "glyphgen -q 湿 --update f.h; head -n 2 f.h",
                  "#define ROWS 6\nchar hz[ROWS * 32 * 7 / 6] = {");
    expect_ok(TABLES "rows " OLD " | array 'char hz[100 + 92]' >f.h");
    expect_refusal("湿 --update f.h", 1, "make it at least 224");
}

Test(update_counts, a_count_is_not_taken_past_eight_bits)
{
    expect_ok(
        "glyphgen -q -c U+4E00-U+4EFE -p zjy-tft -s 16 -o f.h; sed -i '/Layout:\\|stamp/d' f.h; cp "
        "f.h g.h; "
        "echo 'unsigned char tfont16_num = 255;' >>f.h");
    expect_refusal("湿 --update f.h", 1, "may not fit its type");
    expect_warning("glyphgen 湿 --update g.h", "does not count them in 8 bits");
}

Test(update_counts, a_length_with_room_to_spare_stays)
{
    expect_output(TABLES "rows " OLD " | array 'char hz[7][32]' >f.h; glyphgen -q 湿 --update f.h; "
                         "head -n 1 f.h; glyphgen -q 度警 --update f.h; head -n 1 f.h",
                  "char hz[7][32] = {\nchar hz[9][32] = {");
}

/* Each @ stands for the count, 6 before and 7 after; each $ for one less. */
static void expect_raised(const char *code)
{
    write_file("code", code);
    expect_ok("{ cat table; tr '@$' 65 <code; } >f.h; glyphgen -q 湿 --update f.h");
    expect_same("sed '1,/^};/d' f.h", "tr '@$' 76 <code");
}

Test(update_counts, the_bound_of_a_search_is_raised_however_it_is_written)
{
    static const char *const searches[] = {
        "int f(char *s) { for (k = 0; k < @; k++) if (t[k].key[0] == *s) return k; return -1; }",
        "int f(char *s) { for (k = 0; k <= $; k++) if (t[k].key[0] == *s) return k; return -1; }",
        "int f(char *s) { for (k = 0; @ > k; ++k) if (!strcmp(t[k].key, s)) return k; return -1; }",
        "int f(char *s) { for (k = 0; k != @; k++) if (*t[k].key == *s) break; return k == @; }",
        "int f(char *s) { k = 0; while (k < @) { if (t[k].key[0] == *s) return k; k++; } }",
        "#define N @\nint f(char *s) { for (k = 0; k < N; k++) if (t[k].key[0] == *s) return k; }",
        "int f(char *s) { int n = @; for (k = 0; k < n; k++) if (t[k].key[0] == *s) return k; }",
        "cell *f(char *s) { return bsearch(s, t, @, sizeof *t, compare); }",
    };
    expect_ok(TABLES "keyed '冬 夏 山 春 水 湖' | array 'cell t[]' >table");
    for (size_t i = 0; i < GG_COUNT(searches); i++)
        expect_raised(searches[i]);
}

Test(update_counts, a_member_is_raised_if_its_struct_calls_it_a_count)
{
    expect_ok(KEYED "mv f.h table");
    expect_raised("typedef struct { int h; const void *rows; int used; } Face;\n"
                  "Face face = {6, (const unsigned char *)t, @};");
    expect_raised("font f = {.table = &t[0], .x = 6, .count = @};");
    expect_raised("struct { const cell *p; int x, y; } label = {t, 6, 10};");
}

Test(update_counts, a_loop_that_only_draws_keeps_its_bound)
{
    expect_ok(KEYED "mv f.h table");
    expect_raised("void title(void) { for (int i = 0; i < 6; i++) { if (t[i].key[0] != 0) "
                  "show(t[i].dots); } }");
}

Test(update_counts, a_length_is_raised_through_its_macros_or_nothing_is_saved)
{
    expect_ok(TABLES "rows " OLD " | array 'char hz[N][32]' >table");
    expect_output("{ echo '#define N (SIX)'; echo '#define SIX 6'; cat table; } >f.h; glyphgen -q "
                  "湿 --update f.h;"
                  "gcc -Werror -Wno-overflow -fsyntax-only -x c f.h; sed -n 2p f.h",
                  "#define SIX 7");
    expect_ok("{ echo '#define BASE 5'; echo '#define N (BASE+1)'; cat table; } >f.h");
    expect_refusal("湿 --update f.h", 1, "make it at least 7");
    expect_ok("{ echo '#define N 6'; cat table; echo 'int leds[N];'; } >f.h");
    expect_refusal("湿 --update f.h", 1, "N is also used at f.h:10");
}

Test(update_counts, a_length_is_raised_in_each_branch_that_defines_it)
{
    expect_output(
        TABLES "{ printf '#ifdef BIG\\n#define N 40\\n#else\\n#define N 6\\n#endif\\n'; rows " OLD
               " | array 'char hz[N][32]'; } >f.h; glyphgen -q 湿 --update f.h; grep define f.h",
        "#define N 40\n#define N 7");
}

Test(update_counts, a_declaration_in_the_folder_of_headers_is_named)
{
    expect_ok(TABLES "mkdir Inc Src; echo 'extern char hz[6][32];' >Inc/font.h;"
                     "{ echo '#include \"font.h\"'; rows " OLD
                     " | array 'char hz[6][32]'; } >Src/font.c");
    expect_warning("glyphgen 湿 --update Src/font.c", "Inc/font.h:1: change this 6 to 7");
}

#define SEARCH(bound)                                                                              \
    "int f(char *s) { for (k = 0; " bound "; k++) if (t[k].key[0] == *s) break; return k; }\n"

/* The code stays as it is, and the message has `part`. */
static void expect_named(const char *code, const char *part)
{
    write_file("code", code);
    expect_warning("cat table code >f.h; glyphgen 湿 --update f.h", part);
    expect_same("sed '1,/^};/d' f.h | tr -d 67", "tr -d 67 <code");
}

Test(update_counts, an_end_that_is_not_understood_is_named)
{
    static const char *const searches[] = {
        "void f(char *s) { for (cell *p = t; p < t + 6; p++) if (!strcmp(p->key, s)) g(); }\n",
        "void f(char *s) { int n = 6; while (n--) if (!strcmp(t[n].key, s)) g(); }\n",
        "void f(char *s) { int n = big ? 4 : 6; for (k = 0; k < n; k++) if (!strcmp(t[k].key, s)) "
        "g(); }\n",
        SEARCH("k < 6") "void g(void) { int at = f(s); if (at == 6) h(); }\n",
    };
    expect_ok(KEYED "mv f.h table");
    for (size_t i = 0; i < GG_COUNT(searches); i++)
        expect_named(searches[i], "if this 6 is the count");
    expect_named("void init(void) { font.cells = t; font.n = 6; }\n",
                 "f.h:9: it is not clear how this code finds the end of t");
    expect_named("char hits[6]; void f(char *s) { for (k = 0; k < 6; k++) if (t[k].key[0] == *s) "
                 "hits[k]++; }\n",
                 "if hits has an element for each glyph");
    expect_warning("cp table f.h; glyphgen 湿 --update f.h", "no file near this one reads t");
}

Test(update_counts, a_name_that_means_more_than_the_count_is_left)
{
    static const char *const codes[] = {
        "#define HZ_NUM 6\n" SEARCH("k < HZ_NUM") "cell b[] = {0}; void g(void) { for (k = 0; k < "
                                                  "HZ_NUM; k++) h(b[k]); }\n",
        "#define FONT_NUM 6\nchar *names[FONT_NUM] = {\"a\"};\n" SEARCH("k < FONT_NUM"),
        "#define WATER 5\n" SEARCH("k <= WATER") "cell *water = &t[WATER];\n",
        "#define TITLE_LEN 6\n" SEARCH(
            "k < TITLE_LEN") "void g(void) { for (k = 0; k < TITLE_LEN; k++) h(t[k]); }\n",
    };
    expect_ok(KEYED "mv f.h table");
    for (size_t i = 0; i < GG_COUNT(codes); i++) {
        expect_named(codes[i], "was left, since it is also used");
        expect_same("grep define f.h", "grep define code");
    }
    expect_raised("struct { cell *font; char *text; int len; } title = {t, \"abcdef\", 6};");
    expect_raised(
        "void f(void) { for (k = 0; k < 6; k++) if (!memcmp(t[k].key, s + 3 * k, 3)) same++; }");
    expect_raised("char hits[6]; void f(char *s) { for (k = 0; k < 6; k++) if (t[k].key[0] == *s) "
                  "hits[k]++; }");
    expect_raised("void menu(void) { for (k = 0; k < 6; k++) { if (!strcmp(t[k].key, s)) "
                  "mark(t[k].key); else put(t[k].key); } }");
}

Test(update_counts, what_the_compiler_checks_follows_the_table)
{
    expect_ok(TABLES "keyed " OLD " >entries");
    static const char *const forms[][2] = {
        {"static const cell t[6]; static const cell t[6]", ""},
        {"typedef cell Font[6]; const Font t", ""},
        {"const cell t[]", "_Static_assert(6 == sizeof t / sizeof *t, \"\");"},
        {"#define LENGTH(a) (sizeof a / sizeof *a)\nconst cell t[]",
         "_Static_assert(LENGTH(t) == 6, \"\");"},
        {"typedef cell 字模; extern const 字模 t[6]; const 字模 t[6]", ""},
    };
    for (size_t i = 0; i < GG_COUNT(forms); i++)
        expect_ok(text("{ echo 'typedef struct { char key[4]; unsigned char dots[32]; } cell;'; "
                       "echo '%s = {'; cat entries;"
                       "echo '};%s'; } >f.c; glyphgen -q 湿 --update f.c; gcc -Werror -c f.c",
                       forms[i][0], forms[i][1]));
    expect_ok("echo '#define N 6' >n.h; { echo '#include \"n.h\"'; echo 'cell t[N] = {'; cat "
              "entries; echo '};'; } >f.h; rm f.c");
    expect_refusal("湿 --update f.h", 1, "n.h:1: this 6 is the length of t");
    expect_ok("echo '" SEARCH("k < N") "' >>f.h");
    expect_refusal("湿 --update f.h", 1, "n.h:1: this 6 is the length of t");
    expect_ok("{ echo 'cell t[] = {'; cat entries; echo '}; struct { cell *p; unsigned count : 3; "
              "} f = {t, 6};'; } >f.h");
    expect_refusal("湿警 --update f.h", 1, "may not fit its type");
}

Test(update_counts, the_zeros_that_end_a_search_are_not_used_up)
{
    expect_output(TABLES "keyed " OLD " | array 'cell t[7]' >f.h; echo '" SEARCH(
                      "t[k].key[0]") "' >>f.h;"
                                     "glyphgen -q 湿 --update f.h; head -n 1 f.h",
                  "cell t[8] = {");
}

Test(update_counts, a_loop_in_python_is_named)
{
    expect_warning(
        TABLES
        "{ echo 'HZ = ['; for c in 春 夏 秋 冬 山 水; do echo \"[$(numbers $c)], # $c\"; done;"
        "echo ']'; echo 'for i in range(6): show(HZ[i])'; } >f.py; glyphgen 湿 --update f.py",
        "f.py:9: if this 6");
}

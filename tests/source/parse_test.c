#include "source/parse.h"

/* Each symbol as a letter for its kind and its name, and then each call as "caller>name". */
static void expect_model(const char *code, const char *expected)
{
    struct gg_source *source = parse(code, GG_LANGUAGE_C);
    const char *all = "";
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        all = text("%s %c:%.*s", all, "DVEFTSM"[symbol->kind], (int)symbol -> name -> size,
                   symbol -> name -> text);
    for (const struct gg_call *call = source->calls;
         call && call < source->calls + source->call_count; call++)
        all = text("%s %.*s>%.*s", all, call->caller ? (int)call->caller->name->size : 0,
                   call->caller ? call->caller->name->text : "", (int)call->name->size,
                   call->name->text);
    cr_expect_str_eq(all + (*all == ' '), expected, "%s\ngave%s", code, all);
    gg_source_free(source);
}

Test(parse, it_knows_structs_functions_and_calls)
{
    expect_model(
        "typedef struct cell { char key[2], *dots; } Cell;\nenum { A, B };\n"
        "static void show(int x, const char *s) { Cell c; if (x) draw(find(s), sizeof(c)); }",
        "S:cell M:key M:dots T:Cell E:A E:B F:show V:x V:s V:c show>draw show>find");
}

Test(parse, it_tolerates_keils_keywords)
{
    expect_model(
        "sbit LED = P1^0; unsigned char code hz[] = {1}; char xdata buffer[4] _at_ 0x100;\n"
        "void tick(void) interrupt 1 using 2 { scan(); }\n"
        "const char font[] PROGMEM __attribute__((aligned(4))) = {2};",
        "V:LED V:hz V:buffer F:tick V:font tick>scan");
}

Test(parse, it_tolerates_c_plus_plus)
{
    expect_model("extern \"C\" { int a; }\nnamespace ui { constexpr int n{3}; }\n"
                 "template <typename T> void Lcd::show(const T &text) const { tft.print(text); }",
                 "V:a V:n F:show V:text show>print");
}

Test(parse, branches_that_do_not_balance_do_not_hide_what_follows)
{
    expect_model("void f(void) {\n#ifdef A\n if (a) {\n#else\n if (b) {\n#endif\n g(); }\n}\n"
                 "char hz[] = {1}; void h(void) { i(); }",
                 "F:f V:hz F:h f>g h>i");
    expect_model("#endif\n#else\nint a;\n#if 1\nint b;", "V:a V:b");
}

Test(parse, damage_does_not_hide_what_follows)
{
    expect_model("/* 温\uFFFD*/ int a; // \uFFFD\nint b; */ ;\nchar hz[] = {1};", "V:a V:b V:hz");
    expect_model("// 范围:\n39 ℃, 最高, x\nchar hz[] = {1};", "V:hz");
    expect_model("#if 0\nit's off\n#endif\nvoid f(void) { g(1; }\nchar hz[] = {1};",
                 "F:f V:hz f>g");
}

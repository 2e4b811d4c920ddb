#include <string.h>

#include "base/alloc.h"
#include "source/token.h"
#include "support/command.h"

/* Each token as a letter for its kind, its line, all of it, and in <> its text if that is less. */
static const char *spell_tokens(struct gg_scanner scanner)
{
    const char *all = "";
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        int whole = (int)(token.end - token.start);
        all = text("%s%s%c%d:%.*s", all, *all ? " " : "", "ENWSCP"[token.kind], token.line, whole,
                   token.start);
        if ((int)token.size != whole)
            all = text("%s<%.*s>", all, (int)token.size, token.text);
        if (token.unclosed)
            all = text("%s...", all);
    }
    return all;
}

static struct gg_scanner over(const char *source, enum gg_language language)
{
    return gg_scanner_start(source, strlen(source), language);
}

Test(tokens, tell_where_they_stand_with_and_without_their_marks)
{
    cr_expect_str_eq(spell_tokens(over("u8\"a\\\"\" 1'0/*b*/;//c\nR\"x()\")x\"", GG_LANGUAGE_C)),
                     "S1:u8\"a\\\"\"<a\\\"> W1:1'0 C1:/*b*/<b> P1:; C1://c<c> N1:\n "
                     "S2:R\"x()\")x\"<)\">");
    cr_expect_str_eq(spell_tokens(over("DB 'a''\\',$1F;b", GG_LANGUAGE_A51)),
                     "W1:DB S1:'a''\\'<a''\\> P1:, W1:$1F C1:;b<b>");
    cr_expect_str_eq(spell_tokens(over("f'{d['k']}'//'''\n'''#c", GG_LANGUAGE_PYTHON)),
                     "S1:f'{d['k']}'<{d['k']}> P1:/ P1:/ S1:'''\n'''<\n> C2:#c<c>");
}

Test(tokens, windows_line_ends_count_once_and_are_no_part_of_a_comment)
{
    cr_expect_str_eq(spell_tokens(over("a\\\r\n //b\r\nc\rd", GG_LANGUAGE_C)),
                     "W1:a C2://b<b> N2:\r\n W3:c N3:\r W4:d");
}

Test(tokens, a_second_byte_of_gbk_is_no_backslash_or_brace)
{
    struct gg_scanner scanner = over("\"\xD5\\\"\x81{//\xD5\\\na", GG_LANGUAGE_C);
    scanner.gbk = true;
    cr_expect_str_eq(spell_tokens(scanner),
                     "S1:\"\xD5\\\"<\xD5\\> P1:\x81{ C1://\xD5\\<\xD5\\> N1:\n W2:a");
}

Test(tokens, broken_utf8_does_not_swallow_a_quote)
{
    cr_expect_str_eq(spell_tokens(over("\"\xE7\x94\"\xE7,", GG_LANGUAGE_C)),
                     "S1:\"\xE7\x94\"<\xE7\x94> P1:\xE7 P1:,");
}

/* Whatever follows the end would change the tokens if it were read. */
Test(tokens, nothing_past_the_end_is_read)
{
    static const char source[] =
        "ab 1'0 u8\"电\\\"\" R\"x(a)x\" /*b*/ \\ \r\n f'''{x}''' 'a''b' //c";
    for (size_t size = 0; size < sizeof source; size++) {
        char *alone = memcpy(gg_alloc(size, 1), source, size);
        for (enum gg_language language = GG_LANGUAGE_C; language <= GG_LANGUAGE_PASTED; language++)
            cr_expect_str_eq(spell_tokens(gg_scanner_start(source, size, language)),
                             spell_tokens(gg_scanner_start(alone, size, language)));
        free(alone);
    }
    cr_expect_str_eq(spell_tokens(gg_scanner_start("/*a*/", 4, GG_LANGUAGE_C)), "C1:/*a*<a*>...");
}

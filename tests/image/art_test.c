#include "support/command.h"

Test(art, a_fixed_dot_survives_and_the_rest_stays)
{
    expect_ok("glyphgen 电 -f art | sed '3s/^./#/' >fixes.art");
    expect_same("dots 电子A -F fixes.art -F builtin", "dots 电子A | sed 's/^./#/'");
    expect_same("glyphgen A -s 8x16 -o half.art; glyphgen 电A -F half.art -F builtin -f bin",
                "glyphgen 电A -f bin");
}

Test(art, what_we_write_reads_back_as_font_and_as_image)
{
    expect_ok("glyphgen -c ascii 电子 --half-width -o a.art");
    expect_same("glyphgen -c ascii 电子 --half-width -F a.art -f art", "cat a.art");
    expect_same("glyphgen -i a.art -f art", "cat a.art");
    expect_same("glyphgen -i $PCTOLCD/probe.png -o b.art; bytes -i b.art",
                "bytes -i $PCTOLCD/probe.png");
}

/* This file stands for those that users keep: it must read in every release. */
Test(art, stored_files_read_however_they_were_saved)
{
    write_file("a", "; a comment\nU+7535 电\n#..\n##.\n\n子\n  .#.  \n\t..#\nU+0023 #\n###\n...\n");
    expect_output("for e in utf-8 gbk utf-16; do for end in '' '\\r'; do sed \"s/\\$/$end/\" a | "
                  "to $e >fix.txt;"
                  "dots -q 电子# -F fix.txt; done; done | uniq -c | xargs",
                  "6 #.. ##. .#. ..# ### ...");
}

Test(art, faults_get_their_file_and_line)
{
    static const char *const cases[][2] = {
        {"A\n#..\n#.\n", "a.art:3: this row has 2 dots"},
        {"A\n#..\n#x.\n", "a.art:3: column 2"},
        {"A\n#..\nx#.\n", "a.art:3: 'x#.' is neither"},
        {"A\n#..\n\n##.\n", "a.art:4: these rows have no character"},
        {"A\nB\n#..\n", "a.art:1: this label has no rows"},
        {"U+0041 B\n#..\n", "a.art:1: the label"},
        {"A\n#..\nA\n##.\n", "two different glyphs for U+0041"},
        {"; nothing\n", "holds no glyphs"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++) {
        write_file("a.art", cases[i][0]);
        expect_failure("glyphgen A -F a.art", 1, cases[i][1]);
    }
}

Test(art, each_size_takes_the_glyph_drawn_for_it)
{
    write_file("a.art", "A\n#.\n.#\nA\n###\n#..\n#..\n");
    expect_output("dots A -F a.art -s 2", "#. .#");
    expect_output("dots A -F a.art -s 3", "### #.. #..");
}

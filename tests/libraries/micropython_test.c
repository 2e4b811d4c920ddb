/* The module of -f py, run by MicroPython itself. */
#include "examples/sim.h"

#define MICROPYTHON "node $ROOT/tests/support/micropython.mjs"

/* A command line that makes font.py with these arguments, and then runs the script. */
static const char *with_font(const char *arguments, const char *script)
{
    write_file("script", text("import font, framebuf\n%s\n", script));
    return text("glyphgen -q %s -o font.py; " MICROPYTHON " script", arguments);
}

/* Prints the rows of each glyph that is found in a few ranges, as framebuf reads them. */
static const char print_all[] =
    "for code in [0x1F601] + list(range(0x100)) + list(range(0x4E00, 0x5100)) + [0x1F600]:\n"
    "    glyph = font.glyph(chr(code))\n"
    "    if glyph:\n"
    "        data, width, height = glyph\n"
    "        frame = framebuf.FrameBuffer(bytearray(data), width, height, font.FORMAT)\n"
    "        for y in range(height):\n"
    "            print(bytes(b'.#'[frame.pixel(x, y)] for x in range(width)).decode())";

Test(micropython, finds_every_glyph_and_no_other)
{
    expect_same(with_font("-c ascii,U+4E01-U+4F00,U+4F02-U+5080 -s 12", print_all),
                "glyphgen -c ascii,U+4E01-U+4F00,U+4F02-U+5080 -s 12 --half-width -f art |"
                "grep '^[#.]'");
}

Test(micropython, holds_any_character_and_size)
{
    expect_same(with_font("ABCDEFG😀 -F $DEJAVU -s 260 --full-width", print_all),
                "glyphgen -q ABCDEFG😀 -F $DEJAVU -s 260 -f art | grep '^[#.]'");
}

Test(micropython, format_is_framebuf_s_for_the_layout)
{
    static const char *const cases[][3] = {
        {"", "MONO_HLSB", "1 1 0 0 0"},           {"--lsb", "MONO_HMSB", "1 1 0 0 0"},
        {"-p ssd1306", "MONO_VLSB", "1 1 0 0 0"}, {"--bpp 2 --lsb", "GS2_HMSB", "3 2 1 0 0"},
        {"--bpp 4", "GS4_HMSB", "15 10 5 0 0"},   {"--bpp 8", "GS8", "255 170 85 0 0"},
    };
    expect_ok("echo 'P2 5 2 255  255 170 85 0 0  0 0 0 85 255' | pnminvert | pnmtopng >a.png");
    for (size_t i = 0; i < GG_COUNT(cases); i++) {
        const char *script =
            text("screen = framebuf.FrameBuffer(bytearray(10), 5, 2, framebuf.GS8)\n"
                 "screen.blit(font.glyph('A') + (font.FORMAT,), 0, 0)\n"
                 "assert font.FORMAT == framebuf.%s\n"
                 "assert screen.pixel(4, 1) == screen.pixel(0, 0)\n"
                 "print(*[screen.pixel(x, 0) for x in range(5)])",
                 cases[i][1]);
        expect_output(with_font(text("A -i a.png %s", cases[i][0]), script), cases[i][2]);
    }
    expect_same(
        with_font("电 --scan column", "print(font.FORMAT, bytes(font.glyph('电')[0]).hex())"),
        "echo None $(bytes 电 --scan column | tr -d ' ')");
}

Test(micropython, no_object_is_made_for_each_glyph)
{
    expect_output(with_font("-c gb2312:16", "kinds = set(map(type, font.__dict__.values()))\n"
                                            "print(sorted(kind.__name__ for kind in kinds))"),
                  "['bytes', 'function', 'int', 'module', 'str']");
}

Test(micropython, the_user_s_text_stays_text)
{
    skip_on_windows("a file's name cannot hold a colon");
    expect_ok("cp $UNIFONT 'coding: ascii\\.hex'; printf '\"\"\"\\\\#\\x27' >a.txt");
    expect_output(
        with_font("-T a.txt -F 'coding: ascii\\.hex' -c U+000A,U+000D,U+2028 "
                  "$'\\nraise X\\r'",
                  "print(font.glyph('\\\\')[1:], font.glyph('\\n')[1:], font.glyph('Z'))"),
        "(8, 16) (8, 16) None");
    expect_output("python3 font.py; glyphgen A -o font.py; ls font*", "font.py");
}

Test(micropython, the_example_draws_its_strings)
{
    copy_example("micropython");
    expect_output("make -s sim MICROPYTHON=\"" MICROPYTHON "\" >shown; make -s clean; ls | xargs",
                  "Makefile README.md main.py shown");
    const char *const lines[4] = {"你好，世界", "温度 25℃"};
    cr_expect_str_eq(expect_ok("cat shown").out, window(screen(lines), 0, 0, 80, 32));
}

/* ---- The file, among the user's own ---- */

Test(python_module, from_source_passes_over_it_but_not_over_what_was_added)
{
    expect_output("echo 'show(\"温\")' >main.py; glyphgen 电A -o font.py;"
                  "glyphgen --from-source . -o other.py; chars -q --from-source .",
                  "温");
    expect_output("echo 'show(\"度\")' >>font.py; chars -q --from-source .", "度温");
}

Test(python_module, rebuilding_leaves_no_backup)
{
    expect_output("glyphgen 电A -o a.py; glyphgen 子 --scan column -o a.py;"
                  "sed -i 's/$/\\r/' a.py; glyphgen -i $PCTOLCD/probe.png A -o a.py;"
                  "glyphgen 子 -o a.py; ls",
                  "a.py");
}

Test(python_module, the_user_s_work_gets_a_backup)
{
    static const char *const edits[] = {
        "echo 'x = 1' >a.py",
        "echo '    return None' >>a.py",
        "echo '# mine' >>a.py",
        "sed -i 's/return None/return glyph(chr(63))/' a.py",
        "sed -i 's/^_DOTS = (/&\\n    b\"\\\\x01\"/' a.py",
        "sed -i 's/U+7535.*/& is too thin/' a.py",
    };
    for (size_t i = 0; i < GG_COUNT(edits); i++)
        expect_warning(text("rm -f a.py*; glyphgen 电 -o a.py; %s; cp a.py mine;"
                            "glyphgen 子 -o a.py; cmp mine a.py.bak",
                            edits[i]),
                       "a.py.bak");
}

Test(python_module, is_neither_decoded_nor_updated)
{
    expect_ok("glyphgen 电 -o a.py; sed -i '/^#/d' a.py; cp a.py before");
    expect_failure("glyphgen --decode a.py:_DOTS", 1, "a.py is a font in the format py");
    expect_failure("glyphgen --decode - <a.py", 1, "is a font in the format py");
    expect_failure("glyphgen 子 --update a.py", 1, "a.py is a font in the format py");
    expect_ok("cmp a.py before");
}

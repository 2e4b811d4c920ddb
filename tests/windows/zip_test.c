/* What ./dev windows hands over. binutils reads the .exe. */
#include "support/command.h"

#define UNPACKED "cd \"${GLYPHGEN_EXE%/*}\"; "

Test(windows_zip, holds_a_small_64_bit_program_that_needs_only_windows)
{
    expect_output("glyphgen --version", "glyphgen " GG_VERSION);
    expect_ok("test $(wc -c <$GLYPHGEN_EXE) -le 12000000");
    expect_ok("x86_64-w64-mingw32-objdump -p $GLYPHGEN_EXE >headers");
    expect_output("grep -oE 'pei-x86-64|Windows CUI' headers | xargs", "pei-x86-64 Windows CUI");
    expect_output("sed -n 's/.*DLL Name: //p' headers | sort | xargs",
                  "ADVAPI32.dll KERNEL32.dll msvcrt.dll");
}

Test(windows_zip, the_program_has_a_version_and_a_manifest)
{
    expect_ok("x86_64-w64-mingw32-windres -i $GLYPHGEN_EXE -O rc >resources");
    expect_same("sed -n 's/.*\"ProductVersion\", \"\\(.*\\)\"/glyphgen \\1/p' resources",
                "glyphgen --version");
    expect_output("awk '$1 == \"FILEVERSION\" { print $2 $3 $4 $5 }' resources | tr , .",
                  GG_VERSION ".0");
    expect_ok("grep -E '^1 24|^1 RT_MANIFEST' resources");
    expect_output(
        "sed -n '/<assembly /,/<\\/assembly>/p' $GLYPHGEN_EXE | sed '/<\\/assembly>/q' >manifest;"
        "python3 -c \"import xml.etree.ElementTree as tree; root = tree.parse('manifest');"
        "print(root.find('.//{*}requestedExecutionLevel').get('level'), "
        "root.find('.//{*}longPathAware').text)\"",
        "asInvoker true");
}

Test(windows_zip, the_guides_suit_notepad_and_their_commands_work)
{
    expect_output(UNPACKED "for f in *.txt licences/*; do test \"$(head -c 3 $f | hex)\" = 'ef bb "
                           "bf'; to utf-16 <$f >/dev/null; grep -v $'\\r$' $f || true; done",
                  "");
    expect_output(UNPACKED "grep -l Wine README*.txt | xargs", "README.txt README.zh-CN.txt");
    expect_ok("cp $PCTOLCD/probe.bmp logo.bmp; mkdir src; echo '\"电\"' >src/a.c;"
              "grep -h '^    glyphgen' ${GLYPHGEN_EXE%/*}/README*.txt | to gbk | "
              "sed 's/$/\\nif errorlevel 1 exit 1\\r/' >guide.bat; test $(wc -l <guide.bat) = 24;"
              "python3 $ROOT/tests/windows/rename_font.py $UMING 0 SimSun 宋体 "
              "$WINEPREFIX/drive_c/windows/Fonts/simsun.ttc; windows 936 guide.bat");
}

Test(windows_zip, holds_the_page)
{
    expect_ok(UNPACKED "cmp glyphgen.html $ROOT/build/web/web/glyphgen.html");
    expect_output(UNPACKED "grep -l glyphgen.html README*.txt | xargs",
                  "README.txt README.zh-CN.txt");
}

Test(windows_zip, has_the_licence_and_the_version_of_all_that_is_in_it)
{
    expect_same(UNPACKED "echo glyphgen $(basename $GLYPHGEN_ZIP | cut -d - -f 2)", "glyphgen -V");
    static const char *const packages[] = {
        "freetype",         "libpng1.6",          "zlib",          "brotli",
        "unifont",          "xfonts-wqy",         "xfonts-base",   "fonts-noto-cjk",
        "fonts-noto-core",  "fonts-noto-mono",    "unicode-data",  "locales",
        "mingw-w64-common", "gcc-mingw-w64-base", "libjpeg-turbo", "giflib"};
    for (size_t i = 0; i < GG_COUNT(packages); i++)
        expect_ok(text("%s grep -E '^%s +[0-9]' licences/README.txt; grep -qi copyright "
                       "licences/%s.txt",
                       UNPACKED, packages[i], packages[i]));
    expect_ok(UNPACKED "grep -q 'Independent JPEG Group' licences/README.txt");
    expect_ok(UNPACKED "grep -q 'Permission is hereby granted' licences/glyphgen.txt");
}

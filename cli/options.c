#include "cli/options.h"

#include "job/presets.h"

/* clang-format off */
const struct option_row option_rows[] = {
    {"text-file", 'T', GG_SET_TEXT_FILE, "FILE", .help = GG_MESSAGE("the characters of a text file; - is standard input"),
     .traits = REPEATS | PATH, .heading = GG_MESSAGE("Characters (joined in the order given)")},
    {"charset", 'c', GG_SET_CHARSET, "SET,...",
     .help = GG_MESSAGE("ascii, digits, gb2312, gb2312-1, gb2312-2, gb2312-symbols, gbk, big5; zones as gb2312:16-20; "
     "ranges as U+4E00-U+4E1F"), .traits = REPEATS},
    {"from-source", 0, GG_SET_FROM_SOURCE, "PATH",
     .help = GG_MESSAGE("the characters in the literals of a C, C++, Arduino, A51 or Python file, or of a folder's"),
     .traits = REPEATS | PATH},
    {"exclude", 0, GG_SET_EXCLUDE, "GLOB",
     .help = GG_MESSAGE("leave files and folders out of --from-source, by name or by path from the scanned folder"),
     .traits = REPEATS},
    {"encoding", 0, GG_SET_ENCODING, "NAME", .help = GG_MESSAGE("the encoding of input text (default: detect UTF-8, UTF-16 and GBK)")},
    {"unique", 'u', GG_SET_UNIQUE, .help = GG_MESSAGE("drop repeats")},
    {"sort", 0, GG_SET_SORT, "ORDER", .help = GG_MESSAGE("sort the table"), .choices = "unicode gbk"},

    {"size", 's', GG_SET_SIZE, "N|WxH", .help = GG_MESSAGE("the cell (default: 16, or a bitmap font's own)"), .heading = GG_MESSAGE("Pixels")},
    {"half-width", 0, GG_SET_ASCII_WIDTH, .help = GG_MESSAGE("ASCII gets half a cell")},
    {"full-width", 0, GG_SET_ASCII_WIDTH, .help = GG_MESSAGE("ASCII gets a whole cell")},
    {"font", 'F', GG_SET_FONT, "FONT",
     .help = GG_MESSAGE("a font's FILE[:STYLE], an installed FAMILY[:STYLE], builtin-sans, or builtin (the default); repeat it for fallback"),
     .traits = REPEATS | PATH},
    {"font-for", 0, GG_SET_FONT_FOR, "SET=FONT",
     .help = GG_MESSAGE("the characters of these sets come from this font, and no others do"), .traits = REPEATS},
    {"list-fonts", 0, GG_SETTINGS, .help = GG_MESSAGE("the built-in fonts and their licences, then installed ones"), .role = FOR_ACTION},
    {"missing", 0, GG_SET_MISSING, "WHAT", .help = GG_MESSAGE("what to do with a character that no font has"), .choices = "error blank box skip"},
    {"glyph-size", 0, GG_SET_GLYPH_SIZE, "N|WxH", .help = GG_MESSAGE("draw smaller than the cell, centred")},
    {"offset", 0, GG_SET_OFFSET, "X,Y", .help = GG_MESSAGE("move right and down")},
    {"bold", 0, GG_SET_BOLD, .help = GG_MESSAGE("thicken the strokes")},
    {"italic", 0, GG_SET_ITALIC, .help = GG_MESSAGE("slant the glyphs")},
    {"underline", 0, GG_SET_UNDERLINE, .help = GG_MESSAGE("light the bottom row")},
    {"rotate", 0, GG_SET_ROTATE, "DEGREES", .help = GG_MESSAGE("clockwise"), .choices = "90 180 270"},
    {"flip", 0, GG_SET_FLIP, "AXES", .help = GG_MESSAGE("mirror, after rotating"), .choices = "h v hv"},
    {"tabular", 0, GG_SET_TABULAR, .help = GG_MESSAGE("in a proportional font, give all digits one width")},
    {"line-height", 0, GG_SET_LINE_HEIGHT, "N", .help = GG_MESSAGE("the line of a proportional font, in dots")},
    {"join", 0, GG_SET_JOIN, .help = GG_MESSAGE("join the text into one long picture, for a scrolling sign")},
    {"spacing", 0, GG_SET_SPACING, "N", .help = GG_MESSAGE("blank columns after each joined glyph (default: 1)")},

    {"image", 'i', GG_SET_IMAGE, "FILE", .help = GG_MESSAGE("a PNG, JPEG, GIF, BMP or art file as a glyph; dark is lit; repeat it for frames"), .traits = REPEATS | PATH, .heading = GG_MESSAGE("Images")},
    {"tile", 0, GG_SET_TILE, "WxH", .help = GG_MESSAGE("cut the image into cells, which TEXT may label; or the joined text into modules")},
    {"threshold", 0, GG_SET_THRESHOLD, "0..255", .help = GG_MESSAGE("a grey below this is lit (default: 128)")},
    {"dither", 0, GG_SET_DITHER, .help = GG_MESSAGE("show greys or colours as patterns of dots")},
    {"negative", 0, GG_SET_NEGATIVE, .help = GG_MESSAGE("light the pale parts instead of the dark")},
    {"color", 0, GG_SET_COLOUR, "MODE", .help = GG_MESSAGE("keep the picture's colours"), .choices = GG_COLOUR_NAMES},
    {"background", 0, GG_SET_BACKGROUND, "RRGGBB", .help = GG_MESSAGE("behind and around a colour picture (default: black; white for bwr)")},

    {"update", 0, GG_SET_UPDATE, "FILE[:ARRAY]",
     .help = GG_MESSAGE("add the characters that a table in C, A51 or Python lacks, in the file itself"),
     .traits = PATH, .heading = GG_MESSAGE("Existing tables")},
    {"decode", 0, GG_SET_DECODE, "FILE[:ARRAY]",
     .help = GG_MESSAGE("start a new table from an old one, in source code, a ROM image, a hex dump or binary"),
     .traits = PATH},
    {"decode-as", 0, GG_SET_DECODE_AS, "SPEC",
     .help = GG_MESSAGE("its layout, such as 16x16,page,lsb,anode; parts left out are worked out")},

    {"scan", 0, GG_SET_SCAN, "SCAN", .help = GG_MESSAGE("逐行式 (default), 逐列式, 列行式 or 行列式"), .choices = GG_SCAN_NAMES,
     .heading = GG_MESSAGE("Layout (取模)")},
    {"msb", 0, GG_SET_BIT_ORDER, .help = GG_MESSAGE("顺向: the first dot is the high bit (default)")},
    {"lsb", 0, GG_SET_BIT_ORDER, .help = GG_MESSAGE("逆向: the first dot is the low bit")},
    {"cathode", 0, GG_SET_POLARITY, .help = GG_MESSAGE("阴码: lit is 1 (default)")},
    {"anode", 0, GG_SET_POLARITY, .help = GG_MESSAGE("阳码: lit is 0")},
    {"word", 0, GG_SET_WORD, "BITS", .help = GG_MESSAGE("pack words instead of bytes"), .choices = "8 16 32"},
    {"endian", 0, GG_SET_ENDIAN, "ORDER", .help = GG_MESSAGE("the byte order of words in bin and ihex, and of rgb565"), .choices = "big little"},
    {"bpp", 0, GG_SET_BPP, "BITS", .help = GG_MESSAGE("bits a dot, for greys"), .choices = "1 2 4 8"},
    {"zigzag", 0, GG_SET_ZIGZAG, .help = GG_MESSAGE("every second row runs backwards, or column under --scan column")},
    {"address", 0, GG_SET_ADDRESS, "SET", .help = GG_MESSAGE("make a font file, in which a character's code gives its address"), .choices = GG_ADDRESS_NAMES},
    {"preset", 'p', GG_SET_PRESET, "NAME", .help = GG_MESSAGE("the settings for a display, or a vendor's whole font file")},
    {"list-presets", 0, GG_SETTINGS, .help = GG_MESSAGE("what each preset stands for"), .role = FOR_ACTION},
    {"ini", 0, GG_SET_INI, "FILE", .help = GG_MESSAGE("the settings in a PCtoLCD2002.INI"), .traits = PATH},

    {"output", 'o', GG_SET_OUTPUT, "FILE", .help = GG_MESSAGE("write here; the extension picks the format"), .traits = PATH,
     .heading = GG_MESSAGE("Output")},
    {"format", 'f', GG_SET_FORMAT, "NAME", .help = GG_MESSAGE("one of the formats below (default: c)")},
    {"name", 'n', GG_SET_NAME, "IDENT", .help = GG_MESSAGE("the table's name (default: the file's, or glyphs)")},
    {"dialect", 0, GG_SET_DIALECT, "NAME", .help = GG_MESSAGE("how C puts the table in flash"), .choices = GG_DIALECT_NAMES},
    {"header", 0, GG_SET_HEADER, "FILE", .help = GG_MESSAGE("also write the declarations for -o x.c"),
     .traits = PATH},
    {"lookup", 0, GG_SET_LOOKUP, .help = GG_MESSAGE("add functions that walk a string and find its glyphs")},
    {"keys", 0, GG_SET_KEYS, "ENCODING", .help = GG_MESSAGE("the encoding of the firmware's strings (any single-byte code page will do)"),
     .choices = "utf-8 gbk big5 cp1251 cp1252"},
    {"index", 0, GG_SET_INDEX, "FILE", .help = GG_MESSAGE("also write the table's characters, in order"), .traits = PATH},
    {"compress", 0, GG_SET_COMPRESS, .help = GG_MESSAGE("compress the bitmaps of an LVGL font, at --bpp 2 or 4")},
    {"fallback", 0, GG_SET_FALLBACK, "NAME", .help = GG_MESSAGE("the LVGL font that is asked for what this one lacks")},
    {"per-line", 0, GG_SET_PER_LINE, "N", .help = GG_MESSAGE("numbers on a line")},
    {"decimal", 0, GG_SET_DECIMAL, .help = GG_MESSAGE("write decimal numbers")},
    {"output-encoding", 0, GG_SET_OUTPUT_ENCODING, "NAME", .help = GG_MESSAGE("the encoding of comments"), .choices = "ascii utf-8 gbk"},
    {"preview", 0, GG_SETTINGS, .help = GG_MESSAGE("also draw the glyphs on standard error"), .traits = UNECHOED, .role = FOR_PREVIEW},
    {"depfile", 0, GG_SET_DEPFILE, "FILE", .help = GG_MESSAGE("also write the dependencies, for Make or Ninja"),
     .traits = PATH | UNECHOED},
    {"max-bytes", 0, GG_SET_MAX_BYTES, "N", .help = GG_MESSAGE("fail if the table needs more flash")},
    {"quiet", 'q', GG_SETTINGS, .help = GG_MESSAGE("no warnings, hints or progress"), .traits = UNECHOED, .role = FOR_QUIET},
    {"help", 'h', GG_SETTINGS, .help = GG_MESSAGE("this text"), .role = FOR_ACTION},
    {"version", 'V', GG_SETTINGS, .help = GG_MESSAGE("the version"), .role = FOR_ACTION},
    {0},
};
/* clang-format on */

void option_choices(const struct option_row *row, struct gg_buffer *out)
{
    gg_buffer_puts(out, row->choices ? row->choices : "");
    for (size_t i = 0; row->setting == GG_SET_FORMAT && gg_formats[i]; i++)
        gg_buffer_printf(out, "%s%s", i ? " " : "", gg_formats[i]->name);
    for (size_t i = 0; row->setting == GG_SET_PRESET && gg_presets[i].name; i++)
        gg_buffer_printf(out, "%s%s", i ? " " : "", gg_presets[i].name);
}

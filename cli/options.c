#include "cli/options.h"

#include "cli/presets.h"
#include "modulo/slots.h"

/* clang-format off */
const struct option_row option_rows[] = {
    {"text-file", 'T', SET_TEXT_FILE, "FILE", "the characters of a text file; - is standard input",
     .traits = REPEATS | PATH, .heading = "Characters (joined in the order given)"},
    {"charset", 'c', SET_CHARSET, "SET,...",
     "ascii, digits, gb2312, gb2312-1, gb2312-2, gb2312-symbols, gbk, big5; zones as gb2312:16-20; "
     "ranges as U+4E00-U+4E1F", .traits = REPEATS},
    {"from-source", 0, SET_FROM_SOURCE, "PATH",
     "the characters in the literals of a C, C++, Arduino, A51 or Python file, or of a folder's",
     .traits = REPEATS | PATH},
    {"encoding", 0, SET_ENCODING, "NAME", .help = "of input text (default: detect UTF-8, UTF-16 and GBK)"},
    {"unique", 'u', SET_UNIQUE, .help = "drop repeats"},
    {"sort", 0, SET_SORT, "ORDER", "sort the table", .choices = "unicode gbk"},

    {"size", 's', SET_SIZE, "N|WxH", "the cell (default: 16, or a bitmap font's own)", .heading = "Pixels"},
    {"half-width", 0, SET_ASCII_WIDTH, NULL, "ASCII gets half a cell", .needs = GG_TAKES_CELLS},
    {"full-width", 0, SET_ASCII_WIDTH, NULL, "ASCII gets a whole cell", .needs = GG_TAKES_CELLS},
    {"font", 'F', SET_FONT, "FONT",
     "a font's FILE[:FACE], an installed family, or builtin (the default); repeat it for fallback",
     .traits = REPEATS | PATH},
    {"list-fonts", 0, SET_ACTION, .help = "the built-in fonts and their licences, then installed ones"},
    {"missing", 0, SET_MISSING, "WHAT", "for a character in no font", .choices = "error blank box skip"},
    {"glyph-size", 0, SET_GLYPH_SIZE, "N|WxH", "draw smaller than the cell, centred", .needs = GG_TAKES_CELLS},
    {"offset", 0, SET_OFFSET, "X,Y", .help = "move right and down"},
    {"bold", 0, SET_BOLD, .help = "thicken the strokes"},
    {"italic", 0, SET_ITALIC, .help = "slant the glyphs"},
    {"underline", 0, SET_UNDERLINE, .help = "light the bottom row"},
    {"rotate", 0, SET_ROTATE, "DEGREES", "clockwise", "90 180 270", .needs = GG_TAKES_CELLS},
    {"flip", 0, SET_FLIP, "AXES", "mirror, after rotating", "h v hv", .needs = GG_TAKES_CELLS},

    {"image", 'i', SET_IMAGE, "FILE", "a PNG, BMP or art file as a glyph; dark is lit; repeat it for frames",
     .needs = GG_TAKES_IMAGES, .traits = REPEATS | PATH, .heading = "Images"},
    {"tile", 0, SET_TILE, "WxH", .help = "cut the image into cells, which TEXT may label"},
    {"threshold", 0, SET_THRESHOLD, "0..255", .help = "a grey below this is lit (default: 128)"},
    {"dither", 0, SET_DITHER, .help = "show greys as patterns of dots"},
    {"negative", 0, SET_NEGATIVE, .help = "light is lit"},

    {"decode", 0, SET_DECODE, "FILE[:ARRAY]",
     "start from a table in C, A51, a hex dump or binary; characters that it lacks are added",
     .traits = PATH, .heading = "Existing tables"},
    {"decode-as", 0, SET_DECODE_AS, "SPEC",
     .help = "its layout, such as 16x16,page,lsb,anode; parts left out are worked out"},

    {"scan", 0, SET_SCAN, "SCAN", "逐行式 (default), 逐列式, 列行式 or 行列式", GG_SCAN_NAMES,
     GG_TAKES_LAYOUT, .heading = "Layout (取模)"},
    {"msb", 0, SET_BITS, NULL, "顺向: the first dot is the high bit (default)", .needs = GG_TAKES_LAYOUT},
    {"lsb", 0, SET_BITS, NULL, "逆向: the first dot is the low bit", .needs = GG_TAKES_LAYOUT},
    {"cathode", 0, SET_POLARITY, NULL, "阴码: lit is 1 (default)", .needs = GG_TAKES_LAYOUT},
    {"anode", 0, SET_POLARITY, NULL, "阳码: lit is 0", .needs = GG_TAKES_LAYOUT},
    {"word", 0, SET_WORD, "BITS", "pack words instead of bytes", "8 16 32", .needs = GG_TAKES_WORDS},
    {"endian", 0, SET_ENDIAN, "ORDER", "of a word's bytes in bin and ihex", "big little", .needs = GG_TAKES_ENDIAN},
    {"bpp", 0, SET_BPP, "BITS", "bits a dot, for greys", "1 2 4 8", .needs = GG_TAKES_GREY},
    {"address", 0, SET_ADDRESS, "SET", "put each glyph at its code's slot", GG_ADDRESS_NAMES,
     .needs = GG_TAKES_ADDRESS},
    {"preset", 'p', SET_PRESET, "NAME", .help = "the settings for a display, or a vendor's whole font file"},
    {"list-presets", 0, SET_ACTION, .help = "what each preset stands for"},
    {"ini", 0, SET_INI, "FILE", "the settings in a PCtoLCD2002.INI", .traits = PATH},

    {"output", 'o', SET_OUTPUT, "FILE", "write here; the extension picks the format", .traits = PATH,
     .heading = "Output"},
    {"format", 'f', SET_FORMAT, "NAME", .help = "one of the formats below (default: c)"},
    {"name", 'n', SET_NAME, "IDENT", "the table's name (default: the file's, or glyphs)", .needs = GG_TAKES_NAME},
    {"dialect", 0, SET_DIALECT, "NAME", "how C puts the table in flash", GG_DIALECT_NAMES, .needs = GG_TAKES_DIALECT},
    {"header", 0, SET_HEADER, "FILE", "also write the declarations for -o x.c", .needs = GG_TAKES_HEADER,
     .traits = PATH},
    {"lookup", 0, SET_LOOKUP, NULL, "add functions that walk a string and find its glyphs",
     .needs = GG_TAKES_LOOKUP},
    {"keys", 0, SET_KEYS, "ENCODING", "of the firmware's strings", .choices = "utf-8 gbk"},
    {"index", 0, SET_INDEX, "FILE", "also write the table's characters, in order", .traits = PATH},
    {"per-line", 0, SET_PER_LINE, "N", "numbers on a line", .needs = GG_TAKES_PER_LINE},
    {"decimal", 0, SET_DECIMAL, NULL, "write decimal numbers", .needs = GG_TAKES_DECIMAL},
    {"output-encoding", 0, SET_OUTPUT_ENCODING, "NAME", "of comments", "ascii utf-8 gbk",
     .needs = GG_TAKES_COMMENTS},
    {"preview", 0, SET_PREVIEW, NULL, "also draw the glyphs on standard error", .traits = UNECHOED},
    {"depfile", 0, SET_DEPFILE, "FILE", "also write the dependencies, for Make or Ninja",
     .traits = PATH | UNECHOED},
    {"max-bytes", 0, SET_MAX_BYTES, "N", "fail if the table needs more flash", .needs = GG_TAKES_BUDGET},
    {"quiet", 'q', SET_QUIET, NULL, "no warnings, hints or progress", .traits = UNECHOED},
    {"help", 'h', SET_ACTION, .help = "this text"},
    {"version", 'V', SET_ACTION, .help = "the version"},
    {0},
};
/* clang-format on */

const struct option_row *option_named(const char *name)
{
    for (const struct option_row *row = option_rows; row->name; row++)
        if (strcmp(row->name, name) == 0)
            return row;
    return NULL;
}

void option_choices(const struct option_row *row, struct gg_buffer *out)
{
    gg_buffer_puts(out, row->choices ? row->choices : "");
    for (size_t i = 0; row->setting == SET_FORMAT && gg_formats[i]; i++)
        gg_buffer_printf(out, "%s%s", i ? " " : "", gg_formats[i]->name);
    for (size_t i = 0; row->setting == SET_PRESET && presets[i].name; i++)
        gg_buffer_printf(out, "%s%s", i ? " " : "", presets[i].name);
}

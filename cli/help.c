#include "cli/help.h"

#include "cli/options.h"
#include "cli/terminal.h"
#include "font/builtin.h"
#include "job/presets.h"
#include "os/fonts.h"
#include "text/unicode.h"

enum { HELP_INDENT = 30, HELP_COLUMNS = 80 };

static const char usage[] =
    "glyphgen turns text and pictures into dot-matrix bytes (取模) for firmware.\n"
    "\n"
    "Examples:\n"
    "  glyphgen \"电子\" --size 16 --anode\n"
    "  glyphgen \"电子\" --size 8 --anode -f a51 --preview\n"
    "  glyphgen -c gb2312-1 -F wqy-microhei.ttc --scan page --lsb -o font16.h\n"
    "  glyphgen -i logo.png --scan page --lsb -o logo.bin\n"
    "  glyphgen --from-source src -c ascii --lookup -p ssd1306 -o font.h\n"
    "\n"
    "Usage: glyphgen [OPTION]... [TEXT]...\n";

/* The text starts at HELP_INDENT, and wraps there. */
static void append_wrapped(const char *text, struct gg_buffer *out)
{
    for (int column = HELP_INDENT; *text;) {
        const char *word = text;
        int width = 0;
        while (*text && *text != ' ')
            width += gg_code_is_wide(gg_utf8_next(&text)) ? 2 : 1;
        if (column > HELP_INDENT && column + 1 + width > HELP_COLUMNS) {
            gg_buffer_printf(out, "\n%*s", HELP_INDENT, "");
            column = HELP_INDENT;
        }
        gg_buffer_printf(out, "%s%.*s", column > HELP_INDENT ? " " : "", (int)(text - word), word);
        column += width + (column > HELP_INDENT);
        text += *text == ' ';
    }
    gg_buffer_putc(out, '\n');
}

static void append_option(const struct option_row *row, struct gg_buffer *out)
{
    if (row->heading)
        gg_buffer_printf(out, "\n%s:\n", row->heading);
    size_t start = out->size;
    gg_buffer_printf(out, row->letter ? "  -%c, " : "     %c", row->letter ? row->letter : ' ');
    gg_buffer_printf(out, "--%s %s", row->name, row->argument ? row->argument : "");
    gg_buffer_printf(out, "%*s", gg_max(1, HELP_INDENT - (int)(out->size - start)), "");
    struct gg_buffer help = {0};
    gg_buffer_printf(&help, "%s%s", row->help, row->choices ? ": " : "");
    for (const char *c = row->choices; c && *c; c++)
        gg_buffer_putc(&help, (char)(*c == ' ' ? '|' : *c));
    append_wrapped(help.data, out);
    gg_buffer_free(&help);
}

static void append_help(struct gg_buffer *out)
{
    gg_buffer_puts(out, usage);
    for (const struct option_row *row = option_rows; row->name; row++)
        append_option(row, out);
    gg_buffer_puts(out, "\nFormats, and the extensions that pick them:\n");
    for (size_t i = 0; gg_formats[i]; i++)
        gg_buffer_printf(out, "  %-9s%-19s%s\n", gg_formats[i]->name, gg_formats[i]->extensions,
                         gg_formats[i]->summary);
    gg_buffer_puts(
        out, "\nExit status: 0 done, 1 the work failed, 2 bad usage. See also: man glyphgen\n");
}

static void append_fonts(struct gg_buffer *out)
{
    gg_buffer_puts(out,
                   "Built-in fonts (-F builtin). Their glyphs end up in your product, under these "
                   "licences:\n");
    for (size_t i = 0; i < gg_builtin_count; i++) {
        const struct gg_builtin *font = &gg_builtins[i];
        gg_buffer_printf(out, "  %2dx%-4d%s: ", font->width, font->strike->height, font->name);
        if (font->strike->count)
            gg_buffer_printf(out, "%s (%zu glyphs)\n", font->coverage, font->strike->count);
        else
            gg_buffer_printf(out, "not in this build, which lacked the package %s\n",
                             font->package);
        gg_buffer_printf(out, "         %s\n", font->licence);
    }
    gg_buffer_puts(out, "\nInstalled families (-F NAME):\n");
    struct gg_names families = {0};
    gg_os_list_fonts(&families);
    for (size_t i = 0; i < families.count; i++) {
        gg_buffer_puts(out, "  ");
        terminal_append_inert(out, families.items[i]);
        gg_buffer_putc(out, '\n');
    }
    gg_names_free(&families);
}

static void append_preset_options(const struct gg_preset *preset, struct gg_buffer *out)
{
    gg_buffer_printf(out, "%14s--scan %s --%s --%s", "", gg_scan_name(preset->scan),
                     preset->lsb ? "lsb" : "msb", preset->anode ? "anode" : "cathode");
    if (preset->font_file)
        gg_buffer_printf(out, " --address %s --format bin", gg_address_name(preset->address));
    gg_buffer_putc(out, '\n');
}

static void append_presets(struct gg_buffer *out)
{
    for (const struct gg_preset *preset = gg_presets; preset->name; preset++) {
        const struct gg_driver *driver = preset->driver;
        gg_buffer_printf(out, "%-14s%s\n", preset->name, preset->summary);
        if (driver)
            gg_buffer_printf(out, "%14sreplaces %s%s\n", "", driver->file,
                             driver->needs_gbk ? "; GBK keys" : "");
        else
            append_preset_options(preset, out);
        for (size_t i = 0; driver && driver->tables[i].name; i++) {
            const struct gg_driver_table *table = &driver->tables[i];
            struct gg_layout layout = GG_LAYOUT_DEFAULT;
            layout.scan = table->scan;
            layout.lsb = table->lsb;
            gg_buffer_printf(out, "%16s%-14s", "", table->object ? table->object : table->name);
            gg_layout_spell(&layout, table->width, table->line_px ? table->line_px : table->height,
                            out);
            if (table->on_request || table->line_px)
                gg_buffer_printf(out, " (%s--size %d)", table->on_request ? "only with " : "",
                                 table->height);
            gg_buffer_putc(out, '\n');
        }
    }
}

bool help_print(const char *action, struct gg_error *error)
{
    struct gg_buffer out = {0};
    if (strcmp(action, "help") == 0)
        append_help(&out);
    else if (strcmp(action, "list-fonts") == 0)
        append_fonts(&out);
    else if (strcmp(action, "list-presets") == 0)
        append_presets(&out);
    else
        gg_buffer_puts(&out, "glyphgen " GG_VERSION "\n");
    bool ok = terminal_write(stdout, &out) || gg_fail(error, "cannot write standard output");
    gg_buffer_free(&out);
    return ok;
}

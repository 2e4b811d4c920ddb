#include "cli/help.h"

#include "cli/language.h"
#include "cli/options.h"
#include "cli/terminal.h"
#include "cli/wrap.h"
#include "font/builtin.h"
#include "font/installed.h"
#include "font/sans.h"
#include "job/presets.h"

enum { HELP_INDENT = 30, HELP_COLUMNS = 80 };

static const char usage[] =
    GG_MESSAGE("glyphgen turns text and pictures into dot-matrix bytes (取模) for firmware.\n"
               "\n"
               "Examples:\n"
               "  glyphgen \"电子\" --size 16 --anode\n"
               "For an OLED, in a file, with a look at the dots:\n"
               "  glyphgen \"温度\" -p ssd1306 -o font.h --preview\n"
               "Add characters to the table that your project already has:\n"
               "  glyphgen \"湿度\" --update font.h\n"
               "A picture:\n"
               "  glyphgen -i logo.png -p ssd1306 -o logo.h\n"
               "Every character in your sources' strings, with code to look each up:\n"
               "  glyphgen --from-source src -c ascii --lookup -p ssd1306 -o font.h\n"
               "\n"
               "To click rather than type, open glyphgen.html in a browser.\n"
               "\n"
               "Usage: glyphgen [OPTION]... [TEXT]...\n");

static struct gg_buffer describe_option(const struct option_row *row,
                                        const struct gg_catalog *catalog)
{
    struct gg_buffer text = {0}, choices = {0};
    for (const char *c = row->choices; c && *c; c++)
        gg_buffer_putc(&choices, (char)(*c == ' ' ? '|' : *c));
    const char *help = gg_translate(catalog, row->help);
    if (choices.size)
        gg_buffer_printf(&text, gg_translate(catalog, "%s: %s"), help, choices.data);
    else
        gg_buffer_puts(&text, help);
    gg_buffer_free(&choices);
    return text;
}

static void append_option(const struct option_row *row, const struct gg_catalog *catalog,
                          struct gg_buffer *out)
{
    if (row->heading)
        gg_buffer_printf(out, gg_translate(catalog, "\n%s:\n"),
                         gg_translate(catalog, row->heading));
    size_t start = out->size;
    gg_buffer_printf(out, row->letter ? "  -%c, " : "     %c", row->letter ? row->letter : ' ');
    gg_buffer_printf(out, "--%s %s", row->name, row->argument ? row->argument : "");
    gg_buffer_printf(out, "%*s", gg_max(1, HELP_INDENT - (int)(out->size - start)), "");
    struct gg_buffer help = describe_option(row, catalog);
    wrap_append(out, help.data, HELP_INDENT, HELP_COLUMNS);
    gg_buffer_free(&help);
}

static void append_help(const struct gg_catalog *catalog, struct gg_buffer *out)
{
    gg_buffer_puts(out, gg_translate(catalog, usage));
    for (const struct option_row *row = option_rows; row->name; row++)
        append_option(row, catalog, out);
    gg_buffer_puts(out, gg_translate(catalog, "\nFormats, and the extensions that pick them:\n"));
    for (size_t i = 0; gg_formats[i]; i++)
        gg_buffer_printf(out, "  %-9s%-19s%s\n", gg_formats[i]->name, gg_formats[i]->extensions,
                         gg_translate(catalog, gg_formats[i]->summary));
    gg_buffer_puts(
        out,
        gg_translate(
            catalog,
            "\nExit status: 0 done, 1 the work failed, 2 bad usage. On Linux: man glyphgen\n"));
}

static void append_fonts(const struct gg_catalog *catalog, struct gg_buffer *out)
{
    gg_buffer_puts(
        out, gg_translate(
                 catalog,
                 "Built-in fonts (-F builtin). Their glyphs end up in your product, under these "
                 "licences:\n"));
    for (size_t i = 0; i < gg_builtin_count; i++) {
        const struct gg_builtin *font = &gg_builtins[i];
        gg_buffer_printf(out, "  %2dx%-4d", font->width, font->strike->height);
        if (font->strike->count)
            gg_buffer_printf(out, gg_translate(catalog, "%s: %s (%zu glyphs)\n"), font->name,
                             gg_translate(catalog, font->coverage), font->strike->count);
        else
            gg_buffer_printf(
                out, gg_translate(catalog, "%s: not in this build, which lacked the package %s\n"),
                font->name, font->package);
        gg_buffer_printf(out, "         %s\n", gg_translate(catalog, font->licence));
    }
    gg_buffer_puts(out, gg_translate(catalog, "\nThe built-in outline font (-F builtin-sans), "
                                              "which builtin uses above 24 px and for greys:\n"));
    if (gg_sans_is_in_build())
        gg_buffer_puts(out,
                       gg_translate(catalog, "  Noto Sans CJK SC, Noto Sans and Noto Sans Mono: "
                                             "GB2312, Latin, Greek, Cyrillic\n  SIL OFL 1.1\n"));
    else
        gg_buffer_printf(
            out,
            gg_translate(catalog, "  Not in this build, which lacked one of the packages %s\n"),
            GG_SANS_PACKAGES);
    gg_buffer_puts(out, gg_translate(catalog, "\nInstalled families (-F NAME):\n"));
    struct gg_names families = {0};
    gg_installed_families(&families);
    for (size_t i = 0; i < families.count; i++) {
        gg_buffer_puts(out, "  ");
        terminal_append_inert(out, families.items[i]);
        gg_buffer_putc(out, '\n');
    }
    gg_names_free(&families);
}

static void append_preset_options(const struct gg_preset *preset, const struct gg_catalog *catalog,
                                  struct gg_buffer *out)
{
    gg_buffer_printf(out, "%14s--scan %s --%s --%s", "", gg_scan_name(preset->scan),
                     preset->lsb ? "lsb" : "msb", preset->anode ? "anode" : "cathode");
    if (preset->cell.width)
        gg_buffer_printf(out, " --size %dx%d", preset->cell.width, preset->cell.height);
    if (preset->font_file)
        gg_buffer_printf(out, " --address %s --format bin", gg_address_name(preset->address));
    gg_buffer_putc(out, '\n');
    if (!preset->colour)
        return;
    gg_buffer_printf(out, "%14s", "");
    gg_buffer_printf(out, gg_translate(catalog, "--color %s for pictures\n"),
                     gg_colour_name(preset->colour));
}

static void append_driver_table(const struct gg_driver_table *table,
                                const struct gg_catalog *catalog, struct gg_buffer *out)
{
    struct gg_layout layout = GG_LAYOUT_DEFAULT;
    layout.scan = table->scan;
    layout.lsb = table->lsb;
    gg_buffer_printf(out, "%16s%-15s", "", table->object ? table->object : table->name);
    gg_layout_spell(&layout, table->width, table->line_px ? table->line_px : table->height, out);
    if (table->on_request)
        gg_buffer_printf(out, gg_translate(catalog, " (only with --size %d)"), table->height);
    else if (table->line_px)
        gg_buffer_printf(out, " (--size %d)", table->height);
    gg_buffer_putc(out, '\n');
}

static void append_driver(const struct gg_driver *driver, const struct gg_catalog *catalog,
                          struct gg_buffer *out)
{
    const char *file = gg_translate(catalog, driver->file);
    gg_buffer_printf(out, "%14s", "");
    if (driver->needs_gbk)
        gg_buffer_printf(out, gg_translate(catalog, "replaces %s; GBK keys\n"), file);
    else
        gg_buffer_printf(out, gg_translate(catalog, "replaces %s\n"), file);
    for (const struct gg_driver_table *table = driver->tables; table->name; table++)
        append_driver_table(table, catalog, out);
}

static void append_presets(const struct gg_catalog *catalog, struct gg_buffer *out)
{
    for (const struct gg_preset *preset = gg_presets; preset->name; preset++) {
        gg_buffer_printf(out, "%-14s%s\n", preset->name, gg_translate(catalog, preset->summary));
        if (preset->driver)
            append_driver(preset->driver, catalog, out);
        else
            append_preset_options(preset, catalog, out);
    }
}

struct gg_buffer help_text(const char *action, const struct gg_catalog *catalog)
{
    struct gg_buffer out = {0};
    if (strcmp(action, "help") == 0)
        append_help(catalog, &out);
    else if (strcmp(action, "list-fonts") == 0)
        append_fonts(catalog, &out);
    else if (strcmp(action, "list-presets") == 0)
        append_presets(catalog, &out);
    else
        gg_buffer_puts(&out, "glyphgen " GG_VERSION "\n");
    return out;
}

bool help_print(const char *action, struct gg_error *error)
{
    struct gg_buffer out = help_text(action, language_for(stdout));
    bool ok = terminal_write(stdout, &out) || gg_fail(error, "cannot write standard output");
    gg_buffer_free(&out);
    return ok;
}

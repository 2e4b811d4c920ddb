/* A dot is two columns wide, which makes it square. On a terminal it is a coloured background
 * rather than a block character, whose width CJK terminals disagree on. */
#include "cli/preview.h"

#include <stdlib.h>

#include "cli/terminal.h"
#include "os/terminal.h"
#include "preview/strip.h"
#include "text/unicode.h"

enum { DOT_COLUMNS = 2, GAP_COLUMNS = 2, LABEL_COLUMNS = 10, MAX_ON_LINE = 64 };

struct screen {
    int columns;
    bool colour;
};

/* A glyph, or as much of its width as fits the screen. */
struct piece {
    const struct gg_entry *entry;
    struct gg_bitmap dots;
    int first_x, width; /* on the line, where the pen is at 0 */
};

static int piece_columns(const struct piece *piece)
{
    return gg_max(piece->width * DOT_COLUMNS, LABEL_COLUMNS) + GAP_COLUMNS;
}

static void append_label(const struct gg_table *table, const struct piece *piece,
                         struct gg_buffer *out)
{
    uint32_t code = piece->entry->code;
    size_t start = out->size;
    if (code == GG_NO_CODE)
        gg_buffer_printf(out, "#%td", piece->entry - table->entries);
    else
        gg_buffer_printf(out, "U+%04X", code);
    int columns = (int)(out->size - start);
    /* Only characters whose width on a terminal is certain. */
    bool wide = code != GG_NO_CODE && code >= 0x2E80 && gg_code_is_wide(code);
    if (wide || (code > ' ' && code < 0x7F)) {
        gg_buffer_putc(out, ' ');
        gg_utf8_append(out, code);
        columns += wide ? 3 : 2;
    }
    gg_buffer_printf(out, "%*s", piece_columns(piece) - columns, "");
}

/* Without colour on the screen, a dot is the initial of the nearest corner of the colour cube. */
static const char *spell_colour(struct gg_rgb colour, struct gg_rgb background)
{
    static const char *const corners[] = {"KK", "BB", "GG", "CC", "RR", "MM", "YY", "WW"};
    int corner = 0, blank_corner = 0;
    for (int c = 0; c < GG_CHANNELS; c++) {
        corner = 2 * corner + (colour.channels[c] >= 128);
        blank_corner = 2 * blank_corner + (background.channels[c] >= 128);
    }
    return corner == blank_corner ? ". " : corners[corner];
}

static void append_colours(const struct screen *screen, const struct piece *piece, int y,
                           struct gg_buffer *out)
{
    const struct gg_bitmap *dots = &piece->dots;
    int row = y - piece->entry->y;
    for (int i = 0; i < piece->width; i++) {
        struct gg_rgb colour = dots->background;
        if (row >= 0 && row < dots->height)
            colour = gg_bitmap_colour(dots, (size_t)row * (size_t)dots->width +
                                                (size_t)(piece->first_x + i));
        if (screen->colour)
            gg_buffer_printf(out, "\033[48;2;%d;%d;%dm  ", colour.channels[0], colour.channels[1],
                             colour.channels[2]);
        else
            gg_buffer_puts(out, spell_colour(colour, dots->background));
    }
}

static void append_levels(const struct screen *screen, const struct piece *piece, int y,
                          struct gg_buffer *out)
{
    enum { DARK_GREY = 236, WHITE = 255 };
    static const char *const shades[] = {". ", "::", "++", "##"};
    for (int i = 0, before = -1; i < piece->width; i++) {
        int level =
            gg_bitmap_get(&piece->dots, piece->first_x + i - piece->entry->x, y - piece->entry->y);
        if (screen->colour && level != before)
            gg_buffer_printf(out, "\033[48;5;%dm",
                             DARK_GREY + level * (WHITE - DARK_GREY) / GG_LIT);
        gg_buffer_puts(out, screen->colour ? "  " : shades[(level * 3 + GG_LIT / 2) / GG_LIT]);
        before = level;
    }
}

static void append_row(const struct screen *screen, const struct piece *piece, int y,
                       struct gg_buffer *out)
{
    if (piece->dots.in_colour)
        append_colours(screen, piece, y, out);
    else
        append_levels(screen, piece, y, out);
    gg_buffer_printf(out, "%s%*s", screen->colour ? "\033[m" : "",
                     piece_columns(piece) - piece->width * DOT_COLUMNS, "");
}

static void end_row(struct gg_buffer *out)
{
    while (out->size && out->data[out->size - 1] == ' ')
        gg_buffer_truncate(out, out->size - 1);
    gg_buffer_putc(out, '\n');
}

static void print_line(const struct screen *screen, const struct gg_table *table,
                       struct piece *pieces, size_t count)
{
    struct gg_buffer out = {0};
    int top = 0, bottom = 0;
    for (size_t i = 0; i < count; i++) {
        const struct gg_entry *entry = pieces[i].entry;
        pieces[i].dots = gg_table_unpack(table, entry);
        top = gg_min(top, entry->y);
        bottom = gg_max(bottom, entry->y + entry->height);
        append_label(table, &pieces[i], &out);
    }
    end_row(&out);
    for (int y = top; y < bottom; y++) {
        for (size_t i = 0; i < count; i++)
            append_row(screen, &pieces[i], y, &out);
        end_row(&out);
    }
    gg_buffer_putc(&out, '\n');
    terminal_write(stderr, &out);
    gg_buffer_free(&out);
    for (size_t i = 0; i < count; i++)
        gg_bitmap_free(&pieces[i].dots);
}

static struct screen find_screen(void)
{
    const char *columns = getenv("COLUMNS"), *plain = getenv("NO_COLOR");
    struct screen screen = {.columns = gg_os_terminal_columns()};
    screen.colour = gg_os_terminal_has_colour() && !(plain && *plain);
    long number;
    if (columns && gg_parse_number(columns, 1, 100000, &number))
        screen.columns = (int)number;
    screen.columns = gg_max(screen.columns ? screen.columns : 80, LABEL_COLUMNS);
    return screen;
}

static void print_table(const struct gg_table *table)
{
    struct screen screen = find_screen();
    struct piece pieces[MAX_ON_LINE];
    size_t count = 0;
    int used = 0, most_dots = screen.columns / DOT_COLUMNS;
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        int end = gg_max(gg_max(entry->advance, entry->x + entry->width), 1);
        for (int x = gg_min(entry->x, 0); x < end; x += most_dots) {
            struct piece piece = {entry, .first_x = x, .width = gg_min(most_dots, end - x)};
            if (count == MAX_ON_LINE ||
                used + piece_columns(&piece) - GAP_COLUMNS > screen.columns) {
                print_line(&screen, table, pieces, count);
                count = 0;
                used = 0;
            }
            pieces[count++] = piece;
            used += piece_columns(&piece);
        }
    }
    if (count)
        print_line(&screen, table, pieces, count);
}

void preview_table(const struct gg_table *table)
{
    struct gg_table strip;
    print_table(gg_table_to_show(table, &strip));
    gg_table_free(&strip);
}

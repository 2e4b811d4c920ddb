/* The text of PCtoLCD2002's output box, to the character, for users' scripts and diffs. */
#include "formats/shared/pctolcd_style.h"

#include "formats/shared/comment.h"
#include "formats/shared/numbers.h"
#include "text/unicode.h"

const struct gg_pctolcd_style gg_pctolcd_a51 = {
    {"", "", "\"", "\",", "", "H,", "DB ", ";", ""}, 16, .blank_lines = true};
const struct gg_pctolcd_style gg_pctolcd_c51 = {
    {"", "", "/*\"", "\",", "0x", ",", "{", "},", "*/"}, 16, .blank_lines = true};

/* The bare character where the text's encoding has it, and "U+7535" where not. */
static void write_label(const struct gg_document *document, const struct gg_entry *entry,
                        struct gg_buffer *out)
{
    uint32_t code = entry->code;
    if (code == GG_NO_CODE)
        gg_comment_text(document, entry->title ? gg_path_base(entry->title) : "", out);
    else if (!gg_code_is_invisible(code) &&
             (code < 0x80 || document->comments == GG_UTF8 ||
              (document->comments == GG_GBK && gg_codec_encode(document->gbk, code) > 0xFF)))
        gg_utf8_append(out, code);
    else
        gg_buffer_printf(out, "U+%04X", code);
}

static void write_index(const struct gg_document *document, struct gg_buffer *out)
{
    const struct gg_table *table = document->table;
    size_t per_line = (size_t)document->pctolcd->index_per_line;
    for (size_t i = 0; i < table->count; i++) {
        gg_buffer_putc(out, ' ');
        write_label(document, &table->entries[i], out);
        gg_buffer_printf(out, (i + 1) % per_line && i + 1 < table->count ? "(%zu)" : "(%zu)\n", i);
    }
}

static size_t without_last_character(const char *text)
{
    size_t size = strlen(text);
    while (size && ((uint8_t)text[--size] & 0xC0) == 0x80)
        continue;
    return size;
}

/* A line is its prefix, then prefix, number and suffix for each byte less the very last character,
 * then its suffix. The original keeps the marks of hexadecimal around decimal numbers; we do not.
 */
static void write_data(const struct gg_document *document, const struct gg_entry *entry,
                       struct gg_buffer *out)
{
    const char *const *strings = document->pctolcd->strings;
    const char *prefix = strings[GG_DATA_PREFIX], *suffix = strings[GG_DATA_SUFFIX];
    int prefix_size = (int)strlen(prefix);
    if (document->decimal) {
        static const char *const marks[] = {"0x", "0X", "&H", "$", "0"};
        for (size_t i = 0; i < GG_COUNT(marks); i++) {
            int rest = (int)strlen(prefix) - (int)strlen(marks[i]);
            if (rest >= 0 && strcmp(prefix + rest, marks[i]) == 0)
                prefix_size = rest;
        }
        suffix += *suffix == 'H' || *suffix == 'h';
    }
    struct gg_buffer start = {0}, between = {0}, end = {0};
    gg_buffer_printf(&start, "%s%.*s", strings[GG_LINE_PREFIX], prefix_size, prefix);
    gg_buffer_printf(&between, "%s%.*s", suffix, prefix_size, prefix);
    gg_buffer_printf(&end, "%.*s%s\n", (int)without_last_character(suffix), suffix,
                     strings[GG_LINE_SUFFIX]);
    struct gg_number_style style = {start.data, between.data, end.data, "", "", 16};
    gg_numbers_write(document, &style, &document->table->layout,
                     gg_table_bytes(document->table, entry), entry->size, out);
    gg_buffer_truncate(out, out->size - 1); /* the last line goes on */
    gg_buffer_free(&start);
    gg_buffer_free(&between);
    gg_buffer_free(&end);
}

/* It is a C comment in every style, even in assembler text. */
static void write_size(const struct gg_document *document, const struct gg_entry *entry,
                       struct gg_buffer *out)
{
    gg_buffer_printf(out, "/* (%d X %d ", entry->width, entry->height);
    if (!entry->title) {
        gg_buffer_puts(out, ", ");
        gg_comment_text(document, document->fonts->items[0], out);
        gg_buffer_putc(out, ' ');
    }
    gg_buffer_puts(out, ")*/\n");
}

static bool write_pctolcd(const struct gg_document *document, struct gg_written *written,
                          struct gg_error *error)
{
    (void)error;
    const struct gg_table *table = document->table;
    const struct gg_pctolcd_style *style = document->pctolcd;
    struct gg_buffer *out = &written->file;
    if (table->entries[0].code != GG_NO_CODE || !table->entries[0].title)
        write_index(document, out);
    gg_buffer_printf(out, "%s\n", style->strings[GG_SECTION_PREFIX]);
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        write_data(document, entry, out);
        gg_buffer_puts(out, style->strings[GG_COMMENT_PREFIX]);
        write_label(document, entry, out);
        gg_buffer_printf(out, "%s%zu%s\n", style->strings[GG_COMMENT_SUFFIX], i,
                         style->strings[GG_LINE_TAIL]);
        if (style->size_lines)
            write_size(document, entry, out);
        if (style->blank_lines)
            gg_buffer_putc(out, '\n');
    }
    gg_buffer_printf(out, "%s\n", style->strings[GG_SECTION_SUFFIX]);
    return true;
}

const struct gg_format gg_format_pctolcd = {
    .name = "pctolcd",
    .extensions = "",
    .summary = GG_MESSAGE("the text of PCtoLCD2002's output box"),
    .takes = GG_TAKES_TEXT | GG_TAKES_LAYOUT | GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_ADDRESS |
             GG_TAKES_BUDGET,
    .half_width = true,
    .no_comments = true,
    .source_code = true,
    .write = write_pctolcd,
};

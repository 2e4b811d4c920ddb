/* A font for LVGL 8 and 9, in C. Members are named, in the order of their declaration, and those
 * that differ between versions are left out, so that one file is C and C++ for all. */
#include "formats/shared/lvgl_font.h"

enum { ADVANCE_STEPS = 16 }; /* to a pixel */

/* What LVGL's structures take on a 32-bit target. The font's own varies a little by version. */
enum { SMALL_GLYPH_BYTES = 8, LARGE_GLYPH_BYTES = 16, RANGE_BYTES = 20, FONT_BYTES = 24 + 36 };

static const char includes[] = "#if !defined(LVGL_H) && defined(__has_include)\n"
                               "#if !__has_include(\"lvgl.h\")\n"
                               "#include \"lvgl/lvgl.h\"\n"
                               "#endif\n"
                               "#endif\n"
                               "#ifndef LVGL_H\n"
                               "#include \"lvgl.h\"\n"
                               "#endif\n";

/* ---- What the font asks of the library ---- */

/* A glyph without dots may stand at the very end, and reads nothing. */
static size_t offset_of(const struct gg_entry *entry)
{
    return entry->size ? entry->offset : 0;
}

static size_t last_offset(const struct gg_table *table)
{
    size_t end = table->count;
    while (end && !table->entries[end - 1].size)
        end--;
    return end ? table->entries[end - 1].offset : 0;
}

/* Each fault would otherwise build, and draw rubbish or nothing. */
static void write_guards(const struct gg_document *document, const struct gg_lvgl_font *font,
                         bool large, struct gg_buffer *out)
{
    if (font->is_compressed)
        gg_c_printf(document, out,
                    "\n#if !LV_USE_FONT_COMPRESSED\n"
                    "#error \"$name needs LV_USE_FONT_COMPRESSED set to 1 in lv_conf.h\"\n"
                    "#endif\n");
    if (large)
        gg_c_printf(document, out,
                    "\n#if !LV_FONT_FMT_TXT_LARGE\n"
                    "#error \"$name needs LV_FONT_FMT_TXT_LARGE set to 1 in lv_conf.h\"\n"
                    "#endif\n");
    if (document->table->layout.bpp == 8)
        gg_c_printf(document, out,
                    "\n#if LVGL_VERSION_MAJOR == 9 && LVGL_VERSION_MINOR < 3\n"
                    "#error \"LVGL 9.0 to 9.2 cannot draw 8 bpp; make $name with --bpp 4\"\n"
                    "#endif\n");
}

/* ---- The arrays ---- */

static void define_glyphs(const struct gg_document *document, struct gg_buffer *out)
{
    const struct gg_table *table = document->table;
    gg_c_printf(document, out,
                "\n/* bitmap_index, adv_w in sixteenths, box_w, box_h, ofs_x, ofs_y */\n"
                "static const lv_font_fmt_txt_glyph_dsc_t $name_glyphs[] = {\n"
                "    {0, 0, 0, 0, 0, 0}, /* stands for no glyph */\n");
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        gg_buffer_printf(out, "    {%zu, %d, %d, %d, %d, %d}, ", offset_of(entry),
                         entry->advance * ADVANCE_STEPS, entry->width, entry->height, entry->x,
                         gg_metrics_y_up(entry).of[GG_BOX_Y]);
        gg_library_label(document, entry, out);
    }
    gg_buffer_puts(out, "};\n");
}

static void define_codes(const struct gg_document *document, const struct gg_lvgl_font *font,
                         struct gg_buffer *out)
{
    enum { PER_LINE = 12 };
    gg_c_printf(document, out,
                "\n/* Code points, less the start of their range. */\n"
                "static const uint16_t $name_codes[] = {");
    for (size_t n = 0; n < font->range_count; n++) {
        const struct gg_lvgl_range *range = &font->ranges[n];
        for (size_t i = 0; i < range->count; i++)
            gg_buffer_printf(out, "%s0x%04X,", i % PER_LINE ? " " : "\n    ",
                             font->table->entries[range->first + i].code - range->start);
    }
    gg_buffer_puts(out, "\n};\n");
}

static void define_ranges(const struct gg_document *document, const struct gg_lvgl_font *font,
                          struct gg_buffer *out)
{
    gg_c_printf(document, out, "\nstatic const lv_font_fmt_txt_cmap_t $name_ranges[] = {\n");
    for (size_t n = 0, listed = 0; n < font->range_count; n++) {
        const struct gg_lvgl_range *range = &font->ranges[n];
        gg_c_printf(document, out,
                    "    {.range_start = 0x%04X, .range_length = %u, .glyph_id_start = %zu,\n"
                    "     .unicode_list = $name_codes + %zu, .list_length = %zu,\n"
                    "     .type = LV_FONT_FMT_TXT_CMAP_SPARSE_TINY},\n",
                    range->start, range->length, range->first + 1, listed, range->count);
        listed += range->count;
    }
    gg_buffer_puts(out, "};\n");
}

/* ---- The font ---- */

static void define_dsc(const struct gg_document *document, const struct gg_lvgl_font *font,
                       struct gg_buffer *out)
{
    gg_c_printf(document, out,
                "\n"
                "static const lv_font_fmt_txt_dsc_t $name_dsc = {\n"
                "    .glyph_bitmap = $name_bitmaps,\n"
                "    .glyph_dsc = $name_glyphs,\n"
                "    .cmaps = %s,\n"
                "    .cmap_num = %zu,\n"
                "    .bpp = %d,\n",
                font->range_count ? "$name_ranges" : "0", font->range_count,
                font->table->layout.bpp);
    if (font->is_compressed)
        gg_buffer_printf(out, "    .bitmap_format = %d,\n", GG_LVGL_COMPRESSED);
    gg_buffer_puts(out, "};\n");
}

/* These members came last until LVGL 9.6, and now come first. */
static void write_pointers(const struct gg_document *document, const char *comparison,
                           struct gg_buffer *out)
{
    gg_c_printf(document, out,
                "#if LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR %s 906\n"
                "    .dsc = &$name_dsc,\n",
                comparison);
    if (document->fallback)
        gg_buffer_printf(out, "    .fallback = &%s,\n", document->fallback);
    gg_buffer_puts(out, "#endif\n");
}

static void define_font(const struct gg_document *document, const struct gg_lvgl_font *font,
                        struct gg_buffer *out)
{
    struct gg_line line = gg_library_line(font->table);
    if (document->fallback)
        gg_buffer_printf(out,
                         "\n/* The fallback, which is asked for what this font lacks. */\n"
                         "extern const lv_font_t %s;\n",
                         document->fallback);
    gg_c_printf(document, out, "\n$storageconst lv_font_t $name = {\n");
    write_pointers(document, ">=", out);
    gg_buffer_printf(out,
                     "    .get_glyph_dsc = lv_font_get_glyph_dsc_fmt_txt,\n"
                     "    .get_glyph_bitmap = lv_font_get_bitmap_fmt_txt,\n"
                     "    .line_height = %d,\n"
                     "    .base_line = %d,\n"
                     "    .underline_position = %d,\n"
                     "    .underline_thickness = %d,\n",
                     line.height, line.descent, GG_LVGL_UNDERLINE_Y, font->underline_px);
    write_pointers(document, "<", out);
    gg_buffer_puts(out, "};\n");
}

/* Returns the bytes of flash. */
static size_t define_all(const struct gg_document *document, const struct gg_lvgl_font *font,
                         bool large, struct gg_buffer *out)
{
    static const char if_gxx[] = "\n#if defined(__cplusplus) && defined(__GNUC__)\n";
    size_t count = font->table->count;
    write_guards(document, font, large, out);
    gg_c_printf(document, out,
                "%s#pragma GCC diagnostic push\n"
                "#pragma GCC diagnostic ignored \"-Wmissing-field-initializers\"\n#endif\n"
                "\nstatic LV_ATTRIBUTE_LARGE_CONST const uint8_t $name_bitmaps[] = {\n",
                if_gxx);
    size_t bitmap_bytes = gg_library_bitmaps(document, out);
    gg_buffer_puts(out, "};\n");
    define_glyphs(document, out);
    if (font->range_count) { /* C has no empty arrays */
        define_codes(document, font, out);
        define_ranges(document, font, out);
    }
    define_dsc(document, font, out);
    define_font(document, font, out);
    gg_buffer_printf(out, "%s#pragma GCC diagnostic pop\n#endif\n", if_gxx);
    return bitmap_bytes + (count + 1) * (large ? LARGE_GLYPH_BYTES : SMALL_GLYPH_BYTES) +
           count * sizeof(uint16_t) + font->range_count * RANGE_BYTES + FONT_BYTES;
}

static bool write_lvgl(const struct gg_document *document, struct gg_written *written,
                       struct gg_error *error)
{
    if (document->fallback && strcmp(document->fallback, document->name) == 0)
        return gg_fail_usage(gg_blame(error, "fallback"),
                             "--fallback %s is this font itself, which LVGL would ask for ever; "
                             "name another font",
                             document->fallback);
    struct gg_lvgl_font font;
    if (!gg_lvgl_font_make(&font, document, error))
        return false;
    bool large = gg_lvgl_warn_if_large(document, last_offset(font.table), error);
    struct gg_document stored = *document;
    stored.table = font.table;
    struct gg_buffer definitions = {0};
    written->flash_bytes = define_all(&stored, &font, large, &definitions);
    struct gg_library_file file = {includes, gg_library_line(font.table).ascent,
                                   "extern const lv_font_t $name;\n", .definitions = &definitions};
    gg_library_write(document, &file, written);
    gg_buffer_free(&definitions);
    gg_lvgl_font_free(&font);
    return true;
}

const struct gg_format gg_format_lvgl = {
    .name = "lvgl",
    .extensions = "",
    .summary = GG_MESSAGE("a font for LVGL 8 and 9"),
    .takes = GG_TAKES_LIBRARY | GG_TAKES_GREY | GG_TAKES_COMPRESS | GG_TAKES_FALLBACK,
    .keyed = true,
    .proportional = true,
    .source_code = true,
    .for_lvgl = true,
    .write = write_lvgl,
};

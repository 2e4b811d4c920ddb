/* A font for LVGL 8 and 9, uncompressed. Members are named, in the order of their declaration, and
 * those that differ between versions are left out, so that one file is C and C++ for all. */
#include "formats/shared/library.h"

enum {
    MAX_GLYPHS = UINT16_MAX, /* numbered from 1 */
    MAX_RANGE_CODES = UINT16_MAX,
    SMALL_OFFSETS = 1 << 20,
    ADVANCE_STEPS = 16, /* to a pixel */
};

/* What LVGL's structures take on a 32-bit target. The font's own varies a little by version. */
enum { SMALL_GLYPH_BYTES = 8, LARGE_GLYPH_BYTES = 16, RANGE_BYTES = 20, FONT_BYTES = 24 + 36 };

/* Without LV_FONT_FMT_TXT_LARGE, and with it. */
static const struct gg_library_limits small_limits = {
    "LVGL", gg_metrics_y_up, {{0, 255}, {0, 255}, {-128, 127}, {-128, 127}, {0, 255}}, INT16_MAX};
static const struct gg_library_limits large_limits = {"LVGL",
                                                      gg_metrics_y_up,
                                                      {{0, INT16_MAX},
                                                       {0, INT16_MAX},
                                                       {INT16_MIN, INT16_MAX},
                                                       {INT16_MIN, INT16_MAX},
                                                       {0, INT16_MAX}},
                                                      INT16_MAX};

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

static bool needs_large(const struct gg_document *document)
{
    const struct gg_table *table = document->table;
    for (size_t i = 0; i < table->count; i++)
        if (offset_of(&table->entries[i]) >= SMALL_OFFSETS)
            return true;
    return !gg_library_check(document, &small_limits, &(struct gg_error){0});
}

/* Either fault would otherwise build, and draw rubbish. */
static void write_guards(const struct gg_document *document, bool large, struct gg_buffer *out)
{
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

/* The first glyph of the range that stops before the glyph `end`. */
static size_t range_start(const struct gg_table *table, size_t end)
{
    size_t first = end - 1;
    while (first && table->entries[end - 1].code - table->entries[first - 1].code < MAX_RANGE_CODES)
        first--;
    return first;
}

/* LVGL 8 takes the code just past a range to be in it. So all ranges are SPARSE_TINY, where that
 * code is searched for in vain rather than given a neighbour's glyph, and they go from high to low,
 * so that none hides the first code of the next. Returns how many there are. */
static size_t define_ranges(const struct gg_document *document, struct gg_buffer *out)
{
    enum { PER_LINE = 12 };
    const struct gg_table *table = document->table;
    struct gg_buffer ranges = {0};
    size_t count = 0;
    gg_c_printf(document, out,
                "\n/* Code points, less the start of their range. */\n"
                "static const uint16_t $name_codes[] = {");
    for (size_t end = table->count, first, listed = 0; end; end = first, count++) {
        first = range_start(table, end);
        uint32_t start = table->entries[first].code;
        gg_c_printf(document, &ranges,
                    "    {.range_start = 0x%04X, .range_length = %u, .glyph_id_start = %zu,\n"
                    "     .unicode_list = $name_codes + %zu, .list_length = %zu,\n"
                    "     .type = LV_FONT_FMT_TXT_CMAP_SPARSE_TINY},\n",
                    start, table->entries[end - 1].code - start + 1, first + 1, listed,
                    end - first);
        for (size_t i = first; i < end; i++, listed++)
            gg_buffer_printf(out, "%s0x%04X,", (i - first) % PER_LINE ? " " : "\n    ",
                             table->entries[i].code - start);
    }
    gg_c_printf(document, out,
                "\n};\n\nstatic const lv_font_fmt_txt_cmap_t $name_ranges[] = {\n%s};\n",
                gg_buffer_text(&ranges));
    gg_buffer_free(&ranges);
    return count;
}

/* ---- The font ---- */

static void define_font(const struct gg_document *document, size_t ranges, struct gg_buffer *out)
{
    const struct gg_table *table = document->table;
    struct gg_line line = gg_library_line(table);
    gg_c_printf(document, out,
                "\n"
                "static const lv_font_fmt_txt_dsc_t $name_dsc = {\n"
                "    .glyph_bitmap = $name_bitmaps,\n"
                "    .glyph_dsc = $name_glyphs,\n"
                "    .cmaps = $name_ranges,\n"
                "    .cmap_num = %zu,\n"
                "    .bpp = %d,\n"
                "};\n"
                "\n"
                "$storageconst lv_font_t $name = {\n"
                "#if LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR >= 906\n"
                "    .dsc = &$name_dsc,\n"
                "#endif\n"
                "    .get_glyph_dsc = lv_font_get_glyph_dsc_fmt_txt,\n"
                "    .get_glyph_bitmap = lv_font_get_bitmap_fmt_txt,\n"
                "    .line_height = %d,\n"
                "    .base_line = %d,\n"
                "    .underline_position = -1,\n"
                "    .underline_thickness = %d,\n"
                "#if LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR < 906\n"
                "    .dsc = &$name_dsc,\n"
                "#endif\n"
                "};\n",
                ranges, table->layout.bpp, line.height, line.descent,
                gg_min(gg_glyph_stroke_px(&(struct gg_glyph){.line_px = table->height}), INT8_MAX));
}

/* Returns the bytes of flash. */
static size_t define_all(const struct gg_document *document, bool large, struct gg_buffer *out)
{
    static const char if_gxx[] = "\n#if defined(__cplusplus) && defined(__GNUC__)\n";
    size_t count = document->table->count;
    write_guards(document, large, out);
    gg_c_printf(document, out,
                "%s#pragma GCC diagnostic push\n"
                "#pragma GCC diagnostic ignored \"-Wmissing-field-initializers\"\n#endif\n"
                "\nstatic LV_ATTRIBUTE_LARGE_CONST const uint8_t $name_bitmaps[] = {\n",
                if_gxx);
    size_t bitmap_bytes = gg_library_bitmaps(document, out);
    gg_buffer_puts(out, "};\n");
    define_glyphs(document, out);
    size_t ranges = define_ranges(document, out);
    define_font(document, ranges, out);
    gg_buffer_printf(out, "%s#pragma GCC diagnostic pop\n#endif\n", if_gxx);
    return bitmap_bytes + (count + 1) * (large ? LARGE_GLYPH_BYTES : SMALL_GLYPH_BYTES) +
           count * sizeof(uint16_t) + ranges * RANGE_BYTES + FONT_BYTES;
}

static bool has_code_within(const struct gg_table *table, uint32_t first, uint32_t last)
{
    for (size_t i = 0; i < table->count; i++)
        if (table->entries[i].code >= first && table->entries[i].code <= last)
            return true;
    return false;
}

static void warn_of_unjoined_arabic(const struct gg_table *table, const struct gg_error *error)
{
    bool has_letters = has_code_within(table, 0x621, 0x64A) || has_code_within(table, 0x671, 0x6D3);
    if (has_letters && !has_code_within(table, 0xFE70, 0xFEFC))
        gg_warn(error, "LVGL joins Arabic letters by drawing their presentation forms, which this "
                       "font lacks; add -c U+FE80-U+FEFC, and for Persian -c U+FB50-U+FBFF");
}

static bool write_lvgl(const struct gg_document *document, struct gg_written *written,
                       struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_library_check(document, &large_limits, error))
        return false;
    if (table->count > MAX_GLYPHS)
        return gg_fail(error,
                       "there are %zu glyphs, past LVGL's limit of %d; split them between two "
                       "fonts, and make one the other's fallback",
                       table->count, MAX_GLYPHS);
    warn_of_unjoined_arabic(table, error);
    bool large = needs_large(document);
    if (large)
        gg_warn(error, "with over 1 MB of bitmaps, or a glyph past 255 px or 127 px from the pen, "
                       "this font needs LV_FONT_FMT_TXT_LARGE set to 1 in lv_conf.h");
    struct gg_buffer definitions = {0};
    written->flash_bytes = define_all(document, large, &definitions);
    struct gg_library_file file = {includes, gg_library_line(table).ascent,
                                   "extern const lv_font_t $name;\n", .definitions = &definitions};
    gg_library_write(document, &file, written);
    gg_buffer_free(&definitions);
    return true;
}

const struct gg_format gg_format_lvgl = {
    .name = "lvgl",
    .extensions = "",
    .summary = GG_MESSAGE("a font for LVGL 8 and 9"),
    .takes = GG_TAKES_LIBRARY | GG_TAKES_GREY,
    .keyed = true,
    .proportional = true,
    .source_code = true,
    .write = write_lvgl,
};

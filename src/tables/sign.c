#include "tables/sign.h"

#include "base/bounds.h"
#include "text/unicode.h"

/* Upright and plain: the strip is moved, turned and underlined as a whole. */
static bool draw_glyphs(struct gg_table_builder *builder, struct gg_table *glyphs)
{
    const struct gg_job *job = builder->job;
    struct gg_raster_settings settings = gg_table_builder_settings(builder);
    settings.turn = (struct gg_turn){0};
    settings.style.underline = false;
    glyphs->layout = GG_LAYOUT_DEFAULT;
    glyphs->layout.bpp = job->layout.bpp;
    struct gg_chars *chars = &builder->inputs->chars;
    for (size_t i = 0; i < chars->count; i++)
        if (gg_code_is_space(chars->items[i].code))
            chars->items[i].code = GG_NO_CODE; /* a blank cell, for which no font is needed */
    struct gg_drawing drawing = {chars, .skip_missing = job->missing == GG_MISSING_SKIP};
    return gg_table_builder_draw(builder, drawing, &settings, glyphs);
}

/* A glyph's columns from its first ink to its last. One without ink is a space. */
static struct gg_bitmap trimmed_glyph(const struct gg_table *glyphs, size_t index)
{
    struct gg_bitmap cell = gg_table_unpack(glyphs, &glyphs->entries[index]);
    struct gg_box ink = gg_bitmap_ink(&cell);
    int width = ink.width ? ink.width : (cell.height + 2) / 3;
    gg_bitmap_replace(&cell, gg_bitmap_cut(&cell, (struct gg_box){ink.x, 0, width, cell.height}));
    return cell;
}

/* Returns the strip's width. With NULL for the strip, it only measures. */
static size_t set_glyphs(const struct gg_table *glyphs, int spacing_px, struct gg_bitmap *strip)
{
    size_t left = 0;
    for (size_t i = 0; i < glyphs->count; i++) {
        struct gg_bitmap glyph = trimmed_glyph(glyphs, i);
        if (strip)
            gg_bitmap_paste(strip, &glyph, (int)left, 0);
        left += (size_t)(glyph.width + spacing_px);
        gg_bitmap_free(&glyph);
    }
    return left;
}

static bool check_size(size_t width, int height, const struct gg_job *job, struct gg_error *error)
{
    struct gg_size tile = job->tile;
    if (!tile.width && width > GG_MAX_IMAGE_PX)
        return gg_fail(gg_blame(error, "join"),
                       "the joined text is %zu dots wide, past the limit of %d; shorten it, or cut "
                       "it with --tile",
                       width, GG_MAX_IMAGE_PX);
    if (tile.height && height % tile.height)
        return gg_fail_usage(gg_blame(error, "tile"),
                             "the joined text is %d dots high, which is no whole number of %dx%d "
                             "tiles; change --size or --tile",
                             height, tile.width, tile.height);
    size_t tile_dots = (size_t)tile.width * (size_t)tile.height;
    if (width > GG_MAX_IMAGE_DOTS / (size_t)height ||
        (tile_dots && width * (size_t)height / tile_dots > GG_MAX_GLYPHS))
        return gg_fail(gg_blame(error, "join"),
                       "the joined text is past the limit of %zu tiles, or of %zu dots; shorten it",
                       GG_MAX_GLYPHS, GG_MAX_IMAGE_DOTS);
    return true;
}

static void finish_strip(struct gg_bitmap *strip, const struct gg_job *job,
                         const struct gg_error *error)
{
    if (job->style.underline) {
        int weight = gg_glyph_stroke_px(&(struct gg_glyph){.line_px = strip->height});
        gg_bitmap_fill(strip, (struct gg_box){0, strip->height - weight, strip->width, weight},
                       GG_LIT);
    }
    struct gg_turn offset = {.offset_x = job->turn.offset_x, .offset_y = job->turn.offset_y};
    if (!gg_turn_apply(strip, &offset))
        gg_warn(GG_ABOUT(error, "offset"),
                "dots are lost from %s. Use a smaller --offset, or a larger --size", "--join");
}

/* Row by row, as an image is cut. The last tile of a row is padded. */
static void replace_inputs(struct gg_inputs *inputs, const struct gg_bitmap *strip,
                           struct gg_size size)
{
    struct gg_box tile = {0, 0, size.width ? size.width : strip->width,
                          size.height ? size.height : strip->height};
    gg_chars_free(&inputs->chars);
    for (tile.y = 0; tile.y < strip->height; tile.y += tile.height) {
        for (tile.x = 0; tile.x < strip->width; tile.x += tile.width) {
            gg_pictures_add(&inputs->pictures,
                            (struct gg_picture){gg_bitmap_cut(strip, tile), .code = GG_NO_CODE});
            gg_chars_add(&inputs->chars,
                         (struct gg_char){GG_NO_CODE, .picture = (uint32_t)inputs->pictures.count});
        }
    }
}

static bool join_glyphs(const struct gg_table_builder *builder, const struct gg_table *glyphs)
{
    const struct gg_job *job = builder->job;
    size_t width = set_glyphs(glyphs, job->spacing_px, NULL);
    if (!check_size(width, glyphs->height, job, builder->error))
        return false;
    struct gg_bitmap strip = gg_bitmap_new((int)width, glyphs->height);
    set_glyphs(glyphs, job->spacing_px, &strip);
    finish_strip(&strip, job, builder->error);
    replace_inputs(builder->inputs, &strip, job->tile);
    if (job->tile.width)
        builder->tables->items->tiles_across = (width - 1) / (size_t)job->tile.width + 1;
    gg_bitmap_free(&strip);
    return true;
}

bool gg_sign_join(struct gg_table_builder *builder)
{
    struct gg_table glyphs = {0};
    bool ok = draw_glyphs(builder, &glyphs) && (!glyphs.count || join_glyphs(builder, &glyphs));
    gg_table_free(&glyphs);
    return ok;
}

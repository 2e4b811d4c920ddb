#include "edit/fit.h"

#include "decode/decode.h"
#include "text/unicode.h"

/* The box that holds the ink of all the hanzi. `count` gets how many there are. */
static struct gg_box find_ink(const struct gg_pictures *pictures, size_t *count)
{
    int left = INT32_MAX, top = INT32_MAX, right = 0, bottom = 0;
    *count = 0;
    for (size_t i = 0; i < pictures->count; i++) {
        uint32_t code = pictures->items[i].code;
        struct gg_box ink = gg_bitmap_ink(&pictures->items[i].bitmap);
        if (!ink.width || (code != GG_NO_CODE && !gg_code_is_hanzi(code)))
            continue;
        left = gg_min(left, ink.x);
        top = gg_min(top, ink.y);
        right = gg_max(right, ink.x + ink.width);
        bottom = gg_max(bottom, ink.y + ink.height);
        ++*count;
    }
    return *count ? (struct gg_box){left, top, right - left, bottom - top} : (struct gg_box){0};
}

/* From the middle of the cell, to where a glyph of that size covers the old ink. */
static int find_offset(int cell_px, int glyph_px, int ink_start, int ink_px)
{
    int start = gg_clamp(ink_start + (ink_px - glyph_px - 1) / 2, 0, cell_px - glyph_px);
    return start - (cell_px - glyph_px) / 2;
}

/* Windows tools give a hanzi the cell of its whole line, such as 16x21, and people put 12 px glyphs
 * into a driver's 16x16. */
void gg_update_fit(struct gg_job *job, const struct gg_decoded *old)
{
    enum { LEAST_TELLING_GLYPHS = 3, LEAST_PX = 12 };
    size_t count;
    struct gg_box ink = find_ink(&old->pictures, &count);
    struct gg_size cell = job->size;
    if (!count || gg_job_has(job, GG_SET_GLYPH_SIZE))
        return;
    int glyph_px = gg_min(cell.width, cell.height), ink_px = gg_max(ink.width, ink.height);
    bool is_roomy =
        6 * (gg_max(cell.width, cell.height) - glyph_px) >= glyph_px && ink_px <= glyph_px + 1;
    if (count >= LEAST_TELLING_GLYPHS && 4 * ink_px <= 3 * glyph_px && glyph_px > LEAST_PX)
        glyph_px = gg_clamp((ink_px + 3) / 4 * 4, LEAST_PX, glyph_px);
    else if (!is_roomy)
        return;
    job->glyph_size = (struct gg_size){glyph_px, glyph_px};
    job->origins[GG_SET_GLYPH_SIZE] = GG_FROM_TABLE;
    if (gg_job_has(job, GG_SET_OFFSET))
        return;
    job->turn.offset_y = find_offset(cell.height, glyph_px, ink.y, ink.height);
    if (!old->half_width)
        job->turn.offset_x = find_offset(cell.width, glyph_px, ink.x, ink.width);
}

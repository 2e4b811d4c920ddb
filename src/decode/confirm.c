#include "decode/confirm.h"

#include <ctype.h>

#include "text/chars.h"

enum {
    UNLIKE = 400,
    FAR_BELOW = 500,       /* the likeness of the whole table */
    SHIFTED_RUN = 4,       /* letters */
    MAX_GLYPHS = 4000,     /* larger tables are not edited by hand */
    LEAST_TELLING_PX = 12, /* in smaller cells, a hanzi may well look like nothing */
};

/* GG_NOT_BUILT_IN also for punctuation, in which fonts differ too much. */
static int likeness_of(const struct gg_picture *picture, struct gg_likeness *likeness)
{
    uint32_t code = picture->code;
    if (code < 0x80 ? !isalnum((int)code) : code < 0x4E00 || code > 0x9FFF)
        return GG_NOT_BUILT_IN;
    struct gg_shape shape = gg_shape_of(&picture->bitmap);
    return gg_likeness_to(likeness, &shape, code);
}

/* A hint may be a mere count, and an entry that an ASCII table lacks shifts all the rest. Returns
 * how many glyphs lose their character. */
static size_t check_series(struct gg_pictures *pictures, const struct gg_candidate *chosen,
                           struct gg_likeness *likeness)
{
    size_t lost = 0, run = 0, run_start = 0;
    for (size_t i = 0; i < pictures->count && run < SHIFTED_RUN; i++) {
        int found = likeness_of(&pictures->items[i], likeness);
        if (found == GG_NOT_BUILT_IN || gg_cut_slice(&chosen->cut, i).code != GG_NO_CODE)
            continue;
        run_start = run ? run_start : i;
        run = found < UNLIKE ? run + 1 : 0;
        if (run && chosen->series == GG_SERIES_HINTS) {
            pictures->items[i].code = GG_NO_CODE;
            lost++;
            run = 0;
        }
    }
    for (size_t i = run_start; run == SHIFTED_RUN && i < pictures->count; i++) {
        uint32_t label = gg_cut_slice(&chosen->cut, i).code;
        lost += pictures->items[i].code != label;
        pictures->items[i].code = label;
    }
    return lost;
}

static void check_labels(const struct gg_pictures *pictures, const struct gg_candidate *chosen,
                         struct gg_likeness *likeness, const char *file,
                         const struct gg_error *error)
{
    struct gg_chars odd = {0};
    for (size_t i = 0; i < pictures->count; i++) {
        const struct gg_picture *picture = &pictures->items[i];
        int found = likeness_of(picture, likeness);
        if (found != GG_NOT_BUILT_IN && found < gg_min(UNLIKE, chosen->likeness - FAR_BELOW) &&
            picture->bitmap.height >= LEAST_TELLING_PX && !gg_bitmap_is_blank(&picture->bitmap))
            gg_chars_add(&odd, (struct gg_char){.code = picture->code});
    }
    if (odd.count)
        gg_warn(error,
                "%s: these glyphs do not look like their labels: %s. Check them with --preview",
                file, gg_chars_name(&odd).text);
    gg_chars_free(&odd);
}

void gg_confirm_labels(struct gg_pictures *pictures, const struct gg_candidate *chosen,
                       struct gg_likeness *likeness, const char *file, const struct gg_error *error)
{
    if (chosen->evidence != GG_AS_LABELLED ||
        (pictures->count > MAX_GLYPHS && chosen->series != GG_SERIES_HINTS))
        return;
    if (!chosen->series) {
        check_labels(pictures, chosen, likeness, file, error);
        return;
    }
    size_t lost = check_series(pictures, chosen, likeness);
    if (lost)
        gg_warn(error,
                "%s: %zu glyphs do not look like what their place or comment says, and stay "
                "without a character; to name one, put /*\"A\",0*/ after it",
                file, lost);
}

#include "decode/confirm.h"

#include <ctype.h>

#include "text/chars.h"

enum {
    UNLIKE = 400,          /* a glyph with less likeness is not its character */
    FAR_BELOW = 500,       /* to doubt a label, it must also be this far below the whole table's */
    SHIFTED_RUN = 4,       /* so many unlike glyphs in a row show that the places have shifted */
    MAX_GLYPHS = 4000,     /* larger tables are not edited by hand */
    LEAST_TELLING_PX = 12, /* in smaller cells, a hanzi may well look like nothing */
};

/* GG_NOT_BUILT_IN also for punctuation, in which fonts differ too much. */
static int likeness_of(const struct gg_picture *picture, struct gg_likeness *likeness)
{
    uint32_t code = picture->code;
    bool is_letter_or_digit = code < 0x80 && isalnum((int)code);
    if (!is_letter_or_digit && !gg_code_is_hanzi(code))
        return GG_NOT_BUILT_IN;
    struct gg_shape shape = gg_shape_of(&picture->bitmap);
    return gg_likeness_to(likeness, &shape, code);
}

/* Likewise, and also GG_NOT_BUILT_IN for a glyph that has a label. */
static int likeness_to_implied(const struct gg_pictures *pictures, size_t index,
                               const struct gg_candidate *chosen, struct gg_likeness *likeness)
{
    if (gg_split_glyph(&chosen->split, index).code != GG_NO_CODE)
        return GG_NOT_BUILT_IN;
    return likeness_of(&pictures->items[index], likeness);
}

/* A hint may be a mere count. Returns how many glyphs lose their character. */
static size_t drop_wrong_hints(struct gg_pictures *pictures, const struct gg_candidate *chosen,
                               struct gg_likeness *likeness)
{
    size_t lost = 0;
    for (size_t i = 0; i < pictures->count; i++) {
        int found = likeness_to_implied(pictures, i, chosen, likeness);
        if (found != GG_NOT_BUILT_IN && found < UNLIKE) {
            pictures->items[i].code = GG_NO_CODE;
            lost++;
        }
    }
    return lost;
}

/* An entry that an ASCII table lacks shifts all the rest. Returns where, or the count if nowhere.
 */
static size_t find_shift(const struct gg_pictures *pictures, const struct gg_candidate *chosen,
                         struct gg_likeness *likeness)
{
    size_t run = 0, run_start = 0;
    for (size_t i = 0; i < pictures->count; i++) {
        int found = likeness_to_implied(pictures, i, chosen, likeness);
        if (found == GG_NOT_BUILT_IN)
            continue;
        if (run == 0)
            run_start = i;
        run = found < UNLIKE ? run + 1 : 0;
        if (run == SHIFTED_RUN)
            return run_start;
    }
    return pictures->count;
}

/* From the shift on, only labels count. Returns how many glyphs lose their character. */
static size_t drop_shifted(struct gg_pictures *pictures, const struct gg_candidate *chosen,
                           struct gg_likeness *likeness)
{
    size_t lost = 0;
    for (size_t i = find_shift(pictures, chosen, likeness); i < pictures->count; i++) {
        uint32_t label = gg_split_glyph(&chosen->split, i).code;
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
        if (picture->bitmap.height < LEAST_TELLING_PX || gg_bitmap_is_blank(&picture->bitmap))
            continue;
        int found = likeness_of(picture, likeness);
        if (found != GG_NOT_BUILT_IN && found < gg_min(UNLIKE, chosen->likeness - FAR_BELOW))
            gg_chars_add(&odd, (struct gg_char){.code = picture->code});
    }
    if (odd.count)
        gg_warn(error,
                "%s: these glyphs do not look like their labels: %s. Check them with --preview",
                file, gg_chars_name(&odd, error).text);
    gg_chars_free(&odd);
}

void gg_confirm_labels(struct gg_pictures *pictures, const struct gg_candidate *chosen,
                       struct gg_likeness *likeness, const char *file, const struct gg_error *error)
{
    bool hinted = chosen->implied == GG_IMPLIED_HINTS;
    if (chosen->evidence != GG_AS_LABELLED)
        return;
    if (pictures->count > MAX_GLYPHS && !hinted)
        return;
    if (!chosen->implied) {
        check_labels(pictures, chosen, likeness, file, error);
        return;
    }
    size_t lost = hinted ? drop_wrong_hints(pictures, chosen, likeness)
                         : drop_shifted(pictures, chosen, likeness);
    if (lost)
        gg_warn(error,
                "%s: %zu glyphs do not look like what their place or comment says, and stay "
                "without a character; to name one, put /*\"A\",0*/ after it",
                file, lost);
}

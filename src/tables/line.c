#include "tables/line.h"

#include "text/chars.h"
#include "text/unicode.h"

/* The rasterizer has seen to those that fonts draw, but digits may be pictures too. */
static void make_digits_tabular(struct gg_table *table, const struct gg_error *error)
{
    bool any = false;
    int widest = 0;
    for (size_t i = 0; i < table->count; i++) {
        if (gg_code_is_digit(table->entries[i].code)) {
            any = true;
            widest = gg_max(widest, table->entries[i].advance);
        }
    }
    for (size_t i = 0; i < table->count; i++) {
        struct gg_entry *entry = &table->entries[i];
        if (!gg_code_is_digit(entry->code))
            continue;
        entry->x += entry->size ? (widest - entry->advance) / 2 : 0;
        entry->advance = widest;
    }
    if (!any)
        gg_warn(GG_ABOUT(error, "tabular"),
                "--tabular has no effect, since the font has no digits; add -c digits");
}

static void warn_of_glyphs_outside(const struct gg_table *table, const struct gg_error *error)
{
    struct gg_chars outside = {0};
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        bool sticks_out = -entry->y > table->ascent || entry->y + entry->height > table->descent;
        if (entry->size && sticks_out && entry->code != GG_NO_CODE)
            gg_chars_add(&outside, (struct gg_char){.code = entry->code});
    }
    if (outside.count)
        gg_warn(GG_ABOUT(error, "line-height"),
                "these stick out of the line of %d px, and may be cut off or touch the next line: "
                "%s",
                table->ascent + table->descent, gg_chars_name(&outside, error).text);
    gg_chars_free(&outside);
}

void gg_line_apply(struct gg_table *table, const struct gg_job *job, const struct gg_error *error)
{
    if (job->tabular)
        make_digits_tabular(table, error);
    table->has_fixed_line = job->line_height_px > 0;
    if (table->has_fixed_line)
        warn_of_glyphs_outside(table, error);
}

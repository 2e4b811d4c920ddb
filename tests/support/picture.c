#include "support/picture.h"

#include <criterion/criterion.h>
#include <string.h>

#include "base/buffer.h"

struct gg_bitmap picture(const char *rows)
{
    size_t width = strcspn(rows, " "), height = (strlen(rows) + 1) / (width + 1);
    cr_assert_eq(height * (width + 1), strlen(rows) + 1, "ragged picture: %s", rows);
    struct gg_bitmap bitmap = gg_bitmap_new((int)width, (int)height);
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < width; x++)
            bitmap.dots[y * width + x] = rows[y * (width + 1) + x] == '#' ? GG_LIT : 0;
    return bitmap;
}

void expect_picture(const struct gg_bitmap *got, const char *rows)
{
    struct gg_buffer text = {0};
    for (int y = 0; y < got->height; y++) {
        gg_buffer_puts(&text, y ? " " : "");
        for (int x = 0; x < got->width; x++)
            gg_buffer_putc(&text, gg_bitmap_get(got, x, y) ? '#' : '.');
    }
    cr_expect(strcmp(gg_buffer_text(&text), rows) == 0, "got      %s\nexpected %s",
              gg_buffer_text(&text), rows);
    gg_buffer_free(&text);
}

int random_below(uint32_t *seed, int limit)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (int)((*seed >> 8) % (uint32_t)limit);
}

struct gg_bitmap random_picture(uint32_t *seed, int width, int height)
{
    struct gg_bitmap bitmap = gg_bitmap_new(width, height);
    for (size_t i = 0; i < gg_bitmap_area(&bitmap); i++)
        bitmap.dots[i] = random_below(seed, 100) < 40 ? GG_LIT : 0;
    return bitmap;
}

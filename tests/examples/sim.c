#include "examples/sim.h"

#include <stdlib.h>

#include "base/buffer.h"

void copy_example(const char *name)
{
    expect_ok(text("tar -C \"$ROOT/examples/%s\" --exclude=build -c . | tar -x", name));
}

void edit(const char *file, const char *script)
{
    expect_ok(text("sed -i.before '%s' %s; ! cmp -s %s %s.before", script, file, file, file));
}

const char *make_sim(const char *variables)
{
    /* Touching the Makefile remakes the tables, but not the simulator. */
    return text("make -s -W Makefile sim MODELS=\"$ROOT/tests/examples/models\" %s", variables);
}

static const char *finish(struct gg_buffer *buffer)
{
    const char *kept = text("%s", gg_buffer_text(buffer));
    gg_buffer_free(buffer);
    return kept;
}

static const char *next_line(const char *line)
{
    const char *end = strchr(line, '\n');
    return end ? end + 1 : line + strlen(line);
}

static bool is_row(const char *line)
{
    return *line == '#' || *line == '.';
}

/* Adds the pictures that stand side by side under a line of labels, two spaces apart. */
static void add_pictures(const char *labels, struct pictures *pictures)
{
    const char *top = next_line(labels);
    size_t width = strcspn(top, " \n");
    for (size_t x = 0; x < strcspn(top, "\n"); x += width + 2) {
        struct gg_buffer dots = {0};
        for (const char *row = top; is_row(row); row = next_line(row))
            gg_buffer_printf(&dots, "%.*s\n", (int)width, row + x);
        cr_assert(pictures->count < MAX_PICTURES);
        pictures->at_ms[pictures->count] = (int)strtol(labels + x, NULL, 10);
        pictures->dots[pictures->count++] = finish(&dots);
    }
}

struct pictures pictures_from(const char *command)
{
    struct outcome got = expect_ok(command);
    cr_expect(!*got.err, "%s\n%.1500s", command, got.err);
    struct pictures pictures = {0};
    for (const char *line = got.out; *line; line = next_line(line))
        if (!is_row(line) && is_row(next_line(line)))
            add_pictures(line, &pictures);
    cr_assert(pictures.count, "%s\nprinted no picture", command);
    return pictures;
}

struct pictures simulate(const char *variables)
{
    return pictures_from(make_sim(variables));
}

static int width_of(const char *picture)
{
    return (int)strcspn(picture, "\n");
}

static int height_of(const char *picture)
{
    return (int)strlen(picture) / (width_of(picture) + 1);
}

static const char *row_of(const char *picture, int y)
{
    return picture + (size_t)y * (size_t)(width_of(picture) + 1);
}

const char *glyphs_across(const char *arguments)
{
    struct pictures glyphs = pictures_from(text("glyphgen -f art %s", arguments));
    struct gg_buffer dots = {0};
    for (int y = 0; y < height_of(glyphs.dots[0]); y++) {
        for (size_t i = 0; i < glyphs.count; i++)
            gg_buffer_append(&dots, row_of(glyphs.dots[i], y), (size_t)width_of(glyphs.dots[i]));
        gg_buffer_putc(&dots, '\n');
    }
    return finish(&dots);
}

const char *glyphs_down(const char *arguments)
{
    return expect_ok(text("glyphgen -f art %s | grep '^[#.]'", arguments)).out;
}

const char *window(const char *picture, int x, int y, int width, int height)
{
    struct gg_buffer dots = {0};
    for (int down = 0; down < height; down++) {
        const char *row = row_of(picture, (y + down) % height_of(picture));
        for (int across = 0; across < width; across++)
            gg_buffer_putc(&dots, row[(x + across) % width_of(picture)]);
        gg_buffer_putc(&dots, '\n');
    }
    return finish(&dots);
}

const char *screen(const char *const lines[4])
{
    const char *dots = "";
    for (int i = 0; i < 4; i++) {
        const char *padded = text("--half-width '%s%16s'", lines[i] ? lines[i] : "", "");
        dots = text("%s%s", dots, window(glyphs_across(padded), 0, 0, 128, 16));
    }
    return dots;
}

void expect_frame(const struct pictures *frames, size_t index, const char *expected)
{
    cr_assert(index < frames->count, "there are only %zu frames", frames->count);
    cr_assert(strcmp(frames->dots[index], expected) == 0, "frame %zu is\n%sbut should be\n%s",
              index, frames->dots[index], expected);
}

void expect_garbled(const char *variables, const char *picture)
{
    struct pictures frames = simulate(variables);
    const char *got = frames.dots[frames.count - 1];
    int width = width_of(got), height = height_of(got);
    cr_expect(strchr(got, '#'), "%s: the panel is dark", variables);
    bool is_wide = width_of(picture) > width, is_tall = height_of(picture) > height;
    for (int x = 0; x < (is_wide ? width_of(picture) : 1); x++)
        for (int y = 0; y < (is_tall ? height_of(picture) : 1); y++)
            cr_expect_str_neq(got, window(picture, x, y, width, height), "%s\n%s", variables, got);
}

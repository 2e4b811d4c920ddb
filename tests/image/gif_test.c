#include "base/bounds.h"
#include "image/pixels.h"
#include "support/command.h"

/* Pieces of files that no program writes, in hexadecimal. A size is "WWWW HHHH", low bytes first.
 * The palette is red, green, blue and white. */
#define SCREEN(size) "474946383961 " size " 810000 ff0000 00ff00 0000ff ffffff "
#define CONTROL(flags, transparent) "21f904 " flags " 0000 " transparent " 00 "
#define FRAME(place, size) "2c " place " " size " 00 "
/* LZW data, in codes of 8 bits: clear is 80 and end is 81. The length counts those two. */
#define CODES(length, indices) "07 " length " 80 " indices " 81 00 "
#define TWO_BY_TWO(place, indices) FRAME(place, "0200 0200") CODES("06", indices)
#define TRAILER "3b"

struct film {
    struct gg_buffer rgba, sizes, delays;
    size_t taken, count;
};

static bool record(void *context, const struct gg_image *frame, size_t number, size_t count,
                   int delay_ms, struct gg_error *error)
{
    (void)error;
    struct film *film = context;
    cr_assert_eq(number, film->taken);
    cr_assert(number == 0 || count == film->count);
    film->taken++;
    film->count = count;
    gg_buffer_append(&film->rgba, frame->pixels, (size_t)frame->width * (size_t)frame->height * 4);
    gg_buffer_printf(&film->sizes, "%dx%d ", frame->width, frame->height);
    gg_buffer_printf(&film->delays, "%d ", delay_ms);
    return true;
}

static void free_film(struct film *film)
{
    gg_buffer_free(&film->rgba);
    gg_buffer_free(&film->sizes);
    gg_buffer_free(&film->delays);
}

static struct gg_file load(void)
{
    struct outcome outcome = expect_ok("cat a.gif");
    return (struct gg_file){"a.gif", (const uint8_t *)outcome.out, outcome.out_size, false};
}

static struct film read_film(void)
{
    struct gg_file file = load();
    struct film film = {0};
    struct gg_error error = {0};
    cr_assert(gg_gif_read(&file, &(struct gg_frame_taker){record, &film}, &error), "%s",
              error.failure.text);
    cr_assert_eq(film.taken, film.count);
    return film;
}

/* a.gif has the frames that ImageMagick's convert gets from these arguments. */
static void expect_frames(const char *arguments)
{
    struct film film = read_film();
    expect_output(text("convert %s -format '%%wx%%h ' info:", arguments),
                  gg_buffer_text(&film.sizes));
    struct outcome expected = expect_ok(
        text("convert %s -background black -alpha background -depth 8 rgba:-", arguments));
    cr_assert_eq(film.rgba.size, expected.out_size);
    cr_expect(memcmp(film.rgba.data, expected.out, expected.out_size) == 0, "%s",
              expect_ok("xxd -p -l 160 a.gif").out);
    free_film(&film);
}

static void write_gif(const char *hex)
{
    expect_ok(text("xxd -r -p <<<'%s' >a.gif", hex));
}

/* Nothing is handed over, and the command fails likewise. */
static void expect_early_refusal(const char *part)
{
    struct gg_file file = load();
    struct film film = {0};
    cr_expect(!gg_gif_read(&file, &(struct gg_frame_taker){record, &film}, &(struct gg_error){0}));
    cr_expect_eq(film.taken, 0);
    free_film(&film);
    expect_failure("glyphgen -i a.gif -s 8", 1, part);
}

Test(gif, a_still_picture_has_its_colours_interlaced_or_not)
{
    static const int heights[] = {1, 2, 3, 5, 9, 46};
    for (size_t i = 0; i < GG_COUNT(heights); i++) {
        expect_ok(
            text("convert rose: -crop 70x%d+0+0 +repage -colors %d a.ppm", heights[i], 256 >> i));
        expect_ok("pamtogif a.ppm >a.gif");
        expect_frames("a.ppm");
        expect_ok("pamtogif -interlace a.ppm >a.gif");
        expect_frames("a.ppm");
        expect_ok("pamtogif -nolzw a.ppm >a.gif");
        expect_frames("a.ppm");
    }
}

/* Four partial frames with holes, each with a palette of its own. */
static void make_animation(const char *first, const char *second, const char *third)
{
    expect_ok(text("part() { convert rose: -crop $1 +repage -modulate 100,100,$2 -alpha set"
                   "  -region 3x4+2+1 -alpha transparent +region $2.gif; };"
                   "part 20x15+0+0 10; part 12x9+30+20 60; part 9x12+40+5 110; part 7x7+9+30 160;"
                   "gifsicle --logical-screen 24x18 -D%s -p1,1 10.gif -D%s -p8,6 -i 60.gif"
                   "  -D%s -p5,2 110.gif -p0,11 160.gif >a.gif",
                   first, second, third));
}

Test(gif, every_disposal_after_every_other_is_as_imagemagick_coalesces_it)
{
    static const char *const disposals[] = {"none", "asis", "background", "previous"};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++) {
            make_animation(disposals[i], disposals[j], disposals[(i + j) % 4]);
            expect_frames("a.gif -coalesce");
        }
    expect_ok("gifsicle -I a.gif | grep 'local color table'");
}

Test(gif, an_optimised_animation_gives_its_frames_back)
{
    expect_ok(
        "convert rose: -colors 60 -duplicate 5 -distort SRT '%[fx:t * 20]' -colors 200 whole.gif;"
        "gifsicle -O3 whole.gif >a.gif");
    expect_frames("whole.gif -coalesce");
}

Test(gif, delays_are_the_files_own_and_do_not_carry_over)
{
    expect_ok("convert -delay 7 xc:red -delay 0 xc:blue -delay 65535 xc:red -delay 1 xc:blue b.gif;"
              "gifsicle b.gif >a.gif");
    struct film film = read_film();
    cr_expect_str_eq(gg_buffer_text(&film.delays), "70 0 655350 10 ");
    free_film(&film);
}

Test(gif, a_frame_is_cut_off_at_the_edge_of_the_screen)
{
    const char *inside = SCREEN("0200 0200") TWO_BY_TWO("0000 0000", "00010203");
    const char *across = CONTROL("08", "00") TWO_BY_TWO("0100 0100", "01000000"); /* then erased */
    const char *outside = TWO_BY_TWO("0900 0000", "02020202") TWO_BY_TWO("0000 0900", "02020202");
    write_gif(text("%s %s %s " TRAILER, inside, across, outside));
    expect_ok("square() { convert xc:red xc:lime +append \\( xc:blue xc:$1 +append \\)"
              "  -background none -append png32:$1.png; }; square white; square lime; square none");
    expect_frames("white.png lime.png none.png none.png");
}

Test(gif, oddities_that_browsers_put_up_with_are_read)
{
    static const char *const files[] = {
        /* A screen without a size. */
        SCREEN("0000 0000") TWO_BY_TWO("0000 0000", "00010203") TRAILER,
        /* No end code. */
        SCREEN("0200 0200") FRAME("0000 0000", "0200 0200") "07 05 80 00010203 00" TRAILER,
        /* An empty comment, a stray zero, and bytes after the trailer. */
        SCREEN("0200 0200") "21fe00" TWO_BY_TWO("0000 0000", "00010203") "00" TRAILER "1234",
    };
    expect_ok("echo 'P3 2 2 1  1 0 0  0 1 0  0 0 1  1 1 1' >a.ppm");
    for (size_t i = 0; i < GG_COUNT(files); i++) {
        write_gif(files[i]);
        expect_frames("a.ppm");
    }
    /* A frame without a size shows the screen again. */
    write_gif(SCREEN("0200 0200") TWO_BY_TWO("0000 0000", "00010203")
                  FRAME("0000 0000", "0000 0000") CODES("02", "") TRAILER);
    expect_frames("a.ppm a.ppm");
}

Test(gif, an_index_past_the_palette_is_black_unless_it_is_the_transparent_one)
{
    write_gif(SCREEN("0300 0100") CONTROL("01", "09") FRAME("0000 0000", "0300 0100")
                  CODES("05", "000809") TRAILER);
    expect_frames("xc:red xc:black xc:none -background none +append");
}

Test(gif, each_frame_is_a_glyph)
{
    expect_ok("echo 'P1 3 1 1 0 0  P1 3 1 0 1 0  P1 3 1 0 1 1' | tr -s ' ' '\\n' | pnmtopnm | "
              "convert - a.gif");
    expect_output("dots -i a.gif", "#.. .#. .##");
    expect_output("chars -i a.gif 一二三", "一二三");
}

Test(gif, a_file_cut_anywhere_is_refused_before_any_frame_is_shown)
{
    make_animation("asis", "previous", "background");
    struct gg_file file = load();
    while (--file.size >= strlen("GIF8")) {
        struct film film = {0};
        struct gg_error error = {0};
        cr_assert(!gg_gif_read(&file, &(struct gg_frame_taker){record, &film}, &error));
        cr_assert(strstr(error.failure.text, "ends early"), "%zu: %s", file.size,
                  error.failure.text);
        cr_assert_eq(film.taken, 0);
    }
    expect_failure("head -c -1 a.gif >b.gif; glyphgen -i b.gif", 1,
                   "b.gif is a cut or damaged GIF");
}

Test(gif, damage_is_refused)
{
    write_gif(SCREEN("0200 0200") TWO_BY_TWO("0000 0000", "0001f003") TRAILER);
    expect_early_refusal("damaged GIF"); /* the code f0 is not defined */
    write_gif(SCREEN("0200 0200") "77" TWO_BY_TWO("0000 0000", "00010203") TRAILER);
    expect_early_refusal("damaged GIF");
    write_gif(SCREEN("0200 0200") TRAILER);
    expect_early_refusal("it has no picture");
    write_gif("474946383961 0200 0200 000000" TWO_BY_TWO("0000 0000", "00010203") TRAILER);
    expect_early_refusal("it has no palette");
    write_gif(SCREEN("0200 0200") FRAME("0000 0000", "0200 0200") CODES("05", "000102") TRAILER);
    expect_failure("glyphgen -i a.gif", 1, "damaged GIF"); /* a dot is missing */
}

static void write_repeated(const char *start, const char *piece, size_t times, const char *end)
{
    expect_ok(
        text("awk 'BEGIN { print \"%s\"; for (i = 0; i < %zu; i++) print \"%s\"; print \"%s\" }'"
             "| xxd -r -p >a.gif",
             start, times, piece, end));
}

Test(gif, what_is_past_the_limits_is_refused_before_any_frame_is_shown)
{
    const char *frame = TWO_BY_TWO("0000 0000", "00010203");
    write_repeated(SCREEN("0200 0200"), frame, GG_MAX_FRAMES, TRAILER);
    struct film film = read_film();
    cr_expect_eq(film.count, GG_MAX_FRAMES);
    free_film(&film);
    write_repeated(SCREEN("0200 0200"), frame, GG_MAX_FRAMES + 1, TRAILER);
    expect_early_refusal("animation past the limit");
    write_repeated(SCREEN("0010 0010"), frame, 9, TRAILER);
    expect_early_refusal("animation past the limit");
    write_repeated(SCREEN("ffff ffff"), frame, 1, TRAILER);
    expect_early_refusal("65535x65535, past the limit");
    write_gif(SCREEN("0200 0200") FRAME("0000 0000", "ffff ffff") CODES("02", "") TRAILER);
    expect_early_refusal("animation past the limit");
    write_repeated(SCREEN("0200 0200") FRAME("0000 0000", "0200 0200") "07", "04 80808080",
                   GG_MAX_GIF_CLEAR_CODES / 4 + 1, "05 00010203 81 00" TRAILER);
    expect_early_refusal("limit of time");
    expect_failure("truncate -s 49M a.gif; glyphgen -i a.gif", 1, "48 MB for a GIF");
}

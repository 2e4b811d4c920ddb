#include "base/alloc.h"
#include "base/bounds.h"
#include "image/pixels.h"
#include "support/command.h"

/* at HEX [N]: where in a.jpg these bytes stand for the Nth time.
 * insert OFFSET HEX and poke OFFSET HEX change a.jpg.
 * app1 HEX: that as the contents of a segment. */
#define TOOLS                                                                                      \
    "at() { LC_ALL=C grep -aboP $(sed 's/../\\\\x&/g' <<<$1) a.jpg | cut -d: -f1 |"                \
    "  sed -n ${2-1}p; };"                                                                         \
    "insert() { { head -c $1 a.jpg; xxd -r -p <<<$2; tail -c +$(($1 + 1)) a.jpg; } >b;"            \
    "  mv b a.jpg; };"                                                                             \
    "poke() { xxd -r -p <<<$2 | dd of=a.jpg bs=1 seek=$1 conv=notrunc status=none; };"             \
    "app1() { printf 'ffe1%04x%s' $(($(xxd -r -p <<<$1 | wc -c) + 2)) \"$1\"; };"

/* 70x46, which is no whole number of blocks. */
#define ROSE "convert rose: ppm:- | cjpeg "

static void make(const char *line)
{
    expect_ok(text("%s %s", TOOLS, line));
}

static struct gg_file file_from(const char *line)
{
    struct outcome outcome = expect_ok(line);
    return (struct gg_file){"a.jpg", (const uint8_t *)outcome.out, outcome.out_size, false};
}

/* a.jpg has the size and the colours that ImageMagick's convert gets from these arguments. */
static void expect_colours(const char *arguments, int tolerance)
{
    struct gg_file file = file_from("cat a.jpg");
    struct gg_image image = {0};
    struct gg_error error = {0};
    cr_assert(gg_jpeg_read(&file, &image, &error), "%s", error.failure.text);
    expect_output(text("convert %s -format %%wx%%h info:", arguments),
                  text("%dx%d", image.width, image.height));
    struct gg_file expected = file_from(text("convert %s -depth 8 rgba:-", arguments));
    cr_assert_eq(expected.size, (size_t)image.width * (size_t)image.height * 4);
    const uint8_t *got = (const uint8_t *)image.pixels;
    int worst = 0;
    for (size_t i = 0; i < expected.size; i++)
        worst = gg_max(worst, abs(got[i] - expected.data[i]));
    cr_expect_leq(worst, tolerance, "%s: off by %d", arguments, worst);
    free(image.pixels);
}

static void expect_refusal(const char *line, const char *part)
{
    make(line);
    expect_failure("glyphgen -i a.jpg -s 16", 1, part);
}

Test(jpeg, every_common_kind_has_the_colours_that_imagemagick_sees)
{
    static const char *const kinds[] = {
        "",
        "-sample 1x1",
        "-sample 2x1",
        "-sample 4x1",
        "-rgb",
        "-grayscale",
        "-restart 1",
        "-progressive",
        "-progressive -grayscale",
        "-progressive -restart 2B",
        "-scans apart",
    };
    write_file("apart", "0; 1; 2;");
    for (size_t i = 0; i < GG_COUNT(kinds); i++) {
        make(text(ROSE "%s >a.jpg", kinds[i]));
        expect_colours("a.jpg", 0);
    }
}

Test(jpeg, inks_are_inverted_only_under_adobes_marker)
{
    /* ImageMagick writes YCCK. The marker's last byte says so; with 0 the same data is CMYK. */
    make("convert rose: -colorspace CMYK -interlace JPEG a.jpg");
    expect_colours("a.jpg -colorspace sRGB", 1);
    make("poke $(($(at ffee) + 15)) 00; cp a.jpg adobe.jpg");
    expect_colours("a.jpg -colorspace sRGB", 1);
    make("poke $(at ffee) fffe"); /* now a comment */
    expect_colours("adobe.jpg -channel CMYK -negate +channel -colorspace sRGB", 1);
}

/* A directory of two entries: the image's width, then its orientation. */
static const char *exif(bool big_endian, int orientation)
{
    if (big_endian)
        return text("457869660000 4d4d002a 00000008 0002 0100 0003 00000001 00030000"
                    " 0112 0003 00000001 00%02x0000 00000000",
                    orientation);
    return text("457869660000 49492a00 08000000 0200 0001 0300 01000000 03000000"
                " 1201 0300 01000000 %02x000000 00000000",
                orientation);
}

Test(jpeg, every_orientation_in_both_byte_orders_comes_out_upright)
{
    for (int big_endian = 0; big_endian < 2; big_endian++)
        for (int orientation = 1; orientation <= 8; orientation++) {
            make(text(ROSE ">a.jpg; insert 2 \"$(app1 '%s')\"", exif(big_endian, orientation)));
            expect_output("identify -format '%[EXIF:Orientation]' a.jpg", text("%d", orientation));
            expect_colours("a.jpg -auto-orient", 0);
        }
}

Test(jpeg, a_phones_extras_are_passed_over)
{
    /* JFIF, then XMP, then EXIF with a thumbnail; after the end, a second picture and a film. */
    make(text(ROSE "| tee plain.jpg >a.jpg; pgmmake 0.5 8 8 | cjpeg >small.jpg;"
                   "insert $(at ffdb) \"$(app1 \"%s $(xxd -p small.jpg)\")\";"
                   "insert $(at ffe1) \"$(app1 \"$(printf 'http://ns.adobe.com/xap/1.0/\\0<x/>' |"
                   "  xxd -p)\")\";"
                   "cat small.jpg >>a.jpg; printf '\\0\\0\\0\\30ftypmp42' >>a.jpg",
              exif(true, 6)));
    expect_colours("plain.jpg -rotate 90", 0);
}

Test(jpeg, exif_that_makes_no_sense_turns_nothing)
{
    const char *segments[] = {exif(true, 0),
                              exif(false, 9),
                              "45786966",
                              "",
                              "457869660000 4d4d002a ffffffff",
                              "457869660000 4d4d002a 00000008 ffff 0112"};
    for (size_t i = 0; i < GG_COUNT(segments); i++) {
        make(text(ROSE "| tee plain.jpg >a.jpg; insert 2 \"$(app1 '%s')\"", segments[i]));
        expect_colours("plain.jpg", 0);
    }
}

Test(jpeg, oddities_that_leave_the_picture_whole_are_harmless)
{
    static const char *const changes[] = {
        "insert $(at ffdb) 123456",            /* stray bytes among the headers */
        "insert $(at ffd9) $(printf %064d 0)", /* padding after the scan */
        "poke $(($(at ffda) + 12)) 00",        /* the scan's last coefficient is left at 0 */
        "poke $(($(at ffe0) + 9)) 02",         /* an unknown version of JFIF */
    };
    for (size_t i = 0; i < GG_COUNT(changes); i++) {
        make(text(ROSE "| tee plain.jpg >a.jpg; %s", changes[i]));
        expect_warning("djpeg a.jpg >a.ppm || true", i < 2    ? "extraneous"
                                                     : i == 2 ? "SOS"
                                                              : "JFIF");
        expect_colours("plain.jpg", 0);
    }
}

Test(jpeg, a_file_cut_anywhere_is_refused_even_if_given_an_end_marker)
{
    static const char *const kinds[] = {"", "-progressive", "-restart 1", "-scans apart"};
    write_file("apart", "0; 1; 2;");
    for (size_t i = 0; i < GG_COUNT(kinds); i++) {
        make(text(ROSE "%s >a.jpg; insert 2 \"$(app1 '%s')\"", kinds[i], exif(true, 6)));
        struct gg_file whole = file_from("cat a.jpg");
        for (size_t size = 3; size < whole.size; size++) {
            uint8_t *cut = memcpy(gg_alloc(size + 2, 1), whole.data, size);
            cut[size] = 0xFF;
            cut[size + 1] = 0xD9;
            bool lacks_data = size < whole.size - 2;
            for (size_t extra = 0; extra <= (lacks_data ? 2 : 0); extra += 2) {
                struct gg_image image = {0};
                struct gg_error error = {0};
                bool ok = gg_jpeg_read(&(struct gg_file){"a.jpg", cut, size + extra, false}, &image,
                                       &error);
                cr_assert(!ok, "'%s' cut at %zu+%zu of %zu", kinds[i], size, extra, whole.size);
                cr_assert(extra || strstr(error.failure.text, "ends early"), "%s",
                          error.failure.text);
                free(image.pixels);
            }
            free(cut);
        }
    }
}

Test(jpeg, damage_is_an_error_of_the_command)
{
    const char *damaged = "a.jpg is a cut or damaged JPEG";
    expect_refusal(ROSE ">a.jpg; truncate -s 1000 a.jpg", damaged);
    expect_refusal(ROSE ">a.jpg; poke 1000 ffd3", damaged);
    expect_refusal(ROSE ">a.jpg; insert $(at ffd9) $(seq -s '' 10 40)", damaged);
    expect_refusal(ROSE "-restart 1 >a.jpg; poke $(at ffd1) ffd5", damaged);
}

Test(jpeg, rare_kinds_are_named)
{
    expect_refusal(ROSE "-arithmetic >a.jpg", "rare kind of JPEG");
    expect_refusal(ROSE ">a.jpg; poke $(at ffc0) ffc100110c", "12-bit");
    expect_refusal(ROSE ">a.jpg; poke $(at ffc0) ffc3", "lossless");
}

Test(jpeg, the_limits_are_held)
{
    expect_refusal(ROSE ">a.jpg; poke $(($(at ffc0) + 5)) 20002000", "8192x8192, past the limit");
    expect_refusal(ROSE ">a.jpg; poke $(($(at ffc0) + 5)) 0001ffff", "65535x1, past the limit");
    expect_refusal(ROSE "-progressive >a.jpg; truncate -s 65M a.jpg", "limit of memory or time");
    expect_refusal("convert rose: -colorspace CMYK -interlace JPEG a.jpg;"
                   "poke $(($(at ffc2) + 5)) 10002000; truncate -s 20M a.jpg",
                   "limit of memory or time");
}

/* A grey picture whose second scan, of a few bytes, comes so many times more. */
static const char *with_repeated_scan(int side, int times)
{
    write_file("scans", "0: 0 0 0 0; 0: 1 63 0 0;");
    return text("pgmmake 0.2 %d %d | cjpeg -scans scans >a.jpg; end=$(at ffd9);"
                "scan=$(head -c $end a.jpg | tail -c +$(($(at ffda 2) + 1)) | xxd -p);"
                "insert $end \"$(for i in $(seq %d); do echo $scan; done)\"",
                side, side, times);
}

Test(jpeg, a_flood_of_scans_is_refused)
{
    make(with_repeated_scan(8, 20));
    expect_colours("a.jpg", 0);
    expect_refusal(with_repeated_scan(8, GG_MAX_JPEG_SCANS), "limit of memory or time");
    expect_refusal(with_repeated_scan(2048, 400), "limit of memory or time");
}

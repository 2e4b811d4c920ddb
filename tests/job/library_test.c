/* The library runs job after job in one process, as a page or a server would have it do. */
#include <fcntl.h>
#include <unistd.h>

#include "job/run_job.h"
#include "support/command.h"

static const char *const good_jobs[] = {
    "电子 --size 16 --anode",
    "电子A -F probe.bdf --ini c51.ini --index i.txt",
    "--from-source src --lookup -o f.c --header f.h --depfile f.d",
    "温 -p jiangxie -s 16 -o old.c",
    "A -F sans.ttf -F builtin -f lvgl --bpp 4",
    "-i probe.png --dither -s 8 -f png",
    "温 --decode old.c --decode-as 16x16,row,msb,cathode,upright -f u8g2",
};

/* One for each stage that can fail. */
static const char *const bad_jobs[] = {
    "A --no-such-option", "A --size 0",
    "A --ini probe.bdf",  "A -f bin --dialect avr",
    "--decode c51.ini",   "--decode old.c --decode-as 8x8",
    "电 -T none.txt",     "A -F probe.png",
    "-i probe.bdf",       "--from-source src -o src/a.c",
    "电😀 -F probe.bdf",   "电 -p alientek",
    "电 -s 200 -f u8g2",  "电 --max-bytes 1 -o f.c --header f.h",
};

/* Only AddressSanitizer's allocator counts exactly, so memory is checked by ./dev sanitize. */
#ifdef __SANITIZE_ADDRESS__
size_t __sanitizer_get_current_allocated_bytes(void);
#endif

static int first_free_descriptor(void)
{
    int descriptor = open(".", O_RDONLY);
    close(descriptor);
    return descriptor;
}

/* Returns a hash of all that the jobs made and said. */
static uint64_t run_all(void)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < GG_COUNT(good_jobs) + GG_COUNT(bad_jobs); i++) {
        bool good = i < GG_COUNT(good_jobs);
        const char *line = good ? good_jobs[i] : bad_jobs[i - GG_COUNT(good_jobs)];
        struct job_run *run = job_run(line);
        if (run->ok != good || (!good && !*run->error.failure.text))
            cr_assert_fail("%s: %s", line, run->error.failure.text);
        const struct gg_buffer *made = &run->result.outputs.items[0].contents;
        for (size_t n = 0; good && n < made->size; n++)
            hash = hash * 31 + (uint8_t)made->data[n];
        for (const char *c = run->error.failure.text; *c; c++)
            hash = hash * 31 + (uint8_t)*c;
        job_run_free(run);
    }
    return hash;
}

Test(library, runs_many_jobs_alike_and_keeps_nothing)
{
    expect_ok("cp $PCTOLCD/probe.{bdf,png} $PCTOLCD/text/c51.ini .; cp $DEJAVU sans.ttf; mkdir src;"
              "echo 'f() { g(\"温度%d\"); }' >src/a.c; glyphgen 电子 -o old.c; ls -R >../before");
    uint64_t first = run_all(); /* in which the C library also sets itself up */
    int descriptor = first_free_descriptor();
    cr_expect_eq(run_all(), first);
#ifdef __SANITIZE_ADDRESS__
    size_t bytes_before = __sanitizer_get_current_allocated_bytes();
    run_all();
    size_t bytes_after = __sanitizer_get_current_allocated_bytes();
    cr_expect_eq(bytes_after, bytes_before);
#endif
    cr_expect_eq(first_free_descriptor(), descriptor);
    expect_output(
        text("grep -c \"$PWD\" /proc/%d/maps || true; ls -R | diff - ../before", getpid()), "0");
}

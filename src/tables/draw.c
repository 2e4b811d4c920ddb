#include "tables/draw.h"

#include <stdatomic.h>

#include "base/alloc.h"
#include "font/builtin.h"
#include "os/threads.h"

/* A thread has to open the fonts again, which GLYPHS_PER_THREAD small glyphs repay. */
enum { GLYPHS_PER_THREAD = 500, SMALL_DOTS = 16 * 16, BATCH_GLYPHS = 64 };

struct failure {
    size_t batch; /* SIZE_MAX if the thread met none */
    struct gg_error error;
};

struct batch {
    struct gg_table table;
    atomic_bool finished;
};

/* The threads take batches in order, and each batch fills a table of its own. The first thread also
 * moves finished ones into the whole table, so that their memory serves the next. */
struct work {
    const struct gg_drawing *drawing;
    const struct gg_host *host;
    struct gg_raster *raster;
    uint8_t *flaws;
    size_t batch_glyphs, batch_count;
    struct batch *batches;
    struct gg_table *whole;
    size_t joined; /* batches */
    atomic_size_t next_batch;
    struct failure *failures; /* one a thread */
};

static bool may_skip(const struct gg_drawing *drawing, const struct gg_char *item)
{
    return drawing->skip_missing || item->icon ||
           (item->optional && drawing->skip_missing_from_sets);
}

static bool draw_one(const struct work *work, struct gg_raster *raster, size_t index,
                     struct gg_table *table, struct gg_error *error)
{
    const struct gg_drawing *drawing = work->drawing;
    const struct gg_char *item = &drawing->chars->items[index];
    struct gg_picture picture = {0};
    struct gg_glyph glyph = {0};
    unsigned flaws = 0;
    bool ok = true;
    if (item->picture) {
        picture = drawing->pictures->items[item->picture - 1];
        picture.code = item->code;
        flaws = gg_raster_adopt(raster, &picture, drawing->picture_fit, &glyph);
    } else {
        ok = gg_raster_draw(raster, item->code, &glyph, &flaws, error);
    }
    bool skipped = (flaws & GG_MISSING) && may_skip(drawing, item);
    if (ok && !skipped && !gg_table_add(table, item->code, picture.title, &glyph))
        ok = gg_fail(error, "glyph %zu is %dx%d, and does not fit the cell of %dx%d", index,
                     glyph.bitmap.width, glyph.bitmap.height, table->width, table->height);
    work->flaws[index] = (uint8_t)flaws;
    gg_bitmap_free(&glyph.bitmap);
    return ok;
}

static bool draw_batch(const struct work *work, struct gg_raster *raster, size_t batch,
                       struct gg_error *error)
{
    struct gg_table table =
        work->batches[batch].table; /* a copy, off its neighbours' cache lines */
    size_t first = batch * work->batch_glyphs, count = work->drawing->chars->count;
    gg_table_reserve(&table, work->batch_glyphs);
    bool ok = true;
    for (size_t i = first; ok && i < first + work->batch_glyphs && i < count; i++)
        ok = draw_one(work, raster, i, &table, error);
    work->batches[batch].table = table;
    work->batches[batch].finished = true;
    if (work->host->step)
        work->host->step(work->host->context);
    return ok;
}

static void join_finished(struct work *work)
{
    for (; work->joined < work->batch_count && work->batches[work->joined].finished; work->joined++)
        gg_table_join(work->whole, &work->batches[work->joined].table);
}

static void run_worker(void *context, int number)
{
    struct work *work = context;
    struct failure *failure = &work->failures[number];
    /* The first thread has the caller's raster. If another cannot have one, it is not needed. */
    struct gg_raster *raster =
        number ? gg_raster_new(gg_raster_settings(work->raster), &failure->error) : work->raster;
    for (size_t batch; raster && (batch = work->next_batch++) < work->batch_count;) {
        if (!draw_batch(work, raster, batch, &failure->error)) {
            failure->batch = batch;
            work->next_batch = work->batch_count;
        }
        if (number == 0)
            join_finished(work);
    }
    if (number)
        gg_raster_free(raster);
}

/* A built-in glyph of the right size is merely copied, which is quicker than handing it over. */
static bool only_copies(const struct gg_raster_settings *settings)
{
    return settings->font_count == 1 && settings->fonts[0].builtin == GG_BUILTIN_ANY &&
           !settings->grey && gg_builtin_has_height(settings->glyph_height) &&
           settings->glyph_width >= settings->glyph_height;
}

static int count_threads(const struct gg_raster *raster, size_t small_glyphs)
{
    if (only_copies(gg_raster_settings(raster)))
        return 1;
    for (size_t i = 0; i < gg_raster_settings(raster)->font_count; i++)
        if (gg_raster_font(raster, i)->slow_to_open)
            return 1;
    size_t useful = small_glyphs / GLYPHS_PER_THREAD;
    if (useful < 2)
        return 1;
    return gg_min(useful < GG_MAX_THREADS ? (int)useful : GG_MAX_THREADS, gg_os_processors());
}

bool gg_draw_table(const struct gg_drawing *drawing, const struct gg_host *host,
                   struct gg_raster *raster, struct gg_table *table, uint8_t *flaws,
                   struct gg_error *error)
{
    size_t weight = (size_t)gg_max(1, table->width * table->height / SMALL_DOTS);
    size_t count = drawing->chars->count, batch_glyphs = (BATCH_GLYPHS + weight - 1) / weight;
    int threads = host->threads ? host->threads : count_threads(raster, count * weight);
    struct work work = {drawing, host, raster, .batch_glyphs = batch_glyphs,
                        .batch_count = (count + batch_glyphs - 1) / batch_glyphs};
    work.flaws = flaws;
    work.whole = table;
    work.batches = gg_alloc(work.batch_count, sizeof *work.batches);
    work.failures = gg_alloc((size_t)threads, sizeof *work.failures);
    for (size_t i = 0; i < work.batch_count; i++)
        work.batches[i].table = *table;
    gg_table_reserve(table, count);
    for (int i = 0; i < threads; i++)
        work.failures[i] =
            (struct failure){SIZE_MAX, {.setting = error->setting, .catalog = error->catalog}};

    gg_host_stage(host, GG_STAGE_DRAWING, work.batch_count);
    gg_os_parallel(threads, run_worker, &work);
    join_finished(&work);

    const struct failure *first = work.failures;
    for (int i = 1; i < threads; i++)
        first = work.failures[i].batch < first->batch ? &work.failures[i] : first;
    bool ok = first->batch == SIZE_MAX;
    if (!ok)
        error->failure = first->error.failure;
    free(work.batches);
    free(work.failures);
    return ok;
}

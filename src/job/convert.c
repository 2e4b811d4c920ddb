#include "job/convert.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "edit/fit.h"
#include "edit/run.h"
#include "job/check.h"
#include "job/ini.h"
#include "job/no_effect.h"
#include "job/presets.h"

#include "tables/keys.h"
#include "tables/old_table.h"
#include "tables/tables.h"

/* What lives for as long as one job runs. */
struct run {
    struct gg_job job; /* the caller's, with the rest filled in */
    const struct gg_host *host;
    struct gg_result *result;
    struct gg_error *error;
    struct gg_inputs inputs;
    struct gg_ini ini;
    struct gg_decoded old_table;
    enum gg_encoding keys;
};

/* ---- Settling the job ---- */

static bool fill_from_ini(struct run *run)
{
    struct gg_file file;
    gg_blame(run->error, "ini");
    bool ok =
        gg_job_files_load(&run->inputs.files, run->job.ini, GG_MAX_INI_BYTES, &file, run->error) &&
        gg_ini_read(&file, &run->job, &run->ini, run->error);
    gg_os_unload(&file);
    if (ok)
        gg_job_fill(&run->job, &run->ini.defaults);
    return ok;
}

static void offer_candidates(const struct gg_decoded *old, struct gg_result *result)
{
    struct gg_table *table = &result->candidates;
    table->layout = GG_LAYOUT_DEFAULT;
    for (size_t i = 0; i < old->candidate_pictures.count; i++) {
        const struct gg_bitmap *dots = &old->candidate_pictures.items[i].bitmap;
        table->width = gg_max(table->width, dots->width);
        table->height = gg_max(table->height, dots->height);
        gg_table_add(table, GG_NO_CODE, NULL, &(struct gg_glyph){*dots, .advance = dots->width});
        struct gg_buffer option = {0};
        gg_old_table_spell(&old->candidates[i], &option);
        gg_names_add(&result->candidate_options, option.data);
        gg_buffer_free(&option);
    }
}

static bool fill_from_old_table(struct run *run)
{
    if (!gg_old_table_read(&run->old_table, &run->job, &run->inputs,
                           gg_blame(run->error, "decode"))) {
        offer_candidates(&run->old_table, run->result);
        return false;
    }
    run->job.decodes_colour = run->old_table.reading.layout.colour != GG_NO_COLOUR;
    struct gg_job defaults = gg_old_table_defaults(&run->old_table, &run->job);
    gg_job_fill(&run->job, &defaults);
    return true;
}

static bool settle_job(struct run *run)
{
    struct gg_job *job = &run->job;
    if (job->preset) {
        struct gg_job defaults = gg_preset_defaults(job->preset);
        gg_job_fill(job, &defaults);
    }
    if (job->ini && !fill_from_ini(run))
        return false;
    if (!gg_job_choose_format(job, run->error))
        return false;
    if (job->decode && !fill_from_old_table(run))
        return false;
    gg_job_drop_unusable(job, run->error);
    if (!gg_job_check(job, run->error))
        return false;
    gg_warn_of_no_effect(job, run->error);
    return true;
}

/* ---- The stages ---- */

static void report_old_table(const struct run *run)
{
    struct gg_diagnostic note =
        gg_old_table_describe(&run->old_table, run->job.decode, run->error->catalog);
    if (run->host->note)
        run->host->note(run->host->context, &note);
}

static bool read_inputs(struct run *run)
{
    if (!gg_inputs_read(&run->inputs, &run->job, run->error))
        return false;
    if (run->job.decode) {
        report_old_table(run);
        if (!gg_old_table_merge(&run->old_table, &run->job, &run->inputs,
                                gg_blame(run->error, "decode")))
            return false;
    }
    return gg_outputs_check_paths(&run->inputs, gg_blame(run->error, "output"));
}

static bool make_tables(struct run *run)
{
    return read_inputs(run) &&
           gg_keys_choose(&run->job, &run->inputs.sources, &run->keys,
                          gg_blame(run->error, "keys")) &&
           gg_tables_make(&run->result->tables, &run->job, run->host, &run->inputs, run->keys,
                          gg_blame(run->error, NULL));
}

static bool run_stages(struct run *run)
{
    gg_host_stage(run->host, GG_STAGE_READING, 0);
    if (!settle_job(run) || !make_tables(run))
        return false;
    if (run->job.decode)
        gg_old_table_warn_of_redrawn(&run->job, &run->inputs, &run->result->tables,
                                     GG_ABOUT(run->error, "decode"));

    gg_host_stage(run->host, GG_STAGE_WRITING, 0);
    struct gg_output_sources from = {&run->job, &run->inputs, &run->result->tables, &run->ini.style,
                                     run->keys};
    return gg_outputs_make(&run->result->outputs, &from, gg_blame(run->error, "output"));
}

/* ---- Adding to a table in its own file ---- */

static bool update_target(struct run *run, const struct gg_target *target)
{
    struct gg_job *job = &run->job;
    if (target->table.decoded.reading.layout.colour)
        return gg_fail(run->error, "%s holds colour pictures, and --update adds only to a font",
                       job->update);
    if (gg_font_table_column(&target->table, "_delays_ms"))
        return gg_fail(run->error, "%s holds an animation, and --update adds only to a font",
                       job->update);
    /* --size has picked the table, and the table gives the cell. */
    gg_job_unset(job, GG_SET_SIZE);
    struct gg_job defaults = gg_old_table_defaults(&target->table.decoded, job);
    gg_job_fill(job, &defaults);
    gg_update_fit(job, &target->table.decoded);
    if (!job->depfile && job->output && gg_os_same_file(job->output, run->inputs.old_table.path))
        job->output = NULL;
    return gg_inputs_read(&run->inputs, job, run->error) &&
           gg_outputs_check_paths(&run->inputs, gg_blame(run->error, "output")) &&
           gg_update_table_run(target, job, run->host, &run->inputs, run->result,
                               gg_blame(run->error, "update"));
}

static bool run_update(struct run *run)
{
    gg_host_stage(run->host, GG_STAGE_READING, 0);
    run->job.format = gg_formats[0]; /* which packs cells in any layout */
    if (!gg_update_table_check(&run->job, run->error) || !gg_job_check(&run->job, run->error))
        return false;
    struct gg_file file = {0};
    struct gg_target target = {0};
    bool ok = gg_update_table_open(&target, &file, &run->job, &run->inputs,
                                   gg_blame(run->error, "update"));
    if (ok)
        ok = update_target(run, &target);
    else
        offer_candidates(&target.table.decoded, run->result);
    gg_target_free(&target);
    gg_os_unload(&file);
    return ok;
}

bool gg_convert(const struct gg_job *job, const struct gg_host *host, struct gg_result *result,
                struct gg_error *error)
{
    *result = (struct gg_result){0};
    struct run run = {*job, host, result, error, .ini.style = gg_pctolcd_c51};
    gg_blame(error, NULL);
    bool ok = job->update ? run_update(&run) : run_stages(&run);
    gg_blame(error, NULL);
    result->job = run.job;
    gg_decoded_free(&run.old_table);
    gg_names_free(&run.ini.strings);
    gg_inputs_free(&run.inputs);
    return ok;
}

void gg_result_free(struct gg_result *result)
{
    gg_outputs_free(&result->outputs);
    gg_tables_free(&result->tables);
    free(result->notes.items);
    gg_table_free(&result->candidates);
    gg_names_free(&result->candidate_options);
}

#include "tables/keys.h"

#include "formats/shared/vendors.h"

/* The encodings that the sources' strings are in. */
struct survey {
    int count;
    struct gg_buffer list; /* "a.c is UTF-8, b.c is GBK" */
};

static struct survey survey_sources(const struct gg_sources *sources,
                                    const struct gg_catalog *catalog)
{
    struct survey survey = {0};
    for (enum gg_encoding encoding = GG_UTF8; encoding <= GG_UTF16; encoding++) {
        if (!sources->first_in[encoding])
            continue;
        survey.count++;
        gg_list_next(&survey.list, catalog);
        /* Translators: a file and its encoding. */
        gg_buffer_printf(&survey.list, gg_translate(catalog, "%s is %s"),
                         sources->first_in[encoding], gg_encoding_name(encoding));
    }
    return survey;
}

static bool infer(const struct gg_job *job, const struct gg_sources *sources,
                  const struct survey *survey, enum gg_encoding *keys, struct gg_error *error)
{
    const struct gg_driver *driver = gg_job_driver(job);
    bool driver_needs_gbk = driver && driver->needs_gbk;
    if (survey->count > 1)
        return gg_fail(error,
                       "the sources disagree: %s. Save them in one encoding, or say with "
                       "--keys which the firmware's strings are in",
                       survey->list.data);
    if (sources->first_in[GG_OTHER_ENCODING])
        return gg_fail(error,
                       "%s is in neither UTF-8 nor GBK; say with --keys which encoding the "
                       "firmware's strings are in",
                       sources->first_in[GG_OTHER_ENCODING]);
    if (driver_needs_gbk && survey->count && !sources->first_in[GG_GBK])
        return gg_fail(error,
                       "the preset's driver reads GBK, but %s. Save the sources as GBK, or have "
                       "the compiler convert them (-fexec-charset=GBK) and give --keys gbk",
                       survey->list.data);
    if (driver_needs_gbk || sources->first_in[GG_GBK]) {
        *keys = GG_GBK;
    } else if (!survey->count && sources->first_escaped_gbk) {
        gg_warn(error, "the keys are GBK, because of the escapes in %s; --keys settles it",
                sources->first_escaped_gbk);
        *keys = GG_GBK;
    }
    return true;
}

/* Whether firmware has to know the numbers of the glyphs that --from-source finds. */
static bool is_by_position(const struct gg_job *job)
{
    const struct gg_driver *driver = gg_job_driver(job);
    bool holds_hanzi = !driver;
    for (size_t i = 0; driver && driver->tables[i].name; i++)
        holds_hanzi |= driver->tables[i].content == GG_HOLDS_HANZI;
    return holds_hanzi && (job->format->takes & GG_TAKES_LAYOUT) && !gg_job_writes_keys(job) &&
           !job->format->has_lookup && !job->index && !gg_job_has(job, GG_SET_ADDRESS);
}

static void warn_of_unfound_glyphs(const struct gg_job *job, const struct gg_sources *sources,
                                   const struct gg_error *error)
{
    if (job->format->proportional && !gg_job_writes_keys(job) && sources->first_in[GG_GBK])
        gg_warn(GG_ABOUT(error, "format"),
                "%s reads strings as UTF-8, but %s is GBK. Save it as UTF-8, or have the compiler "
                "convert it (-finput-charset=GBK)",
                job->format->name, sources->first_in[GG_GBK]);
    if (gg_job_has(job, GG_SET_FROM_SOURCE) && is_by_position(job))
        gg_warn(GG_ABOUT(error, "from-source"),
                "this table has no keys or index, so its positions will shift when the "
                "sources' strings change; add --lookup or --index");
}

bool gg_keys_choose(const struct gg_job *job, const struct gg_sources *sources,
                    enum gg_encoding *keys, struct gg_error *error)
{
    struct survey survey = survey_sources(sources, error->catalog);
    bool chosen = gg_job_has(job, GG_SET_KEYS), ok = true;
    *keys = chosen ? job->keys : GG_UTF8;
    if (!chosen && (gg_job_writes_keys(job) || job->index))
        ok = infer(job, sources, &survey, keys, error);
    else if (survey.count > 1)
        gg_warn(error, "the sources disagree, and so will the firmware's strings: %s",
                survey.list.data);
    if (ok)
        warn_of_unfound_glyphs(job, sources, error);
    gg_buffer_free(&survey.list);
    return ok;
}

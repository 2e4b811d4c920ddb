#include "job/run_job.h"

#include "base/alloc.h"
#include "support/command.h"

/* A warning is only put together if somebody listens. */
static void listen(void *context, const struct gg_diagnostic *message)
{
    (void)context;
    cr_expect(*message->text);
}

struct job_run *job_run(const char *line)
{
    struct job_run *run = gg_alloc(1, sizeof *run);
    run->error.warn = listen;
    run->line = gg_strdup(line);
    split_fields(run->line, ' ', run->words, GG_COUNT(run->words) - 1);
    run->ok =
        args_parse(&run->args, run->words, &run->error) &&
        request_from_args(&run->request, &run->args, &run->error) &&
        gg_convert(&run->request.job, &(struct gg_host){.note = listen}, &run->result, &run->error);
    return run;
}

void job_run_free(struct job_run *run)
{
    gg_result_free(&run->result);
    request_free(&run->request);
    args_free(&run->args);
    free(run->line);
    free(run);
}

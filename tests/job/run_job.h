/* Runs a command line through the library, in the test's own process. */
#pragma once

#include "cli/request.h"
#include "job/convert.h"

struct job_run {
    bool ok;
    struct gg_result result;
    struct gg_error error;

    char *line, *words[64]; /* all that the result borrows from */
    struct args args;
    struct request request;
};

/* Single spaces separate the words of `line`. Nothing is saved. */
struct job_run *job_run(const char *line);
void job_run_free(struct job_run *run);

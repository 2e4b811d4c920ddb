/* From the options' strings to a typed job. This is the only place where they are read. */
#pragma once

#include "cli/args.h"

/* A job, and what it points to apart from the arguments. */
struct request {
    struct gg_job job;
    struct gg_input *inputs;
    struct gg_names excludes, command;
};

/* Also makes each TEXT in `args` UTF-8. Free the request also if this fails. */
bool request_from_args(struct request *request, struct args *args, struct gg_error *error);
void request_free(struct request *request);

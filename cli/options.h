/* Every option, in one table that the parser, --help, the completions and the tests all read. */
#pragma once

#include "job/job.h"

enum option_trait {
    REPEATS = 1,
    PATH = 2,     /* its argument may be a file's name */
    UNECHOED = 4, /* it has no effect on the output, so the output's comment leaves it out */
};

/* What an option does, if it sets nothing in the job. */
enum option_role { FOR_JOB, FOR_PREVIEW, FOR_QUIET, FOR_ACTION };

struct option_row {
    const char *name;
    char letter;
    enum gg_setting setting; /* GG_SETTINGS unless its role is FOR_JOB */
    const char *argument;    /* its name in --help, or NULL */
    const char *help;
    const char *choices; /* all that the argument may be, separated by spaces; or NULL */
    unsigned traits;
    enum option_role role;
    const char *heading; /* of the part of --help that starts here */
};

/* Ends with a row without a name. */
extern const struct option_row option_rows[];

/* Appends the words that an option takes, if there is a list of them, separated by spaces. */
void option_choices(const struct option_row *row, struct gg_buffer *out);

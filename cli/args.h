/* The command line, split into options and their values. */
#pragma once

#include "cli/options.h"

struct given {
    const struct option_row *row; /* NULL for TEXT */
    const char *value;            /* of an option without an argument, its name */
    int choice;                   /* the value's place among the option's choices, if it has any */
    bool unechoed;                /* left out of the command that the output's comment gives */
};

struct args {
    struct given *given; /* in the order typed */
    size_t count;
    bool preview, quiet;
    const char *action; /* the name of --help or the like, or NULL */
    struct gg_names strings;
};

/* `words` come after the program's name, and end with NULL. Free `args` also if this fails. */
bool args_parse(struct args *args, char *const *words, struct gg_error *error);
void args_free(struct args *args);

/* Where the shell has not expanded the wildcards in a file to be read, does so. An option that can
 * be repeated is then given once for each file. */
bool args_expand_wildcards(struct args *args, struct gg_error *error);

/* Adds the words of the command that makes the same file again, on any machine. */
void args_echo(const struct args *args, struct gg_names *words);

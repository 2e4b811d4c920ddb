/* The command line, as strings. Presets, an INI file and a decoded table then fill in, in that
 * order, whatever it left open. */
#pragma once

#include "cli/options.h"

struct given {
    const struct option_row *row; /* NULL for TEXT */
    const char *value;
};

struct args {
    struct given *given; /* in the order typed */
    size_t count;
    const char *values[SETTINGS];            /* NULL if not set; of a repeated one, the last */
    const struct option_row *rows[SETTINGS]; /* the option behind each value */
    bool typed[SETTINGS];                    /* by the user, rather than filled in */
    unsigned takes;                          /* what the format can honour, once that is known */
    struct gg_names owned;
};

/* Free the arguments also if this fails. */
bool args_parse(struct args *args, int argc, char **argv, struct gg_error *error);
void args_free(struct args *args);

/* Fills in one option, unless its setting has a value or the format cannot honour it. `value` is
 * NULL for an option without an argument. */
void args_default(struct args *args, const char *name, const char *value);
/* Refuses the typed options that the format cannot honour, and forgets the filled-in ones. */
bool args_restrict(struct args *args, unsigned takes, const char *format, struct gg_error *error);

bool args_is(const struct args *args, enum setting setting, const char *value);
/* The value's place among its option's choices, or `otherwise` if it is not set. */
int args_choice(const struct args *args, enum setting setting, int otherwise);

static inline enum setting given_setting(const struct given *given)
{
    return given->row ? given->row->setting : SET_TEXT;
}

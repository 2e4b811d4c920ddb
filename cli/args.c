#include "cli/args.h"

#include <getopt.h>
#include <strings.h>

#include "base/alloc.h"

enum { TEXT_ARGUMENT = 1, FIRST_LONG = 256, MAX_OPTIONS = 64 };

/* A choice in its own spelling, whatever the case and, for --scan, the language it was typed in. */
static const char *find_choice(struct args *args, const char *choices, int index)
{
    for (; index > 0; index--)
        choices += strcspn(choices, " ") + 1;
    char word[32];
    snprintf(word, sizeof word, "%.*s", (int)strcspn(choices, " "), choices);
    return gg_names_add(&args->owned, word);
}

static int chinese_scan(const char *value)
{
    struct gg_text text;
    bool ok = gg_text_from_argument(value, NULL, &text, &(struct gg_error){0});
    int index = ok ? gg_word_index(GG_SCAN_NAMES_ZH, text.utf8.data) : -1;
    gg_buffer_free(&text.utf8);
    return index;
}

static bool check_choice(struct args *args, struct given *given, struct gg_error *error)
{
    const struct option_row *row = given->row;
    if (row->setting == SET_DIALECT && strcasecmp(given->value, "keil") == 0)
        return gg_fail_usage(error, "Keil has two compilers: --dialect c51 is for the 8051 (C51), "
                                    "--dialect c99 for ARM (MDK)");
    struct gg_buffer choices = {0};
    option_choices(row, &choices);
    int index =
        gg_word_index(choices.data, strcasecmp(given->value, "utf8") == 0 ? "utf-8" : given->value);
    if (index < 0 && row->setting == SET_SCAN)
        index = chinese_scan(given->value);
    if (index >= 0)
        given->value = find_choice(args, choices.data, index);
    bool ok = index >= 0 || !choices.size ||
              gg_fail_usage(error, "--%s cannot be '%s'; choose from %s", row->name, given->value,
                            choices.data);
    gg_buffer_free(&choices);
    return ok;
}

static bool add_given(struct args *args, struct given given, struct gg_error *error)
{
    const struct option_row *row = given.row;
    enum setting setting = given_setting(&given);
    if (row && !*given.value)
        return gg_fail_usage(error, "--%s needs a value: %s", row->name, row->argument);
    if (row && !check_choice(args, &given, error))
        return false;
    const char *before = args->values[setting];
    if (row && before && !(row->traits & REPEATS) && strcmp(before, given.value) != 0)
        return row->argument
                   ? gg_fail_usage(error, "--%s is given twice, as '%s' and '%s'; keep one",
                                   row->name, before, given.value)
                   : gg_fail_usage(error, "--%s contradicts --%s; keep one", before, row->name);
    args->given = gg_grow(args->given, args->count, sizeof given);
    args->given[args->count++] = given;
    args->values[setting] = given.value;
    args->rows[setting] = row;
    args->typed[setting] = true;
    return true;
}

static const struct option_row *row_for(int code)
{
    for (const struct option_row *row = option_rows; row->name; row++)
        if (code == FIRST_LONG + (row - option_rows) || (row->letter && code == row->letter))
            return row;
    return NULL;
}

/* getopt takes any unique beginning of a name, which a later option could make ambiguous. */
static bool is_spelled_out(const char *word, const struct option_row *row)
{
    return word[1] != '-' || strcspn(word + 2, "=") == strlen(row->name);
}

static bool take_option(struct args *args, int code, const char *word, struct gg_error *error)
{
    if (code == TEXT_ARGUMENT)
        return add_given(args, (struct given){NULL, optarg}, error);
    const struct option_row *row = row_for(code == '?' || code == ':' ? optopt : code);
    if (!row)
        return gg_fail_usage(error, "unknown option '%s'. To draw it as text, put -- before it",
                             word);
    if (!is_spelled_out(word, row))
        return gg_fail_usage(error, "unknown option '%s'; did you mean --%s?", word, row->name);
    if (code == '?')
        return gg_fail_usage(error, "--%s takes no value", row->name);
    return add_given(args,
                     (struct given){row, !row->argument ? row->name
                                         : code == ':'  ? ""
                                                        : optarg},
                     error);
}

bool args_parse(struct args *args, int argc, char **argv, struct gg_error *error)
{
    *args = (struct args){.takes = ~0U};
    struct option longs[MAX_OPTIONS + 1] = {0};
    char shorts[2 * MAX_OPTIONS + 3] = "-:"; /* TEXT comes in its place; errors are ours to word */
    size_t length = strlen(shorts);
    for (int i = 0; i < MAX_OPTIONS && option_rows[i].name; i++) {
        const struct option_row *row = &option_rows[i];
        longs[i] = (struct option){row->name, row->argument != NULL, NULL, FIRST_LONG + i};
        if (row->letter)
            shorts[length++] = row->letter;
        if (row->letter && row->argument)
            shorts[length++] = ':';
    }
    for (;;) {
        const char *word = optind < argc ? argv[optind] : "";
        int code = getopt_long(argc, argv, shorts, longs, NULL);
        if (code == -1)
            break;
        if (!take_option(args, code, word, error))
            return false;
    }
    bool ok = true;
    while (ok && optind < argc)
        ok = add_given(args, (struct given){NULL, argv[optind++]}, error);
    return ok;
}

void args_free(struct args *args)
{
    free(args->given);
    gg_names_free(&args->owned);
}

void args_default(struct args *args, const char *name, const char *value)
{
    const struct option_row *row = option_named(name);
    if (args->values[row->setting] || (row->needs & ~args->takes))
        return;
    args->values[row->setting] = value ? gg_names_add(&args->owned, value) : row->name;
    args->rows[row->setting] = row;
}

bool args_restrict(struct args *args, unsigned takes, const char *format, struct gg_error *error)
{
    args->takes = takes;
    for (size_t setting = 0; setting < SETTINGS; setting++) {
        const struct option_row *row = args->rows[setting];
        if (!row || !(row->needs & ~takes))
            continue;
        if (args->typed[setting])
            return gg_fail_usage(
                error, "--%s does not apply to %s; leave it out, or choose another format",
                row->name, format);
        args->values[setting] = NULL;
    }
    return true;
}

bool args_is(const struct args *args, enum setting setting, const char *value)
{
    return args->values[setting] && strcmp(args->values[setting], value) == 0;
}

int args_choice(const struct args *args, enum setting setting, int otherwise)
{
    const char *value = args->values[setting];
    return value ? gg_word_index(args->rows[setting]->choices, value) : otherwise;
}

/* The rules are getopt_long()'s, without abbreviations, which a later option could make ambiguous.
 * That function is not used, since it keeps global state and differs between platforms. */
#include "cli/args.h"

#include <strings.h>

#include "base/alloc.h"
#include "os/command.h"
#include "os/files.h"
#include "os/wildcards.h"

/* ---- One option and its value ---- */

static int chinese_scan(const char *value)
{
    struct gg_text text;
    bool ok = gg_text_from_argument(value, NULL, &text, &(struct gg_error){0});
    int index = ok ? gg_word_index(GG_SCAN_NAMES_ZH, text.utf8.data) : -1;
    gg_buffer_free(&text.utf8);
    return index;
}

/* Returns a copy of the choice at that place. */
static const char *spell_choice(struct args *args, const char *choices, int index)
{
    for (; index > 0; index--)
        choices += strcspn(choices, " ") + 1;
    char word[32];
    snprintf(word, sizeof word, "%.*s", (int)strcspn(choices, " "), choices);
    return gg_names_add(&args->strings, word);
}

/* A choice gets its own spelling, whatever the case and, for --scan, the language it was typed in.
 */
static bool find_choice(struct args *args, struct given *given, struct gg_error *error)
{
    const struct option_row *row = given->row;
    if (row->setting == GG_SET_DIALECT && strcasecmp(given->value, "keil") == 0)
        return gg_fail_usage(error, "Keil has two compilers: --dialect c51 is for the 8051 (C51), "
                                    "--dialect c99 for ARM (MDK)");
    struct gg_buffer choices = {0};
    option_choices(row, &choices);
    const char *word = strcasecmp(given->value, "utf8") == 0 ? "utf-8" : given->value;
    given->choice = gg_word_index(choices.data, word);
    if (given->choice < 0 && row->setting == GG_SET_SCAN)
        given->choice = chinese_scan(word);
    bool ok = true;
    if (given->choice >= 0)
        given->value = spell_choice(args, choices.data, given->choice);
    else if (choices.size && row->setting != GG_SET_KEYS) /* which takes other code pages too */
        ok = gg_fail_usage(error, "--%s cannot be '%s'; choose from %s", row->name, given->value,
                           choices.data);
    gg_buffer_free(&choices);
    return ok;
}

static bool takes_cell(const struct option_row *row)
{
    return row->setting == GG_SET_SIZE || row->setting == GG_SET_GLYPH_SIZE ||
           row->setting == GG_SET_TILE || row->setting == GG_SET_DECODE_AS;
}

/* 16*16 and 16×16 become 16x16, which any shell and any comment can hold. */
static void spell_cell(struct args *args, struct given *given)
{
    struct gg_text text;
    struct gg_buffer spelled = {0};
    if (gg_text_from_argument(given->value, NULL, &text, &(struct gg_error){0}) &&
        (strchr(text.utf8.data, '*') || strstr(text.utf8.data, "×"))) {
        const char *at = text.utf8.data;
        for (uint32_t code; (code = gg_utf8_next(&at));)
            gg_utf8_append(&spelled, code == '*' || code == U'×' ? 'x' : code);
        given->value = gg_names_add(&args->strings, gg_buffer_text(&spelled));
    }
    gg_buffer_free(&spelled);
    gg_buffer_free(&text.utf8);
}

static bool check_against_earlier(const struct args *args, const struct given *given,
                                  struct gg_error *error)
{
    const struct option_row *row = given->row;
    for (size_t i = 0; i < args->count && !(row->traits & REPEATS); i++) {
        const struct given *earlier = &args->given[i];
        if (!earlier->row || earlier->row->setting != row->setting ||
            earlier->row->role != row->role || strcmp(earlier->value, given->value) == 0)
            continue;
        if (row->argument)
            return gg_fail_usage(error, "--%s is given twice, as '%s' and '%s'; keep one",
                                 row->name, earlier->value, given->value);
        return gg_fail_usage(error, "--%s contradicts --%s; keep one", earlier->row->name,
                             row->name);
    }
    return true;
}

static void add_given(struct args *args, struct given given)
{
    args->given = gg_grow(args->given, args->count, sizeof given);
    args->given[args->count++] = given;
}

/* `attached` is the value if it is in the same word. If not, it is taken from `*words`. */
static bool add_option(struct args *args, const struct option_row *row, const char *attached,
                       char *const **words, struct gg_error *error)
{
    struct given given = {row, .value = row->name};
    gg_blame(error, row->name);
    if (row->argument) {
        given.value = attached;
        if (!attached && **words)
            given.value = *(*words)++;
        if (!given.value || !*given.value)
            return gg_fail_usage(error, "--%s needs a value: %s", row->name, row->argument);
    } else if (attached) {
        return gg_fail_usage(error, "--%s takes no value", row->name);
    }
    if (takes_cell(row))
        spell_cell(args, &given);
    if (!find_choice(args, &given, error) || !check_against_earlier(args, &given, error))
        return false;
    add_given(args, given);
    args->preview |= row->role == FOR_PREVIEW;
    args->quiet |= row->role == FOR_QUIET;
    if (row->role == FOR_ACTION)
        args->action = row->name;
    return true;
}

/* ---- The words ---- */

static bool refuse_unknown(const char *word, struct gg_error *error)
{
    return gg_fail_usage(gg_blame(error, word),
                         "unknown option '%s'. To draw it as text, put -- before it", word);
}

/* --name or --name=value */
static bool parse_long(struct args *args, const char *word, char *const **words,
                       struct gg_error *error)
{
    const char *name = word + strlen("--");
    size_t length = strcspn(name, "=");
    const struct option_row *longer = NULL;
    size_t longer_count = 0;
    for (const struct option_row *row = option_rows; row->name; row++) {
        if (strncmp(row->name, name, length) != 0)
            continue;
        if (!row->name[length])
            return add_option(args, row, name[length] ? name + length + 1 : NULL, words, error);
        longer = row;
        longer_count++;
    }
    if (longer_count == 1)
        return gg_fail_usage(gg_blame(error, word), "unknown option '%s'; did you mean --%s?", word,
                             longer->name);
    return refuse_unknown(word, error);
}

/* -q, -qu, -s 16 or -s16 */
static bool parse_letters(struct args *args, const char *word, char *const **words,
                          struct gg_error *error)
{
    for (const char *letter = word + 1; *letter; letter++) {
        const struct option_row *row = option_rows;
        while (row->name && row->letter != *letter)
            row++;
        if (!row->name)
            return refuse_unknown(word, error);
        if (row->argument)
            return add_option(args, row, letter[1] ? letter + 1 : NULL, words, error);
        if (!add_option(args, row, NULL, words, error))
            return false;
    }
    return true;
}

static bool looks_like_option(const char *word)
{
    return word[0] == '-' && word[1];
}

bool args_parse(struct args *args, char *const *words, struct gg_error *error)
{
    *args = (struct args){0};
    if (gg_os_has_cmd_exe() && words[0] && !words[1] && strcmp(words[0], "/?") == 0)
        return parse_long(args, "--help", &words, error);
    bool ok = true, only_text = false;
    while (ok && *words) {
        const char *word = *words++;
        if (only_text || !looks_like_option(word))
            add_given(args, (struct given){.value = word});
        else if (strcmp(word, "--") == 0)
            only_text = true;
        else if (word[1] == '-')
            ok = parse_long(args, word, &words, error);
        else
            ok = parse_letters(args, word, &words, error);
        gg_blame(error, NULL);
    }
    return ok;
}

void args_free(struct args *args)
{
    free(args->given);
    gg_names_free(&args->strings);
}

/* ---- Wildcards ---- */

static bool names_file_to_write(const struct option_row *row)
{
    return row && (row->setting == GG_SET_OUTPUT || row->setting == GG_SET_HEADER ||
                   row->setting == GG_SET_INDEX || row->setting == GG_SET_DEPFILE);
}

static bool names_files_to_read(const struct option_row *row)
{
    return row && (row->traits & PATH) && !names_file_to_write(row);
}

static bool is_output(const struct args *typed, const char *path)
{
    for (size_t i = 0; i < typed->count; i++)
        if (names_file_to_write(typed->given[i].row) &&
            gg_os_same_file(path, typed->given[i].value))
            return true;
    return false;
}

/* Explorer shows frames as 1, 2, 10. They stay as 1, 10, 2, which is what sh makes of them. */
static void warn_of_frame_order(const char *pattern, const struct gg_names *paths,
                                const struct gg_error *error)
{
    for (size_t i = 1; i < paths->count; i++) {
        if (!gg_is_later_by_number(paths->items[i - 1], paths->items[i]))
            continue;
        gg_warn(error,
                "%s puts %s before %s, since names are not sorted by number; give the numbers "
                "leading zeros, or name each file with its own -i",
                pattern, paths->items[i - 1], paths->items[i]);
        return;
    }
}

/* The :PART of FILE:PART goes with each file. */
static bool add_matches(struct args *args, const struct args *typed, struct given given,
                        struct gg_error *error)
{
    const char *colon = strrchr(given.value + gg_os_drive_length(given.value), ':');
    const char *part = colon ? colon : "";
    struct gg_buffer text = {0};
    gg_buffer_append(&text, given.value, strlen(given.value) - strlen(part));
    struct gg_names paths = {0};
    bool ok = gg_expand_wildcards(text.data, &paths, gg_blame(error, given.row->name));
    if (ok && paths.count > 1 && !(given.row->traits & REPEATS))
        ok = gg_fail_usage(error, "--%s takes one file, but %s matches %zu; name one of them",
                           given.row->name, text.data, paths.count);
    if (ok && given.row->setting == GG_SET_IMAGE)
        warn_of_frame_order(text.data, &paths, error);
    for (size_t i = 0; ok && i < paths.count; i++) {
        /* An output matches from the second run on, which must not change the comment. The job
         * still gets it: that passes over our own work, and refuses to overwrite a real source. */
        given.unechoed =
            given.row->setting == GG_SET_FROM_SOURCE && is_output(typed, paths.items[i]);
        gg_buffer_truncate(&text, 0);
        gg_buffer_printf(&text, "%s%s", paths.items[i], part);
        given.value = gg_names_add(&args->strings, text.data);
        add_given(args, given);
    }
    gg_names_free(&paths);
    gg_buffer_free(&text);
    return ok;
}

bool args_expand_wildcards(struct args *args, struct gg_error *error)
{
    struct args typed = {.given = args->given, .count = args->count};
    args->given = NULL;
    args->count = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < typed.count; i++) {
        struct given given = typed.given[i];
        if (names_files_to_read(given.row) && gg_os_has_wildcards(given.value))
            ok = add_matches(args, &typed, given, error);
        else
            add_given(args, given);
    }
    free(typed.given);
    return ok;
}

/* ---- The command again ---- */

/* Of an absolute path only the last name is kept, so that a file is the same on every machine. */
static void echo_path(const char *value, size_t path_start, struct gg_names *words)
{
    const char *path = value + path_start;
    struct gg_buffer portable = {0};
    gg_path_append_portable(&portable, path);
    bool absolute = gg_path_is_absolute(path);
    while (absolute && portable.size > 1 && portable.data[portable.size - 1] == '/')
        gg_buffer_truncate(&portable, portable.size - 1);
    const char *whole = gg_buffer_text(&portable);
    struct gg_buffer word = {0};
    gg_buffer_printf(&word, "%.*s%s", (int)path_start, value,
                     absolute ? gg_path_base(whole) : whole);
    gg_names_add(words, gg_buffer_text(&word));
    gg_buffer_free(&word);
    gg_buffer_free(&portable);
}

/* Every platform takes either slash in a glob, and no shell acts on this one. */
static void echo_glob(const char *glob, struct gg_names *words)
{
    char *portable = gg_strdup(glob);
    for (char *slash = portable; (slash = strchr(slash, '\\'));)
        *slash = '/';
    gg_names_add(words, portable);
    free(portable);
}

static void echo_option(const struct given *given, struct gg_names *words)
{
    const struct option_row *row = given->row;
    char name[32];
    if (row->letter && row->setting != GG_SET_SIZE)
        snprintf(name, sizeof name, "-%c", row->letter);
    else
        snprintf(name, sizeof name, "--%s", row->name);
    gg_names_add(words, name);
    if (row->traits & PATH)
        echo_path(given->value, 0, words);
    else if (row->setting == GG_SET_FONT_FOR && strchr(given->value, '='))
        echo_path(given->value, strcspn(given->value, "=") + 1, words);
    else if (row->setting == GG_SET_EXCLUDE)
        echo_glob(given->value, words);
    else if (row->argument)
        gg_names_add(words, given->value);
}

void args_echo(const struct args *args, struct gg_names *words)
{
    gg_names_add(words, "glyphgen");
    bool only_text = false;
    for (size_t i = 0; i < args->count; i++) {
        const struct given *given = &args->given[i];
        if (given->row) {
            if (!(given->row->traits & UNECHOED) && !given->unechoed)
                echo_option(given, words);
            continue;
        }
        if (!only_text && looks_like_option(given->value)) {
            gg_names_add(words, "--");
            only_text = true;
        }
        gg_names_add(words, given->value);
    }
}

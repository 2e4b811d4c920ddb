/* Run by the build: writes the completions for bash, zsh or fish from the table of options. */
#include "cli/options.h"
#include "text/charset.h"

/* The words to offer for an option's argument, separated by spaces. */
static struct gg_buffer words_for(const struct option_row *row)
{
    struct gg_buffer words = {0};
    option_choices(row, &words);
    if (row->setting == GG_SET_CHARSET)
        gg_buffer_puts(&words, GG_CHARSET_NAMES);
    if (row->setting == GG_SET_ENCODING)
        gg_buffer_puts(&words, "utf-8 gbk utf-16 big5");
    return words;
}

/* The first clause of the help, without what the shells' quoting would trip over. */
static void print_summary(const struct option_row *row)
{
    for (const char *c = row->help; *c && *c != ';'; c++)
        if (!strchr("'[]\\", *c))
            putchar(*c);
}

static void print_bash(void)
{
    puts("_glyphgen() {\n    local words=\n    case $3 in");
    for (const struct option_row *row = option_rows; row->name; row++) {
        if (!row->argument)
            continue;
        struct gg_buffer words = words_for(row);
        printf("    --%s", row->name);
        if (row->letter)
            printf(" | -%c", row->letter);
        if (row->traits & PATH)
            puts(") compopt -o default 2>/dev/null ;;");
        else
            printf(") words='%s' ;;\n", words.data);
        gg_buffer_free(&words);
    }
    printf("    *) words='");
    for (const struct option_row *row = option_rows; row->name; row++)
        printf("--%s ", row->name);
    puts("' ;;\n    esac\n    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$2\")\n}\n"
         "complete -F _glyphgen glyphgen");
}

static void print_zsh_row(const struct option_row *row, const char *spelling)
{
    struct gg_buffer words = words_for(row);
    printf("    '%s%s[", row->traits & REPEATS ? "*" : "", spelling);
    print_summary(row);
    if (!row->argument)
        puts("]' \\");
    else if (words.size)
        printf("]:%s:(%s)' \\\n", row->argument, words.data);
    else
        printf("]:%s:%s' \\\n", row->argument, row->traits & PATH ? "_files" : " ");
    gg_buffer_free(&words);
}

static void print_zsh(void)
{
    puts("#compdef glyphgen\n_arguments -s -S \\");
    for (const struct option_row *row = option_rows; row->name; row++) {
        char spelling[32];
        snprintf(spelling, sizeof spelling, "--%s%s", row->name, row->argument ? "=" : "");
        print_zsh_row(row, spelling);
        snprintf(spelling, sizeof spelling, "-%c%s", row->letter, row->argument ? "+" : "");
        if (row->letter)
            print_zsh_row(row, spelling);
    }
    puts("    '*:TEXT: '");
}

static void print_fish(void)
{
    puts("complete -c glyphgen -f");
    for (const struct option_row *row = option_rows; row->name; row++) {
        struct gg_buffer words = words_for(row);
        printf("complete -c glyphgen -l %s", row->name);
        if (row->letter)
            printf(" -s %c", row->letter);
        if (row->traits & PATH)
            printf(" -r -F");
        else if (row->argument)
            printf(" -x -a '%s'", words.data);
        printf(" -d '");
        print_summary(row);
        puts("'");
        gg_buffer_free(&words);
    }
}

int main(int argc, char **argv)
{
    static void (*const printers[])(void) = {print_bash, print_zsh, print_fish};
    int shell = argc == 2 ? gg_word_index("bash zsh fish", argv[1]) : -1;
    if (shell < 0)
        return 2;
    printers[shell]();
    return fflush(stdout) == 0 && !ferror(stdout) ? 0 : 1;
}

#include "support/command.h"

#include <fcntl.h>
#include <regex.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "os/files.h"

/* Criterion gives each test a process of its own, so these belong to one test. */
static char folder[] = "/tmp/glyphgen-test-XXXXXX";
static struct gg_buffer *kept;
static size_t kept_count;

static const char *keep(struct gg_buffer buffer)
{
    kept = gg_grow(kept, kept_count, sizeof *kept);
    kept[kept_count++] = buffer;
    return gg_buffer_text(&buffer);
}

const char *text(const char *format, ...)
{
    struct gg_buffer buffer = {0};
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&buffer, format, arguments);
    va_end(arguments);
    return keep(buffer);
}

static int spawn(const char *const *words, const char *out, const char *err)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, out, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_addopen(&actions, 2, err, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    pid_t child;
    int status = -1;
    if (posix_spawnp(&child, words[0], &actions, NULL, (char *const *)words, environ) == 0)
        waitpid(child, &status, 0);
    posix_spawn_file_actions_destroy(&actions);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static void remove_folder(void)
{
    spawn((const char *[]){"rm", "-rf", folder, NULL}, "/dev/null", "/dev/null");
}

static void enter_folder(void)
{
    if (!strstr(folder, "XXXXXX"))
        return;
    cr_assert(mkdtemp(folder) && chdir(folder) == 0 && mkdir("work", 0700) == 0 &&
              chdir("work") == 0);
    atexit(remove_folder);
    const char *other = getenv("GLYPHGEN_UNDER_TEST");
    setenv("PATH", text("%s:%s", other ? other : BUILD_ROOT "/cli", getenv("PATH")), 1);
    mark_runs_of_the_command();
    setenv("ROOT", SOURCE_ROOT, 1);
    setenv("BUILD", BUILD_ROOT, 1);
    setenv("DATA", SOURCE_ROOT "/tests/data", 1);
    setenv("BASH_ENV", SOURCE_ROOT "/tests/support/prelude.sh", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("LANGUAGE", "en", 1);
    setenv("HOME", folder, 1);
    setenv("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1", 1);
    /* What the tests were started from is no business of what they start. BXFI_MAP is Criterion's.
     */
    static const char *const inherited[] = {"COLUMNS", "MAKEFLAGS", "MAKELEVEL", "BXFI_MAP",
                                            "DISPLAY"};
    for (size_t i = 0; i < GG_COUNT(inherited); i++)
        unsetenv(inherited[i]);
}

static const char *read_back(const char *path, size_t *size)
{
    struct gg_file file;
    struct gg_buffer copy = {0};
    struct gg_error error = {0};
    cr_assert(gg_os_load(path, GG_MAX_FILE_BYTES, &file, &error), "%s", error.failure.text);
    gg_buffer_append(&copy, file.data, file.size);
    gg_os_unload(&file);
    *size = copy.size;
    return keep(copy);
}

struct outcome run(const char *line)
{
    enter_folder();
    const char *const words[] = {"timeout", "300", "bash", "-euo", "pipefail", "-c", line, NULL};
    struct outcome outcome = {.status = spawn(words, "../out", "../err")};
    size_t size;
    outcome.out = read_back("../out", &outcome.out_size);
    outcome.err = read_back("../err", &size);
    cr_assert(!strstr(outcome.err, "Sanitizer") && !strstr(outcome.err, "runtime error:") &&
                  !strstr(outcome.err, "command not found"),
              "%s\n%.3000s", line, outcome.err);
    return outcome;
}

void write_bytes(const char *name, const void *bytes, size_t size)
{
    enter_folder();
    FILE *file = fopen(name, "wb");
    cr_assert(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "%s", name);
}

void write_file(const char *name, const char *contents)
{
    write_bytes(name, contents, strlen(contents));
}

struct outcome expect_ok(const char *line)
{
    struct outcome got = run(line);
    cr_assert(got.status == 0, "%s\nexit %d\n%.1500s\n%.1500s", line, got.status, got.out, got.err);
    return got;
}

void expect_output(const char *line, const char *expected)
{
    struct outcome got = expect_ok(line);
    size_t size = got.out_size - (got.out_size && got.out[got.out_size - 1] == '\n');
    cr_expect(size == strlen(expected) && memcmp(got.out, expected, size) == 0 && !*got.err,
              "%s\ngot:\n%.1500s\nexpected:\n%.1500s\nstandard error:\n%.1000s", line, got.out,
              expected, got.err);
}

static void compare(const char *line, const char *other, bool same)
{
    struct outcome a = expect_ok(line), b = expect_ok(other);
    bool equal = a.out_size == b.out_size && memcmp(a.out, b.out, a.out_size) == 0;
    cr_expect(a.out_size && b.out_size && equal == same, "%s\n%.1000s\nshould %s\n%s\n%.1000s",
              line, a.out, same ? "equal" : "differ from", other, b.out);
}

void expect_same(const char *line, const char *other)
{
    compare(line, other, true);
}

void expect_different(const char *line, const char *other)
{
    compare(line, other, false);
}

/* "a.c:3: error: ..." and Windows' "a.c(3): error: ..." both hold "a.c:3: ...". */
static bool messages_hold(const char *messages, const char *part)
{
    regex_t place;
    cr_assert(regcomp(&place, "[:(]([0-9]+)\\)?: (warning|error): ", REG_EXTENDED) == 0);
    struct gg_buffer plain = {0};
    const char *rest = messages;
    for (regmatch_t found[2]; regexec(&place, rest, 2, found, 0) == 0; rest += found[0].rm_eo)
        gg_buffer_printf(&plain, "%.*s:%d: ", (int)found[0].rm_so, rest,
                         (int)strtol(rest + found[1].rm_so, NULL, 10));
    gg_buffer_puts(&plain, rest);
    regfree(&place);
    return strstr(keep(plain), part) || strstr(messages, part);
}

void expect_warning(const char *line, const char *part)
{
    struct outcome got = expect_ok(line);
    cr_expect(messages_hold(got.err, part), "%s\nshould warn of '%s', but said:\n%.1500s", line,
              part, got.err);
}

void expect_failure(const char *line, int status, const char *part)
{
    struct outcome got = run(line);
    cr_expect(got.status == status && !got.out_size && messages_hold(got.err, part),
              "%s\nshould exit %d with '%s', but exited %d after %zu bytes of output:\n%.1500s",
              line, status, part, got.status, got.out_size, got.err);
}

size_t split_fields(char *line, char separator, char **fields, size_t most)
{
    size_t count = 0;
    line[strcspn(line, "\r\n")] = '\0';
    while (line && count < most) {
        fields[count++] = line;
        line = strchr(line, separator);
        if (line)
            *line++ = '\0';
    }
    return count;
}

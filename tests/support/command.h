/* Tests that run the real command, as a user would: each line goes to `bash -euo pipefail`, in an
 * empty folder of the test's own, under LC_ALL=C.UTF-8 and LANGUAGE=en, with the built glyphgen
 * first on PATH.
 *
 * A line may use $ROOT (the project), $DATA (tests/data), and the fonts and functions of
 * support/prelude.sh. A tool that is not installed makes the test fail. */
#pragma once

#include <criterion/criterion.h>

#include "base/base.h"
#include "support/summary.h"

/* The strings last until the test ends. */
struct outcome {
    int status;
    const char *out, *err;
    size_t out_size;
};

struct outcome run(const char *line);
/* printf to a string that lasts until the test ends. */
const char *text(const char *format, ...) GG_PRINTF(1);
void write_file(const char *name, const char *contents);
void write_bytes(const char *name, const void *bytes, size_t size);

/* Exit 0, or the test stops. */
struct outcome expect_ok(const char *line);
/* Exit 0, nothing on standard error, and this output, less its last line break. */
void expect_output(const char *line, const char *expected);
/* Both succeed, with output that is not empty, and is the same or is not. */
void expect_same(const char *line, const char *other);
void expect_different(const char *line, const char *other);
/* Exit 0, and standard error holds `part`. Here and below, "a.c:3: " stands for the start of a
 * message about that line, however the platform spells it. */
void expect_warning(const char *line, const char *part);
/* This exit status, nothing on standard output, and standard error holds `part`. */
void expect_failure(const char *line, int status, const char *part);

/* Splits a line of a table in place. Returns the number of fields. */
size_t split_fields(char *line, char separator, char **fields, size_t most);

/* How the library speaks to its caller. A call that can fail returns false and fills `message`;
 * warnings go to `warn` as they arise. Each is one line, which names the culprit and the way out,
 * and may hold any bytes of the user's: whoever prints it makes them harmless.
 * One that is about a line of a file starts with "FILE:LINE: ", which an IDE can then jump to.
 *
 * These calls translate their format. So it is one literal and a whole sentence, and what fills it
 * in is a name, a number or a list, never a piece of English. */
#pragma once

#include "base/catalog.h"
#include "base/names.h"

struct gg_error {
    char message[2048];
    bool usage; /* the command was wrong, rather than a file */
    void (*warn)(void *context, const char *message); /* NULL drops warnings */
    void *context;
    const struct gg_catalog *catalog; /* the language of the messages */
};

void gg_error_set(struct gg_error *error, bool usage, const char *format, ...) GG_PRINTF(3);
void gg_warn(const struct gg_error *error, const char *format, ...) GG_PRINTF(2);

/* Adds a line of news, which is no warning, to a list that the caller is given. */
void gg_note(struct gg_names *notes, const struct gg_error *error, const char *format, ...)
    GG_PRINTF(3);

/* Where something is in the user's files. It is unknown if either part is 0. */
struct gg_place {
    const char *file;
    int line;
};

/* The same, but the message starts with the place if that is known. */
void gg_error_set_at(struct gg_error *error, struct gg_place place, const char *format, ...)
    GG_PRINTF(3);
void gg_warn_at(const struct gg_error *error, struct gg_place place, const char *format, ...)
    GG_PRINTF(3);

/* These are false, so that a function can end with `return gg_fail(...)`. */
#define gg_fail(error, ...) (gg_error_set(error, false, __VA_ARGS__), false)
#define gg_fail_usage(error, ...) (gg_error_set(error, true, __VA_ARGS__), false)
#define gg_fail_at(error, place, ...) (gg_error_set_at(error, place, __VA_ARGS__), false)

/* How the library speaks to its caller. A call that can fail returns false and fills `failure`;
 * warnings go to `warn` as they arise.
 *
 * These calls translate their format. So it is one literal and a whole sentence, and what fills it
 * in is a name, a number or a list, never a piece of English. */
#pragma once

#include "base/catalog.h"
#include "base/names.h"

/* Where something is in the user's files. It is unknown if either part is 0. */
struct gg_place {
    const char *file;
    int line;
};

static inline struct gg_place gg_at(const char *file, int line)
{
    return (struct gg_place){file, line};
}

enum gg_severity { GG_NOTE, GG_WARNING, GG_ERROR };

/* Its text is one line, which names the culprit and the way out. That and the file may hold any
 * bytes of the user's: whoever prints them makes them harmless. */
struct gg_diagnostic {
    enum gg_severity severity;
    char file[1024];
    int line;         /* 0 if it is about no place in a file */
    char setting[32]; /* the option at fault, as "size"; empty for TEXT, or if that is not known */
    char text[3072];
};

struct gg_error {
    struct gg_diagnostic failure;
    bool usage;          /* the command was wrong, rather than a file */
    const char *setting; /* see gg_blame() */
    void (*warn)(void *context, const struct gg_diagnostic *warning); /* NULL drops warnings */
    void *context;
    const struct gg_catalog *catalog; /* the language of the messages */
    struct gg_streams *streams;       /* for a job that may be run again, or NULL: see os/files.h */
};

/* Lays all that is said from now on to this option, or to none for NULL. A stage does so before it
 * works on an option's value, and a check as it fails: gg_fail(gg_blame(error, "size"), ...). */
static inline struct gg_error *gg_blame(struct gg_error *error, const char *setting)
{
    error->setting = setting;
    return error;
}

/* The same for just one warning: gg_warn(GG_ABOUT(error, "size"), ...). */
#define GG_ABOUT(error, option)                                                                    \
    (&(const struct gg_error){.setting = (option),                                                 \
                              .warn = (error)->warn,                                               \
                              .context = (error)->context,                                         \
                              .catalog = (error)->catalog})

void gg_error_set(struct gg_error *error, bool usage, const char *format, ...) GG_PRINTF(3);
void gg_error_set_at(struct gg_error *error, struct gg_place place, const char *format, ...)
    GG_PRINTF(3);

/* These are false, so that a function can end with `return gg_fail(...)`. */
#define gg_fail(error, ...) (gg_error_set(error, false, __VA_ARGS__), false)
#define gg_fail_usage(error, ...) (gg_error_set(error, true, __VA_ARGS__), false)
#define gg_fail_at(error, ...) (gg_error_set_at(error, __VA_ARGS__), false)

void gg_warn_at(const struct gg_error *error, struct gg_place place, const char *format, ...)
    GG_PRINTF(3);
#define gg_warn(error, ...) gg_warn_at(error, (struct gg_place){0}, __VA_ARGS__)

/* Lines of news, which are no warnings. Start from {0}, and free the items. */
struct gg_notes {
    struct gg_diagnostic *items;
    size_t count;
};

void gg_note_at(struct gg_notes *notes, const struct gg_error *error, struct gg_place place,
                const char *format, ...) GG_PRINTF(4);
#define gg_note(notes, error, ...) gg_note_at(notes, error, (struct gg_place){0}, __VA_ARGS__)
void gg_notes_add(struct gg_notes *notes, const struct gg_diagnostic *note);

#include "base/error.h"

#include <stdio.h>

#include "base/alloc.h"

__attribute__((format(GG_PRINTF_STYLE, 4, 0))) static struct gg_diagnostic
make_diagnostic(const struct gg_error *error, enum gg_severity severity, struct gg_place place,
                const char *format, va_list arguments)
{
    struct gg_diagnostic made = {.severity = severity};
    if (place.file && place.line) {
        snprintf(made.file, sizeof made.file, "%s", place.file);
        made.line = place.line;
    }
    snprintf(made.setting, sizeof made.setting, "%s", error->setting ? error->setting : "");
    vsnprintf(made.text, sizeof made.text, gg_translate(error->catalog, format), arguments);
    return made;
}

void gg_error_set(struct gg_error *error, bool usage, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    error->failure = make_diagnostic(error, GG_ERROR, (struct gg_place){0}, format, arguments);
    va_end(arguments);
    error->usage = usage;
}

void gg_error_set_at(struct gg_error *error, struct gg_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    error->failure = make_diagnostic(error, GG_ERROR, place, format, arguments);
    va_end(arguments);
    error->usage = false;
}

void gg_warn_at(const struct gg_error *error, struct gg_place place, const char *format, ...)
{
    if (!error->warn)
        return;
    va_list arguments;
    va_start(arguments, format);
    struct gg_diagnostic warning = make_diagnostic(error, GG_WARNING, place, format, arguments);
    va_end(arguments);
    error->warn(error->context, &warning);
}

void gg_note_at(struct gg_notes *notes, const struct gg_error *error, struct gg_place place,
                const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    struct gg_diagnostic note = make_diagnostic(error, GG_NOTE, place, format, arguments);
    va_end(arguments);
    gg_notes_add(notes, &note);
}

void gg_notes_add(struct gg_notes *notes, const struct gg_diagnostic *note)
{
    notes->items = gg_grow(notes->items, notes->count, sizeof *note);
    notes->items[notes->count++] = *note;
}

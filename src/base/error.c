#include "base/error.h"

#include <stdio.h>

#include "base/buffer.h"

void gg_error_set(struct gg_error *error, bool usage, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, gg_translate(error->catalog, format),
              arguments);
    va_end(arguments);
    error->usage = usage;
}

void gg_warn(const struct gg_error *error, const char *format, ...)
{
    if (!error->warn)
        return;
    struct gg_buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&message, gg_translate(error->catalog, format), arguments);
    va_end(arguments);
    error->warn(error->context, gg_buffer_text(&message));
    gg_buffer_free(&message);
}

static struct gg_buffer start_message(struct gg_place place)
{
    struct gg_buffer message = {0};
    if (place.file && place.line)
        gg_buffer_printf(&message, "%s:%d: ", place.file, place.line);
    return message;
}

void gg_error_set_at(struct gg_error *error, struct gg_place place, const char *format, ...)
{
    struct gg_buffer message = start_message(place);
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&message, gg_translate(error->catalog, format), arguments);
    va_end(arguments);
    snprintf(error->message, sizeof error->message, "%s", gg_buffer_text(&message));
    error->usage = false;
    gg_buffer_free(&message);
}

void gg_warn_at(const struct gg_error *error, struct gg_place place, const char *format, ...)
{
    struct gg_buffer message = start_message(place);
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&message, gg_translate(error->catalog, format), arguments);
    va_end(arguments);
    if (error->warn)
        error->warn(error->context, gg_buffer_text(&message));
    gg_buffer_free(&message);
}

void gg_note(struct gg_names *notes, const struct gg_error *error, const char *format, ...)
{
    struct gg_buffer line = {0};
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&line, gg_translate(error->catalog, format), arguments);
    va_end(arguments);
    gg_names_add(notes, line.data);
    gg_buffer_free(&line);
}

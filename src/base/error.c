#include "base/error.h"

#include <stdio.h>

#include "base/buffer.h"

void gg_error_set(struct gg_error *error, bool usage, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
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
    gg_buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    error->warn(error->context, gg_buffer_text(&message));
    gg_buffer_free(&message);
}

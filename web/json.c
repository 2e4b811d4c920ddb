#include "web/json.h"

static void begin_value(struct gg_buffer *out, const char *key)
{
    if (out->size && !strchr("{[", out->data[out->size - 1]))
        gg_buffer_putc(out, ',');
    if (key)
        gg_buffer_printf(out, "\"%s\":", key);
}

void json_open(struct gg_buffer *out, const char *key, char bracket)
{
    begin_value(out, key);
    gg_buffer_putc(out, bracket);
}

void json_close(struct gg_buffer *out, char bracket)
{
    gg_buffer_putc(out, bracket);
}

void json_string(struct gg_buffer *out, const char *key, const char *text)
{
    begin_value(out, key);
    gg_buffer_putc(out, '"');
    for (; text && *text; text++) {
        if ((uint8_t)*text < ' ' || *text == '"' || *text == '\\')
            gg_buffer_printf(out, "\\u%04X", (unsigned)*text);
        else
            gg_buffer_putc(out, *text);
    }
    gg_buffer_putc(out, '"');
}

void json_number(struct gg_buffer *out, const char *key, long number)
{
    begin_value(out, key);
    gg_buffer_printf(out, "%ld", number);
}

void json_bool(struct gg_buffer *out, const char *key, bool value)
{
    begin_value(out, key);
    gg_buffer_puts(out, value ? "true" : "false");
}

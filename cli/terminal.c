#include "cli/terminal.h"

#include "os/terminal.h"
#include "text/codec.h"
#include "text/encoding.h"
#include "text/unicode.h"

bool terminal_write(FILE *stream, const struct gg_buffer *text)
{
    char locale[GG_ENCODING_NAME_SIZE];
    struct gg_codec *codec = gg_legacy_locale(locale) ? gg_codec_new(locale) : NULL;
    struct gg_buffer converted = {0};
    if (codec) {
        gg_codec_from_utf8(codec, gg_buffer_text(text), text->size, &converted);
        text = &converted;
    }
    bool ok = gg_os_write_text(stream, text);
    gg_buffer_free(&converted);
    gg_codec_free(codec);
    return ok;
}

void terminal_printf(const char *format, ...)
{
    struct gg_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    terminal_write(stderr, &text);
    gg_buffer_free(&text);
}

void terminal_append_inert(struct gg_buffer *out, const char *text)
{
    while (*text) {
        const char *start = text;
        uint32_t code = gg_utf8_next(&text);
        if (!gg_code_is_invisible(code) && (code != GG_REPLACEMENT || text - start > 1))
            gg_utf8_append(out, code);
        else
            for (; start < text; start++)
                gg_buffer_printf(out, "\\x%02X", (uint8_t)*start);
    }
}

void terminal_message(const char *prefix, const char *message)
{
    struct gg_buffer line = {0};
    gg_buffer_printf(&line, "glyphgen: %s", prefix);
    terminal_append_inert(&line, message);
    gg_buffer_putc(&line, '\n');
    terminal_write(stderr, &line);
    gg_buffer_free(&line);
}

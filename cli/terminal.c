#include "cli/terminal.h"

#include "cli/language.h"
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

int terminal_width(const char *text, size_t size)
{
    int columns = 0;
    for (const char *at = text; at < text + size;)
        columns += gg_code_is_wide(gg_utf8_next(&at)) ? 2 : 1;
    return columns;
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

void terminal_diagnostic(const struct gg_diagnostic *diagnostic)
{
    /* IDEs look for these words in English. */
    static const char *const words[] = {"note", "warning", "error"};
    struct gg_buffer out = {0};
    if (diagnostic->line) {
        terminal_append_inert(&out, diagnostic->file);
        gg_os_append_line_number(&out, (unsigned long)diagnostic->line);
        gg_buffer_printf(&out, ": %s: ", words[diagnostic->severity]);
    } else if (diagnostic->severity == GG_WARNING) {
        gg_buffer_puts(&out, gg_translate(language_for(stderr), "glyphgen: warning: "));
    } else {
        gg_buffer_puts(&out, "glyphgen: ");
    }
    terminal_append_inert(&out, diagnostic->text);
    gg_buffer_putc(&out, '\n');
    terminal_write(stderr, &out);
    gg_buffer_free(&out);
}

#include "cli/wrap.h"

#include "cli/terminal.h"
#include "text/unicode.h"

static bool is_among(uint32_t code, const char *characters)
{
    while (*characters)
        if (gg_utf8_next(&characters) == code)
            return true;
    return false;
}

/* Chinese has no spaces. It may break beside any hanzi, but punctuation stays with its text. */
static bool may_break_between(uint32_t before, uint32_t after)
{
    if (is_among(before, "(（“《") || is_among(after, ",.;:)，。、；：？！）”》"))
        return false;
    return gg_code_is_wide(before) || gg_code_is_wide(after);
}

/* The bytes up to the next place where a line may end. */
static size_t word_size(const char *text)
{
    const char *end = text;
    uint32_t before = gg_utf8_next(&end);
    while (*end && *end != ' ') {
        const char *next = end;
        uint32_t after = gg_utf8_next(&next);
        if (may_break_between(before, after))
            break;
        before = after;
        end = next;
    }
    return (size_t)(end - text);
}

void wrap_append(struct gg_buffer *out, const char *text, int indent, int columns)
{
    for (int column = indent; *text;) {
        int spaces = (int)strspn(text, " ");
        text += spaces;
        size_t size = *text ? word_size(text) : 0;
        int width = terminal_width(text, size);
        if (column > indent && column + spaces + width > columns) {
            gg_buffer_printf(out, "\n%*s", indent, "");
            column = indent;
            spaces = 0;
        }
        gg_buffer_printf(out, "%*s%.*s", spaces, "", (int)size, text);
        column += spaces + width;
        text += size;
    }
    gg_buffer_putc(out, '\n');
}

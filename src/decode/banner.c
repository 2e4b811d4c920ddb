#include "decode/banner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/bounds.h"

#define LAYOUT "Layout:"

enum { MAX_BANNER_BYTES = GG_MB };

/* In assembler each line is a comment of its own, and a long command is broken anywhere. So the
 * comments are joined, each without the space that it starts with. */
void gg_banner_gather(struct gg_buffer *banner, const struct gg_token *comment)
{
    const char *end = comment->text + comment->size;
    const char *space =
        memmem(comment->text, comment->size, " " LAYOUT " ", strlen(" " LAYOUT " "));
    bool starts_line = space && (space == comment->text || space[-1] == '*');
    if (starts_line) {
        gg_buffer_truncate(banner, 0);
        gg_buffer_append(banner, space + 1, (size_t)(end - space - 1));
    } else if (comment->size && banner->size && banner->size < MAX_BANNER_BYTES) {
        gg_buffer_append(banner, comment->text + 1, comment->size - 1);
    }
}

static bool parse_layout(const char *text, struct gg_spec *spec)
{
    char parts[80];
    text += strspn(text, " ");
    int size = (int)strspn(text, "0123456789,abcdefghijklmnopqrstuvwxyz");
    snprintf(parts, sizeof parts, "%.*s", size, text);
    if (!gg_spec_parse(parts, spec, &(struct gg_error){0}))
        return false;
    bool is_rgb = gg_colour_is_rgb(spec->reading.layout.colour);
    return gg_spec_has(spec, is_rgb ? GG_SPEC_CELL | GG_SPEC_SCAN : GG_SPEC_LAYOUT);
}

/* What follows `option` in the command, or NULL. */
static const char *option_value(const char *command, const char *option)
{
    const char *found = strstr(command, option);
    return found ? found + strlen(option) : NULL;
}

static struct gg_turn read_turn(const char *command)
{
    struct gg_turn turn = {0};
    const char *degrees = option_value(command, " --rotate ");
    const char *axes = option_value(command, " --flip ");
    if (degrees)
        turn.quarters = (int)(strtoul(degrees, NULL, 10) / 90 % 4);
    if (axes) {
        turn.flip_h = axes[0] == 'h';
        turn.flip_v = axes[turn.flip_h ? 1 : 0] == 'v';
    }
    return turn;
}

struct gg_spec gg_banner_read(const struct gg_buffer *banner)
{
    struct gg_spec spec;
    if (!banner->size || !parse_layout(banner->data + strlen(LAYOUT), &spec))
        return GG_SPEC_OPEN;
    spec.given |=
        GG_SPEC_WORD | GG_SPEC_UNGUESSED; /* which it leaves out if they are the defaults */

    /* How the glyphs were turned shows only in the command, and not even there if they came from
     * another table. */
    const char *command = strstr(banner->data, "Command:");
    if (command && strstr(command, " --decode "))
        return spec;
    if (command)
        spec.reading.turn = read_turn(command);
    spec.given |= GG_SPEC_TURN;
    return spec;
}

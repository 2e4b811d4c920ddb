#include "decode/banner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/bounds.h"
#include "text/encoding.h"

enum { MAX_BANNER_BYTES = GG_MB, MAX_STAMP_BYTES = 4096 };

/* What follows a field's name in the comment, or else `otherwise`. */
static const char *find_field(const struct gg_token *comment, const char *name,
                              const char *otherwise)
{
    const char *found = memmem(comment->text, comment->size, name, strlen(name));
    bool starts_line = found && (found == comment->text || found[-1] == '*');
    return starts_line ? found + strlen(name) : otherwise;
}

/* In assembler each line is a comment of its own, and a long command is broken anywhere. So the
 * comments are joined, each without the space that it starts with. */
void gg_banner_gather(struct gg_banner_comments *comments, const struct gg_token *comment)
{
    struct gg_buffer *banner = &comments->fields;
    const char *end = comment->text + comment->size;
    const char *layout = find_field(comment, " Layout: ", NULL);
    comments->glyph_count = find_field(comment, " Glyphs: ", comments->glyph_count);
    comments->size = find_field(comment, " Size: ", comments->size);
    struct gg_stamp stamp; /* which may run on into the next comments */
    if (memmem(comment->text, comment->size, GG_STAMP_MARK, strlen(GG_STAMP_MARK)) &&
        gg_stamp_find(comment->text, strnlen(comment->text, comment->size + MAX_STAMP_BYTES),
                      &stamp)) {
        comments->stamp = stamp;
        comments->stamp_is_new = true;
    }
    if (layout) {
        gg_buffer_truncate(banner, 0);
        gg_buffer_append(banner, layout, (size_t)(end - layout));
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

static struct gg_spec read_fields(const struct gg_buffer *banner)
{
    struct gg_spec spec;
    if (!banner->size || !parse_layout(banner->data, &spec))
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

static struct gg_span span_of_number(const char *text, const char *field)
{
    const char *start = field ? field + strspn(field, " ") : "";
    size_t digits = strspn(start, "0123456789");
    return digits ? (struct gg_span){(uint32_t)(start - text), (uint32_t)(start + digits - text)}
                  : (struct gg_span){0};
}

static bool read_stamp(const struct gg_banner_comments *comments, const struct gg_token *name,
                       struct gg_banner *banner)
{
    const struct gg_stamp *stamp = &comments->stamp;
    if (!stamp->version)
        return false;
    struct gg_buffer field = {0}, layout = {0}, keys = {0};
    gg_buffer_printf(&field, "layout.%.*s", (int)name->size, name->text);
    bool found = (gg_stamp_field(stamp, field.data, &layout) ||
                  (comments->stamp_is_new && gg_stamp_field(stamp, "layout", &layout))) &&
                 parse_layout(gg_buffer_text(&layout), &banner->spec);
    if (found && gg_stamp_field(stamp, "keys", &keys))
        snprintf(banner->keys, sizeof banner->keys, "%s", gg_buffer_text(&keys));
    banner->spec.given |= GG_SPEC_WORD | GG_SPEC_UNGUESSED | GG_SPEC_TURN;
    if (gg_stamp_field(stamp, "turn", &field)) {
        banner->spec.given &= ~(unsigned)GG_SPEC_TURN;
        banner->spec.reading.turn = (struct gg_turn){0};
    }
    gg_buffer_free(&field);
    gg_buffer_free(&layout);
    gg_buffer_free(&keys);
    return found;
}

static void read_format_1(const struct gg_buffer *fields, struct gg_banner *banner)
{
    banner->spec = read_fields(fields);
    const char *keys = option_value(gg_buffer_text(fields), " --keys ");
    if (keys)
        snprintf(banner->keys, sizeof banner->keys, "%.*s", (int)strcspn(keys, " \n"), keys);
}

struct gg_banner gg_banner_take(struct gg_banner_comments *comments, const char *text,
                                const struct gg_token *name)
{
    struct gg_banner banner = {0};
    if (!read_stamp(comments, name, &banner))
        read_format_1(&comments->fields, &banner);
    if (banner.spec.given) {
        banner.glyph_count = span_of_number(text, comments->glyph_count);
        banner.size = span_of_number(text, comments->size);
    }
    const char *usual_name = gg_codec_built_in_name(banner.keys);
    if (usual_name)
        snprintf(banner.keys, sizeof banner.keys, "%s", usual_name);
    comments->glyph_count = comments->size = NULL;
    comments->stamp_is_new = false;
    gg_buffer_truncate(&comments->fields, 0);
    return banner;
}

struct gg_codec *gg_banner_key_codec(const struct gg_banner *banner)
{
    return gg_encoding_classify(banner->keys) == GG_UTF8 ? NULL : gg_codec_known(banner->keys);
}

#include "cli/inputs.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "cli/decode.h"
#include "cli/settings.h"
#include "os/fonts.h"
#include "text/charset.h"

static void note_file(struct inputs *inputs, const char *path)
{
    if (strcmp(path, "-") != 0)
        gg_names_add(&inputs->files, path);
}

bool inputs_load(struct inputs *inputs, const char *path, size_t limit_bytes, struct gg_file *file,
                 struct gg_error *error)
{
    note_file(inputs, path);
    return gg_os_load(path, limit_bytes, file, error);
}

const char *inputs_split(struct inputs *inputs, const char *argument, const char **part)
{
    const char *colon = strrchr(argument, ':');
    *part = NULL;
    if (!colon || colon == argument || gg_os_inspect(argument).kind != GG_PATH_ABSENT)
        return argument;
    *part = colon + 1;
    char *file = gg_strdup(argument);
    file[colon - argument] = '\0';
    const char *kept = gg_names_add(&inputs->owned, file);
    free(file);
    return kept;
}

/* ---- Characters ---- */

/* TEXT is put back as UTF-8, so that the echoed command is the same from every locale. */
static bool read_text(struct inputs *inputs, const struct args *args, struct given *given,
                      struct gg_error *error)
{
    const char *encoding = args->values[SET_ENCODING];
    struct gg_text text;
    bool ok = given->row ? gg_text_read(given->value, encoding, &text, error)
                         : gg_text_from_argument(given->value, encoding, &text, error);
    ok = ok && gg_chars_add_text(&inputs->chars, &text, given->row != NULL, error);
    if (given->row)
        note_file(inputs, given->value);
    else if (ok)
        given->value = gg_names_add(&inputs->owned, text.utf8.data);
    gg_buffer_free(&text.utf8);
    return ok;
}

static bool read_characters(struct inputs *inputs, struct args *args, struct gg_error *error)
{
    const char *encoding = args->values[SET_ENCODING];
    struct gg_codec *codec = encoding ? gg_codec_new(encoding) : NULL;
    bool ok = !encoding || codec ||
              gg_fail_usage(error,
                            "unknown --encoding '%s'; use utf-8, gbk, utf-16, big5, or another "
                            "name from `iconv -l`",
                            encoding);
    gg_codec_free(codec);
    inputs->sources = (struct gg_sources){
        encoding, &inputs->outputs, &inputs->files,
        .maybe_keil = args_choice(args, SET_DIALECT, GG_DIALECT_C51) == GG_DIALECT_C51};
    bool any = false;
    for (size_t i = 0; ok && i < args->count; i++) {
        struct given *given = &args->given[i];
        enum setting setting = given_setting(given);
        if (setting == SET_TEXT || setting == SET_TEXT_FILE)
            ok = read_text(inputs, args, given, error);
        else if (setting == SET_CHARSET)
            ok = gg_charset_add(&inputs->chars, given->value, error);
        else if (setting == SET_FROM_SOURCE)
            ok = gg_sources_add(&inputs->sources, given->value, &inputs->chars, error);
        any |= setting <= SET_FROM_SOURCE || setting == SET_IMAGE || setting == SET_DECODE;
    }
    if (ok && !any && args->values[SET_ADDRESS])
        ok = gg_charset_add(&inputs->chars, args->values[SET_ADDRESS], error);
    return ok;
}

/* ---- Images ---- */

/* The characters, if any were given, label the pictures. A sheet may end with blank cells. */
static bool label_pictures(struct inputs *inputs, struct gg_error *error)
{
    struct gg_chars *chars = &inputs->chars;
    const struct gg_pictures *pictures = &inputs->pictures;
    size_t needed = pictures->count;
    while (needed > chars->count && gg_bitmap_is_blank(&pictures->items[needed - 1].bitmap))
        needed--;
    if (chars->count && chars->count != needed)
        return gg_fail(error,
                       "there are %zu pictures but %zu characters to label them; give one for each",
                       needed, chars->count);
    for (size_t i = 0, labels = chars->count; i < (labels ? labels : pictures->count); i++) {
        if (!labels)
            gg_chars_add(chars, (struct gg_char){.code = pictures->items[i].code});
        chars->items[i].picture = (uint32_t)i + 1;
    }
    return true;
}

static bool read_images(struct inputs *inputs, const struct args *args, struct gg_error *error)
{
    struct gg_image_settings settings;
    bool ok = settings_image(args, &settings, error);
    for (size_t i = 0; ok && i < args->count; i++) {
        if (given_setting(&args->given[i]) != SET_IMAGE)
            continue;
        struct gg_file file;
        ok = inputs_load(inputs, args->given[i].value, GG_MAX_FILE_BYTES, &file, error) &&
             gg_image_read(&file, &settings, &inputs->pictures, error);
        gg_os_unload(&file);
    }
    return ok && label_pictures(inputs, error);
}

/* ---- Fonts ---- */

/* Returns the file of an installed family, or of an installed font of that file name. */
static const char *find_installed(struct inputs *inputs, const char *name, int height,
                                  const char **face, struct gg_error *error)
{
    struct gg_text text;
    struct gg_buffer path = {0};
    int index = 0;
    const char *found = NULL;
    if (gg_text_from_argument(name, NULL, &text, &(struct gg_error){0}) &&
        gg_os_find_font(text.utf8.data, height, &path, &index))
        found = gg_names_add(&inputs->owned, path.data);
    else
        gg_error_set(error, false,
                     "there is no font file or installed family called '%s'; --list-fonts shows "
                     "the families",
                     name);
    if (found && index && !*face) {
        char number[16];
        snprintf(number, sizeof number, "%d", index);
        *face = gg_names_add(&inputs->owned, number);
    }
    gg_buffer_free(&path);
    gg_buffer_free(&text.utf8);
    return found;
}

static bool add_font(struct inputs *inputs, const char *argument, int height,
                     struct gg_error *error)
{
    inputs->fonts = gg_grow(inputs->fonts, inputs->font_count, sizeof *inputs->fonts);
    struct gg_font_source *font = &inputs->fonts[inputs->font_count++];
    *font = (struct gg_font_source){.builtin = strcmp(argument, "builtin") == 0};
    if (font->builtin)
        return true;
    const char *path = inputs_split(inputs, argument, &font->face);
    if (!strchr(path, '/') && strcmp(path, "-") != 0 && gg_os_inspect(path).kind == GG_PATH_ABSENT)
        path = find_installed(inputs, path, height, &font->face, error);
    if (path)
        note_file(inputs, path);
    return path && gg_font_load(path, &font->file, error);
}

static bool read_fonts(struct inputs *inputs, const struct args *args, struct gg_error *error)
{
    int height = settings_likely_height(args);
    for (size_t i = 0; i < args->count; i++)
        if (given_setting(&args->given[i]) == SET_FONT &&
            !add_font(inputs, args->given[i].value, height, error))
            return false;
    return inputs->font_count || add_font(inputs, "builtin", height, error);
}

bool inputs_read(struct inputs *inputs, struct args *args, struct gg_error *error)
{
    static const enum setting written[] = {SET_OUTPUT, SET_HEADER, SET_INDEX, SET_DEPFILE};
    for (size_t i = 0; i < GG_COUNT(written); i++)
        if (args->values[written[i]] && !args_is(args, written[i], "-"))
            gg_names_add(&inputs->outputs, args->values[written[i]]);
    return read_characters(inputs, args, error) &&
           (!args->values[SET_DECODE] || decode_read(inputs, args, error)) &&
           (args->values[SET_IMAGE] ? read_images : read_fonts)(inputs, args, error);
}

void inputs_free(struct inputs *inputs)
{
    gg_chars_free(&inputs->chars);
    gg_pictures_free(&inputs->pictures);
    for (size_t i = 0; i < inputs->font_count; i++)
        gg_os_unload(&inputs->fonts[i].file);
    free(inputs->fonts);
    gg_names_free(&inputs->sources.folders);
    gg_names_free(&inputs->files);
    gg_names_free(&inputs->outputs);
    gg_names_free(&inputs->owned);
}

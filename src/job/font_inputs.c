#include "job/font_inputs.h"

#include "base/alloc.h"
#include "font/bdf_subset.h"
#include "os/fonts.h"

/* Returns the file of an installed family, or of an installed font of that file name. */
static const char *find_installed(struct gg_inputs *inputs, const char *name, int height,
                                  const char **face, struct gg_error *error)
{
    struct gg_text text;
    struct gg_buffer path = {0};
    int index = 0;
    const char *found = NULL;
    if (gg_text_from_argument(name, NULL, &text, &(struct gg_error){0}) &&
        gg_os_find_font(text.utf8.data, height, &path, &index))
        found = gg_names_add(&inputs->strings, path.data);
    else
        gg_error_set(error, false,
                     "there is no font file or installed family called '%s'; --list-fonts shows "
                     "the families",
                     name);
    if (found && index && !*face) {
        char number[16];
        snprintf(number, sizeof number, "%d", index);
        *face = gg_names_add(&inputs->strings, number);
    }
    gg_buffer_free(&path);
    gg_buffer_free(&text.utf8);
    return found;
}

static bool add_font(struct gg_inputs *inputs, const char *argument, int height,
                     struct gg_error *error)
{
    inputs->fonts = gg_grow(inputs->fonts, inputs->font_count, sizeof *inputs->fonts);
    struct gg_font_source *font = &inputs->fonts[inputs->font_count++];
    *font = (struct gg_font_source){.builtin = strcmp(argument, "builtin") == 0};
    if (font->builtin)
        return true;
    const char *path = gg_inputs_split(inputs, argument, &font->face);
    bool has_folder = gg_path_folder_length(path) > 0;
    if (!has_folder && strcmp(path, "-") != 0 && !gg_os_exists(path))
        path = find_installed(inputs, path, height, &font->face, error);
    if (path)
        gg_inputs_note_file(inputs, path);
    return path && gg_font_load(path, &font->file, error);
}

bool gg_font_inputs_read(struct gg_inputs *inputs, const struct gg_job *job, struct gg_error *error)
{
    /* An installed family of bitmap fonts has a file for each size. */
    int height = job->glyph_size.height ? job->glyph_size.height : job->size.height;
    if (!height)
        height = GG_USUAL_PX;
    for (size_t i = 0; i < job->input_count; i++)
        if (job->inputs[i].setting == GG_SET_FONT &&
            !add_font(inputs, job->inputs[i].value, height, error))
            return false;
    /* The characters of a decoded table are not known yet, and a font may have to draw them. */
    for (size_t i = 0; i < inputs->font_count && !job->decode; i++)
        gg_bdf_subset(&inputs->fonts[i].file, &inputs->chars);
    return inputs->font_count || add_font(inputs, "builtin", height, error);
}

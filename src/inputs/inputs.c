#include "inputs/inputs.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "image/image.h"

#include "text/charset.h"

/* ---- Characters ---- */

static bool read_text(struct gg_inputs *inputs, const struct gg_job *job,
                      const struct gg_input *input, struct gg_error *error)
{
    bool from_file = input->setting == GG_SET_TEXT_FILE;
    struct gg_text text = {.name = "TEXT", .encoding = GG_UTF8};
    bool ok = true;
    if (from_file) {
        gg_job_files_note(&inputs->files, input->value);
        ok = gg_text_read(input->value, job->encoding, &text, error);
    } else {
        gg_buffer_puts(&text.utf8, input->value);
    }
    ok = ok && gg_chars_add_text(&inputs->chars, &text, from_file, error);
    gg_buffer_free(&text.utf8);
    return ok;
}

static bool read_input(struct gg_inputs *inputs, const struct gg_job *job,
                       const struct gg_input *input, struct gg_error *error)
{
    gg_blame(error, gg_job_option(job, input->setting));
    switch (input->setting) {
    case GG_SET_TEXT:
    case GG_SET_TEXT_FILE:
        return read_text(inputs, job, input, error);
    case GG_SET_CHARSET:
        return gg_charset_add(&inputs->chars, input->value, error);
    case GG_SET_FROM_SOURCE:
        return gg_sources_add(&inputs->sources, input->value, &inputs->chars, error);
    default:
        return true;
    }
}

static bool read_characters(struct gg_inputs *inputs, const struct gg_job *job,
                            struct gg_error *error)
{
    inputs->sources = (struct gg_sources){job->encoding,
                                          &inputs->files.written,
                                          &inputs->files.read,
                                          job->excludes,
                                          .keil.in_use = job->dialect == GG_DIALECT_C51,
                                          .maybe_keil = !gg_job_has(job, GG_SET_DIALECT) ||
                                                        job->dialect == GG_DIALECT_C51};
    bool any_asked = job->decode != NULL;
    for (size_t i = 0; i < job->input_count; i++) {
        if (!read_input(inputs, job, &job->inputs[i], error))
            return false;
        any_asked |= !gg_input_is_font(&job->inputs[i]);
    }
    gg_sources_warn(&inputs->sources, &inputs->chars, GG_ABOUT(error, "from-source"));
    /* A font file for which no characters are named holds its whole set. */
    if (!any_asked && gg_job_has(job, GG_SET_ADDRESS))
        return gg_charset_add(&inputs->chars, gg_address_name(job->address), error);
    return true;
}

/* ---- Images ---- */

/* The characters, if any were given, label the pictures. A sheet may end with blank cells. */
static bool label_pictures(struct gg_inputs *inputs, struct gg_error *error)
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

static struct gg_image_settings image_settings(const struct gg_job *job)
{
    bool has_background = gg_job_has(job, GG_SET_BACKGROUND);
    return (struct gg_image_settings){
        .tile_width = job->tile.width,
        .tile_height = job->tile.height,
        .width = job->size.width,
        .height = job->size.height,
        .glyph_width = job->glyph_size.width,
        .glyph_height = job->glyph_size.height,
        .threshold = job->threshold,
        .dither = job->dither,
        .negative = job->negative,
        .bpp = job->layout.bpp,
        .colour = job->layout.colour,
        .background = has_background ? job->background : gg_colour_blank(job->layout.colour),
    };
}

bool gg_inputs_take_pictures(struct gg_inputs *inputs, const struct gg_job *job,
                             const struct gg_pictures *in_colour, struct gg_error *error)
{
    struct gg_image_settings settings = image_settings(job);
    return gg_image_take(in_colour, job->decode, &settings, &inputs->pictures, error) &&
           label_pictures(inputs, error);
}

static bool read_images(struct gg_inputs *inputs, const struct gg_job *job, struct gg_error *error)
{
    struct gg_image_settings settings = image_settings(job);
    for (size_t i = 0; i < job->input_count; i++) {
        if (job->inputs[i].setting != GG_SET_IMAGE)
            continue;
        struct gg_file file;
        bool ok = gg_job_files_load(&inputs->files, job->inputs[i].value, GG_MAX_FILE_BYTES, &file,
                                    error) &&
                  gg_image_read(&file, &settings, &inputs->pictures, error);
        gg_os_unload(&file);
        if (!ok)
            return false;
    }
    return label_pictures(inputs, error);
}

bool gg_inputs_read(struct gg_inputs *inputs, const struct gg_job *job, struct gg_error *error)
{
    const char *const written[] = {job->output, job->header, job->index, job->depfile};
    for (size_t i = 0; i < GG_COUNT(written); i++)
        if (written[i] && strcmp(written[i], "-") != 0)
            gg_names_add(&inputs->files.written, written[i]);
    if (!read_characters(inputs, job, error))
        return false;
    if (!job->format->proportional && !job->format->cells_on_baseline)
        gg_chars_warn_of_accents(&inputs->chars, GG_ABOUT(error, NULL));
    if (gg_job_has(job, GG_SET_IMAGE))
        return read_images(inputs, job, gg_blame(error, "image"));
    return job->decodes_colour ||
           gg_fonts_load(&inputs->fonts, job, &inputs->chars, &inputs->sources.icons,
                         &inputs->files, gg_blame(error, "font"));
}

void gg_inputs_free(struct gg_inputs *inputs)
{
    gg_chars_free(&inputs->chars);
    gg_pictures_free(&inputs->pictures);
    gg_fonts_free(&inputs->fonts);
    gg_sources_free(&inputs->sources);
    gg_job_files_free(&inputs->files);
}

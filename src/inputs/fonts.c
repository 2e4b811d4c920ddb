#include "inputs/fonts.h"

#include "base/alloc.h"
#include "font/bdf_subset.h"
#include "font/installed.h"
#include "project/lvgl_icons.h"
#include "text/charset.h"

/* ---- Installed fonts ---- */

/* Appends nothing if there is no such family. */
static void list_styles(const struct gg_installed_faces *faces, const char *family,
                        struct gg_buffer *list)
{
    struct gg_names styles = {0};
    gg_installed_styles(faces, family, &styles);
    gg_names_join(&styles, list);
    gg_names_free(&styles);
}

/* The name's first words may be a family, and the rest a style that it lacks. */
static void refuse_name(const struct gg_installed_faces *faces, const char *name,
                        struct gg_error *error)
{
    char *family = gg_strdup(name), *blank;
    struct gg_buffer styles = {0};
    while (!styles.size && (blank = strrchr(family, ' '))) {
        *blank = '\0';
        list_styles(faces, family, &styles);
    }
    if (styles.size)
        gg_error_set(error, false,
                     "there is no font file or installed family called '%s'; --list-fonts shows "
                     "the families, and the styles of %s are %s",
                     name, family, styles.data);
    else
        gg_error_set(error, false,
                     "there is no font file or installed family called '%s'; --list-fonts shows "
                     "the families",
                     name);
    gg_buffer_free(&styles);
    free(family);
}

/* Whether the PART of FAMILY:PART is no style, but a face of the family's file. */
static bool names_face(const struct gg_installed_faces *faces, const char *path, const char *part)
{
    long number;
    if (gg_parse_number(part, 0, INT32_MAX, &number))
        return true;
    for (size_t i = 0; i < faces->count; i++) {
        const struct gg_installed_face *face = &faces->items[i];
        if (strcmp(face->path, path) == 0 && face->families.count &&
            gg_os_same_font_name(face->families.items[0], part))
            return true;
    }
    return false;
}

static const struct gg_installed_face *find_style(const struct gg_installed_faces *faces,
                                                  const char *family, const char *style, int height,
                                                  struct gg_error *error)
{
    struct gg_buffer name = {0}, styles = {0};
    gg_buffer_printf(&name, "%s %s", family, style);
    const struct gg_installed_face *found = gg_installed_find(faces, name.data, height);
    if (!found && gg_name_is_like(style, "Regular")) /* it may be called Book, or Roman */
        found = gg_installed_find(faces, family, height);
    list_styles(faces, family, &styles);
    if (!found && styles.size)
        gg_error_set(error, false, "%s has no style '%s'; choose from %s", family, style,
                     styles.data);
    else if (!found)
        refuse_name(faces, name.data, error);
    gg_buffer_free(&name);
    gg_buffer_free(&styles);
    return found;
}

/* Returns the font's file, or NULL. `*part` comes as the user gave it, and leaves as the face to
 * open in that file. */
static const char *choose_installed(struct gg_job_files *files,
                                    const struct gg_installed_faces *faces, const char *name,
                                    int height, const char **part, struct gg_error *error)
{
    const char *path = gg_installed_find_file(faces, name);
    if (path)
        return path;
    const struct gg_installed_face *face = gg_installed_find(faces, name, height);
    if (!face) {
        refuse_name(faces, name, error);
        return NULL;
    }
    if (*part && names_face(faces, face->path, *part))
        return face->path;
    if (*part)
        face = find_style(faces, name, *part, height, error);
    if (!face)
        return NULL;
    char number[16];
    snprintf(number, sizeof number, "%d", face->index);
    *part = gg_names_add(&files->strings, number);
    return face->path;
}

/* A name may come in GBK, as text may. If it is in no known encoding, it will simply not match. */
static const char *in_utf8(struct gg_job_files *files, const char *argument)
{
    struct gg_text text;
    if (gg_text_from_argument(argument, NULL, &text, &(struct gg_error){0}))
        argument = gg_names_add(&files->strings, gg_buffer_text(&text.utf8));
    gg_buffer_free(&text.utf8);
    return argument;
}

static const char *find_installed(struct gg_job_files *files, const char *name, int height,
                                  const char **part, struct gg_error *error)
{
    struct gg_installed_faces faces = {0};
    gg_os_read_fonts(&faces);
    const char *path = choose_installed(files, &faces, in_utf8(files, name), height, part, error);
    if (path)
        path = gg_names_add(&files->strings, path);
    gg_installed_free(&faces);
    return path;
}

/* ---- The job's fonts ---- */

static bool add_font(struct gg_fonts *fonts, struct gg_job_files *files, const char *argument,
                     int height, struct gg_error *error)
{
    fonts->items = gg_grow(fonts->items, fonts->count, sizeof *fonts->items);
    struct gg_font_source *font = &fonts->items[fonts->count++];
    *font = (struct gg_font_source){.builtin = gg_builtin_named(argument)};
    if (font->builtin)
        return true;
    const char *path = gg_job_files_split(files, argument, &font->face);
    if (gg_builtin_named(path) && !gg_os_exists(path))
        return gg_fail(error, "%s has no style '%s'; use --bold or --italic", path, font->face);
    bool has_folder = gg_path_folder_length(path) > 0;
    if (!has_folder && strcmp(path, "-") != 0 && !gg_os_exists(path))
        path = find_installed(files, path, height, &font->face, error);
    if (path)
        gg_job_files_note(files, path);
    return path && gg_font_load(path, &font->file, error);
}

static bool has_any(const struct gg_chars *chars, const bool *codes)
{
    for (size_t i = 0; i < chars->count; i++)
        if (chars->items[i].code != GG_NO_CODE && codes[chars->items[i].code])
            return true;
    return false;
}

/* SET[,SET]=FONT. No set has an = in its name, though a font may. */
static bool add_font_for(struct gg_fonts *fonts, struct gg_job_files *files,
                         const struct gg_job *job, const struct gg_chars *chars,
                         const char *argument, int height, struct gg_error *error)
{
    const char *equals = strchr(argument, '=');
    if (!equals || equals == argument || !equals[1])
        return gg_fail_usage(error,
                             "--font-for cannot be '%s'; it takes SET=FONT, such as digits=lcd.ttf",
                             argument);
    char *names = gg_strdup(argument);
    names[equals - argument] = '\0';
    struct gg_chars set = {0};
    bool ok =
        gg_charset_add(&set, names, error) && add_font(fonts, files, equals + 1, height, error);
    if (ok) {
        bool *only = gg_alloc(GG_MAX_CODE + 1, sizeof *only);
        for (size_t i = 0; i < set.count; i++)
            only[set.items[i].code] = only[gg_code_twin(set.items[i].code)] = true;
        fonts->items[fonts->count - 1].only = only;
        /* A vendor's file has all of ASCII, and what sources hold changes from build to build. */
        bool may_come = gg_job_driver(job) || gg_job_has(job, GG_SET_FROM_SOURCE);
        if (!may_come && !has_any(chars, only))
            gg_warn(error,
                    "--font-for %s has no effect, since none of those characters is asked for; "
                    "--charset adds them",
                    names);
    }
    gg_chars_free(&set);
    free(names);
    return ok;
}

static bool has_own_font(const struct gg_fonts *fonts, uint32_t code)
{
    for (size_t i = 0; i < fonts->count; i++)
        if (fonts->items[i].only && fonts->items[i].only[code])
            return true;
    return false;
}

/* Only --font-for vouches for a font's icons. DejaVu has the ligature fi at LV_SYMBOL_AUDIO. */
static void add_icons(const struct gg_fonts *fonts, const struct gg_chars *icons,
                      struct gg_chars *chars)
{
    for (size_t i = 0; i < icons->count; i++) {
        struct gg_char icon = icons->items[i];
        if (!gg_lvgl_icon_is_private(icon.code) || has_own_font(fonts, icon.code))
            gg_chars_add(chars, icon);
    }
}

bool gg_fonts_load(struct gg_fonts *fonts, const struct gg_job *job, struct gg_chars *chars,
                   const struct gg_chars *icons, struct gg_job_files *files, struct gg_error *error)
{
    /* An installed family of bitmap fonts has a file for each size. */
    int height = job->glyph_size.height ? job->glyph_size.height : job->size.height;
    if (!height)
        height = GG_USUAL_PX;
    for (size_t i = 0; i < job->input_count; i++)
        if (job->inputs[i].setting == GG_SET_FONT &&
            !add_font(fonts, files, job->inputs[i].value, height, error))
            return false;
    if (!fonts->count && !add_font(fonts, files, "builtin", height, error))
        return false;
    /* These come last, since the first font sets the cell and the baseline. */
    for (size_t i = 0; i < job->input_count; i++)
        if (job->inputs[i].setting == GG_SET_FONT_FOR &&
            !add_font_for(fonts, files, job, chars, job->inputs[i].value, height,
                          gg_blame(error, "font-for")))
            return false;
    if (job->format->for_lvgl)
        add_icons(fonts, icons, chars);
    /* The characters of a decoded table are not known yet, and a font may have to draw them. */
    for (size_t i = 0; i < fonts->count && !job->decode; i++)
        gg_bdf_subset(&fonts->items[i].file, chars);
    return true;
}

void gg_fonts_free(struct gg_fonts *fonts)
{
    for (size_t i = 0; i < fonts->count; i++) {
        gg_os_unload(&fonts->items[i].file);
        free(fonts->items[i].only);
    }
    free(fonts->items);
}

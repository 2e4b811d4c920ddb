#include "font/installed.h"

#include <stdlib.h>

#include "base/buffer.h"
#include "os/paths.h"

/* How well a name fits a face, from best to worst. */
enum fit { BY_FIRST_STYLE, BY_OWN_NAME, BY_OTHER_STYLE, NO_FIT };

void gg_installed_free(struct gg_installed_faces *faces)
{
    for (size_t i = 0; i < faces->count; i++) {
        free(faces->items[i].path);
        gg_names_free(&faces->items[i].families);
        gg_names_free(&faces->items[i].styles);
        gg_names_free(&faces->items[i].full_names);
    }
    free(faces->items);
}

/* ---- Finding ---- */

static bool has_name(const struct gg_names *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++)
        if (gg_os_same_font_name(names->items[i], name))
            return true;
    return false;
}

static bool is_family_and_style(const struct gg_installed_face *face, const char *style,
                                const char *name)
{
    for (size_t i = 0; i < face->families.count; i++) {
        const char *rest = gg_name_after(name, face->families.items[i]);
        if (rest && gg_name_is_like(rest, style))
            return true;
    }
    return false;
}

static enum fit fit_of(const struct gg_installed_face *face, const char *name)
{
    if (face->styles.count && is_family_and_style(face, face->styles.items[0], name))
        return BY_FIRST_STYLE;
    if (has_name(&face->families, name) || has_name(&face->full_names, name))
        return BY_OWN_NAME;
    for (size_t i = 1; i < face->styles.count; i++)
        if (is_family_and_style(face, face->styles.items[i], name))
            return BY_OTHER_STYLE;
    return NO_FIT;
}

static int oddness_at(const struct gg_installed_face *face, int height)
{
    return face->oddness + (face->size_px ? abs(face->size_px - height) : 0);
}

/* Files and faces break a tie, so that the order of the list does not. */
static bool is_better(const struct gg_installed_face *face, const struct gg_installed_face *best,
                      int height)
{
    int order = oddness_at(face, height) - oddness_at(best, height);
    if (!order)
        order = strcmp(face->path, best->path);
    return order ? order < 0 : face->index < best->index;
}

const struct gg_installed_face *gg_installed_find(const struct gg_installed_faces *faces,
                                                  const char *name, int height)
{
    const struct gg_installed_face *best = NULL;
    enum fit best_fit = NO_FIT;
    for (size_t i = 0; i < faces->count; i++) {
        const struct gg_installed_face *face = &faces->items[i];
        enum fit fit = fit_of(face, name);
        if (fit < best_fit || (best && fit == best_fit && is_better(face, best, height))) {
            best = face;
            best_fit = fit;
        }
    }
    return best;
}

const char *gg_installed_find_file(const struct gg_installed_faces *faces, const char *name)
{
    const char *first = NULL;
    for (size_t i = 0; i < faces->count; i++) {
        const char *path = faces->items[i].path;
        if (gg_os_same_font_name(gg_path_base(path), name) && (!first || strcmp(path, first) < 0))
            first = path;
    }
    return first;
}

/* ---- Listing ---- */

void gg_installed_styles(const struct gg_installed_faces *faces, const char *family,
                         struct gg_names *styles)
{
    for (size_t i = 0; i < faces->count; i++) {
        const struct gg_installed_face *face = &faces->items[i];
        if (face->styles.count && has_name(&face->families, family))
            gg_names_add_once(styles, face->styles.items[0]);
    }
    gg_names_sort(styles);
}

void gg_installed_families(struct gg_names *lines)
{
    struct gg_installed_faces faces = {0};
    gg_os_read_fonts(&faces);
    for (size_t i = 0; i < faces.count; i++) {
        struct gg_buffer line = {0};
        gg_names_join(&faces.items[i].families, &line);
        if (line.size)
            gg_names_add_once(lines, line.data);
        gg_buffer_free(&line);
    }
    gg_names_sort(lines);
    gg_installed_free(&faces);
}

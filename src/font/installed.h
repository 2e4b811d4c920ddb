/* Choosing among the installed fonts by name. A name must really match: there are no substitutes.
 */
#pragma once

#include "os/fonts.h"

void gg_installed_free(struct gg_installed_faces *faces);

/* By "FAMILY STYLE", by a full name, or by a family, which gives its most regular style. Of bitmap
 * fonts it takes the nearest to `height`. NULL if there is none. */
const struct gg_installed_face *gg_installed_find(const struct gg_installed_faces *faces,
                                                  const char *name, int height);
/* The path of the installed font that has this file name, or NULL. */
const char *gg_installed_find_file(const struct gg_installed_faces *faces, const char *name);

/* The styles of a family; sorted. */
void gg_installed_styles(const struct gg_installed_faces *faces, const char *family,
                         struct gg_names *styles);
/* One line a family, with all its names; sorted. */
void gg_installed_families(struct gg_names *lines);

/* The faces in a font file, under the names that Windows knows them by. */
#pragma once

#include "base/names.h"

struct gg_installed_face {
    const char *path; /* borrowed */
    int index;        /* as FreeType counts: a variable font's instance is above the low 16 bits */
    int oddness;      /* 0 for the regular style of a family */
    struct gg_names families, full_names; /* in every language, English first */
};

struct gg_installed_faces {
    struct gg_installed_face *items;
    size_t count;
};

/* Adds those of each file that is a TrueType or OpenType font. */
void gg_installed_faces_read(const struct gg_names *paths, struct gg_installed_faces *faces);
void gg_installed_faces_free(struct gg_installed_faces *faces);

/* Whether the list holds the name, in any case. */
bool gg_names_has_in_any_case(const struct gg_names *names, const char *name);

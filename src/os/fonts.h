/* The fonts that are installed on this machine. */
#pragma once

#include "base/names.h"

struct gg_installed_face {
    char *path;
    int index;   /* as FreeType counts: a variable font's instance is above the low 16 bits */
    int size_px; /* of a bitmap font; 0 if it has every size */
    int oddness; /* 0 for the regular style of a family */
    /* In every language, English first. A face that is Condensed Bold in its whole family may be
     * plain Bold in a narrower one; the whole family's names come first. */
    struct gg_names families, styles, full_names;
};

/* Owns its faces, which are in no order. Start from {0}. */
struct gg_installed_faces {
    struct gg_installed_face *items;
    size_t count;
};

void gg_os_read_fonts(struct gg_installed_faces *faces);
/* Whether two names differ only in case, in any alphabet. */
bool gg_os_same_font_name(const char *a, const char *b);

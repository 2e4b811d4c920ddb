/* A page cannot see the fonts that are installed. */
#include "os/fonts.h"

#include <strings.h>

void gg_os_read_fonts(struct gg_installed_faces *faces)
{
    (void)faces;
}

bool gg_os_same_font_name(const char *a, const char *b)
{
    return strcasecmp(a, b) == 0;
}

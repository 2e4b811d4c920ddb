/* The C files around a table's own, which may declare it, count it or search it. */
#pragma once

#include "source/symbols.h"

/* Start from {0}. */
struct gg_neighbours {
    const struct gg_source **sources; /* the table's own is the first, and is borrowed */
    size_t count;
    struct gg_names paths;
};

struct gg_neighbourhood {
    const struct gg_source *own;
    const char *path; /* of that; NULL if it is no file */
    const char *table_name;
    const char *encoding;        /* NULL to detect it */
    const struct gg_names *read; /* other files of the project that are known */
    const struct gg_names *passed_over;
};

/* Those in its folder or among `read` that name the table or its file, and the headers that any of
 * them includes. A file that cannot be read is left out, and so is one with its own such table. */
struct gg_scope gg_neighbours_load(struct gg_neighbours *neighbours,
                                   const struct gg_neighbourhood *around);
void gg_neighbours_free(struct gg_neighbours *neighbours);

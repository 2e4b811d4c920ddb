/* What the reducer weighs. Each comment says what is counted; reduce_weights.c has the numbers.
 * tests/bench/fit.py takes the whole as an array, so every member is made of ints. */
#pragma once

/* The harm of merging neighbouring lines into one, for each time that a thing happens. The words
 * are those for rows; for columns, think of the glyph as transposed. */
struct gg_merge_harms {
    int fused;       /* a dot joins another across a gap, which vanishes */
    int closed;      /* a dot comes to touch another in the band before */
    int solid;       /* a new 2x2 block appears */
    int shared;      /* a dot joins the one above it, so an upright gets shorter */
    int corner_up;   /* a dot joins the line above, which it touched only at a corner */
    int corner_down; /* a dot joins the line below, which it touched only at a corner */
    int tip;         /* a stroke's end sinks into a level stroke: 土 becomes 工 */
    int slant;       /* a dot of a slanting stroke sinks into a level stroke */
    int upright;     /* a dot of an upright sinks into a level stroke */
    int oversize;    /* a band has two or more lines over the usual number */
    int first_band;  /* the first band has a line over the usual number */
    int drift;       /* a dot's distance from where plain scaling would put it, squared */
    int lean;        /* the same distance with its sign, which favours one direction */
};

/* A corner pattern is the 2x2 dots around a corner of the grid, as bits:   1 2
 *                                                                          4 8   */
enum { GG_CORNER_PATTERNS = 16 };

/* What thinning makes of a pattern at one corner of the result. */
struct gg_pattern_weights {
    int cost;          /* against it, for being there at all */
    int repeated;      /* against it, for each like it nearby in the result */
    int as_merged;     /* for it, for each like it in the original that merging moved nearby */
    int in_proportion; /* for it, for each like it that plain scaling would move nearby */
};

struct gg_reduce_weights {
    /* These differ: hanzi stack many level strokes, and can lose one, but have few uprights. */
    struct gg_merge_harms rows, columns;
    struct gg_pattern_weights ink; /* the same for each lit dot, whatever its pattern; no `cost` */
    struct gg_pattern_weights patterns[GG_CORNER_PATTERNS]; /* the blank one counts for nothing */
    int sweep_step; /* each sweep of thinning settles for this much less gain than the last */
};

extern const struct gg_reduce_weights gg_fitted_weights;

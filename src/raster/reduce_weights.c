/* These numbers are fitted, not reasoned out. A search chose them all together, so that Tesseract
 * reads back as much as it can of common words at 8x8, with few solid blocks. Other sizes use them
 * too. They make up for one another, and some are negative: taken alone, a number does not mean
 * what its name suggests, and a negative "harm" is no sign that the thing is good.
 *
 * To make them again, run `./dev bench fit`, which rewrites the numbers here and the line below.
 * Then run `./dev bench legibility`, and look at the glyphs.
 *
 * Origin: a search that was not kept. tests/bench/fit.py has the same aim, but finds other numbers.
 */
#include "raster/reduce_weights.h"

/* clang-format off */
const struct gg_reduce_weights gg_fitted_weights = {
    .rows = {
        .fused = -172,
        .closed = 183,
        .solid = 300,
        .shared = 27,
        .corner_up = 94,
        .corner_down = 84,
        .tip = 1661,
        .slant = 245,
        .upright = 30,
        .oversize = 2276,
        .first_band = -297,
        .drift = 85,
        .lean = 144,
    },
    .columns = {
        .fused = 1037,
        .closed = 294,
        .solid = 386,
        .shared = 41,
        .corner_up = 340,
        .corner_down = 369,
        .tip = 894,
        .slant = -569,
        .upright = -125,
        .oversize = 817,
        .first_band = -745,
        .drift = 217,
        .lean = -177,
    },
    .ink = {.repeated = 10, .as_merged = 6, .in_proportion = 6},
    .patterns = {
        /* #. .. */ [1] = {.cost = -6, .repeated = 405, .as_merged = 264, .in_proportion = 259},
        /* .# .. */ [2] = {.cost = 10, .repeated = 564, .as_merged = 210, .in_proportion = 688},
        /* ## .. */ [3] = {.cost = -144, .repeated = 106, .as_merged = 4, .in_proportion = 19},
        /* .. #. */ [4] = {.cost = 45, .repeated = 15, .as_merged = 338, .in_proportion = 159},
        /* #. #. */ [5] = {.cost = -106, .repeated = 292, .as_merged = 105, .in_proportion = 210},
        /* .# #. */ [6] = {.cost = -221, .repeated = 96, .as_merged = 312, .in_proportion = -145},
        /* ## #. */ [7] = {.cost = -448, .repeated = 57, .as_merged = 239, .in_proportion = -137},
        /* .. .# */ [8] = {.cost = -26, .repeated = 102, .as_merged = 248, .in_proportion = -26},
        /* #. .# */ [9] = {.cost = -125, .repeated = -18, .as_merged = 361, .in_proportion = -400},
        /* .# .# */ [10] = {.cost = -88, .repeated = 189, .as_merged = -45, .in_proportion = 186},
        /* ## .# */ [11] = {.cost = -44, .repeated = -109, .as_merged = 401, .in_proportion = 26},
        /* .. ## */ [12] = {.cost = 27, .repeated = 92, .as_merged = 139, .in_proportion = -15},
        /* #. ## */ [13] = {.cost = -166, .repeated = 236, .as_merged = 292, .in_proportion = -70},
        /* .# ## */ [14] = {.cost = 14, .repeated = -41, .as_merged = -181, .in_proportion = 259},
        /* ## ## */ [15] = {.cost = -243, .repeated = 38, .as_merged = 500, .in_proportion = -184},
    },
    .sweep_step = 200,
};
/* clang-format on */

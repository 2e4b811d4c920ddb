/* The code of a MicroPython module, which py.c writes and authorship_python.c knows again. */
#pragma once

/* Defines glyph(). If it changes, authorship_python.c must still know each release's. */
extern const char gg_python_function[];

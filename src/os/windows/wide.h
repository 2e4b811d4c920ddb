/* Windows speaks UTF-16, and the rest of the program UTF-8. */
#pragma once

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "base/buffer.h"

/* Ends with a NUL, which `*length` leaves out. `length` may be NULL. Release with free(). */
wchar_t *gg_wide_from(UINT code_page, const char *bytes, size_t size, size_t *length)
    __attribute__((returns_nonnull));
wchar_t *gg_wide_from_utf8(const char *text) __attribute__((returns_nonnull));

void gg_wide_append_utf8(struct gg_buffer *out, const wchar_t *text, size_t length);
/* False, with nothing appended, unless the code page has every character. */
bool gg_wide_append_exactly(struct gg_buffer *out, UINT code_page, const wchar_t *text,
                            size_t length);

/* Whether two texts in UTF-8 differ in case at most, as Windows judges the names of files. */
bool gg_equal_in_any_case(const char *a, const char *b);

/* The path in full, in the form that has no limit of 260 characters. Release with free(). */
wchar_t *gg_wide_path(const char *path) __attribute__((returns_nonnull));
/* Whether such a path names a device, as NUL and CON do. */
bool gg_wide_path_is_device(const wchar_t *path);

/* Writes JSON, and sees to its commas. A `key` is NULL for an item of an array. */
#pragma once

#include "base/buffer.h"

/* `bracket` is { or [ to open, and } or ] to close. */
void json_open(struct gg_buffer *out, const char *key, char bracket);
void json_close(struct gg_buffer *out, char bracket);

/* NULL is written as "". */
void json_string(struct gg_buffer *out, const char *key, const char *text);
void json_number(struct gg_buffer *out, const char *key, long number);
void json_bool(struct gg_buffer *out, const char *key, bool value);

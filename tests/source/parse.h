#pragma once

#include "source/source.h"
#include "support/command.h"

static inline struct gg_source *parse(const char *code, enum gg_language language)
{
    struct gg_text source = {.name = "a.c"};
    gg_buffer_puts(&source.utf8, code);
    struct gg_source *parsed = gg_source_parse(&source, language);
    gg_buffer_free(&source.utf8);
    return parsed;
}

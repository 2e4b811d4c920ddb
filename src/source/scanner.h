/* A place in source code, and the steps from one character to the next. source/token.h builds on
 * it.
 *
 * Nothing at or past `end` is read, and the text may hold any bytes. So it can be a mapped file as
 * it was saved: with no NUL after it, with CR LF line ends, in GBK or in broken UTF-8. */
#pragma once

#include "base/base.h"

enum gg_language {
    GG_LANGUAGE_NONE,
    GG_LANGUAGE_C, /* and C++ */
    GG_LANGUAGE_A51,
    GG_LANGUAGE_PYTHON,
    GG_LANGUAGE_PASTED, /* numbers cut out of either C or A51: C's strings, and A51's comments */
};

/* A copy of it can look ahead. */
struct gg_scanner {
    const char *at, *end;
    int line;
    enum gg_language language;
    bool gbk; /* the text is GBK, where a character's second byte may look like \ or { */
};

enum { GG_END_OF_TEXT = -1 };

static inline struct gg_scanner gg_scanner_start(const char *text, size_t size,
                                                 enum gg_language language)
{
    return (struct gg_scanner){.at = text, .end = text + size, .line = 1, .language = language};
}

/* A splice is a backslash at the end of a line, which joins the next line to it. */
void gg_scanner_skip_splices(struct gg_scanner *scanner);

/* The next byte, or GG_END_OF_TEXT. Any line end is '\n'. In C a splice may stand anywhere, even
 * inside a word, so this first moves past splices there. */
static inline int gg_scanner_peek(struct gg_scanner *scanner)
{
    if (scanner->at < scanner->end && *scanner->at == '\\' && scanner->language == GG_LANGUAGE_C)
        gg_scanner_skip_splices(scanner);
    if (scanner->at == scanner->end)
        return GG_END_OF_TEXT;
    return *scanner->at == '\r' ? '\n' : (uint8_t)*scanner->at;
}

/* Moves past one character and returns it, or 0 at the end. A broken byte is GG_REPLACEMENT, and so
 * is all of GBK beyond ASCII, apart from its space. */
uint32_t gg_scanner_take(struct gg_scanner *scanner);

/* Moves past `ascii` if that comes next. */
bool gg_scanner_accept(struct gg_scanner *scanner, const char *ascii);

/* Moves to the end of the line, but not past it. */
void gg_scanner_skip_line(struct gg_scanner *scanner);
/* Moves past the line if it is like the index that PCtoLCD2002 starts with, " 电(0) 子(1)", which
 * may hold quotes and semicolons. */
bool gg_scanner_skip_index_line(struct gg_scanner *scanner);

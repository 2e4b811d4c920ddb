#include "text/charset.h"

#include <string.h>
#include <strings.h>

#include "base/alloc.h"
#include "text/codec.h"

/* A run of codes, in a two-byte encoding or (NULL) in Unicode. */
struct span {
    const char *encoding;
    uint32_t first, last;
};

/* In the order of GG_CHARSET_NAMES. A set is one span, or two. */
static const struct span named_sets[][2] = {
    {{NULL, ' ', '~'}},
    {{NULL, '0', '9'}},
    {{"GB2312", 0xA1A1, 0xF7FE}},
    {{"GB2312", 0xB0A1, 0xD7FE}},
    {{"GB2312", 0xD8A1, 0xF7FE}},
    {{"GB2312", 0xA1A1, 0xA9FE}},
    {{"GBK", 0x8140, 0xFEFE}},
    {{"BIG5", 0xA140, 0xC67E}, {"BIG5", 0xC940, 0xF9D5}}, /* vendors differ on what lies between */
};

static void add_optional(struct gg_chars *chars, uint32_t code)
{
    gg_chars_add(chars, (struct gg_char){.code = code, .optional = true});
}

static bool is_private_use(uint32_t code)
{
    return code >= 0xE000 && code <= 0xF8FF;
}

static void add_encoded_span(struct gg_chars *chars, struct span span)
{
    struct gg_codec *codec = gg_codec_known(span.encoding);
    bool is_gb2312 = strcmp(span.encoding, "GB2312") == 0;
    for (uint32_t value = span.first; value <= span.last; value++) {
        uint32_t code = gg_codec_decode(codec, value);
        /* The table has ・ and ― where input methods type · and —. */
        if (is_gb2312 && (code == 0x30FB || code == 0x2015))
            code = gg_code_twin(code);
        if (code && !is_private_use(code))
            add_optional(chars, code);
    }
    gg_codec_free(codec);
}

static void add_span(struct gg_chars *chars, struct span span)
{
    if (span.encoding) {
        add_encoded_span(chars, span);
        return;
    }
    for (uint32_t code = span.first; code <= span.last; code++)
        if (gg_code_is_valid(code))
            add_optional(chars, code);
}

/* "16" or "16-20". A zone (区) of GB2312 is the 94 codes whose first byte is 0xA0 + zone. */
static bool parse_zones(char *text, struct span *span)
{
    enum { LAST_ZONE = 87 };
    long first, last;
    char *dash = strchr(text, '-');
    if (dash)
        *dash = '\0';
    bool ok = gg_parse_number(text, 1, LAST_ZONE, &first) &&
              gg_parse_number(dash ? dash + 1 : text, first, LAST_ZONE, &last);
    if (dash)
        *dash = '-';
    if (ok)
        *span = (struct span){"GB2312", (uint32_t)(0xA0 + first) << 8 | 0xA1,
                              (uint32_t)(0xA0 + last) << 8 | 0xFE};
    return ok;
}

/* "U+2103" or "0x2103". */
static bool parse_code(const char **text, uint32_t *code)
{
    if (strncasecmp(*text, "0x", 2) != 0)
        return gg_code_parse(text, code);
    *text += 2;
    return gg_code_parse_digits(text, code);
}

/* One code, or two with a dash between them. */
static bool parse_range(const char *text, struct span *span)
{
    if (!parse_code(&text, &span->first))
        return false;
    span->last = span->first;
    if (*text == '-') {
        text++;
        if (!parse_code(&text, &span->last))
            return false;
    }
    return !*text && span->first <= span->last;
}

static bool add_set(struct gg_chars *chars, char *name, struct gg_error *error)
{
    int index = gg_word_index(GG_CHARSET_NAMES, name);
    struct span span = {0};
    if (index >= 0) {
        span = named_sets[index][0];
    } else if (strncasecmp(name, "gb2312:", 7) == 0) {
        if (!parse_zones(name + 7, &span))
            return gg_fail_usage(error, "bad zones '%s'; they run from 1 to 87: gb2312:16-20",
                                 name);
    } else if (!parse_range(name, &span)) {
        return gg_fail_usage(error,
                             "unknown character set '%s'; choose from %s, zones such as "
                             "gb2312:16-20, or a range such as U+4E00-U+4E1F",
                             name, GG_CHARSET_NAMES);
    }
    add_span(chars, span);
    if (index >= 0 && named_sets[index][1].encoding)
        add_span(chars, named_sets[index][1]);
    return gg_chars_check_count(chars, error);
}

bool gg_charset_add(struct gg_chars *chars, const char *sets, struct gg_error *error)
{
    char *list = gg_strdup(sets);
    bool ok = true;
    for (char *name = list, *next; ok && name; name = next) {
        next = strchr(name, ',');
        if (next)
            *next++ = '\0';
        ok = add_set(chars, gg_text_trim(name), error);
    }
    free(list);
    return ok;
}

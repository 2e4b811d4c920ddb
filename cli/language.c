/* Only the locale's name counts, so it need not be installed. */
#include "cli/language.h"

#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "os/terminal.h"
#include "text/codec.h"
#include "text/encoding.h"
#include "text/unicode.h"

enum language { ENGLISH, SIMPLIFIED_CHINESE, OTHER_LANGUAGE };

/* Reads the name that `name` starts with, such as "zh", "zh_CN.GBK" or "zh-Hant-TW". */
static enum language language_named(const char *name)
{
    char language[16], variant[16];
    size_t length = strcspn(name, "_-.@:");
    snprintf(language, sizeof language, "%.*s", (int)length, name);
    if (gg_word_index("en C POSIX", language) >= 0)
        return ENGLISH;
    if (gg_word_index("zh", language) < 0)
        return OTHER_LANGUAGE;
    if (name[length] != '_' && name[length] != '-')
        return SIMPLIFIED_CHINESE;
    name += length + 1;
    snprintf(variant, sizeof variant, "%.*s", (int)strcspn(name, "_-.@:"), name);
    bool traditional = gg_word_index("Hant TW HK MO", variant) >= 0;
    return traditional ? OTHER_LANGUAGE : SIMPLIFIED_CHINESE;
}

/* In a list such as "fr:zh_CN:en", the first language that we have wins. */
static bool list_prefers_chinese(const char *list)
{
    while (*list) {
        enum language language = language_named(list);
        if (language != OTHER_LANGUAGE)
            return language == SIMPLIFIED_CHINESE;
        list += strcspn(list, ":");
        list += *list == ':';
    }
    return false;
}

static bool user_prefers_chinese(void)
{
    static const char *const variables[] = {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; i < GG_COUNT(variables); i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            return list_prefers_chinese(value);
    }
    char desktop[32];
    gg_os_language(desktop, sizeof desktop);
    return list_prefers_chinese(desktop);
}

static bool locale_can_encode(const char *text)
{
    char locale[GG_ENCODING_NAME_SIZE];
    struct gg_codec *codec = gg_legacy_locale(locale) ? gg_codec_new(locale) : NULL;
    bool ok = true;
    while (codec && ok && *text)
        ok = gg_codec_encode(codec, gg_utf8_next(&text)) != 0;
    gg_codec_free(codec);
    return ok;
}

const struct gg_catalog *language_for(FILE *stream)
{
    /* The encodings of Taiwan, Japan and Korea have many hanzi, but not these simplified ones. */
    static const char sample[] = "点阵字库";
    if (user_prefers_chinese() && locale_can_encode(sample) && gg_os_can_show(stream, sample))
        return &gg_chinese;
    return NULL;
}

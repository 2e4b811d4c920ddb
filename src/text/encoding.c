#include "text/encoding.h"

#include <string.h>

#include "base/bounds.h"
#include "os/command.h"
#include "os/terminal.h"

#include "text/codec.h"
#include "text/detect.h"
#include "text/unicode.h"

const char *gg_encoding_name(enum gg_encoding encoding)
{
    static const char *const names[] = {"ASCII", "UTF-8", "GBK", "UTF-16", NULL};
    return names[encoding];
}

bool gg_encoding_unknown(const char *name, struct gg_error *error)
{
    return gg_fail_usage(error,
                         "unknown --encoding '%s'; use one such as utf-8, gbk, utf-16, big5, "
                         "shift_jis, euc-kr or cp1252",
                         name);
}

enum gg_encoding gg_encoding_classify(const char *encoding)
{
    const char *name = gg_codec_built_in_name(encoding);
    if (!name)
        return GG_OTHER_ENCODING;
    if (strcmp(name, "UTF-8") == 0)
        return GG_UTF8;
    if (gg_word_index("gbk gb2312 gb18030", name) >= 0)
        return GG_GBK;
    return gg_word_index("utf-16 utf-16le utf-16be", name) >= 0 ? GG_UTF16 : GG_OTHER_ENCODING;
}

static const char *encoding_by_mark(const struct gg_file *file)
{
    static const struct {
        const char *encoding, *mark;
        size_t size;
    } marks[] = {
        {"UTF-8", "\xEF\xBB\xBF", 3},    {"UTF-32LE", "\xFF\xFE\0\0", 4},
        {"UTF-32BE", "\0\0\xFE\xFF", 4}, {"UTF-16LE", "\xFF\xFE", 2},
        {"UTF-16BE", "\xFE\xFF", 2},     {"GB18030", "\x84\x31\x95\x33", 4},
    };
    for (size_t i = 0; i < GG_COUNT(marks); i++)
        if (file->size >= marks[i].size && memcmp(file->data, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;
    return NULL;
}

/* GBK files often hold a run pasted from UTF-8. Read as GBK it would be other, valid hanzi, so it
 * is marked as broken instead. */
static void decode_detected_gbk(struct gg_codec *codec, const struct gg_file *file,
                                struct gg_buffer *out)
{
    enum { SHORTEST_RUN_BYTES = 6 }; /* two hanzi of UTF-8; less could well be GBK */
    const char *bytes = (const char *)file->data;
    size_t done = 0;
    for (size_t start = 0, end = 0; start < file->size; start = end + 1) {
        for (end = start; end < file->size && file->data[end] >= 0x80;)
            end++;
        if (end - start >= SHORTEST_RUN_BYTES && gg_detect_plain_utf8(bytes + start, end - start)) {
            gg_codec_to_utf8(codec, bytes + done, start - done, out);
            gg_utf8_append(out, GG_REPLACEMENT);
            done = end;
        }
    }
    gg_codec_to_utf8(codec, bytes + done, file->size - done, out);
}

/* Drops byte-order marks (anywhere, since files get joined), and DOS's end mark or NULs at the end.
 * Turns CR, CR LF and CR CR LF (a CR LF that was converted again) into LF. */
static void normalize(struct gg_buffer *text)
{
    size_t size = 0;
    for (size_t i = 0; i < text->size; i++) {
        const char *at = text->data + i;
        if (at[0] == '\xEF' && at[1] == '\xBB' && at[2] == '\xBF')
            i += 2;
        else if (at[0] != '\r')
            text->data[size++] = at[0];
        else if (at[1] != '\n' && (at[1] != '\r' || at[2] != '\n'))
            text->data[size++] = '\n';
    }
    while (size && (text->data[size - 1] == '\x1A' || text->data[size - 1] == '\0'))
        size--;
    gg_buffer_truncate(text, size);
}

/* False if the encoding is not known. */
static bool decode_as(const struct gg_file *file, const char *name, bool named_by_user,
                      struct gg_text *text)
{
    text->encoding = gg_encoding_classify(name);
    /* GB18030 holds all of GBK and GB2312, and files do not keep to the name they go by. */
    struct gg_codec *codec = gg_codec_new(text->encoding == GG_GBK ? "GB18030" : name);
    if (!codec)
        return false;
    if (text->encoding == GG_GBK && !named_by_user)
        decode_detected_gbk(codec, file, &text->utf8);
    else
        gg_codec_to_utf8(codec, file->data, file->size, &text->utf8);
    gg_codec_free(codec);
    return true;
}

bool gg_text_decode_by(const struct gg_file *file, const char *encoding,
                       const struct gg_detector *detector, struct gg_text *text,
                       struct gg_error *error)
{
    *text = (struct gg_text){.name = file->name};
    gg_buffer_puts(&text->utf8, ""); /* so that even an empty text is a string */
    const char *name = encoding_by_mark(file);
    bool named_by_user = encoding && !name;
    if (!name)
        name = encoding ? encoding : detector->detect(file, detector->context, error);
    if (!name) /* ASCII */
        gg_buffer_append(&text->utf8, file->data, file->size);
    else if (!decode_as(file, name, named_by_user, text))
        return gg_encoding_unknown(name, error);
    if (named_by_user && text->encoding != GG_UTF8 &&
        gg_detect_plain_utf8((const char *)file->data, file->size))
        gg_warn(error, "%s looks like UTF-8, but --encoding has it read as %s", file->name, name);
    normalize(&text->utf8);
    if (strlen(text->utf8.data) < text->utf8.size)
        return gg_fail(error, "%s is not text: it holds NUL bytes. If it is, give its --encoding",
                       file->name);
    return true;
}

static const char *detect_whole(const struct gg_file *file, const void *context,
                                const struct gg_error *error)
{
    (void)context;
    struct gg_encoding_guess guess = gg_detect_encoding(file);
    gg_detect_warn(file, guess, error);
    return guess.encoding;
}

bool gg_text_decode(const struct gg_file *file, const char *encoding, struct gg_text *text,
                    struct gg_error *error)
{
    return gg_text_decode_by(file, encoding, &(struct gg_detector){detect_whole, NULL}, text,
                             error);
}

bool gg_text_read(const char *path, const char *encoding, struct gg_text *text,
                  struct gg_error *error)
{
    struct gg_file file;
    *text = (struct gg_text){0};
    bool ok = gg_os_load(path, GG_MAX_TEXT_BYTES, &file, error) &&
              gg_text_decode(&file, encoding, text, error);
    gg_os_unload(&file);
    return ok;
}

bool gg_legacy_locale(char name[GG_ENCODING_NAME_SIZE])
{
    gg_os_locale_encoding(name, GG_ENCODING_NAME_SIZE);
    return gg_word_index("UTF-8 ASCII US-ASCII ANSI_X3.4-1968", name) < 0;
}

bool gg_text_from_argument(const char *argument, const char *encoding, struct gg_text *text,
                           struct gg_error *error)
{
    struct gg_file file = {"TEXT", (const uint8_t *)argument, strlen(argument), false};
    char locale[GG_ENCODING_NAME_SIZE];
    if (gg_os_arguments_are_utf8() || gg_detect_ascii(argument, file.size) ||
        gg_detect_plain_utf8(argument, file.size))
        return gg_text_decode(&file, "UTF-8", text, error);
    bool legacy = gg_legacy_locale(locale);
    if (!encoding || gg_encoding_classify(encoding) == GG_UTF16 ||
        (!legacy && gg_detect_western_utf8(argument, file.size)))
        encoding = legacy ? locale : NULL;
    return gg_text_decode(&file, encoding, text, error);
}

bool gg_text_broken(const struct gg_text *text, int line, struct gg_error *error)
{
    if (text->encoding == GG_OTHER_ENCODING)
        return gg_fail_at(error, gg_at(text->name, line),
                          "broken text: this is not valid in its encoding, or was garbled "
                          "before. Type it again, or name the right --encoding");
    return gg_fail_at(error, gg_at(text->name, line),
                      "broken text: this is not valid %s, or was garbled before. Type it "
                      "again, or name the right --encoding",
                      gg_encoding_name(text->encoding));
}

bool gg_text_check(const struct gg_text *text, struct gg_error *error)
{
    const char *broken = strstr(text->utf8.data, "\xEF\xBF\xBD");
    if (!broken)
        return true;
    int line = 1;
    for (const char *c = text->utf8.data; c < broken; c++)
        line += *c == '\n';
    return gg_text_broken(text, line, error);
}

char *gg_text_trim(char *text)
{
    char *start = NULL, *end = text;
    for (const char *at = text; *at;) {
        const char *here = at;
        uint32_t code = gg_utf8_next(&at);
        if (gg_code_is_space(code) || gg_code_is_invisible(code))
            continue;
        start = start ? start : text + (here - text);
        end = text + (at - text);
    }
    *end = '\0';
    return start ? start : text;
}

char *gg_text_next_line(char **rest)
{
    char *line = *rest;
    if (!*line)
        return NULL;
    *rest += strcspn(line, "\n");
    if (**rest)
        *(*rest)++ = '\0';
    return gg_text_trim(line);
}

/* The encoding of a source, which has to be known before it can be parsed. */
#include "source/source.h"
#include "text/detect.h"

/* Each on a line of its own. */
static struct gg_buffer strings_of(const struct gg_file *file, enum gg_language language, bool gbk)
{
    struct gg_buffer strings = {0};
    struct gg_scanner scanner = gg_scanner_start((const char *)file->data, file->size, language);
    scanner.gbk = gbk;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        bool is_lone_byte = token.quoting.quote == '\'' && token.size == 1;
        if (token.kind != GG_TOKEN_STRING || is_lone_byte)
            continue;
        gg_buffer_append(&strings, token.text, token.size);
        gg_buffer_putc(&strings, '\n');
    }
    return strings;
}

/* Comments are often garbled, or hold a stray byte of CP1252. So where a whole source leaves a
 * doubt, its strings alone decide. */
static const char *detect(const struct gg_file *file, const void *context,
                          const struct gg_error *error)
{
    enum gg_language language = *(const enum gg_language *)context;
    struct gg_encoding_guess whole = gg_detect_encoding(file);
    if (language == GG_LANGUAGE_NONE || whole.doubt == GG_NO_DOUBT) {
        gg_detect_warn(file, whole, error);
        return whole.encoding;
    }
    bool seems_gbk = gg_encoding_classify(whole.encoding) == GG_GBK;
    struct gg_buffer strings = strings_of(file, language, seems_gbk);
    struct gg_file part = {file->name, (const uint8_t *)strings.data, .size = strings.size};
    struct gg_encoding_guess guess = gg_detect_encoding(&part);
    /* A few rare hanzi may pass for UTF-8 of a kind, which is too little to overrule the whole. */
    if (seems_gbk && guess.encoding && gg_encoding_classify(guess.encoding) == GG_UTF8 &&
        !gg_detect_sensible_utf8(strings.data, strings.size))
        guess = whole;
    gg_detect_warn(&part, guess, error);
    gg_buffer_free(&strings);
    bool decides = guess.encoding && gg_encoding_classify(guess.encoding) != GG_UTF16;
    return decides ? guess.encoding : whole.encoding;
}

bool gg_source_decode(const struct gg_file *file, const char *encoding, enum gg_language language,
                      struct gg_text *text, struct gg_error *error)
{
    return gg_text_decode_by(file, encoding, &(struct gg_detector){detect, &language}, text, error);
}

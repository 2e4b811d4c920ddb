/* The one place where bytes become text: finds the encoding, and says when it is in doubt. */
#pragma once

#include "os/files.h"

enum gg_encoding { GG_ASCII, GG_UTF8, GG_GBK, GG_UTF16, GG_OTHER_ENCODING };

struct gg_text {
    /* UTF-8 with no byte-order mark or NUL. Every kind of line end is "\n". Each broken byte is
     * U+FFFD, since it may well stand in a comment that nobody reads. */
    struct gg_buffer utf8;
    enum gg_encoding encoding;
    const char *name; /* for messages; borrowed */
};

/* `encoding` is a name for gg_codec_new(), or NULL to detect UTF-8, UTF-16 and GB18030. A
 * byte-order mark wins over both. Fails on what is not text at all. Free `text->utf8` in any case.
 */
bool gg_text_decode(const struct gg_file *file, const char *encoding, struct gg_text *text,
                    struct gg_error *error);
/* Loads the file, then decodes it. */
bool gg_text_read(const char *path, const char *encoding, struct gg_text *text,
                  struct gg_error *error);

/* For a reader that knows more of its files. It returns a name, or NULL for ASCII. */
struct gg_detector {
    const char *(*detect)(const struct gg_file *file, const void *context,
                          const struct gg_error *error);
    const void *context;
};

bool gg_text_decode_by(const struct gg_file *file, const char *encoding,
                       const struct gg_detector *detector, struct gg_text *text,
                       struct gg_error *error);

/* For a word of the command line. Plain UTF-8 is taken as that, since `encoding` may be meant for
 * the files; other bytes follow `encoding`, then a legacy locale, then detection. */
bool gg_text_from_argument(const char *argument, const char *encoding, struct gg_text *text,
                           struct gg_error *error);

/* Fails, naming the line, if the text has a broken byte. */
bool gg_text_check(const struct gg_text *text, struct gg_error *error);
/* That failure, for a reader that has met U+FFFD where it matters. */
bool gg_text_broken(const struct gg_text *text, int line, struct gg_error *error);

/* Cuts the next line out of `*rest`, in place, without the blanks around it. NULL at the end. */
char *gg_text_next_line(char **rest);
/* Removes the blanks around a string, in place. */
char *gg_text_trim(char *text);

enum { GG_ENCODING_NAME_SIZE = 64 };
/* Whether the user's locale is in an encoding other than ASCII and UTF-8, and its name. */
bool gg_legacy_locale(char name[GG_ENCODING_NAME_SIZE]);

/* Which kind a name for gg_codec_new() is of. */
enum gg_encoding gg_encoding_classify(const char *encoding);
/* NULL for GG_OTHER_ENCODING. */
const char *gg_encoding_name(enum gg_encoding encoding);
/* The failure for a name that gg_codec_new() does not know. */
bool gg_encoding_unknown(const char *name, struct gg_error *error);

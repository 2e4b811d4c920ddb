#include "edit/comment.h"

#include <ctype.h>
#include <stdlib.h>

#include "project/keil.h"
#include "text/unicode.h"

/* The marks in a pattern. Any such byte in the comment itself is dropped. */
#define CHARACTER "\1"
#define CODE_POINT "\2" /* U+7535 */
#define NUMBER "\3"
#define OUR_LABEL "\4" /* U+0041 A (8x16) */
#define BROKEN "\xEF\xBF\xBD"

/* ---- Finding the parts ---- */

static bool is_word_byte(char byte)
{
    return (uint8_t)byte < 0x80 && (isalnum((uint8_t)byte) || byte == '+');
}

/* The first run of digits that is no part of a word such as 16x16 or U+7535. */
bool gg_comment_find_number(const char *text, size_t size, struct gg_span *span)
{
    enum { MAX_DIGITS = 7 };
    for (uint32_t start = 0, end; start < size; start = end + 1) {
        bool all_digits = true;
        for (end = start; end < size && is_word_byte(text[end]); end++)
            all_digits &= isdigit((uint8_t)text[end]) != 0;
        *span = (struct gg_span){start, end};
        if (end > start && end - start <= MAX_DIGITS && all_digits)
            return true;
    }
    return false;
}

static void put_mark(struct gg_buffer *pattern, size_t start, size_t end, const char *mark)
{
    pattern->data[start] = *mark;
    memmove(pattern->data + start + 1, pattern->data + end, pattern->size - end);
    gg_buffer_truncate(pattern, pattern->size - (end - start - 1));
}

static bool mark_quoted(struct gg_buffer *pattern)
{
    size_t open = strcspn(pattern->data, "\"'");
    const char *close = NULL;
    if (open + 2 < pattern->size)
        close = strchr(pattern->data + open + 2, pattern->data[open]);
    if (close)
        put_mark(pattern, open + 1, (size_t)(close - pattern->data), CHARACTER);
    return close != NULL;
}

/* The character itself, or else a run of broken bytes. */
static bool mark_character(struct gg_buffer *pattern, uint32_t code)
{
    char utf8[5] = BROKEN;
    if (code != GG_NO_CODE)
        utf8[gg_utf8_encode(code, utf8)] = '\0';
    const char *heading = strstr(pattern->data, "文字");
    const char *start = strstr(heading ? heading + strlen("文字") : pattern->data, utf8), *end;
    if (!start)
        return false;
    for (end = start; gg_bytes_start_with(end, strlen(end), utf8);)
        end += strlen(utf8);
    put_mark(pattern, (size_t)(start - pattern->data), (size_t)(end - pattern->data), CHARACTER);
    return true;
}

static bool mark_code_point(struct gg_buffer *pattern)
{
    const char *start = strstr(pattern->data, "U+"), *end = start;
    uint32_t code;
    if (!start || !gg_code_parse(&end, &code))
        return false;
    put_mark(pattern, (size_t)(start - pattern->data), (size_t)(end - pattern->data), CODE_POINT);
    return true;
}

static void mark_number(struct gg_comment *comment)
{
    struct gg_span span;
    if (!gg_comment_find_number(comment->pattern.data, comment->pattern.size, &span))
        return;
    comment->number = strtol(comment->pattern.data + span.start, NULL, 10);
    put_mark(&comment->pattern, span.start, span.end, NUMBER);
}

static bool has_letters(const char *text)
{
    for (; *text; text++)
        if ((uint8_t)*text < 0x80 && isalpha((uint8_t)*text))
            return true;
    return false;
}

/* As in 宋体12; 此字体下对应的点阵为, and in PCtoLCD2002's (16 X 16 , Arial ). */
static bool names_font(const char *text)
{
    static const char *const names[] = {
        "字体",     "字體",   "宋体",     "宋體",     "黑体",  "黑體",   "楷体",  "楷體",
        "明体",     "明體",   "仿宋",     "隶书",     "幼圆",  "雅黑",   "等线",  "华文",
        "SimSun",   "SimHei", "KaiTi",    "FangSong", "YaHei", "Songti", "Heiti", "WenQuanYi",
        "Fixedsys", "Arial",  "Consolas", "Courier",  "Tahoma"};
    for (size_t i = 0; i < GG_COUNT(names); i++)
        if (strcasestr(text, names[i]))
            return true;
    int width, height;
    const char *open = strchr(text, '(');
    return open && gg_label_find_cell(open, strlen(open), &width, &height) && strstr(open, " X ") &&
           strstr(open, " , ");
}

struct gg_comment gg_comment_read(const struct gg_token *token, uint32_t code, struct gg_codec *gbk)
{
    struct gg_comment comment = {.number = -1};
    struct gg_buffer *pattern = &comment.pattern;
    struct gg_label label = gg_label_from_comment(token, gbk);
    gg_buffer_puts(pattern, "");
    if (label.kind == GG_LABEL_OURS) {
        bool ends_in_space = token->text[token->size - 1] == ' ';
        gg_buffer_puts(pattern,
                       ends_in_space ? " " NUMBER ": " OUR_LABEL " " : " " NUMBER ": " OUR_LABEL);
        return (struct gg_comment){*pattern, strtol(token->text, NULL, 10), .names_it = true,
                                   .is_usual = true};
    }
    for (size_t i = 0; i < token->size; i++)
        if ((uint8_t)token->text[i] > *OUR_LABEL)
            gg_buffer_putc(pattern, token->text[i]);

    comment.names_font = names_font(pattern->data);
    if (label.kind == GG_LABEL_COMMENT || (label.kind && label.code >= 0x80))
        code = label.code;
    bool may_be_named = code >= 0x80 || label.code == code;
    comment.names_it = label.kind == GG_LABEL_COMMENT && mark_quoted(pattern);
    bool has_code_point = mark_code_point(pattern);
    if (!comment.names_it && may_be_named)
        comment.names_it = mark_character(pattern, code);
    comment.names_it |= has_code_point;
    mark_number(&comment);
    comment.is_usual = label.kind && comment.names_it && !has_letters(pattern->data);
    return comment;
}

void gg_comment_cut_down(struct gg_comment *comment)
{
    gg_buffer_truncate(&comment->pattern, 0);
    gg_buffer_puts(&comment->pattern, " " CHARACTER " ");
    comment->number = -1;
}

/* ---- Spelling it ---- */

/* Whether it is sure to stay text in any comment, to any compiler. */
static bool can_show(const struct gg_file_encoding *in_file, uint32_t code)
{
    if (code < 0x80)
        return code >= ' ' && code <= '~' && !strchr("\\*/", (int)code);
    if (gg_code_is_invisible(code) || code == 0x2028 || code == 0x2029)
        return false;
    struct gg_buffer bytes = {0};
    size_t size = gg_file_bytes_of(in_file, code, &bytes);
    bool is_safe = size && bytes.data[size - 1] != '\\';
    gg_buffer_free(&bytes);
    return is_safe;
}

static void spell_our_label(const struct gg_new_entry *entry, const struct gg_reading *cell,
                            const struct gg_file_encoding *in_file, struct gg_buffer *out)
{
    gg_buffer_printf(out, "U+%04X", entry->code);
    /* As in a new file, which has no byte that Keil C51 would drop. */
    uint32_t gbk = gg_encoding_classify(in_file->name) == GG_GBK
                       ? gg_codec_gb_code(in_file->gbk, entry->code)
                       : 0;
    if (can_show(in_file, entry->code) && !gg_code_is_space(entry->code) &&
        !gg_code_is_combining(entry->code) && !gg_keil_damages(gbk)) {
        gg_buffer_putc(out, ' ');
        gg_utf8_append(out, entry->code);
    }
    if (entry->width != cell->width || entry->height != cell->height)
        gg_buffer_printf(out, " (%dx%d)", entry->width, entry->height);
}

void gg_comment_spell(const struct gg_comment *comment, const struct gg_new_entry *entry,
                      long number, const struct gg_reading *cell,
                      const struct gg_file_encoding *in_file, struct gg_buffer *out)
{
    const char *at = comment->pattern.data;
    for (uint32_t code; (code = gg_utf8_next(&at));) {
        if (code == (uint8_t)*NUMBER)
            gg_buffer_printf(out, "%ld", number);
        else if (code == (uint8_t)*OUR_LABEL)
            spell_our_label(entry, cell, in_file, out);
        else if (code == (uint8_t)*CHARACTER && can_show(in_file, entry->code))
            gg_utf8_append(out, entry->code);
        else if (code == (uint8_t)*CHARACTER || code == (uint8_t)*CODE_POINT)
            gg_buffer_printf(out, "U+%04X", entry->code);
        else if (code >= 0x80 && (code == GG_REPLACEMENT || !can_show(in_file, code)))
            gg_buffer_putc(out, '?');
        else
            gg_utf8_append(out, code);
    }
}

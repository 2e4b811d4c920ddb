#include "job/ini.h"

#include <ctype.h>

#include "text/detect.h"
#include "text/unicode.h"

/* clang-format off */
enum key {
    POLARITY, SCAN, BITS, RADIX, PER_LINE, INDEX_PER_LINE, TERSE, COMPACT, CUSTOM, STOCK,
    FILTER, ORDER, BINARY, /* in [TXT] */
    NUMBERS,
};
/* clang-format on */

static const struct {
    const char *name;
    long least, most, otherwise;
} numbers[NUMBERS] = {
    {"点阵格式", 0, 1, 0},
    {"取模方式", 0, 3, 0},
    {"取模走向", 0, 1, 1},
    {"输出数制", 0, 1, 0},
    {"每行显示数据", 1, 65535, 16},
    {"每行显示索引", 1, 65535, 16},
    {"精简格式", 0, 1, 1},
    {"紧凑格式", 0, 1, 0},
    {"自定义格式", 0, 1, 0},
    {"输出格式", 0, 1, 0},
    {"过滤", 0, 1, 0},
    {"输出顺序", 0, 1, 1},
    {"二进制", 0, 1, 0},
};

/* In the order of enum gg_pctolcd_string. */
static const char string_keys[] =
    "段前缀 段后缀 注释前缀 注释后缀 数据前缀 数据后缀 行前缀 行后缀 行尾缀";
static const char unused_keys[] = "TOP LEFT 输出索引文件 液晶亮点 液晶暗点 像素大小 索引";

enum { MAX_STRING_BYTES = 1024 }; /* some are repeated for every byte of the table */

enum section { OPTION, TXT, OTHER };

struct reader {
    const char *name;
    struct gg_error *error;
    int line;
    enum section section;
    long values[NUMBERS];
    const char *strings[GG_PCTOLCD_STRINGS];
    int lines[NUMBERS + GG_PCTOLCD_STRINGS]; /* where each key stood; 0 if nowhere */
    int garbled_line;                        /* the first that could not be understood */
};

/* A file that was re-saved as UTF-8 gets GBK keys added the next time that PCtoLCD2002 closes, so
 * each line has its own encoding. */
static bool decode(const struct gg_file *file, struct gg_text *text, struct gg_error *error)
{
    if (file->size && memchr(file->data, 0, file->size))
        return gg_text_decode(file, NULL, text, error);
    struct gg_codec *gbk = gg_codec_known("GB18030");
    struct gg_buffer utf8 = {0};
    const char *bytes = (const char *)file->data;
    for (size_t start = 0, end = 0; start < file->size; start = end) {
        while (end < file->size && !strchr("\r\n", bytes[end++]))
            continue;
        if (gg_detect_plain_utf8(bytes + start, end - start))
            gg_buffer_append(&utf8, bytes + start, end - start);
        else
            gg_codec_to_utf8(gbk, bytes + start, end - start, &utf8);
    }
    struct gg_file unified = {file->name, (const uint8_t *)gg_buffer_text(&utf8), utf8.size, false};
    bool ok = gg_text_decode(&unified, "UTF-8", text, error);
    gg_buffer_free(&utf8);
    gg_codec_free(gbk);
    return ok;
}

/* Notes where a key stands. Of a key that is set twice, Windows takes the first. */
static bool is_first(struct reader *reader, int slot, const char *key, bool same)
{
    if (!reader->lines[slot])
        reader->lines[slot] = reader->line;
    else if (!same)
        gg_warn_at(reader->error, gg_at(reader->name, reader->line),
                   "%s is set again; the one at line %d counts, as in PCtoLCD2002", key,
                   reader->lines[slot]);
    return reader->lines[slot] == reader->line;
}

static bool read_number(struct reader *reader, enum key key, char *value)
{
    size_t length = strlen(value);
    if (length > 1 && value[0] == '"' && value[length - 1] == '"') { /* Windows drops such quotes */
        value[length - 1] = '\0';
        value++;
    }
    long number;
    bool valid = gg_parse_number(value, numbers[key].least, numbers[key].most, &number);
    if (!is_first(reader, (int)key, numbers[key].name, valid && number == reader->values[key]))
        return true;
    reader->values[key] = number;
    return valid || gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                               "%s is '%s', but must be a number from %ld to %ld",
                               numbers[key].name, value, numbers[key].least, numbers[key].most);
}

static bool read_string(struct reader *reader, int index, const char *key, const char *value)
{
    if (!is_first(reader, NUMBERS + index, key,
                  reader->strings[index] && strcmp(reader->strings[index], value) == 0))
        return true;
    reader->strings[index] = value;
    if (strlen(value) > MAX_STRING_BYTES)
        return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                          "%s is longer than the limit of %d bytes", key, MAX_STRING_BYTES);
    for (uint32_t code; (code = gg_utf8_next(&value));)
        if (code == GG_REPLACEMENT || (gg_code_is_invisible(code) && code != '\t'))
            return gg_fail_at(reader->error, gg_at(reader->name, reader->line),
                              "%s holds a broken or invisible character; type it again", key);
    return true;
}

static bool read_line(struct reader *reader, char *line)
{
    if (*line == '[') {
        line[strcspn(line, "]")] = '\0';
        int section = gg_word_index("Option TXT", gg_text_trim(line + 1));
        reader->section = section < 0 ? OTHER : (enum section)section;
        if (section < 0 && !reader->garbled_line)
            reader->garbled_line = reader->line;
        return true;
    }
    if (!*line || *line == ';' || *line == '#' || reader->section == OTHER)
        return true;
    char *equals = strchr(line, '=');
    if (equals) {
        *equals = '\0';
        char *key = gg_text_trim(line), *value = gg_text_trim(equals + 1);
        for (enum key known = 0; known < NUMBERS; known++)
            if (strcmp(key, numbers[known].name) == 0 &&
                (known >= FILTER) == (reader->section == TXT))
                return read_number(reader, known, value);
        int index = gg_word_index(string_keys, key);
        if (index >= 0 && reader->section == OPTION)
            return read_string(reader, index, key, value);
        if (gg_word_index(unused_keys, key) >= 0)
            return true;
    }
    reader->garbled_line = reader->garbled_line ? reader->garbled_line : reader->line;
    return true;
}

/* A garbled copy beside a good key is harmless. Without the good key, its value is lost. */
static void warn_of_lost_keys(const struct reader *reader)
{
    struct gg_buffer absent = {0};
    for (enum key key = 0; key < STOCK; key++)
        if (!reader->lines[key])
            gg_buffer_printf(&absent, " %s", numbers[key].name);
    bool strings_absent = false;
    for (size_t i = 0; reader->values[CUSTOM] && i < GG_PCTOLCD_STRINGS; i++)
        strings_absent |= !reader->strings[i];
    if (absent.size)
        gg_warn_at(reader->error, gg_at(reader->name, reader->garbled_line),
                   "this line is garbled or unknown, and defaults are used for %s",
                   absent.data + 1);
    else if (strings_absent)
        gg_warn_at(reader->error, gg_at(reader->name, reader->garbled_line),
                   "this line is garbled or unknown, and defaults are used for some of the "
                   "custom strings");
    gg_buffer_free(&absent);
}

static bool check_keys(const struct reader *reader)
{
    bool any = false;
    for (size_t slot = 0; slot < GG_COUNT(reader->lines); slot++)
        any |= reader->lines[slot] != 0;
    if (!any)
        return gg_fail(reader->error,
                       "%s holds none of PCtoLCD2002's settings, such as 取模方式; it is another "
                       "file, or all its keys are garbled",
                       reader->name);
    if (reader->garbled_line)
        warn_of_lost_keys(reader);
    return true;
}

static struct gg_job make_defaults(const long *values, const struct gg_job *job)
{
    static const enum gg_scan scans[] = {GG_SCAN_COLUMN, GG_SCAN_ROW, GG_SCAN_PAGE, GG_SCAN_STRIP};
    /* The section [TXT] is about font libraries, which are made from a file or a set. */
    bool library = gg_job_has(job, GG_SET_TEXT_FILE) || gg_job_has(job, GG_SET_CHARSET);
    struct gg_job defaults = {
        .layout = {scans[values[SCAN]], .lsb = !values[BITS], .anode = values[POLARITY]},
        .per_line = (int)values[PER_LINE],
        .half_width = true,
        .decimal = values[RADIX],
        .format = gg_format_named(library && values[BINARY] ? "bin" : "pctolcd"),
        .keys = GG_GBK,
        .unique = true,
        .sort = GG_ORDER_GBK,
    };
    static const enum gg_setting always[] = {GG_SET_SCAN,     GG_SET_BIT_ORDER,   GG_SET_POLARITY,
                                             GG_SET_PER_LINE, GG_SET_ASCII_WIDTH, GG_SET_DECIMAL,
                                             GG_SET_FORMAT};
    for (size_t i = 0; i < GG_COUNT(always); i++)
        defaults.origins[always[i]] = GG_FROM_INI;
    if (job->index &&
        !job->lookup) /* PCtoLCD2002's index is GBK, but one for --lookup has its keys */
        defaults.origins[GG_SET_KEYS] = GG_FROM_INI;
    if (library && values[FILTER])
        defaults.origins[GG_SET_UNIQUE] = GG_FROM_INI;
    if (library && !values[ORDER])
        defaults.origins[GG_SET_SORT] = GG_FROM_INI;
    return defaults;
}

static void make_style(const struct reader *reader, struct gg_ini *result)
{
    struct gg_pctolcd_style *style = &result->style;
    *style = reader->values[STOCK] ? gg_pctolcd_c51 : gg_pctolcd_a51;
    style->index_per_line = (int)reader->values[INDEX_PER_LINE];
    style->size_lines = !reader->values[TERSE];
    style->blank_lines = !reader->values[COMPACT];
    for (int i = 0; reader->values[CUSTOM] && i < GG_PCTOLCD_STRINGS; i++) {
        if (!reader->strings[i])
            continue;
        /* An INI file loses the space after "DB" or "H", so the program puts one back. */
        struct gg_buffer string = {0};
        gg_buffer_puts(&string, reader->strings[i]);
        if ((i == GG_LINE_PREFIX || i == GG_DATA_SUFFIX) && string.size &&
            isalpha((uint8_t)string.data[string.size - 1]))
            gg_buffer_putc(&string, ' ');
        style->strings[i] = gg_names_add(&result->strings, string.data);
        gg_buffer_free(&string);
    }
}

bool gg_ini_read(const struct gg_file *file, const struct gg_job *job, struct gg_ini *result,
                 struct gg_error *error)
{
    struct reader reader = {.name = file->name, .error = error};
    for (enum key key = 0; key < NUMBERS; key++)
        reader.values[key] = numbers[key].otherwise;
    struct gg_text text;
    bool ok = decode(file, &text, error);
    for (char *rest = text.utf8.data, *line; ok && (line = gg_text_next_line(&rest));) {
        reader.line++;
        ok = read_line(&reader, line);
    }
    ok = ok && check_keys(&reader);
    if (ok) {
        result->defaults = make_defaults(reader.values, job);
        make_style(&reader, result);
    }
    gg_buffer_free(&text.utf8);
    return ok;
}

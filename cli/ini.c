#include "cli/ini.h"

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

struct ini {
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

/* Windows takes the first of a key. */
static bool is_first(struct ini *ini, int slot, const char *key, bool same)
{
    if (!ini->lines[slot])
        ini->lines[slot] = ini->line;
    else if (!same)
        gg_warn(ini->error, "%s:%d: %s is set again; the one at line %d counts, as in PCtoLCD2002",
                ini->name, ini->line, key, ini->lines[slot]);
    return ini->lines[slot] == ini->line;
}

static bool read_number(struct ini *ini, enum key key, char *value)
{
    size_t length = strlen(value);
    if (length > 1 && value[0] == '"' && value[length - 1] == '"') { /* Windows drops such quotes */
        value[length - 1] = '\0';
        value++;
    }
    long number;
    bool valid = gg_parse_number(value, numbers[key].least, numbers[key].most, &number);
    if (!is_first(ini, (int)key, numbers[key].name, valid && number == ini->values[key]))
        return true;
    ini->values[key] = number;
    return valid ||
           gg_fail(ini->error, "%s:%d: %s is '%s', but must be a number from %ld to %ld", ini->name,
                   ini->line, numbers[key].name, value, numbers[key].least, numbers[key].most);
}

static bool read_string(struct ini *ini, int index, const char *key, const char *value)
{
    if (!is_first(ini, NUMBERS + index, key,
                  ini->strings[index] && strcmp(ini->strings[index], value) == 0))
        return true;
    ini->strings[index] = value;
    if (strlen(value) > MAX_STRING_BYTES)
        return gg_fail(ini->error, "%s:%d: %s is longer than the limit of %d bytes", ini->name,
                       ini->line, key, MAX_STRING_BYTES);
    for (uint32_t code; (code = gg_utf8_next(&value));)
        if (code == GG_REPLACEMENT || (gg_code_is_invisible(code) && code != '\t'))
            return gg_fail(ini->error,
                           "%s:%d: %s holds a broken or invisible character; type it again",
                           ini->name, ini->line, key);
    return true;
}

static bool read_line(struct ini *ini, char *line)
{
    if (*line == '[') {
        line[strcspn(line, "]")] = '\0';
        int section = gg_word_index("Option TXT", gg_text_trim(line + 1));
        ini->section = section < 0 ? OTHER : (enum section)section;
        if (section < 0 && !ini->garbled_line)
            ini->garbled_line = ini->line;
        return true;
    }
    if (!*line || *line == ';' || *line == '#' || ini->section == OTHER)
        return true;
    char *equals = strchr(line, '=');
    if (equals) {
        *equals = '\0';
        char *key = gg_text_trim(line), *value = gg_text_trim(equals + 1);
        for (enum key known = 0; known < NUMBERS; known++)
            if (strcmp(key, numbers[known].name) == 0 && (known >= FILTER) == (ini->section == TXT))
                return read_number(ini, known, value);
        int index = gg_word_index(string_keys, key);
        if (index >= 0 && ini->section == OPTION)
            return read_string(ini, index, key, value);
        if (gg_word_index(unused_keys, key) >= 0)
            return true;
    }
    ini->garbled_line = ini->garbled_line ? ini->garbled_line : ini->line;
    return true;
}

/* A garbled copy beside a good key is harmless. Without the good key, its value is lost. */
static bool check_keys(const struct ini *ini)
{
    struct gg_buffer absent = {0};
    bool any = false;
    for (size_t slot = 0; slot < GG_COUNT(ini->lines); slot++) {
        any |= ini->lines[slot] != 0;
        if (!ini->lines[slot] && slot < STOCK)
            gg_buffer_printf(&absent, " %s", numbers[slot].name);
        else if (!ini->lines[slot] && slot >= NUMBERS && ini->values[CUSTOM] && !absent.size)
            gg_buffer_puts(&absent, " some of the custom strings");
    }
    if (any && ini->garbled_line && absent.size)
        gg_warn(ini->error, "%s:%d: this line is garbled or unknown, and defaults are used for%s",
                ini->name, ini->garbled_line, absent.data);
    gg_buffer_free(&absent);
    return any ||
           gg_fail(ini->error,
                   "%s holds none of PCtoLCD2002's settings, such as 取模方式; it is another "
                   "file, or all its keys are garbled",
                   ini->name);
}

static void apply_options(const long *values, struct args *args)
{
    static const char *const scans[] = {"column", "row", "page", "strip"};
    char per_line[24];
    snprintf(per_line, sizeof per_line, "%ld", values[PER_LINE]);
    args_default(args, values[POLARITY] ? "anode" : "cathode", NULL);
    args_default(args, "scan", scans[values[SCAN]]);
    args_default(args, values[BITS] ? "msb" : "lsb", NULL);
    args_default(args, "per-line", per_line);
    args_default(args, "half-width", NULL);
    if (values[RADIX])
        args_default(args, "decimal", NULL);
    if (args->values[SET_INDEX] && !args->values[SET_LOOKUP]) /* whose keys the index follows */
        args_default(args, "keys", "gbk");

    bool library = args->values[SET_TEXT_FILE] || args->values[SET_CHARSET];
    if (library && values[FILTER])
        args_default(args, "unique", NULL);
    if (library && !values[ORDER])
        args_default(args, "sort", "gbk");
    args_default(args, "format", library && values[BINARY] ? "bin" : "pctolcd");
}

static void apply_style(const struct ini *ini, struct args *args, struct gg_pctolcd_style *style)
{
    *style = ini->values[STOCK] ? gg_pctolcd_c51 : gg_pctolcd_a51;
    style->index_per_line = (int)ini->values[INDEX_PER_LINE];
    style->size_lines = !ini->values[TERSE];
    style->blank_lines = !ini->values[COMPACT];
    for (int i = 0; ini->values[CUSTOM] && i < GG_PCTOLCD_STRINGS; i++) {
        if (!ini->strings[i])
            continue;
        /* An INI file loses the space after "DB" or "H", so the program puts one back. */
        struct gg_buffer string = {0};
        gg_buffer_puts(&string, ini->strings[i]);
        if ((i == GG_LINE_PREFIX || i == GG_DATA_SUFFIX) && string.size &&
            isalpha((uint8_t)string.data[string.size - 1]))
            gg_buffer_putc(&string, ' ');
        style->strings[i] = gg_names_add(&args->owned, string.data);
        gg_buffer_free(&string);
    }
}

bool ini_apply(const struct gg_file *file, struct args *args, struct gg_pctolcd_style *style,
               struct gg_error *error)
{
    struct ini ini = {.name = file->name, .error = error};
    for (enum key key = 0; key < NUMBERS; key++)
        ini.values[key] = numbers[key].otherwise;
    struct gg_text text;
    bool ok = decode(file, &text, error);
    for (char *rest = text.utf8.data, *line; ok && (line = gg_text_next_line(&rest));) {
        ini.line++;
        ok = read_line(&ini, line);
    }
    ok = ok && check_keys(&ini);
    if (ok) {
        apply_options(ini.values, args);
        apply_style(&ini, args, style);
    }
    gg_buffer_free(&text.utf8);
    return ok;
}

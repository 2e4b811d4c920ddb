#include "cli/request.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "job/presets.h"
#include "os/files.h"

/* ---- Numbers ---- */

static bool read_number(const struct given *given, int least, int most, int *number,
                        struct gg_error *error)
{
    long value;
    if (!gg_parse_number(given->value, least, most, &value))
        return gg_fail_usage(error, "--%s cannot be '%s'; it takes a whole number from %d to %d",
                             given->row->name, given->value, least, most);
    *number = (int)value;
    return true;
}

/* Numbers from `least` to GG_MAX_CELL_PX, with any of the `separators` between them. Returns how
 * many, or 0 if the text is no such list or has more than `most_numbers`. */
static size_t parse_list(const char *text, const char *separators, int least, int *numbers,
                         size_t most_numbers)
{
    for (size_t count = 0; count < most_numbers; text++) {
        char digits[16];
        size_t length = strcspn(text, separators);
        snprintf(digits, sizeof digits, "%.*s", (int)length, text);
        long number;
        if (length >= sizeof digits || !gg_parse_number(digits, least, GG_MAX_CELL_PX, &number))
            return 0;
        numbers[count++] = (int)number;
        text += length;
        if (!*text)
            return count;
    }
    return 0;
}

static bool read_size(const struct given *given, struct gg_size *size, struct gg_error *error)
{
    int sides[2];
    size_t count = parse_list(given->value, "xX", 1, sides, GG_COUNT(sides));
    if (!count)
        return gg_fail_usage(error, "--%s cannot be '%s'; it takes N or WxH, from 1 to %d a side",
                             given->row->name, given->value, GG_MAX_CELL_PX);
    *size = (struct gg_size){sides[0], sides[count - 1]};
    return true;
}

/* A lone number is both a cell and a list of one height. */
static bool read_cell_or_heights(const struct given *given, struct gg_job *job,
                                 struct gg_error *error)
{
    job->heights.count = parse_list(given->value, ",", 1, job->heights.items, GG_MAX_HEIGHTS);
    return job->heights.count > 1 || read_size(given, &job->size, error);
}

static bool read_offset(const struct given *given, struct gg_turn *turn, struct gg_error *error)
{
    int offsets[2];
    if (parse_list(given->value, ",", -GG_MAX_CELL_PX, offsets, GG_COUNT(offsets)) != 2)
        return gg_fail_usage(error,
                             "--offset cannot be '%s'; it takes X,Y, such as 1,-2, up to %d each",
                             given->value, GG_MAX_CELL_PX);
    turn->offset_x = offsets[0];
    turn->offset_y = offsets[1];
    return true;
}

static bool read_max_bytes(const struct given *given, struct gg_job *job, struct gg_error *error)
{
    int bytes = 0;
    bool ok = read_number(given, 1, INT32_MAX, &bytes, error);
    job->max_bytes = (size_t)bytes;
    return ok;
}

/* Six hexadecimal digits, which may follow the # of CSS or the 0x of C. */
static bool read_background(const struct given *given, struct gg_job *job, struct gg_error *error)
{
    const char *digits = given->value;
    if (*digits == '#')
        digits++;
    else if (digits[0] == '0' && (digits[1] == 'x' || digits[1] == 'X'))
        digits += 2;
    if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6)
        return gg_fail_usage(error,
                             "--background cannot be '%s'; it takes six hexadecimal digits, for "
                             "red, green and blue, such as FFFFFF",
                             given->value);
    job->background = gg_colour_from_number(GG_RGB888, (uint32_t)strtoul(digits, NULL, 16));
    return true;
}

/* ---- Words ---- */

static bool read_encoding(const struct given *given, struct gg_job *job, struct gg_error *error)
{
    struct gg_codec *codec = gg_codec_new(given->value);
    if (!codec)
        return gg_encoding_unknown(given->value, error);
    gg_codec_free(codec);
    job->encoding = given->value;
    return true;
}

static bool read_keys(const struct given *given, struct gg_job *job, struct gg_error *error)
{
    const char *name = gg_codec_built_in_name(given->value);
    if (!name ||
        (gg_word_index("UTF-8 GBK GB2312 BIG5", name) < 0 && !gg_codec_is_single_byte(name)))
        return gg_fail_usage(error,
                             "--keys cannot be '%s'; it takes utf-8, gbk, big5, or a single-byte "
                             "code page such as cp1251",
                             given->value);
    job->keys = gg_encoding_classify(name);
    job->key_code_page = name;
    return true;
}

static bool read_decode_as(const struct given *given, struct gg_job *job, struct gg_error *error)
{
    struct gg_text text;
    bool ok = gg_text_from_argument(given->value, NULL, &text, error) &&
              gg_spec_parse(text.utf8.data, &job->decode_as, error);
    gg_buffer_free(&text.utf8);
    return ok;
}

/* ---- The job ---- */

/* The choices of each option are in the order of its enum, or of its values. */
static bool set_value(struct gg_job *job, const struct given *given, struct gg_error *error)
{
    static const enum gg_encoding comment_encodings[] = {GG_ASCII, GG_UTF8, GG_GBK};
    const char *value = given->value;
    int choice = given->choice;
    /* clang-format off */
    switch (given->row->setting) {
    case GG_SET_ENCODING:        return read_encoding(given, job, error);
    case GG_SET_KEYS:            return read_keys(given, job, error);
    case GG_SET_SIZE:            return read_cell_or_heights(given, job, error);
    case GG_SET_GLYPH_SIZE:      return read_size(given, &job->glyph_size, error);
    case GG_SET_TILE:            return read_size(given, &job->tile, error);
    case GG_SET_OFFSET:          return read_offset(given, &job->turn, error);
    case GG_SET_THRESHOLD:       return read_number(given, 0, 255, &job->threshold, error);
    case GG_SET_LINE_HEIGHT:     return read_number(given, 1, GG_MAX_CELL_PX, &job->line_height_px, error);
    case GG_SET_SPACING:         return read_number(given, 0, GG_MAX_CELL_PX, &job->spacing_px, error);
    case GG_SET_BACKGROUND:      return read_background(given, job, error);
    case GG_SET_PER_LINE:        return read_number(given, 1, 65535, &job->per_line, error);
    case GG_SET_MAX_BYTES:       return read_max_bytes(given, job, error);
    case GG_SET_DECODE_AS:       return read_decode_as(given, job, error);

    case GG_SET_UNIQUE:          job->unique = true; break;
    case GG_SET_BOLD:            job->style.bold = true; break;
    case GG_SET_ITALIC:          job->style.italic = true; break;
    case GG_SET_UNDERLINE:       job->style.underline = true; break;
    case GG_SET_TABULAR:         job->tabular = true; break;
    case GG_SET_JOIN:            job->join = true; break;
    case GG_SET_ZIGZAG:          job->layout.zigzag = true; break;
    case GG_SET_DITHER:          job->dither = true; break;
    case GG_SET_NEGATIVE:        job->negative = true; break;
    case GG_SET_LOOKUP:          job->lookup = true; break;
    case GG_SET_COMPRESS:        job->compress = true; break;
    case GG_SET_DECIMAL:         job->decimal = true; break;
    case GG_SET_ASCII_WIDTH:     job->half_width = strcmp(value, "half-width") == 0; break;
    case GG_SET_BIT_ORDER:       job->layout.lsb = strcmp(value, "lsb") == 0; break;
    case GG_SET_POLARITY:        job->layout.anode = strcmp(value, "anode") == 0; break;

    case GG_SET_SORT:            job->sort = (enum gg_order)choice; break;
    case GG_SET_MISSING:         job->missing = (enum gg_missing)choice; break;
    case GG_SET_ROTATE:          job->turn.quarters = choice + 1; break;
    case GG_SET_FLIP:            job->turn.flip_h = strchr(value, 'h');
                                 job->turn.flip_v = strchr(value, 'v'); break;
    case GG_SET_SCAN:            job->layout.scan = (enum gg_scan)choice; break;
    case GG_SET_WORD:            job->layout.word_bits = 8 << choice; break;
    case GG_SET_ENDIAN:          job->layout.little_endian = strcmp(value, "little") == 0; break;
    case GG_SET_BPP:             job->layout.bpp = 1 << choice; break;
    case GG_SET_COLOUR:          job->layout.colour = (enum gg_colour_mode)(GG_RGB565 + choice); break;
    case GG_SET_ADDRESS:         job->address = (enum gg_address)choice; break;
    case GG_SET_PRESET:          job->preset = &gg_presets[choice]; break;
    case GG_SET_FORMAT:          job->format = gg_formats[choice]; break;
    case GG_SET_DIALECT:         job->dialect = (enum gg_dialect)choice; break;
    case GG_SET_OUTPUT_ENCODING: job->output_encoding = comment_encodings[choice]; break;

    case GG_SET_UPDATE:          job->update = value; break;
    case GG_SET_DECODE:          job->decode = value; break;
    case GG_SET_INI:             job->ini = value; break;
    case GG_SET_OUTPUT:          job->output = value; break;
    case GG_SET_HEADER:          job->header = value; break;
    case GG_SET_INDEX:           job->index = value; break;
    case GG_SET_DEPFILE:         job->depfile = value; break;
    case GG_SET_NAME:            job->name = value; break;
    case GG_SET_FALLBACK:        job->fallback = value; break;

    /* These go into lists. */
    case GG_SET_TEXT: case GG_SET_TEXT_FILE: case GG_SET_CHARSET: case GG_SET_FROM_SOURCE:
    case GG_SET_FONT: case GG_SET_FONT_FOR: case GG_SET_IMAGE: case GG_SET_EXCLUDE:
    /* These are no options. */
    case GG_SET_LOW_BITS: case GG_SETTINGS: break;
    }
    /* clang-format on */
    return true;
}

/* In UTF-8, the command that is echoed is the same from every locale. */
static bool decode_text(struct args *args, struct given *given, const char *encoding,
                        struct gg_error *error)
{
    struct gg_text text;
    bool ok =
        gg_text_from_argument(given->value, encoding, &text, error) && gg_text_check(&text, error);
    if (ok)
        given->value = gg_names_add(&args->strings, text.utf8.data);
    gg_buffer_free(&text.utf8);
    return ok;
}

/* ---- Slips of a Chinese input method ---- */

static bool check_punctuation(const struct given *given, struct gg_error *error)
{
    bool slip = strstr(given->value, "，") || strstr(given->value, "：");
    /* A file or a font may really have such a name. */
    if (given->row->setting == GG_SET_FONT_FOR)
        slip &= !strchr(given->value, '=');
    if ((given->row->traits & PATH) || given->row->setting == GG_SET_EXCLUDE)
        slip = (given->row->setting == GG_SET_DECODE || given->row->setting == GG_SET_UPDATE) &&
               strstr(given->value, "：") && !strchr(given->value, ':') &&
               !gg_os_exists(given->value);
    if (!slip)
        return true;
    return gg_fail_usage(error, "--%s has a full-width comma or colon in '%s'; type the ASCII one",
                         given->row->name, given->value);
}

/* "－－size" or "—size". */
static void warn_of_wide_dashes(const char *text, const struct gg_error *error)
{
    enum { EN_DASH = 0x2013, EM_DASH = 0x2014, FULL_WIDTH_HYPHEN = 0xFF0D };
    const char *name = text, *next = text;
    for (uint32_t code;
         (code = gg_utf8_next(&next)) == EN_DASH || code == EM_DASH || code == FULL_WIDTH_HYPHEN;)
        name = next;
    for (const struct option_row *row = option_rows; name > text && row->name; row++)
        if (strcmp(name, row->name) == 0 || (*name && *name == row->letter && !name[1]))
            gg_warn(
                error,
                "'%s' is drawn as text, since its dashes are not ASCII; for the option, type --%s",
                text, row->name);
}

/* ---- The whole request ---- */

bool request_from_args(struct request *request, struct args *args, struct gg_error *error)
{
    *request =
        (struct request){gg_default_job, .inputs = gg_alloc(args->count, sizeof *request->inputs)};
    struct gg_job *job = &request->job;
    job->inputs = request->inputs;
    job->excludes = &request->excludes;
    job->command = &request->command;
    for (size_t i = 0; i < args->count; i++) {
        const struct given *given = &args->given[i];
        gg_blame(error, given->row ? given->row->name : NULL);
        if (given->row && (!check_punctuation(given, error) || !set_value(job, given, error)))
            return false;
    }

    /* TEXT is read now that the encoding is known. */
    gg_blame(error, NULL);
    for (size_t i = 0; i < args->count; i++) {
        struct given *given = &args->given[i];
        if (given->row && given->row->role != FOR_JOB)
            continue;
        if (!given->row && !decode_text(args, given, job->encoding, error))
            return false;
        if (!given->row)
            warn_of_wide_dashes(given->value, error);
        enum gg_setting setting = given->row ? given->row->setting : GG_SET_TEXT;
        job->origins[setting] = GG_FROM_USER;
        if (setting == GG_SET_EXCLUDE)
            gg_names_add(&request->excludes, given->value);
        else if (!given->row || (given->row->traits & REPEATS))
            request->inputs[job->input_count++] = (struct gg_input){setting, given->value};
    }
    args_echo(args, &request->command);
    return true;
}

void request_free(struct request *request)
{
    free(request->inputs);
    gg_names_free(&request->excludes);
    gg_names_free(&request->command);
}

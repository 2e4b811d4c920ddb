#include "tables/old_table.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "formats/shared/vendors.h"

bool gg_old_table_read(struct gg_decoded *old, const struct gg_job *job, struct gg_inputs *inputs,
                       struct gg_error *error)
{
    struct gg_decode_settings settings = {.encoding = job->encoding, .spec = job->decode_as};
    const char *path = gg_job_files_split(&inputs->files, job->decode, &settings.array);
    struct gg_file file = {0};
    bool ok = gg_job_files_load(&inputs->files, path, GG_MAX_FILE_BYTES, &file, error) &&
              gg_decode(&file, &settings, old, error);
    gg_os_unload(&file);
    return ok;
}

/* ---- Filling in the job ---- */

static size_t count_ascii(const struct gg_pictures *pictures)
{
    size_t count = 0;
    for (size_t i = 0; i < pictures->count; i++)
        count += pictures->items[i].code < 0x80;
    return count;
}

static struct gg_size upright_cell(const struct gg_reading *reading)
{
    if (reading->turn.quarters % 2)
        return (struct gg_size){reading->height, reading->width};
    return (struct gg_size){reading->width, reading->height};
}

/* An 8x16 table of ASCII can be seen as the half-width part of a 16x16 font. */
static bool is_half_of_a_font(const struct gg_decoded *old)
{
    struct gg_size cell = upright_cell(&old->reading);
    return count_ascii(&old->pictures) == old->pictures.count && 2 * cell.width == cell.height &&
           !old->half_width;
}

/* Colour pictures bring their own sizes, as images do. Their layout suits only their own colour. */
static struct gg_job defaults_for_colour(const struct gg_decoded *old, const struct gg_job *job)
{
    static const enum gg_setting layout[] = {GG_SET_COLOUR,   GG_SET_SCAN, GG_SET_BIT_ORDER,
                                             GG_SET_POLARITY, GG_SET_WORD, GG_SET_ZIGZAG,
                                             GG_SET_LOW_BITS};
    struct gg_job defaults = {.layout = old->reading.layout};
    bool keeps_colour = !gg_job_has(job, GG_SET_COLOUR) && !gg_job_asks_for_levels(job);
    if (!keeps_colour && job->layout.colour != defaults.layout.colour)
        return defaults;
    for (size_t i = 0; i < GG_COUNT(layout); i++)
        defaults.origins[layout[i]] = GG_FROM_TABLE;
    if (old->stored_as_bytes && !job->preset)
        defaults.origins[GG_SET_ENDIAN] = GG_FROM_TABLE;
    return defaults;
}

struct gg_job gg_old_table_defaults(const struct gg_decoded *old, const struct gg_job *job)
{
    if (old->reading.layout.colour)
        return defaults_for_colour(old, job);
    struct gg_job defaults = {
        .layout = old->reading.layout,
        .size = upright_cell(&old->reading),
        .half_width = old->half_width,
    };
    static const enum gg_setting always[] = {GG_SET_SIZE,     GG_SET_SCAN,    GG_SET_BIT_ORDER,
                                             GG_SET_POLARITY, GG_SET_WORD,    GG_SET_BPP,
                                             GG_SET_ZIGZAG,   GG_SET_LOW_BITS};
    for (size_t i = 0; i < GG_COUNT(always); i++)
        defaults.origins[always[i]] = GG_FROM_TABLE;
    if (defaults.layout.word_bits > 8 && old->stored_as_bytes)
        defaults.origins[GG_SET_ENDIAN] = GG_FROM_TABLE;
    if (old->half_width || count_ascii(&old->pictures) ||
        defaults.size.width < defaults.size.height)
        defaults.origins[GG_SET_ASCII_WIDTH] = GG_FROM_TABLE;
    if (job->half_width && gg_job_format_takes(job, GG_SET_ASCII_WIDTH) && is_half_of_a_font(old))
        defaults.size.width *= 2;
    return defaults;
}

/* ---- Merging the characters ---- */

/* Removes from the characters that were asked for those that the table has, and repeats. */
static void keep_lacking(struct gg_chars *chars, const struct gg_pictures *pictures)
{
    bool *present = gg_alloc(GG_MAX_CODE + 1, sizeof *present);
    for (size_t i = 0; i < pictures->count; i++) {
        uint32_t code = pictures->items[i].code;
        if (code != GG_NO_CODE)
            present[code] = present[gg_code_twin(code)] = true;
    }
    gg_chars_unique(chars);
    size_t kept = 0;
    for (size_t i = 0; i < chars->count; i++)
        if (!present[chars->items[i].code])
            chars->items[kept++] = chars->items[i];
    chars->count = kept;
    free(present);
}

static struct gg_char char_for_picture(const struct gg_pictures *pictures, size_t index)
{
    return (struct gg_char){pictures->items[index].code, .picture = (uint32_t)index + 1};
}

/* A font file stays one, unless its glyphs are to be found or ordered in another way. */
static bool keeps_slots(const struct gg_job *job)
{
    return (job->format->takes & GG_TAKES_CELLS) && !gg_job_has(job, GG_SET_ADDRESS) &&
           !gg_job_is_sorted_by_key(job) && !gg_job_has(job, GG_SET_SORT);
}

static bool merge_into_slots(const struct gg_decoded *old, struct gg_chars *added,
                             struct gg_chars *all, struct gg_error *error)
{
    if (!gg_slots_arrange(added, old->address, error))
        return false;
    for (size_t i = 0; i < old->pictures.count; i++) {
        bool is_added = i < added->count && added->items[i].code != GG_NO_CODE;
        gg_chars_add(all, is_added ? added->items[i] : char_for_picture(&old->pictures, i));
    }
    return true;
}

/* Whether a glyph without a character has no place in the new table. Blank ones only kept others in
 * position, which keys and slots do not need. */
static bool is_left_out(const struct gg_decoded *old, const struct gg_job *job,
                        const struct gg_picture *picture)
{
    if (picture->code != GG_NO_CODE)
        return false;
    bool by_code = gg_job_is_sorted_by_key(job) || gg_job_has(job, GG_SET_ADDRESS);
    return old->addressed || (by_code && gg_bitmap_is_blank(&picture->bitmap));
}

static void merge_at_end(const struct gg_decoded *old, const struct gg_job *job,
                         const struct gg_chars *added, struct gg_chars *all,
                         const struct gg_error *error)
{
    size_t dropped = 0;
    for (size_t i = 0; i < old->pictures.count; i++) {
        const struct gg_picture *picture = &old->pictures.items[i];
        if (!is_left_out(old, job, picture))
            gg_chars_add(all, char_for_picture(&old->pictures, i));
        else
            dropped += !gg_bitmap_is_blank(&picture->bitmap);
    }
    for (size_t i = 0; i < added->count; i++)
        gg_chars_add(all, added->items[i]);
    if (dropped)
        gg_warn(error, "%zu glyphs are in slots that no character has, and are left out", dropped);
}

static bool has_wide(const struct gg_chars *chars)
{
    for (size_t i = 0; i < chars->count; i++)
        if (gg_code_is_wide(chars->items[i].code))
            return true;
    return false;
}

/* Drivers and graphics libraries draw upright glyphs. What Image2Lcd scanned from another corner is
 * upright too, unless it is written again in its own layout. */
static bool keeps_turn(const struct gg_decoded *old, const struct gg_job *job)
{
    if (old->turn_is_headers && job->origins[GG_SET_SCAN] != GG_FROM_TABLE)
        return false;
    return job->format->takes & GG_TAKES_CELLS;
}

bool gg_old_table_merge(struct gg_decoded *old, const struct gg_job *job, struct gg_inputs *inputs,
                        struct gg_error *error)
{
    if (keeps_turn(old, job))
        inputs->old_table.turn = old->reading.turn;
    if (job->decodes_colour)
        return gg_inputs_take_pictures(inputs, job, &old->pictures, error);
    keep_lacking(&inputs->chars, &old->pictures);
    inputs->old_table.gains_hanzi = is_half_of_a_font(old) && has_wide(&inputs->chars);
    inputs->old_table.in_slots = old->addressed && keeps_slots(job);

    struct gg_chars all = {0};
    bool ok = true;
    if (inputs->old_table.in_slots)
        ok = merge_into_slots(old, &inputs->chars, &all, error);
    else
        merge_at_end(old, job, &inputs->chars, &all, error);
    gg_chars_free(&inputs->chars);
    inputs->chars = all;
    inputs->pictures = old->pictures;
    old->pictures = (struct gg_pictures){0};
    return ok && gg_chars_check_count(&inputs->chars, error);
}

/* ---- Telling the user ---- */

static bool gets_old_glyphs(const struct gg_driver_table *table, const struct gg_pictures *pictures)
{
    for (size_t i = 0; i < pictures->count; i++) {
        const struct gg_picture *picture = &pictures->items[i];
        bool has_height = picture->bitmap.height == table->height ||
                          picture->bitmap.height == table->line_px || picture->code == GG_NO_CODE;
        if (has_height &&
            table->content != (picture->code < 0x80 ? GG_HOLDS_HANZI : GG_HOLDS_ASCII))
            return true;
    }
    return false;
}

void gg_old_table_warn_of_redrawn(const struct gg_job *job, const struct gg_inputs *inputs,
                                  const struct gg_tables *tables, const struct gg_error *error)
{
    const struct gg_driver *driver = gg_job_driver(job);
    struct gg_buffer names = {0};
    for (size_t i = 0; driver && i < tables->count; i++) {
        if (!tables->items[i].count || gets_old_glyphs(&driver->tables[i], &inputs->pictures))
            continue;
        gg_list_next(&names, error->catalog);
        gg_buffer_puts(&names, driver->tables[i].name);
    }
    if (names.size)
        gg_warn(error,
                "--decode reads one table, so a font draws %s anew; to keep all of a file and add "
                "to it, use --update",
                names.data);
    gg_buffer_free(&names);
}

void gg_old_table_spell(const struct gg_reading *reading, struct gg_buffer *out)
{
    gg_buffer_puts(out, "--decode-as ");
    gg_reading_spell(reading, out);
    if (reading->layout.colour)
        return;
    gg_buffer_puts(out, " (PCtoLCD2002: ");
    gg_layout_spell_zh(&reading->layout, out);
    gg_buffer_putc(out, ')');
}

/* Such as "95 glyphs, ASCII from the space on". */
static struct gg_buffer list_contents(const struct gg_decoded *old,
                                      const struct gg_catalog *catalog)
{
    const struct gg_pictures *pictures = &old->pictures;
    size_t unlabelled = 0;
    for (size_t i = 0; i < pictures->count; i++)
        unlabelled += pictures->items[i].code == GG_NO_CODE;

    struct gg_buffer list = {0};
    if (old->reading.layout.colour) {
        gg_buffer_printf(&list, gg_translate(catalog, "%zu in colour"), pictures->count);
        return list;
    }
    if (pictures->count == 1)
        gg_buffer_puts(&list, gg_translate(catalog, "1 glyph"));
    else
        gg_buffer_printf(&list, gg_translate(catalog, "%zu glyphs"), pictures->count);
    if (old->implied) {
        gg_list_next(&list, catalog);
        gg_buffer_puts(&list, gg_implied_name(old->implied, catalog));
    }
    if (unlabelled) {
        gg_list_next(&list, catalog);
        gg_buffer_printf(&list, gg_translate(catalog, "%zu without a character"), unlabelled);
    }
    if (old->half_width) {
        gg_list_next(&list, catalog);
        gg_buffer_puts(&list, gg_translate(catalog, "ASCII in half cells"));
    }
    return list;
}

struct gg_diagnostic gg_old_table_describe(const struct gg_decoded *old, const char *name,
                                           const struct gg_catalog *catalog)
{
    static const char *const by_basis[] = {
        GG_MESSAGE("%s: %s; as given, %s"),
        GG_MESSAGE("%s: %s; by its comment, %s"),
        GG_MESSAGE("%s: %s; by its dots, %s"),
        GG_MESSAGE("%s: %s; by Image2Lcd's header, %s"),
    };
    struct gg_buffer contents = list_contents(old, catalog), option = {0};
    gg_old_table_spell(&old->reading, &option);
    struct gg_diagnostic note = {.severity = GG_NOTE, .setting = "decode"};
    snprintf(note.text, sizeof note.text, gg_translate(catalog, by_basis[old->basis]), name,
             contents.data, option.data);
    gg_buffer_free(&contents);
    gg_buffer_free(&option);
    return note;
}

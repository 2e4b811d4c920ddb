#include "fuzz/targets.h"

#include "base/alloc.h"
#include "decode/decode.h"
#include "decode/dots.h"
#include "edit/update.h"
#include "font/bdf.h"
#include "font/bdf_subset.h"
#include "font/face.h"
#include "font/rasterizer.h"

#include "image/image.h"
#include "image/pixels.h"
#include "job/ini.h"
#include "project/font_strings.h"
#include "project/literal_reader.h"
#include "source/types.h"

#include "save/pctolcd_text.h"
#include "text/stamp.h"

/* A warning is only put together if somebody listens. */
static void listen(void *context, const struct gg_diagnostic *message)
{
    (void)context;
    (void)message;
}

static void require(bool truth)
{
    if (!truth)
        abort();
}

static void run_encodings(const struct gg_file *file)
{
    struct gg_error error = {.warn = listen};
    struct gg_text text;
    struct gg_chars chars = {0};
    if (gg_text_decode(file, NULL, &text, &error)) {
        uint32_t code;
        for (size_t at = 0, length; at < text.utf8.size; at += length)
            require((length = gg_utf8_decode(text.utf8.data + at, text.utf8.size - at, &code)) > 0);
        gg_chars_add_text(&chars, &text, true, &error);
    }
    gg_chars_free(&chars);
    gg_buffer_free(&text.utf8);
}

/* On the bytes as they are, with nothing after them, tokens follow each other up to the end. */
static void check_tokens(const struct gg_file *file, enum gg_language language, bool gbk)
{
    char *bytes = memcpy(gg_alloc(file->size, 1), file->data, file->size);
    struct gg_scanner scanner = gg_scanner_start(bytes, file->size, language);
    scanner.gbk = gbk;
    const char *before = bytes;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind; before = token.end) {
        require(before <= token.start && token.start < token.end && token.end <= scanner.end);
        require(token.start <= token.text && token.text + token.size <= token.end);
    }
    require(scanner.at == scanner.end);
    free(bytes);
}

static void run_lexer(const struct gg_file *file)
{
    for (enum gg_language language = GG_LANGUAGE_C; language <= GG_LANGUAGE_PASTED; language++) {
        check_tokens(file, language, false);
        check_tokens(file, language, true);
    }
}

static void check_range(const struct gg_source *source, struct gg_range range)
{
    require(gg_range_is_empty(range) ||
            (range.first >= source->tokens.first && range.end <= source->tokens.end));
}

/* Links stay inside the source, and brackets nest. Whatever has a value can be asked for it. */
static void check_source(const struct gg_source *source)
{
    for (const struct gg_token *token = source->code.first; token < source->code.end;
         token = gg_next(token)) {
        require(gg_next(token) > token && gg_after(token) > token &&
                gg_previous(gg_next(token)) == token);
        require(gg_after(token) <= source->tokens.end && token->role == GG_IN_CODE);
        const struct gg_token *around = gg_enclosing_bracket(token);
        require(!around || gg_partner(token) <= gg_partner(around));
    }
    struct gg_scope scope = {.source = source};
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next) {
        int64_t value;
        check_range(source, symbol->value);
        check_range(source, symbol->type);
        gg_evaluate(&scope, symbol->value, &value);
        gg_type_of(&scope, symbol);
    }
    for (size_t i = 0; i < source->loop_count; i++)
        check_range(source, source->loops[i].whole);
    for (size_t i = 0; i < source->call_count; i++)
        check_range(source, source->calls[i].arguments);
}

/* As if the first array were a keyed table of two entries. */
static void find_uses(const struct gg_source *source)
{
    const struct gg_symbol *array = source->symbols;
    while (array && !(array->kind == GG_VARIABLE && array->dimensions))
        array = array->next;
    struct gg_used_table table = {
        "t", {{array, {2, 4}, .holds_keys = true}}, array != NULL, {2, 4}, .has_keys = true};
    struct gg_uses uses =
        gg_uses_find(&table, &(struct gg_scope){source, &source, .other_count = 1});
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        if (symbol->kind == GG_MACRO)
            gg_uses_other_meaning(&uses, symbol);
    gg_uses_free(&uses);
}

static void run_source(const struct gg_file *file)
{
    struct gg_error error = {.warn = listen};
    struct gg_text text;
    struct gg_chars chars = {0}, icons = {0};
    struct gg_keil keil = {0};
    struct gg_source_chars found = {
        &text,  gg_codec_known("GBK"), &chars, gg_alloc(GG_MAX_CODE + 1, sizeof(bool)), &keil,
        &icons, .error = &error};
    bool ok = gg_source_decode(file, NULL, GG_LANGUAGE_C, &text, &error);
    for (enum gg_language language = GG_LANGUAGE_C; ok && language <= GG_LANGUAGE_PASTED;
         language++) {
        struct gg_source *source = gg_source_parse(&text, language);
        bool *is_key = gg_alloc(source->literal_count, sizeof *is_key);
        check_source(source);
        find_uses(source);
        gg_literals_read(&found, source, is_key);
        free(is_key);
        gg_source_free(source);
    }
    for (size_t i = 0; i < chars.count; i++)
        require(gg_code_is_valid(chars.items[i].code));
    gg_codec_free(found.gbk);
    free(found.seen);
    gg_chars_free(&chars);
    gg_chars_free(&icons);
    gg_keil_free(&keil);
    gg_buffer_free(&text.utf8);
}

static void run_tables(const struct gg_file *file)
{
    struct gg_error error = {.warn = listen};
    struct gg_table_file tables;
    bool ok = gg_table_file_read(&tables, file, NULL, &GG_SPEC_OPEN, &error);
    for (size_t i = 0; ok && i < tables.arrays.count; i++) {
        const struct gg_array *array = &tables.arrays.items[i];
        struct gg_body dots = gg_dots_of(&tables.arrays, array);
        struct gg_raw_table table;
        gg_raw_table_from_array(&table, array, &dots, &GG_SPEC_OPEN, i % 2, "t", &error);
        gg_raw_table_free(&table);
        gg_body_free(&dots);
    }
    gg_table_file_free(&tables);
}

/* The same and all that follows, which is a hundred times slower. */
static void run_layouts(const struct gg_file *file)
{
    struct gg_decoded decoded = {0};
    gg_decode(file, &(struct gg_decode_settings){.spec = GG_SPEC_OPEN}, &decoded,
              &(struct gg_error){.warn = listen});
    gg_decoded_free(&decoded);
    struct gg_table_file tables;
    if (gg_table_file_read(&tables, file, NULL, &GG_SPEC_OPEN, &(struct gg_error){0}) &&
        tables.source)
        free(gg_font_strings_find(&tables).is_key);
    gg_table_file_free(&tables);
}

/* As colour pictures, which takes no search. The file's size picks the mode. */
static void run_colours(const struct gg_file *file)
{
    static const char *const specs[] = {"2x2,rgb565", "rgb888", "8x2,bwr,zigzag", "rgb565", "bwr"};
    struct gg_error error = {.warn = listen};
    struct gg_decode_settings settings = {0};
    struct gg_decoded decoded = {0};
    require(gg_spec_parse(specs[file->size % GG_COUNT(specs)], &settings.spec, &error));
    if (gg_decode(file, &settings, &decoded, &error))
        require(decoded.pictures.count && decoded.pictures.items[0].bitmap.in_colour);
    gg_decoded_free(&decoded);
}

/* Whether all bytes of the file but its digits are among these, in order. */
static bool survives(const struct gg_file *file, const struct gg_buffer *bytes)
{
    size_t at = 0;
    for (size_t i = 0; i < file->size; i++) {
        if (gg_hex_digit(file->data[i]) >= 0 || file->data[i] == 0)
            continue;
        while (at < bytes->size && (uint8_t)bytes->data[at] != file->data[i])
            at++;
        if (at++ == bytes->size)
            return false;
    }
    return true;
}

/* The layout is given, so that the time goes into the editor rather than into guessing. */
static void run_update(const struct gg_file *file)
{
    struct gg_error error = {.warn = listen};
    struct gg_target_settings settings = {.decode.array = "t"};
    require(gg_spec_parse("8x8,row,msb,cathode,upright", &settings.decode.spec, &error));
    struct gg_target target;
    if (gg_target_open(&target, file, &settings, &error)) {
        struct gg_table glyphs = {target.table.decoded.reading.layout, .width = 8, .height = 8};
        struct gg_glyph box = {gg_bitmap_box(8, 8), .advance = 8};
        gg_table_add(&glyphs, U'湿', NULL, &box);
        gg_table_add(&glyphs, file->size % 2 ? U'一' : '"', NULL, &box);
        struct gg_update update;
        struct gg_buffer bytes = {0};
        struct gg_notes notes = {0};
        const struct gg_source *source = target.file.source;
        struct gg_scope scope = {source, &source, .other_count = 1};
        if (gg_update_add(&update, &target, &scope, &glyphs, NULL, &bytes, &notes, &error))
            require(survives(file, &bytes));
        gg_update_free(&update);
        free(notes.items);
        gg_buffer_free(&bytes);
        gg_bitmap_free(&box.bitmap);
        gg_table_free(&glyphs);
    }
    gg_target_free(&target);
}

static void run_ini(const struct gg_file *file)
{
    struct gg_error error = {.warn = listen};
    struct gg_ini ini = {0};
    if (gg_ini_read(file, &gg_default_job, &ini, &error)) {
        struct gg_table table = {GG_LAYOUT_DEFAULT, .width = 9, .height = 9};
        struct gg_glyph glyph = {.bitmap = gg_bitmap_box(9, 9)};
        struct gg_names fonts = {0};
        gg_names_add(&fonts, "font");
        gg_table_add(&table, 'A', NULL, &glyph);
        struct gg_document document = {&table, .pctolcd = &ini.style, .fonts = &fonts,
                                       .decimal = ini.defaults.decimal};
        struct gg_written written = {0};
        require(gg_format_named("pctolcd")->write(&document, &written, &error));
        gg_buffer_free(&written.file);
        gg_names_free(&fonts);
        gg_bitmap_free(&glyph.bitmap);
        gg_table_free(&table);
    }
    gg_names_free(&ini.strings);
}

static void read_image(const struct gg_file *file, int size)
{
    struct gg_image_settings settings = {
        .width = size, .height = size, .threshold = 128, .dither = true, .bpp = 1};
    struct gg_pictures pictures = {0};
    gg_image_read(file, &settings, &pictures, &(struct gg_error){.warn = listen});
    gg_pictures_free(&pictures);
}

static void run_bmp(const struct gg_file *file)
{
    /* A few bytes of RLE can rightly stand for a huge picture, which only makes the fuzzer slow. */
    const uint8_t *size = file->data + (file->size >= 31 ? 18 : 0);
    if (gg_file_starts_with(file, "BM") && !(file->size >= 31 && size[12] && size[1] && size[5]))
        read_image(file, file->size % 2 ? 16 : 0);
}

static void run_jpeg(const struct gg_file *file)
{
    struct gg_image image = {0};
    if (gg_jpeg_read(file, &image, &(struct gg_error){.warn = listen}))
        for (int i = 0; i < image.width * image.height; i++)
            require(image.pixels[i].alpha == 255); /* so each was written */
    free(image.pixels);
}

static bool count_frame(void *context, const struct gg_image *frame, size_t number, size_t count,
                        int delay_ms, struct gg_error *error)
{
    (void)error;
    size_t *taken = context;
    require(number == *taken && number < count && delay_ms >= 0);
    ++*taken;
    return frame->width * frame->height < 1000000; /* more of those only make the fuzzer slow */
}

static void run_gif(const struct gg_file *file)
{
    size_t taken = 0;
    if (gg_gif_read(file, &(struct gg_frame_taker){count_frame, &taken},
                    &(struct gg_error){.warn = listen}))
        require(taken > 0);
}

static void draw_from(const char *name, const uint8_t *data, size_t size)
{
    struct gg_font_source source = {.file = {name, data, size, false}};
    int cell = (int)(size % 20);
    struct gg_raster_settings settings = {&source, 1, cell, cell,
                                          .style = {size & 1, size & 2, size & 4}};
    struct gg_error error = {.warn = listen};
    struct gg_raster *raster =
        gg_face_recognise(&source.file) ? NULL : gg_raster_new(&settings, &error);
    const char *text = "A电一";
    for (uint32_t code; raster && (code = gg_utf8_next(&text));) {
        struct gg_glyph glyph;
        unsigned remarks;
        require(gg_raster_draw(raster, code, &glyph, &remarks, &error));
        require(glyph.bitmap.height == gg_raster_settings(raster)->height);
        gg_bitmap_free(&glyph.bitmap);
    }
    gg_raster_free(raster);
}

static void run_art(const struct gg_file *file)
{
    draw_from("a.art", file->data, file->size);
    if (!gg_file_starts_with(file, "BM") && !gg_file_starts_with(file, "\x89PNG"))
        read_image(file, file->size % 2 ? 16 : 0);
}

static void run_hex(const struct gg_file *file)
{
    draw_from("a.hex", file->data, file->size);
}

static void run_stamp(const struct gg_file *file)
{
    struct gg_stamp stamp;
    struct gg_buffer copy = {0};
    if (gg_stamp_find((const char *)file->data, file->size, &stamp))
        gg_stamp_field(&stamp, "layout", &copy);
    gg_stamp_holds(file);
    gg_buffer_append(&copy, file->data, file->size);
    gg_is_pctolcd_text(gg_buffer_text(&copy), &gg_pctolcd_c51);

    gg_buffer_free(&copy);
}

static void run_bdf(const struct gg_file *file)
{
    struct gg_file copy = {file->name, memcpy(gg_alloc(file->size, 1), file->data, file->size),
                           file->size, false};
    if (gg_bdf_prepare(&copy, &(struct gg_error){.warn = listen}))
        gg_bdf_subset(&copy, &(struct gg_chars){0});
    gg_os_unload(&copy);
}

/* These files are told by name and size, so the first bytes choose those and the rest repeats. */
static void run_hzk(const struct gg_file *file)
{
    static const struct {
        const char *name;
        size_t size;
    } kinds[] = {{"HZK12", 196272},  {"HZK16", 261696}, {"a.bin", 267616}, {"HZK24S", 498528},
                 {"HZK24T", 101520}, {"hzk9", 147204},  {"ASC16", 4096},   {"ASC12", 1140},
                 {"asc48", 13680},   {"ASC9", 1152}};
    if (file->size < 3)
        return;
    size_t kind = file->data[0] % GG_COUNT(kinds), size = kinds[kind].size + file->data[1] - 128;
    uint8_t *data = gg_alloc(size, 1);
    for (size_t i = 0; i < size; i++)
        data[i] = file->data[2 + i % (file->size - 2)];
    draw_from(kinds[kind].name, data, size);
    free(data);
}

const struct fuzz_target fuzz_targets[] = {
    {"encodings", run_encodings},
    {"lexer", run_lexer},
    {"source", run_source},
    {"tables", run_tables},
    {"layouts", run_layouts},
    {"colours", run_colours},
    {"update", run_update},
    {"ini", run_ini},
    {"bmp", run_bmp},
    {"jpeg", run_jpeg},
    {"gif", run_gif},
    {"art", run_art},
    {"hex", run_hex},
    {"hzk", run_hzk},
    {"bdf", run_bdf},
    {"stamp", run_stamp},

    {0},
};

/* A font for u8g2: one array of bytes.
 *
 *   header          23 bytes
 *   records         of the codes up to 0xFF:   code, record's length, bits
 *   0, 0
 *   jump table      for each block of the records below: bytes from the block before, last code
 *   records         of the other codes:        code's high byte, low byte, record's length, bits
 *   0, 0
 *
 * A record's bits, low bit first, are its five metrics and then its dots as pairs of runs: so many
 * unlit, so many lit. After a pair comes a 1 for each time that it repeats, and a 0. The width of
 * each kind of field is the same throughout a font. */
#include "base/alloc.h"
#include "formats/shared/dialect.h"
#include "formats/shared/library.h"
#include "text/chars.h"

enum {
    MAX_CODE = 0xFFFD, /* its UTF-8 reader takes the next two for "go on" and "the end" */
    MAX_RECORD_BYTES = 255,
    MAX_RUN_BITS = 8,
    JUMP_BYTES = 4,
    BLOCK_GLYPHS = 100, /* are searched one by one */
};

struct pair {
    int unlit, lit;
};

struct coding {
    int metric_bits[GG_METRICS];
    struct pair run_bits;
};

/* The decoder keeps all of these in int8_t. */
static const struct gg_library_limits limits = {
    "u8g2", gg_metrics_y_up, {{0, 127}, {0, 127}, {-128, 127}, {-128, 127}, {0, 127}}, 127};

/* ---- A record ---- */

struct runs {
    struct pair *pairs;
    size_t count;
};

static struct runs find_runs(const struct gg_table *table, const struct gg_entry *entry)
{
    struct gg_bitmap bitmap = gg_table_unpack(table, entry);
    size_t area = gg_bitmap_area(&bitmap);
    struct runs runs = {gg_alloc(area / 2 + 1, sizeof *runs.pairs), 0};
    for (size_t at = 0; at < area; runs.count++) {
        for (; at < area && !bitmap.dots[at]; at++)
            runs.pairs[runs.count].unlit++;
        for (; at < area && bitmap.dots[at]; at++)
            runs.pairs[runs.count].lit++;
    }
    gg_bitmap_free(&bitmap);
    return runs;
}

struct bits {
    uint8_t *bytes; /* zeroed; NULL merely to count */
    size_t count;
};

static void put_bits(struct bits *bits, int value, int width)
{
    for (size_t i = 0; bits->bytes && i < (size_t)width; i++)
        bits->bytes[(bits->count + i) / 8] |= (uint8_t)((value >> i & 1) << (bits->count + i) % 8);
    bits->count += (size_t)width;
}

/* Takes from `left` as much as one pair can hold. */
static struct pair take_pair(struct pair *left, struct pair run_bits)
{
    struct pair taken = {gg_min(left->unlit, (1 << run_bits.unlit) - 1), 0};
    left->unlit -= taken.unlit;
    if (!left->unlit)
        taken.lit = gg_min(left->lit, (1 << run_bits.lit) - 1);
    left->lit -= taken.lit;
    return taken;
}

static void put_runs(struct bits *bits, const struct runs *runs, struct pair run_bits)
{
    struct pair last = {0, 0}; /* which no real pair is */
    for (size_t i = 0; i < runs->count; i++) {
        for (struct pair left = runs->pairs[i]; left.unlit || left.lit;) {
            struct pair pair = take_pair(&left, run_bits);
            bool repeats = pair.unlit == last.unlit && pair.lit == last.lit;
            if (last.unlit || last.lit)
                put_bits(bits, repeats, 1);
            if (!repeats)
                put_bits(bits, pair.unlit | pair.lit << run_bits.unlit,
                         run_bits.unlit + run_bits.lit);
            last = pair;
        }
    }
    if (runs->count)
        put_bits(bits, 0, 1);
}

/* Signed fields are stored with half their range added. */
static int bias(enum gg_metric metric, int bits)
{
    return metric == GG_BOX_WIDTH || metric == GG_BOX_HEIGHT ? 0 : 1 << (bits - 1);
}

/* Returns the record's length, and puts it in `bytes` unless that is NULL. */
static size_t encode(const struct coding *coding, const struct gg_entry *entry,
                     const struct runs *runs, uint8_t *bytes)
{
    struct bits bits = {bytes, 0};
    if (entry->code > 0xFF)
        put_bits(&bits, (int)entry->code >> 8, 8);
    put_bits(&bits, (int)entry->code, 8);
    size_t length_at = bits.count / 8;
    put_bits(&bits, 0, 8);
    struct gg_metrics metrics = gg_metrics_y_up(entry);
    for (enum gg_metric metric = 0; metric < GG_METRICS; metric++) {
        int width = coding->metric_bits[metric];
        put_bits(&bits, metrics.of[metric] + bias(metric, width), width);
    }
    put_runs(&bits, runs, coding->run_bits);
    size_t length = (bits.count + 7) / 8;
    if (bytes)
        bytes[length_at] = (uint8_t)length;
    return length;
}

/* ---- The widths of the fields ---- */

static void choose_metric_bits(const struct gg_table *table, struct coding *coding)
{
    for (enum gg_metric metric = 0; metric < GG_METRICS; metric++) {
        int bits = 1;
        for (size_t i = 0; i < table->count; i++) {
            int value = gg_metrics_y_up(&table->entries[i]).of[metric];
            while (value + bias(metric, bits) < 0 || value + bias(metric, bits) >= 1 << bits)
                bits++;
        }
        coding->metric_bits[metric] = bits;
    }
}

struct trial {
    struct coding coding;
    uint32_t longest_code;
    size_t longest_bytes, total_bytes;
};

/* That every record fits counts for more than the total. */
static bool is_better(const struct trial *a, const struct trial *b)
{
    if (a->longest_bytes > MAX_RECORD_BYTES || b->longest_bytes > MAX_RECORD_BYTES)
        return a->longest_bytes < b->longest_bytes;
    return a->total_bytes < b->total_bytes;
}

static void try_glyph(struct trial *trial, const struct gg_entry *entry, const struct runs *runs)
{
    size_t length = encode(&trial->coding, entry, runs, NULL);
    trial->total_bytes += length;
    if (length > trial->longest_bytes) {
        trial->longest_bytes = length;
        trial->longest_code = entry->code;
    }
}

/* Tries every width for the two runs. */
static struct trial find_best_coding(const struct gg_table *table)
{
    struct trial trials[MAX_RUN_BITS * MAX_RUN_BITS];
    struct coding coding;
    choose_metric_bits(table, &coding);
    for (int n = 0; n < (int)GG_COUNT(trials); n++) {
        coding.run_bits = (struct pair){n / MAX_RUN_BITS + 1, n % MAX_RUN_BITS + 1};
        trials[n] = (struct trial){.coding = coding};
    }
    for (size_t i = 0; i < table->count; i++) {
        struct runs runs = find_runs(table, &table->entries[i]);
        for (size_t n = 0; n < GG_COUNT(trials); n++)
            try_glyph(&trials[n], &table->entries[i], &runs);
        free(runs.pairs);
    }
    const struct trial *best = trials;
    for (size_t n = 1; n < GG_COUNT(trials); n++)
        best = is_better(&trials[n], best) ? &trials[n] : best;
    return *best;
}

/* ---- The font ---- */

struct font {
    const struct gg_document *document;
    struct coding coding;
    struct gg_buffer records;
    size_t *starts;    /* of each glyph's record, and the end of the last */
    size_t first_wide; /* the first glyph with a two-byte code */
};

static size_t first_from(const struct gg_table *table, uint32_t code)
{
    size_t i = 0;
    while (i < table->count && table->entries[i].code < code)
        i++;
    return i;
}

static void encode_all(struct font *font)
{
    const struct gg_table *table = font->document->table;
    font->first_wide = first_from(table, 0x100);
    font->starts = gg_alloc(table->count + 1, sizeof *font->starts);
    for (size_t i = 0; i < table->count; i++) {
        uint8_t record[MAX_RECORD_BYTES] = {0};
        struct runs runs = find_runs(table, &table->entries[i]);
        gg_buffer_append(&font->records, record,
                         encode(&font->coding, &table->entries[i], &runs, record));
        font->starts[i + 1] = font->records.size;
        free(runs.pairs);
    }
}

static void put_word(struct gg_buffer *bytes, size_t word)
{
    gg_buffer_putc(bytes, (char)(word >> 8));
    gg_buffer_putc(bytes, (char)(word & 0xFF));
}

/* u8g2's own fonts give the ascent of A and the descent of g, which hanzi overshoot. The whole line
 * is given instead, so that setFontPosTop() and the menus cut nothing off. That adds 1 to
 * the ascent, so one less is stored. */
static void make_header(const struct font *font, struct gg_buffer *bytes)
{
    const struct gg_table *table = font->document->table;
    const int *bits = font->coding.metric_bits;
    struct gg_line line = gg_library_line(table);
    int widest = 0, leftmost = 0;
    for (size_t i = 0; i < table->count; i++) {
        widest = gg_max(widest, gg_max(table->entries[i].width, table->entries[i].advance));
        leftmost = gg_min(leftmost, table->entries[i].x);
    }
    /* clang-format off */
    const int fields[] = {
        gg_min((int)table->count, UINT8_MAX), /* which the decoder does not use */
        0,                                    /* tight boxes */
        font->coding.run_bits.unlit, font->coding.run_bits.lit,
        bits[GG_BOX_WIDTH], bits[GG_BOX_HEIGHT], bits[GG_BOX_X], bits[GG_BOX_Y], bits[GG_ADVANCE],
        widest, line.height, leftmost, -line.descent,
        line.ascent - 1, -line.descent, /* of letters */
        line.ascent - 1, -line.descent, /* of brackets */
    };
    /* clang-format on */
    for (size_t i = 0; i < GG_COUNT(fields); i++)
        gg_buffer_putc(bytes, (char)fields[i]);
    /* At most 255 records of 255 bytes come before any of these, so they fit. */
    put_word(bytes, font->starts[first_from(table, 'A')]);
    put_word(bytes, font->starts[first_from(table, 'a')]);
    put_word(bytes, font->starts[font->first_wide] + 2);
}

/* The last block claims all codes up to 0xFFFF, which is what stops the decoder's search. */
static void make_jumps(const struct font *font, struct gg_buffer *bytes)
{
    const struct gg_table *table = font->document->table;
    size_t wide = table->count - font->first_wide;
    size_t blocks = wide ? (wide + BLOCK_GLYPHS - 1) / BLOCK_GLYPHS : 1;
    for (size_t n = 0, first = font->first_wide; n < blocks; n++, first += BLOCK_GLYPHS) {
        put_word(bytes, n ? font->starts[first] - font->starts[first - BLOCK_GLYPHS]
                          : blocks * JUMP_BYTES);
        put_word(bytes, n + 1 < blocks ? table->entries[first + BLOCK_GLYPHS - 1].code : 0xFFFF);
    }
}

static void write_part(const struct font *font, const char *title, const char *bytes, size_t size,
                       struct gg_buffer *out)
{
    if (title)
        gg_buffer_printf(out, "    /* %s */\n", title);
    gg_c_numbers(font->document, &GG_LAYOUT_DEFAULT, (const uint8_t *)bytes, size, 1, out);
}

static void write_records(const struct font *font, size_t first, size_t end, struct gg_buffer *out)
{
    for (size_t i = first; i < end; i++) {
        gg_buffer_puts(out, "    ");
        gg_library_label(font->document, &font->document->table->entries[i], out);
        write_part(font, NULL, font->records.data + font->starts[i],
                   font->starts[i + 1] - font->starts[i], out);
    }
    write_part(font, "no more records", "\0", 2, out);
}

/* Returns the size of the array. */
static size_t define_font(const struct font *font, struct gg_buffer *out)
{
    const struct gg_document *document = font->document;
    struct gg_buffer header = {0}, jumps = {0};
    make_header(font, &header);
    make_jumps(font, &jumps);
    size_t size = header.size + font->records.size + 2 + jumps.size + 2;
    gg_c_printf(document, out, "%s\n$storageconst %s %s$name[%zu] GLYPHGEN_FLASH = {\n",
                gg_library_flash, gg_c_type(document, 1), gg_c_dialect(document)->before, size);
    write_part(font, "header", header.data, header.size, out);
    write_records(font, 0, font->first_wide, out);
    write_part(font, "jump table", jumps.data, jumps.size, out);
    write_records(font, font->first_wide, document->table->count, out);
    gg_buffer_puts(out, "};\n");
    gg_buffer_free(&header);
    gg_buffer_free(&jumps);
    return size;
}

static bool check_codes(const struct gg_table *table, struct gg_error *error)
{
    struct gg_chars beyond = {0};
    for (size_t i = first_from(table, MAX_CODE + 1); i < table->count; i++)
        gg_chars_add(&beyond, (struct gg_char){.code = table->entries[i].code});
    bool ok = !beyond.count ||
              gg_fail(error,
                      "u8g2's limit is U+%04X, so it cannot hold %s. Leave that out, draw it under "
                      "a private code such as U+E000 in an art file, or use -f lvgl",
                      MAX_CODE, gg_chars_name(&beyond, error).text);
    gg_chars_free(&beyond);
    return ok;
}

static bool check_records(const struct trial *best, struct gg_error *error)
{
    struct gg_buffer glyph = {0};
    gg_code_describe(&glyph, best->longest_code);
    bool ok = best->longest_bytes <= MAX_RECORD_BYTES ||
              gg_fail(error,
                      "%s needs %zu bytes, past u8g2's limit of %d for a glyph. Use a smaller "
                      "--size (drawUTF8X2() doubles it again), or -f gfx or lvgl",
                      glyph.data, best->longest_bytes, MAX_RECORD_BYTES);
    gg_buffer_free(&glyph);
    return ok;
}

static bool write_u8g2(const struct gg_document *document, struct gg_written *written,
                       struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_library_check(document, &limits, error) || !check_codes(table, error))
        return false;
    struct trial best = find_best_coding(table);
    if (!check_records(&best, error))
        return false;

    struct font font = {document, .coding = best.coding};
    struct gg_buffer definitions = {0}, externs = {0};
    encode_all(&font);
    written->flash_bytes = define_font(&font, &definitions);
    gg_buffer_printf(&externs, "extern const %s %s$name[%zu];\n", gg_c_type(document, 1),
                     gg_c_dialect(document)->before, written->flash_bytes);
    struct gg_library_file file = {gg_c_dialect(document)->includes, gg_library_line(table).ascent,
                                   externs.data, .definitions = &definitions};
    gg_library_write(document, &file, written);
    gg_buffer_free(&definitions);
    gg_buffer_free(&externs);
    gg_buffer_free(&font.records);
    free(font.starts);
    return gg_c_check_size(document, written->flash_bytes, written->flash_bytes, error);
}

const struct gg_format gg_format_u8g2 = {
    .name = "u8g2",
    .extensions = "",
    .summary = GG_MESSAGE("a font for u8g2"),
    .takes = GG_TAKES_LIBRARY | GG_TAKES_DIALECT,
    .keyed = true,
    .proportional = true,
    .source_code = true,
    .write = write_u8g2,
};

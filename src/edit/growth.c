#include "edit/growth.h"

#include "source/types.h"
#include "text/unicode.h"

static struct gg_growth grown(size_t before, size_t by)
{
    return (struct gg_growth){(int64_t)before, (int64_t)(before + by)};
}

/* Of the numbers that the compiler sees, with any keys and fields. */
static struct gg_growth count_numbers(const struct gg_update *update,
                                      const struct gg_listing *listing)
{
    size_t written = listing->array->written.count, added = 0;
    size_t fields =
        written > listing->dots.count ? (written - listing->dots.count) / listing->count : 0;
    for (size_t i = 0; i < update->count; i++)
        added += fields + (listing->dots.count ? update->entries[i].count : 0);
    return grown(written, added);
}

/* A glyph without a key may take several pairs of braces. */
static size_t count_braces_of_a_glyph(const struct gg_listing *listing)
{
    size_t count = 0, start = listing->entries[listing->count - 1].start;
    for (size_t i = 0; i < listing->dots.record_count && !listing->entries->key.end; i++)
        count += listing->dots.records[i].start >= start &&
                 listing->dots.records[i].start < listing->dots.count;
    return count ? count : 1;
}

static size_t count_keys(const struct gg_body *body)
{
    size_t count = 0;
    for (size_t i = 0; i < body->label_count; i++)
        count += body->labels[i].label.kind >= GG_LABEL_KEY;
    return count;
}

/* Its elements are pairs of braces, structs or strings without any, or rows of numbers. */
static struct gg_used_array describe(const struct gg_update *update,
                                     const struct gg_listing *listing, const struct gg_scope *scope)
{
    const struct gg_array *array = listing->array;
    struct gg_used_array used = {array->symbol, .holds_keys = listing->entries->key.end};
    struct gg_type type = gg_type_of(scope, array->symbol);
    struct gg_growth numbers = count_numbers(update, listing);
    int64_t row = (int64_t)gg_dimensions_size(scope, array->symbol,
                                              gg_after(array->symbol->dimensions)),
            declared;
    if (type.array_type && type.array_type->dimensions != array->symbol->dimensions)
        row *= (int64_t)gg_dimensions_size(scope, type.array_type, type.array_type->dimensions);
    if (!row) /* a header has it, and then each glyph is taken to fill one */
        row = (numbers.before + (int64_t)listing->count - 1) / (int64_t)listing->count;
    bool may_be_numbers = type.bits || type.least_bits ||
                          (!type.members_of && !used.holds_keys &&
                           !(gg_evaluate(scope, gg_inside(array->symbol->dimensions), &declared) &&
                             declared * row < numbers.before));
    if (array->written.record_count >= listing->count &&
        (!listing->dots.count || array->written.record_count == listing->dots.record_count)) {
        used.length =
            grown(array->written.record_count, update->count * count_braces_of_a_glyph(listing));
    } else if (may_be_numbers && numbers.before && !listing->entries->pointee) {
        used.length =
            (struct gg_growth){(numbers.before + row - 1) / row, (numbers.after + row - 1) / row};
        used.is_flat = row == 1;
    } else { /* with the entry that ends the table, if it has one */
        size_t elements =
            listing->dots.count ? listing->dots.record_count : count_keys(&array->written);
        used.length = grown(elements > listing->count ? elements : listing->count, update->count);
    }
    return used;
}

static struct gg_used_array describe_string(const struct gg_update *update)
{
    const struct gg_listing *glyphs = &update->table->glyphs;
    struct gg_buffer bytes = {0};
    size_t hanzi_bytes = gg_file_bytes_of(&update->in_file, U'中', &bytes), before = 0, added = 0;
    for (size_t i = 0; i < glyphs->count; i++)
        before += glyphs->entries[i].code == GG_NO_CODE
                      ? hanzi_bytes
                      : gg_file_bytes_of(&update->in_file, glyphs->entries[i].code, &bytes);
    for (size_t i = 0; i < update->count; i++)
        added += gg_file_bytes_of(&update->in_file, update->entries[i].code, &bytes);
    gg_buffer_free(&bytes);
    return (struct gg_used_array){update->index_string.symbol, grown(before, added),
                                  .is_flat = true, .is_string = true, .holds_keys = true};
}

struct gg_used_table gg_growth_of_table(const struct gg_update *update,
                                        const struct gg_scope *scope)
{
    static const char *const columns[] = {"_offsets", "_widths", "_heights", "_keys"};
    const struct gg_font_table *table = update->table;
    const struct gg_reading *cell = &table->decoded.reading;
    struct gg_used_table used = {
        table->glyphs.array->name, .entries = grown(table->glyphs.count, update->count),
        .sizes = {cell->width, cell->height, cell->width / 2, (cell->width + 7) / 8,
                  (int64_t)gg_layout_size(&cell->layout, cell->width, cell->height)},
        .has_keys = table->has_keys || update->index_string.literal};
    if (table->glyphs.array->language != GG_LANGUAGE_C)
        return used;
    used.arrays[used.array_count++] = describe(update, &table->glyphs, scope);
    if (table->index.array)
        used.arrays[used.array_count++] = describe(update, &table->index, scope);
    else if (update->index_string.literal)
        used.arrays[used.array_count++] = describe_string(update);
    for (size_t i = 0; i < GG_COUNT(columns); i++) {
        const struct gg_array *column = gg_font_table_column(table, columns[i]);
        if (column)
            used.arrays[used.array_count++] =
                (struct gg_used_array){column->symbol, .length = used.entries};
    }
    return used;
}

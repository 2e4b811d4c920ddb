#include "text/code_page.h"

#include "base/names.h"
#include "text/code_page_tables.h"

const struct gg_code_page *gg_code_page_find(const char *spelling)
{
    for (size_t i = 0; i < gg_code_page_count; i++)
        if (gg_word_index(gg_code_pages[i].spellings, spelling) >= 0)
            return &gg_code_pages[i];
    return NULL;
}

const char *gg_code_page_name(const struct gg_code_page *page)
{
    return page->name;
}

bool gg_code_page_keeps_ascii(const struct gg_code_page *page)
{
    return page->keeps_ascii;
}

bool gg_code_page_is_single_byte(const struct gg_code_page *page)
{
    return page->longest_bytes == 1 || page->composes;
}

static uint32_t search_runs(const struct gg_map *map, uint32_t key)
{
    const struct gg_map_run *runs = gg_map_runs + map->first_run;
    uint32_t low = 0, high = map->run_count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        const struct gg_map_run *run = &runs[middle];
        if (key < run->first_key)
            high = middle;
        else if (key - run->first_key >= run->count)
            low = middle + 1;
        else
            return run->first_value + (key - run->first_key);
    }
    return 0;
}

/* 0 if the map lacks the key. */
static uint32_t look_up(const struct gg_map *map, uint32_t key)
{
    if (key / GG_MAP_BLOCK_SIZE < map->block_count) {
        uint16_t block = gg_map_block_numbers[map->first_block_number + key / GG_MAP_BLOCK_SIZE];
        uint16_t value = gg_map_blocks[block][key % GG_MAP_BLOCK_SIZE];
        if (value)
            return value;
    }
    return search_runs(map, key);
}

/* GB18030's four-byte codes count like an odometer, whose wheels are these, first byte first. */
static const struct {
    uint32_t lowest, count;
} wheels[] = {{0x81, 126}, {0x30, 10}, {0x81, 126}, {0x30, 10}};

/* 0 if the bytes are not of that form. */
static uint32_t number_of_four_bytes(uint32_t value)
{
    uint32_t position = 0;
    for (size_t i = 0; i < GG_COUNT(wheels); i++) {
        uint32_t byte = value >> (24 - 8 * i) & 0xFF;
        if (byte < wheels[i].lowest || byte >= wheels[i].lowest + wheels[i].count)
            return 0;
        position = position * wheels[i].count + (byte - wheels[i].lowest);
    }
    return GG_FOUR_BYTE_BASE + position;
}

static uint32_t four_bytes_of_number(uint32_t number)
{
    uint32_t position = number - GG_FOUR_BYTE_BASE, value = 0;
    for (size_t i = GG_COUNT(wheels); i-- > 0;) {
        value |= (wheels[i].lowest + position % wheels[i].count) << (24 - 8 * i);
        position /= wheels[i].count;
    }
    return value;
}

uint32_t gg_code_page_encode(const struct gg_code_page *page, uint32_t code)
{
    uint32_t number = look_up(&page->encoding, code);
    return number < GG_FOUR_BYTE_BASE ? number : four_bytes_of_number(number);
}

uint32_t gg_code_page_decode(const struct gg_code_page *page, uint32_t value)
{
    return look_up(&page->decoding, value <= 0xFFFFFF ? value : number_of_four_bytes(value));
}

size_t gg_code_page_read(const struct gg_code_page *page, const uint8_t *bytes, size_t size,
                         uint32_t *code)
{
    *code = 0;
    if (bytes[0] == 0)
        return 1; /* NUL, which a map cannot tell from a gap */
    size_t found_length = 0;
    uint32_t value = 0;
    for (size_t length = 1; length <= size && length <= page->longest_bytes; length++) {
        value = value << 8 | bytes[length - 1];
        uint32_t decoded = gg_code_page_decode(page, value);
        if (!decoded)
            continue;
        *code = decoded;
        found_length = length;
        if (!page->composes)
            break;
    }
    return found_length;
}

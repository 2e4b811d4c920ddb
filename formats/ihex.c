/* Intel HEX: the bytes of `bin`, from address 0. */
#include "formats/shared/format.h"

enum { DATA = 0, END = 1, UPPER_ADDRESS = 4, PAGE_BYTES = 0x10000, MAX_RECORD_BYTES = 255 };

static void write_record(int type, size_t address, const uint8_t *bytes, size_t size,
                         struct gg_buffer *out)
{
    size_t sum = size + (address >> 8) + address + (size_t)type;
    gg_buffer_printf(out, ":%02zX%04zX%02X", size, address, (unsigned)type);
    for (size_t i = 0; i < size; i++) {
        gg_buffer_putc(out, "0123456789ABCDEF"[bytes[i] >> 4]);
        gg_buffer_putc(out, "0123456789ABCDEF"[bytes[i] & 15]);
        sum += bytes[i];
    }
    gg_buffer_printf(out, "%02zX\n", (0 - sum) & 0xFF);
}

static bool write_ihex(const struct gg_document *document, struct gg_written *written,
                       struct gg_error *error)
{
    const struct gg_buffer *bytes = &document->table->bytes;
    size_t per_record = 16;
    if (document->per_line)
        per_record = (size_t)document->per_line * gg_layout_word_bytes(&document->table->layout);
    if (per_record > MAX_RECORD_BYTES)
        return gg_fail_usage(gg_blame(error, "per-line"),
                             "an Intel HEX record holds %d bytes at most; lower --per-line",
                             MAX_RECORD_BYTES);
    for (size_t at = 0, size; at < bytes->size; at += size) {
        size_t low = at % PAGE_BYTES;
        if (at && !low)
            write_record(UPPER_ADDRESS, 0, (uint8_t[]){(uint8_t)(at >> 24), (uint8_t)(at >> 16)}, 2,
                         &written->file);
        size = bytes->size - at < per_record ? bytes->size - at : per_record;
        size = PAGE_BYTES - low < size ? PAGE_BYTES - low : size;
        write_record(DATA, low, (const uint8_t *)bytes->data + at, size, &written->file);
    }
    write_record(END, 0, NULL, 0, &written->file);
    return true;
}

const struct gg_format gg_format_ihex = {
    .name = "ihex",
    .extensions = "hex ihex ihx",
    .summary = GG_MESSAGE("Intel HEX, for flash and EEPROM programmers"),
    .takes = GG_TAKES_PACKED | GG_TAKES_ENDIAN | GG_TAKES_PER_LINE,
    .no_comments = true,
    .write = write_ihex,
};

/* Writes bit fields into bytes, high bit first. */
#pragma once

#include "base/buffer.h"

/* Start from {out}. */
struct gg_bit_writer {
    struct gg_buffer *out;
    uint32_t waiting;
    int waiting_bits;
};

/* The low `bits` of the value, up to 24. */
static inline void gg_bits_put(struct gg_bit_writer *writer, uint32_t value, int bits)
{
    writer->waiting = writer->waiting << bits | (value & ((1U << bits) - 1));
    for (writer->waiting_bits += bits; writer->waiting_bits >= 8; writer->waiting_bits -= 8)
        gg_buffer_putc(writer->out, (char)(writer->waiting >> (writer->waiting_bits - 8)));
}

/* Fills the last byte with zeros, and returns how many that took. */
static inline int gg_bits_pad(struct gg_bit_writer *writer)
{
    int padding = (8 - writer->waiting_bits) % 8;
    gg_bits_put(writer, 0, padding);
    return padding;
}

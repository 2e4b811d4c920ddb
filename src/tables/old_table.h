/* --decode: an existing table, whose cell and layout fill in the job, and whose glyphs go before
 * the characters that were asked for. */
#pragma once

#include "decode/decode.h"
#include "tables/table_builder.h"

/* Free `old` with gg_decoded_free() also if this fails. */
bool gg_old_table_read(struct gg_decoded *old, const struct gg_job *job, struct gg_inputs *inputs,
                       struct gg_error *error);
/* What the table fills in. */
struct gg_job gg_old_table_defaults(const struct gg_decoded *old, const struct gg_job *job);
/* Moves its glyphs into the inputs, where they take the place of the same characters. */
bool gg_old_table_merge(struct gg_decoded *old, const struct gg_job *job, struct gg_inputs *inputs,
                        struct gg_error *error);

/* Under a vendor's preset, warns of the tables that get none of its glyphs. */
void gg_old_table_warn_of_redrawn(const struct gg_job *job, const struct gg_inputs *inputs,
                                  const struct gg_tables *tables, const struct gg_error *error);

/* A note of what was found out about it. */
struct gg_diagnostic gg_old_table_describe(const struct gg_decoded *old, const char *name,
                                           const struct gg_catalog *catalog);
/* Appends "--decode-as 16x16,page,lsb,anode (PCtoLCD2002: 阳码 列行式 逆向)". */
void gg_old_table_spell(const struct gg_reading *reading, struct gg_buffer *out);

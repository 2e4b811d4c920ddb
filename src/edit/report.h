/* What --update tells the user. */
#pragma once

#include "edit/update.h"
#include "job/job.h"
#include "project/sources.h"

/* Characters, each with its position in the table. Start from {0}. */
struct gg_placed_chars {
    struct gg_placed_char {
        uint32_t code;
        size_t position;
    } * items;
    size_t count;
};

void gg_placed_chars_add(struct gg_placed_chars *chars, uint32_t code, size_t position);

/* Start from {.table}. */
struct gg_update_report {
    const struct gg_font_table *table;
    struct gg_placed_chars added, present;
    struct gg_chars left_out; /* ASCII that was typed */
    struct gg_notes changes;  /* lines about the counts that were raised */
};

/* Notes what was added, and warns of what may keep the firmware from finding it. */
void gg_update_report_add(struct gg_update_report *report, const struct gg_update *update,
                          const struct gg_sources *sources, const struct gg_error *error);
void gg_update_report_write(const struct gg_update_report *report, const struct gg_job *job,
                            struct gg_notes *notes, const struct gg_error *error);
void gg_update_report_free(struct gg_update_report *report);

/* The form of an entry: the text of an old one, with holes where a new one differs from it.
 *
 *     \n    {"电", {0x01, 0x00, ...}, 16},   // "电",5
 *            ^^^^   ^^^^  ^^^^           ^     ^^^^^^^
 *            key    dots                 comma comment
 *
 * An entry's text runs from the end of the one before to the end of its own line or comma. So it
 * starts with its line break and indentation, and a new entry is a plain insertion. */
#pragma once

#include "edit/comment.h"

enum gg_hole_kind {
    GG_HOLE_DOTS, /* one number */
    GG_HOLE_KEY,
    GG_HOLE_COMMENT,
    GG_HOLE_COMMA,   /* after the entry; empty if it has none */
    GG_HOLE_NAME,    /* of the array that it points to */
    GG_HOLE_FIELD,   /* any other word or string, which stays as it is */
    GG_HOLE_COUNTER, /* a field that counts the entries */
    GG_HOLE_DROPPED, /* a comment that is about the old entry alone */
};

struct gg_hole {
    enum gg_hole_kind kind;
    struct gg_token token; /* of a comment or a field */
    struct gg_span span;
    bool in_string; /* dots in Python's b'...' */
    struct gg_comment comment;
};

struct gg_form {
    const struct gg_font_table *table;
    const struct gg_listing *listing; /* its glyphs, or its index */
    const struct gg_file_encoding *in_file;
    const struct gg_table_entry *model;
    struct gg_span span;
    struct gg_hole *holes; /* in order */
    size_t hole_count;
    struct gg_number_spelling numbers;
    struct gg_key_style key;
    long first_number; /* from which comments count */
};

/* Where an entry ends in the text. */
struct gg_entry_end {
    uint32_t code_end; /* before any comma */
    uint32_t end;      /* after that, and after the comments that trail it */
    bool has_comma;
    bool in_comment; /* it ends in one that would swallow the rest of the line */
    struct gg_span comma;
};

struct gg_entry_end gg_entry_end_of(const struct gg_listing *listing, size_t index);

/* Whether its label stands behind the table's closing `};`. */
static inline bool gg_entry_has_late_label(const struct gg_listing *listing,
                                           const struct gg_table_entry *entry)
{
    return listing->array->statement.end && entry->label_end > listing->array->statement.end;
}

/* Learns from the last old entry that is like `entry`. Set the form's first three members before,
 * and free it also if this fails. */
bool gg_form_learn(struct gg_form *form, const struct gg_new_entry *entry, struct gg_error *error);
/* In a table of pointers: the form of the array that the model of `entry_form` points to. */
bool gg_form_learn_pointee(struct gg_form *form, const struct gg_form *entry_form);
void gg_form_free(struct gg_form *form);

/* Of a field or a counter; negative if it is no number. */
int64_t gg_field_value(const struct gg_form *form, const struct gg_hole *hole);
/* Whether nothing can follow a new entry on its line. */
bool gg_form_ends_in_comment(const struct gg_form *form);
/* Appends the new entry. `name` is for the array that it points to, if any. */
bool gg_form_fill(const struct gg_form *form, const struct gg_new_entry *entry, const char *name,
                  bool with_comma, struct gg_buffer *out, struct gg_error *error);

/* After a statement and the comments on its last line. */
uint32_t gg_definition_end(const struct gg_array *array);

#include "save/backup.h"

#include "decode/table_file.h"

#include "save/pctolcd_text.h"
#include "source/symbols.h"
#include "text/stamp.h"

static bool has_source_extension(const char *path)
{
    return gg_word_index("c h cpp hpp cc ino a51 asm inc s py", gg_path_extension(path)) >= 0;
}

/* A binary table, an index or a depfile may be rebuilt under a source's name, but none has these.
 */
static bool looks_like_source(const char *text)
{
    static const char *const marks[] = {");",   "};",   "return ", "#include", "#define", " DB ",
                                        "\tDB", "MOV ", "mov ",    "import ",  "def "};
    for (size_t i = 0; i < GG_COUNT(marks); i++)
        if (strstr(text, marks[i]))
            return true;
    return false;
}

static bool holds_users_work(const struct gg_file *old, const struct gg_replacement *replacement)
{
    if (!old->size || gg_stamp_holds(old))
        return false;
    struct gg_text text;
    bool is_text = gg_text_decode(old, NULL, &text, &(struct gg_error){0});
    bool precious = replacement->guards_any_text || (is_text && looks_like_source(text.utf8.data));
    /* PCtoLCD2002 writes the same, so such text is taken for ours only when it is being rebuilt. */
    if (precious && is_text && replacement->format == gg_format_named("pctolcd"))
        precious = !gg_is_pctolcd_text(text.utf8.data, replacement->style);
    gg_buffer_free(&text.utf8);
    return precious;
}

/* ---- The old file beside the new ---- */

static struct gg_file as_file(const char *name, const struct gg_buffer *contents)
{
    return (struct gg_file){name, (const uint8_t *)contents->data, .size = contents->size};
}

/* Gives `test` both as UTF-8. False if either is no text. */
static bool compare_texts(const struct gg_buffer *old, const struct gg_buffer *new_contents,
                          bool (*test)(const char *old_text, const char *new_text))
{
    struct gg_file old_file = as_file("", old), new_file = as_file("", new_contents);
    struct gg_text old_text = {0}, new_text = {0};
    bool passed = gg_text_decode(&old_file, NULL, &old_text, &(struct gg_error){0}) &&
                  gg_text_decode(&new_file, NULL, &new_text, &(struct gg_error){0}) &&
                  test(old_text.utf8.data, new_text.utf8.data);
    gg_buffer_free(&old_text.utf8);
    gg_buffer_free(&new_text.utf8);
    return passed;
}

/* In any of our formats. BDF's comments follow its first line. */
static bool is_line_of_top_comment(const char *line)
{
    static const char *const starts[] = {";", "# ", "//", "--", "STARTFONT ", "COMMENT "};
    for (size_t i = 0; i < GG_COUNT(starts); i++)
        if (strncmp(line, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

static uint32_t checksum_below_top_comment(const char *text)
{
    const char *end = strncmp(text, "/*", 2) == 0 ? strstr(text, "*/") : NULL;
    if (end)
        text = end + 2;
    while (is_line_of_top_comment(text) && (end = strchr(text, '\n')))
        text = end + 1;
    return gg_stamp_checksum(text, strlen(text));
}

/* Only an output with a stamp has a top comment. */
static bool differs_only_at_top(const char *old_text, const char *new_text)
{
    return gg_stamp_find(new_text, strlen(new_text), &(struct gg_stamp){0}) &&
           checksum_below_top_comment(old_text) == checksum_below_top_comment(new_text);
}

/* ---- Planning ---- */

static bool holds_same(const char *path, const struct gg_buffer *contents)
{
    struct gg_snapshot there = gg_snapshot_take(path);
    bool same = there.file.size == contents->size &&
                memcmp(there.file.data, contents->data, contents->size) == 0;
    gg_os_unload(&there.file);
    return same;
}

/* A rule that edits its output after making it would otherwise leave a copy at each build. */
static void choose_path(struct gg_backup *backup, const char *original,
                        const struct gg_names *outputs)
{
    struct gg_buffer *path = &backup->path;
    gg_buffer_printf(path, "%s.bak", original);
    size_t stem_size = path->size;
    for (int number = 2;; number++) {
        bool is_free = !gg_os_is_among(path->data, outputs);
        backup->is_there = is_free && holds_same(path->data, &backup->contents);
        if (backup->is_there || (is_free && !gg_os_exists(path->data)))
            return;
        gg_buffer_truncate(path, stem_size);
        gg_buffer_printf(path, "%d", number);
    }
}

/* A vendor's file may keep a name as a macro for another array. */
static bool defines_macro(const struct gg_source *source, const char *name)
{
    return source && gg_source_find(source, GG_MACRO, name, strlen(name));
}

static void list_lost_arrays(const struct gg_file *old, const struct gg_buffer *new_contents,
                             struct gg_buffer *list)
{
    struct gg_file new_file = as_file(old->name, new_contents);
    struct gg_names before = {0}, listed = {0};
    struct gg_table_file after;
    gg_array_names(old, &before);
    gg_table_file_read(&after, &new_file, NULL, &GG_SPEC_OPEN, &(struct gg_error){0});
    for (size_t i = 0; i < after.arrays.count; i++)
        gg_names_add(&listed, after.arrays.items[i].name);
    for (size_t i = 0; i < before.count; i++) {
        if (gg_names_has(&listed, before.items[i]) || defines_macro(after.source, before.items[i]))
            continue;
        gg_buffer_printf(list, "%s%s", list->size ? ", " : "", before.items[i]);
        gg_names_add(&listed, before.items[i]);
    }
    gg_names_free(&before);
    gg_names_free(&listed);
    gg_table_file_free(&after);
}

bool gg_backup_read(struct gg_backup *backup, const char *path, const struct gg_snapshot *old,
                    const struct gg_replacement *replacement, struct gg_error *error)
{
    if (!old->exists || (!replacement->guards_any_text && !has_source_extension(path)))
        return true;
    if (!old->is_readable)
        return gg_fail(error, "cannot read %s, so it cannot be kept as a backup; move it away",
                       path);
    if (holds_users_work(&old->file, replacement))
        gg_buffer_append(&backup->contents, old->file.data, old->file.size);
    return true;
}

void gg_backup_plan(struct gg_backup *backup, const char *path,
                    const struct gg_buffer *new_contents, const struct gg_names *outputs)
{
    struct gg_file old = as_file(path, &backup->contents);
    if (!old.size ||
        (old.size == new_contents->size && memcmp(old.data, new_contents->data, old.size) == 0) ||
        compare_texts(&backup->contents, new_contents, differs_only_at_top))
        return;
    choose_path(backup, path, outputs);
    list_lost_arrays(&old, new_contents, &backup->lost_arrays);
}

void gg_backup_free(struct gg_backup *backup)
{
    gg_buffer_free(&backup->path);
    gg_buffer_free(&backup->contents);
    gg_buffer_free(&backup->lost_arrays);
}

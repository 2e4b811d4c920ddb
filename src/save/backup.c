#include "save/backup.h"

#include <ctype.h>

#include "decode/table_file.h"
#include "formats/shared/authorship.h"
#include "formats/shared/vendors.h"

static bool is_all_ours(const char *text, size_t size, const struct gg_replacement *replacement)
{
    struct gg_authorship authorship = gg_authorship_of(text, size, replacement->style, NULL);
    /* PCtoLCD2002 writes the same, so such text is taken for ours only when it is being rebuilt. */
    if (authorship.unsigned_text && replacement->format != gg_format_named("pctolcd"))
        return false;
    return !authorship.foreign && !authorship.edited;
}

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
    if (!old->size || is_all_ours((const char *)old->data, old->size, replacement))
        return false;
    /* An editor may have saved our output in another encoding. */
    struct gg_text text;
    bool is_text = gg_text_decode(old, NULL, &text, &(struct gg_error){0});
    bool precious = !is_text || !is_all_ours(text.utf8.data, text.utf8.size, replacement);
    if (!replacement->source_code)
        precious = precious && is_text && looks_like_source(text.utf8.data);
    gg_buffer_free(&text.utf8);
    return precious;
}

static void choose_path(struct gg_buffer *path, const char *original,
                        const struct gg_names *outputs)
{
    gg_buffer_printf(path, "%s.bak", original);
    size_t stem_size = path->size;
    for (int number = 2; gg_os_exists(path->data) || gg_os_is_among(path->data, outputs);
         number++) {
        gg_buffer_truncate(path, stem_size);
        gg_buffer_printf(path, "%d", number);
    }
}

static void list_lost_arrays(const struct gg_file *old, const struct gg_buffer *new_contents,
                             struct gg_buffer *list)
{
    struct gg_file new_file = {old->name, (const uint8_t *)new_contents->data,
                               .size = new_contents->size};
    struct gg_names before = {0}, after = {0};
    gg_array_names(old, &before);
    gg_array_names(&new_file, &after);
    for (size_t i = 0; i < before.count; i++) {
        if (gg_names_has(&after, before.items[i]) ||
            gg_driver_file_has_alias(gg_buffer_text(new_contents), before.items[i]))
            continue;
        gg_buffer_printf(list, "%s%s", list->size ? ", " : "", before.items[i]);
        gg_names_add(&after, before.items[i]); /* so that it is listed once */
    }
    gg_names_free(&before);
    gg_names_free(&after);
}

bool gg_backup_read(struct gg_backup *backup, const char *path,
                    const struct gg_replacement *replacement, struct gg_error *error)
{
    if (!replacement->source_code && !(path && has_source_extension(path)))
        return true;
    if (!gg_os_would_replace(path))
        return true;
    struct gg_file old;
    if (!gg_os_load(path, SIZE_MAX, &old, error))
        return false;
    if (holds_users_work(&old, replacement))
        gg_buffer_append(&backup->contents, old.data, old.size);
    gg_os_unload(&old);
    return true;
}

void gg_backup_plan(struct gg_backup *backup, const char *path,
                    const struct gg_buffer *new_contents, const struct gg_names *outputs)
{
    struct gg_file old = {path, (const uint8_t *)backup->contents.data,
                          .size = backup->contents.size};
    if (!old.size ||
        (old.size == new_contents->size && memcmp(old.data, new_contents->data, old.size) == 0))
        return;
    choose_path(&backup->path, path, outputs);
    list_lost_arrays(&old, new_contents, &backup->lost_arrays);
}

/* Cuts the next line off the bytes from `*at` to `end`, without its commas and counts. A line with
 * many commas holds dots, and keeps its digits. */
static void take_line(const char **at, const char *end, struct gg_buffer *line)
{
    enum { MOST_COMMAS_BESIDE_A_COUNT = 4 };
    const char *start = *at, *stop = memchr(start, '\n', (size_t)(end - start));
    *at = stop ? stop + 1 : end;
    size_t commas = 0;
    for (const char *c = start; c < *at; c++)
        commas += *c == ',';
    gg_buffer_truncate(line, 0);
    for (const char *c = start; c < *at; c++)
        if (*c != ',' && (commas > MOST_COMMAS_BESIDE_A_COUNT || !isdigit((uint8_t)*c)))
            gg_buffer_putc(line, *c);
}

bool gg_backup_is_within(const struct gg_backup *backup, const struct gg_buffer *new_contents)
{
    const char *old = gg_buffer_text(&backup->contents), *old_end = old + backup->contents.size;
    const char *at = new_contents->data, *end = at + new_contents->size;
    struct gg_buffer wanted = {0}, line = {0};
    bool found = true;
    while (found && old < old_end) {
        take_line(&old, old_end, &wanted);
        for (found = false; !found && at < end;) {
            take_line(&at, end, &line);
            found = line.size == wanted.size &&
                    memcmp(gg_buffer_text(&line), gg_buffer_text(&wanted), line.size) == 0;
        }
    }
    gg_buffer_free(&wanted);
    gg_buffer_free(&line);
    return found;
}

void gg_backup_free(struct gg_backup *backup)
{
    gg_buffer_free(&backup->path);
    gg_buffer_free(&backup->contents);
    gg_buffer_free(&backup->lost_arrays);
}

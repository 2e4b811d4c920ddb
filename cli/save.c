#include "cli/save.h"

#include "os/terminal.h"

static void warn_of_backup(const struct gg_output *output, const struct gg_error *error)
{
    const struct gg_backup *backup = &output->backup;
    if (backup->lost_arrays.size)
        gg_warn(error,
                "%s may hold work of yours, so the old file is kept as %s. The new one "
                "lacks %s. To keep a table's glyphs and add to them, use --update",
                output->path, backup->path.data, backup->lost_arrays.data);
    else
        gg_warn(error,
                "%s may hold work of yours, so the old file is kept as %s. To keep a "
                "table's glyphs and add to them, use --update",
                output->path, backup->path.data);
}

enum gg_saved save_outputs(const struct gg_outputs *outputs, struct gg_error *error)
{
    static const struct gg_snapshot no_file = {0};
    struct gg_save saves[2 * GG_COUNT(outputs->items)];
    size_t count = 0;
    if (!outputs->count)
        return GG_SAVED;
    for (size_t i = 0; i < outputs->count; i++) {
        const struct gg_output *output = &outputs->items[i];
        if (output->binary && gg_os_is_terminal(output->path)) {
            gg_error_set(error, true,
                         "this format is binary, and is not written to a terminal; give -o FILE");
            return GG_NOT_SAVED;
        }
        saves[count++] = (struct gg_save){output->path, &output->contents, &output->old};
    }
    /* Being last, the backups are in place before anything is replaced. */
    for (size_t i = 0; i < outputs->count; i++) {
        const struct gg_backup *backup = &outputs->items[i].backup;
        if (backup->path.size && !backup->is_there)
            saves[count++] = (struct gg_save){backup->path.data, &backup->contents, &no_file};
    }
    enum gg_saved saved = gg_os_save(saves, count, error);
    for (size_t i = 0; saved == GG_SAVED && i < outputs->count; i++)
        if (outputs->items[i].backup.path.size)
            warn_of_backup(&outputs->items[i], error);
    return saved;
}

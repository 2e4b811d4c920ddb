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

bool save_outputs(const struct gg_outputs *outputs, struct gg_error *error)
{
    struct gg_save saves[2 * GG_COUNT(outputs->items)];
    size_t count = 0;
    if (!outputs->count)
        return true;
    for (size_t i = 0; i < outputs->count; i++) {
        const struct gg_output *output = &outputs->items[i];
        if (output->binary && gg_os_is_terminal(output->path))
            return gg_fail_usage(
                error, "this format is binary, and is not written to a terminal; give -o FILE");
        saves[count++] = (struct gg_save){output->path, .contents = &output->contents};
    }
    /* Being last, the backups are in place before anything is replaced. */
    for (size_t i = 0; i < outputs->count; i++) {
        const struct gg_backup *backup = &outputs->items[i].backup;
        if (backup->path.size)
            saves[count++] = (struct gg_save){backup->path.data, .contents = &backup->contents};
    }
    if (!gg_os_save(saves, count, error))
        return false;
    for (size_t i = 0; i < outputs->count; i++)
        if (outputs->items[i].backup.path.size)
            warn_of_backup(&outputs->items[i], error);
    return true;
}

#include "cli/save.h"

#include "os/terminal.h"

bool save_outputs(const struct gg_outputs *outputs, struct gg_error *error)
{
    struct gg_save saves[GG_COUNT(outputs->items)];
    for (size_t i = 0; i < outputs->count; i++) {
        const struct gg_output *output = &outputs->items[i];
        if (output->binary && gg_os_is_terminal(output->path))
            return gg_fail_usage(
                error, "this format is binary, and is not written to a terminal; give -o FILE");
        saves[i] = (struct gg_save){output->path, &output->contents};
    }
    return gg_os_save(saves, outputs->count, error);
}

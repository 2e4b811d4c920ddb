#include "base/bounds.h"
#include "fuzz/targets.h"
#include "support/command.h"

/* inputs/TARGET/ keeps each input that once found a fault. The targets abort if one is back. */
Test(fuzz, inputs_that_found_faults_and_cuts_of_them_are_survived)
{
    struct gg_error error = {0};
    size_t replayed = 0;
    for (const struct fuzz_target *target = fuzz_targets; target->name; target++) {
        const char *folder = text(SOURCE_ROOT "/tests/fuzz/inputs/%s", target->name);
        struct gg_names names = {0};
        if (gg_os_inspect(folder).kind == GG_PATH_FOLDER)
            cr_assert(gg_os_list(folder, &names, &error));
        for (size_t i = 0; i < names.count; i++, replayed++) {
            struct gg_file file;
            cr_assert(gg_os_load(text("%s/%s", folder, names.items[i]), GG_MB, &file, &error));
            target->run(&file);
            target->run(&(struct gg_file){file.name, file.data, file.size / 2, false});
            gg_os_unload(&file);
        }
        gg_names_free(&names);
    }
    cr_expect_gt(replayed, 0);
}

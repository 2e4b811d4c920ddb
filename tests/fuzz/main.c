/* libFuzzer's entry point. FUZZ_TARGET names the parser. */
#include <stdlib.h>

#include "fuzz/targets.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct fuzz_target *target;
    if (!target) {
        const char *name = getenv("FUZZ_TARGET");
        for (target = fuzz_targets; target->name && !(name && strcmp(target->name, name) == 0);)
            target++;
        if (!target->name)
            abort();
    }
    target->run(&(struct gg_file){"input", data, size, false});
    return 0;
}

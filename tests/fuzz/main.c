/* libFuzzer's entry point. FUZZ_TARGET names the parser. */
#include <stdlib.h>

#include "fuzz/targets.h"
#include "text/codec.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct fuzz_target *target;
    if (!target) {
        const char *name = getenv("FUZZ_TARGET");
        for (target = fuzz_targets; target->name && !(name && strcmp(target->name, name) == 0);)
            target++;
        if (!target->name)
            abort();
        /* Held open, so that iconv does not load its modules again for every input. */
        static const char *const encodings[] = {"GBK", "GB2312", "GB18030", "UTF-16LE"};
        static struct gg_codec *volatile held[GG_COUNT(encodings)];
        for (size_t i = 0; i < GG_COUNT(held); i++)
            held[i] = gg_codec_known(encodings[i]);
    }
    target->run(&(struct gg_file){"input", data, size, false});
    return 0;
}

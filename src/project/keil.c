#include "project/keil.h"

#include <strings.h>

/* After the #. Keil's headers of 8051 chips, such as <REGX52.H>, and that of its _nop_(). */
static bool includes_chip(struct gg_scanner after)
{
    static const char *const starts[] = {"reg5", "regx5", "at89",  "stc1",
                                         "stc8", "stc9",  "c8051", "intrins.h"};
    struct gg_token directive = gg_token_next(&after), file = gg_token_next(&after);
    if (!gg_token_among(&directive, "include"))
        return false;
    const char *name = gg_token_is(&file, '<') ? file.end : file.text;
    for (size_t i = 0; i < GG_COUNT(starts); i++) {
        size_t size = strlen(starts[i]);
        if ((size_t)(after.end - name) >= size && strncasecmp(name, starts[i], size) == 0)
            return true;
    }
    return false;
}

bool gg_keil_is_sign(const struct gg_token *token, struct gg_scanner after)
{
    static const char *const keywords[] = {"sfr", "sbit", "code", "xdata", "idata"};
    if (gg_token_is(token, '#'))
        return includes_chip(after);
    for (size_t i = 0; token->kind == GG_TOKEN_WORD && i < GG_COUNT(keywords); i++) {
        if (token->size != strlen(keywords[i]) ||
            memcmp(token->text, keywords[i], token->size) != 0)
            continue;
        /* Elsewhere these name variables, which no word follows. */
        return gg_token_next(&after).kind == GG_TOKEN_WORD;
    }
    return false;
}

void gg_keil_warn(const struct gg_keil *keil, const struct gg_error *error)
{
    if (!keil->in_use)
        return;
    if (keil->fd_first.count)
        gg_warn_at(
            error, gg_chars_place(&keil->fd_first),
            "Keil C51 drops the byte FD from literals, which is the first byte of %s. For "
            "C51, write both bytes of each as escapes, such as \\xFD\\x88 for 龍; for another "
            "compiler, name its --dialect",
            gg_chars_name(&keil->fd_first, error).text);
    if (keil->fd_second.count)
        gg_warn_at(
            error, gg_chars_place(&keil->fd_second),
            "Keil C51 drops the byte FD from literals, which breaks %s. For C51, write \\xFD "
            "after each; for another compiler, name its --dialect",
            gg_chars_name(&keil->fd_second, error).text);
}

void gg_keil_free(struct gg_keil *keil)
{
    gg_chars_free(&keil->fd_first);
    gg_chars_free(&keil->fd_second);
}

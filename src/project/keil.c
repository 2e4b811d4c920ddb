#include "project/keil.h"

#include <strings.h>

/* Keil's headers of 8051 chips, such as <REGX52.H>, and that of its _nop_(). */
static bool is_chip_header(const char *name)
{
    static const char *const starts[] = {"reg5", "regx5", "at89",  "stc1",
                                         "stc8", "stc9",  "c8051", "intrins.h"};
    for (size_t i = 0; i < GG_COUNT(starts); i++)
        if (strncasecmp(name, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

bool gg_keil_is_sign(const struct gg_token *token)
{
    const struct gg_token *next = gg_next(token);
    if (token->role == GG_IN_DIRECTIVE)
        return gg_token_spells(token, "include") &&
               is_chip_header(gg_token_is(next, '<') ? next->end : next->text);
    /* Elsewhere these name variables, which no word follows. */
    return token->role == GG_IN_CODE && token[1].kind == GG_TOKEN_WORD &&
           gg_token_spells_any(token, "sfr sbit code xdata idata");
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

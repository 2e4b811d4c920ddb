#include "font/role.h"

#include "text/unicode.h"

/* GB2312's symbols among the text. These fill a square cell, but are narrow in a line of text. */
static const char wide_in_cells[] = "¤§¨°±·×÷ˇˉ‘’“”′″";
/* And these are an em wide in any typeface. */
static const char always_wide[] = "—―‖…‰※";

static bool is_in_text_blocks(uint32_t code)
{
    if (code <= 0x52F) /* Latin, Greek, Cyrillic */
        return true;
    if (code >= 0x1E00 && code <= 0x20CF) /* more Latin and Greek, punctuation, currencies */
        return true;
    return code == 0x2122 || code == 0x2126 || code == 0x2212; /* trade mark, ohm, minus */
}

bool gg_is_half_cell(const struct gg_font_request *request)
{
    return 4 * request->width <= 3 * request->height;
}

enum gg_role gg_role_of(uint32_t code, const struct gg_font_request *request)
{
    if (code >= 0x3400 && code <= 0x9FFF)
        return GG_ROLE_HANZI;
    if (code < 0x80)
        return GG_ROLE_TEXT;
    if (!is_in_text_blocks(code) || gg_code_is_among(code, always_wide))
        return gg_is_half_cell(request) ? GG_ROLE_HALF_SYMBOL : GG_ROLE_SYMBOL;
    bool in_square_cell = !request->proportional && !gg_is_half_cell(request);
    return in_square_cell && gg_code_is_among(code, wide_in_cells) ? GG_ROLE_SYMBOL : GG_ROLE_TEXT;
}

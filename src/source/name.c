#include "source/name.h"

#include <ctype.h>
#include <strings.h>

/* Takes the next run of letters off the name. One ends where a capital follows a small letter. */
static bool next_part(struct gg_token *rest, struct gg_token *part)
{
    const char *start = rest->text, *stop = start + rest->size;
    while (start < stop && !isalpha((uint8_t)*start))
        start++;
    const char *end = start + (start < stop);
    while (end < stop && isalpha((uint8_t)*end) &&
           !(isupper((uint8_t)*end) && islower((uint8_t)end[-1])))
        end++;
    *part = (struct gg_token){GG_TOKEN_WORD, start, .size = (size_t)(end - start)};
    *rest = (struct gg_token){GG_TOKEN_WORD, end, .size = (size_t)(stop - end)};
    return part->size > 0;
}

bool gg_name_has_part(const struct gg_token *name, const char *words)
{
    for (struct gg_token rest = *name, part; next_part(&rest, &part);)
        if (gg_token_among(&part, words))
            return true;
    return false;
}

bool gg_name_has_only(const struct gg_token *name, const char *words)
{
    for (struct gg_token rest = *name, part; next_part(&rest, &part);)
        if (!gg_token_among(&part, words))
            return false;
    return true;
}

bool gg_name_contains(const struct gg_token *name, const char *letters)
{
    for (size_t at = 0; at + strlen(letters) <= name->size; at++)
        if (strncasecmp(name->text + at, letters, strlen(letters)) == 0)
            return true;
    return false;
}

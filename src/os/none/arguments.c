/* The page has no argv. Its words come from JavaScript, so their encoding is known. */
#include "os/command.h"

bool gg_os_arguments_are_utf8(void)
{
    return true;
}

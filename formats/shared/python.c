#include "formats/shared/python.h"

/* The search puts each code together from its bytes, since struct would leave a tuple for the
 * garbage collector at every step. */
const char gg_python_function[] =
    "# Gives (data, width, height), or None if the font lacks the character.\n"
    "def glyph(char):\n"
    "    key, index = ord(char), _GLYPHGEN_INDEX\n"
    "    step = 3 + struct.calcsize(_RECORD)\n"
    "    low, high = 0, COUNT\n"
    "    while low < high:\n"
    "        middle = (low + high) // 2\n"
    "        at = middle * step\n"
    "        found = index[at] << 16 | index[at + 1] << 8 | index[at + 2]\n"
    "        if found == key:\n"
    "            start, width, height = struct.unpack_from(_RECORD, index, at + 3)\n"
    "            end = struct.unpack_from(_RECORD, index, at + step + 3)[0]\n"
    "            return memoryview(_DOTS)[start:end], width, height\n"
    "        if found < key:\n"
    "            low = middle + 1\n"
    "        else:\n"
    "            high = middle\n"
    "    return None\n";

#include "formats/shared/identifiers.h"

#include <ctype.h>

bool gg_identifier_is_usable(const struct gg_format *format, const char *name)
{
    static const char c_words[] =
        "and asm auto bool break case catch char class const continue default delete do double "
        "else enum explicit export extern false float for friend goto if inline int linux long "
        "main "
        "mutable namespace new not null operator or private protected public register restrict "
        "return short signed sizeof static stderr stdin stdout struct switch template this throw "
        "true try typedef typename union unix unsigned using virtual void volatile while xor "
        /* Keil C51 */
        "alien bdata bit code compact data far idata interrupt large pdata reentrant sbit sfr "
        "small xdata";
    static const char a51_words[] =
        "a ab acall acc add addc ajmp and anl at b bit c call cjne clr code cpl cy da data db dec "
        "div djnz dph dpl dptr ds dw ea else end eq equ es ge gt high idata ie if inc ip jb jbc jc "
        "jmp jnb jnc jnz jz lcall le list ljmp low lt macro mod mov movc movx mul name ne nop not "
        "or org orl p p0 p1 p2 p3 page pc pop psw push r0 r1 r2 r3 r4 r5 r6 r7 reset ret reti rl "
        "rlc rr rrc sbuf set setb shl shr sjmp sp subb swap title using xch xdata xor xrl";
    for (const char *c = name; *c; c++)
        if (!isalnum((uint8_t)*c) && *c != '_')
            return false;
    if (!*name || isdigit((uint8_t)*name))
        return false;
    if (format == gg_format_named("a51"))
        return gg_word_index(a51_words, name) < 0;
    return strpbrk(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") || gg_word_index(c_words, name) < 0;
}

void gg_identifier_from_path(const struct gg_format *format, const char *path,
                             struct gg_buffer *out)
{
    const char *base = gg_path_base(path ? path : ""), *dot = strrchr(base, '.');
    struct gg_buffer stem = {0};
    for (const char *c = base; *c && c != dot; c++) {
        bool punctuation = (uint8_t)*c < 0x80 && !isalnum((uint8_t)*c);
        gg_buffer_putc(&stem, (char)(punctuation ? '_' : *c));
    }
    bool usable = gg_identifier_is_usable(format, gg_buffer_text(&stem));
    gg_buffer_puts(out, usable ? stem.data : "glyphs");
    gg_buffer_free(&stem);
}

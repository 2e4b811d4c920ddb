#include "formats/shared/format.h"

#include <ctype.h>
#include <strings.h>

extern const struct gg_format gg_format_c, gg_format_a51, gg_format_bin, gg_format_ihex,
    gg_format_mif, gg_format_coe, gg_format_memh, gg_format_pctolcd, gg_format_art, gg_format_bdf,
    gg_format_png, gg_format_u8g2, gg_format_gfx, gg_format_lvgl;

const struct gg_format *const gg_formats[] = {
    &gg_format_c,   &gg_format_a51,  &gg_format_bin,     &gg_format_ihex, &gg_format_mif,
    &gg_format_coe, &gg_format_memh, &gg_format_pctolcd, &gg_format_art,  &gg_format_bdf,
    &gg_format_png, &gg_format_u8g2, &gg_format_gfx,     &gg_format_lvgl, NULL,
};

const struct gg_format *gg_format_named(const char *name)
{
    const struct gg_format *const *format = gg_formats;
    while (*format && strcasecmp((*format)->name, name) != 0)
        format++;
    return *format;
}

const struct gg_format *gg_format_for_extension(const char *extension)
{
    const struct gg_format *const *format = gg_formats;
    while (*format && gg_word_index((*format)->extensions, extension) < 0)
        format++;
    return *format;
}

bool gg_format_allows_name(const struct gg_format *format, const char *name)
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
    if (format == &gg_format_a51)
        return gg_word_index(a51_words, name) < 0;
    return strpbrk(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") || gg_word_index(c_words, name) < 0;
}

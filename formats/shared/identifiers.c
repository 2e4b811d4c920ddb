#include "formats/shared/identifiers.h"

#include <ctype.h>

/* A table may be compiled as C or C++, by any of the dialects' compilers. */
static const char c_words[] =
    /* C, up to C23 */
    "alignas alignof auto bool break case char const constexpr continue default do double else "
    "enum extern false float for goto if inline int long main nullptr register restrict return "
    "short signed sizeof static static_assert struct switch thread_local true typedef typeof "
    "typeof_unqual union unsigned void volatile while _Alignas _Alignof _Atomic _BitInt _Bool "
    "_Complex _Generic _Imaginary _Noreturn _Pragma _Static_assert _Thread_local "
    /* C++, up to C++20 */
    "and and_eq asm bitand bitor catch char8_t char16_t char32_t class co_await co_return co_yield "
    "compl concept const_cast consteval constinit decltype delete dynamic_cast explicit export "
    "friend mutable namespace new noexcept not not_eq operator or or_eq private protected public "
    "reinterpret_cast requires static_cast std template this throw try typeid typename using "
    "virtual wchar_t xor xor_eq "
    /* Keil C51 */
    "alien bdata bit code compact data far idata interrupt large pdata reentrant sbit sfr sfr16 "
    "small xdata _at_ _priority_ _task_ "
    /* SDCC and gcc */
    "__asm __at __bit __code __critical __data __far __flash __idata __inline __interrupt __near "
    "__pdata __reentrant __sbit __sfr __using __xdata linux unix "
    /* Macros and types of the headers that nearly every source includes, and of our own files */
    "NULL EOF errno max_align_t null nullptr_t offsetof ptrdiff_t size_t stderr stdin stdout "
    "PTRDIFF_MAX PTRDIFF_MIN SIZE_MAX WCHAR_MAX WCHAR_MIN "
    "PROGMEM GFXfont GFXglyph lv_font_t GLYPHGEN_FLASH GLYPHGEN_UNUSED";

/* Assemblers ignore case. */
static const char a51_words[] =
    /* instructions */
    "acall add addc ajmp anl call cjne clr cpl da dec div djnz inc jb jbc jc jmp jnb jnc jnz jz "
    "lcall ljmp mov movc movx mul nop orl pop push ret reti rl rlc rr rrc setb sjmp subb swap xch "
    "xchd xrl "
    /* registers and their bits */
    "a ab ac acc b c cy dph dpl dptr ea es et0 et1 ex0 ex1 f0 ie ie0 ie1 int0 int1 ip it0 it1 ov p "
    "p0 p1 p2 p3 pc pcon ps psw pt0 pt1 px0 px1 r0 r1 r2 r3 r4 r5 r6 r7 rb8 rd ren ri rs0 rs1 rxd "
    "sbuf scon sm0 sm1 sm2 sp t0 t1 tb8 tcon tf0 tf1 th0 th1 ti tl0 tl1 tmod tr0 tr1 txd wr "
    /* directives and operators */
    "and at bit bseg code cseg data db dbit ds dseg dw else end endif endm eq equ extrn ge gt high "
    "idata if iseg le list low lt macro mod name ne not or org page public rept reset rseg segment "
    "set shl shr title using xdata xor xseg";

/* <string.h> declares these two beside the standard's names, unless a compiler is told not to. */
static const char *find_string_h_extra(const char *name)
{
    return strcmp(name, "index") == 0 ? "index" : strcmp(name, "rindex") == 0 ? "rindex" : NULL;
}

/* Library functions that a font or a picture might be named after. */
static const char libc_words[] =
    "abort abs access alarm ceil clock close cos div exit exp floor free gamma getchar j0 j1 link "
    "log log2 log10 malloc open pause pow printf putchar puts raise rand random read remove rename "
    "rewind round select signal sin sleep sqrt strlen sync system tan time wait write y0 y1";

/* Unlike gg_word_index(), this minds case. */
static bool is_among(const char *words, const char *name)
{
    size_t length = strlen(name);
    for (const char *at = words; (at = strstr(at, name)); at++)
        if ((at == words || at[-1] == ' ') && (!at[length] || at[length] == ' '))
            return true;
    return false;
}

/* uint8_t, int_fast16_t, INT8_MAX, UINTPTR_MAX and the like. */
static bool is_in_stdint_h(const char *name)
{
    static const char widths[] = "8 16 32 64 ptr max _least8 _least16 _least32 _least64 _fast8 "
                                 "_fast16 _fast32 _fast64";
    name += *name == 'u' || *name == 'U';
    const char *suffix = strrchr(name, '_');
    bool type = strncmp(name, "int", 3) == 0, macro = strncmp(name, "INT", 3) == 0;
    if (!suffix || !(type || macro) || !is_among(type ? "_t" : "_MIN _MAX _C", suffix))
        return false;
    char width[16];
    snprintf(width, sizeof width, "%.*s", (int)(suffix - name) - 3, name + 3);
    return gg_word_index(widths, width) >= 0;
}

/* __attribute__, __FILE__ and the like. */
static bool is_the_compilers(const char *name)
{
    size_t length = strlen(name);
    return length > 4 && strncmp(name, "__", 2) == 0 && strcmp(name + length - 2, "__") == 0;
}

static bool is_c(const struct gg_format *format)
{
    return format->takes & GG_TAKES_HEADER;
}

bool gg_identifier_is_usable(const struct gg_format *format, const char *name)
{
    for (const char *c = name; *c; c++)
        if (!isalnum((uint8_t)*c) && *c != '_')
            return false;
    if (!*name || isdigit((uint8_t)*name))
        return false;
    if (format == gg_format_named("a51"))
        return gg_word_index(a51_words, name) < 0;
    return !is_among(c_words, name) && !is_in_stdint_h(name) && !is_the_compilers(name);
}

const char *gg_identifier_from_path(const struct gg_format *format, const char *path,
                                    struct gg_buffer *out)
{
    const char *base = gg_path_base(path ? path : ""), *dot = strrchr(base, '.');
    struct gg_buffer stem = {0};
    for (const char *c = base; *c && c != dot; c++) {
        bool punctuation = (uint8_t)*c < 0x80 && !isalnum((uint8_t)*c);
        gg_buffer_putc(&stem, (char)(punctuation ? '_' : *c));
    }
    bool usable = gg_identifier_is_usable(format, gg_buffer_text(&stem));
    const char *avoided =
        usable && is_c(format) ? find_string_h_extra(gg_buffer_text(&stem)) : NULL;
    gg_buffer_puts(out, usable && !avoided ? stem.data : "glyphs");
    gg_buffer_free(&stem);
    return avoided;
}

bool gg_identifier_is_in_libc(const struct gg_format *format, const char *name)
{
    return is_c(format) && (find_string_h_extra(name) || is_among(libc_words, name));
}

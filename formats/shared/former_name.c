#include "formats/shared/former_name.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* C needs an assembler label for this. A macro would turn the common `glyphs[index]` into
 * `glyphs[glyphs]`, a pointer has another sizeof, and gcc reads a static const alias as zeros.
 *
 * Reading <strings.h> here, with the function out of the way, keeps a later #include from declaring
 * that. Compilers also know it by themselves: gcc warns of the clash, and clang refuses it. */
static const char alias[] =
    "\n/* Its name in the first release, unless the C library has taken that. */\n"
    "#if defined(__GNUC__) && !defined(_STRINGS_H) && !defined(_STRINGS_H_)\n"
    "#ifdef __has_include\n"
    "#if __has_include(<strings.h>)\n"
    "#define $former glyphgen_libc_$former\n"
    "#include <strings.h>\n"
    "#undef $former\n"
    "#endif\n"
    "#endif\n"
    "#ifdef __cplusplus\n"
    "static __typeof__($name) &$former __attribute__((unused)) = $name;\n"
    "#elif !defined(__clang__) || defined(__STRICT_ANSI__)\n"
    "#define GLYPHGEN_QUOTE(name) #name\n"
    "#define GLYPHGEN_LABEL(prefix) GLYPHGEN_QUOTE(prefix) GLYPHGEN_QUOTE($name)\n"
    "#if __GNUC__ >= 7\n"
    "#pragma GCC diagnostic push\n"
    "#pragma GCC diagnostic ignored \"-Wbuiltin-declaration-mismatch\"\n"
    "#endif\n"
    "extern __typeof__($name) $former __asm__(GLYPHGEN_LABEL(__USER_LABEL_PREFIX__));\n"
    "#if __GNUC__ >= 7\n"
    "#pragma GCC diagnostic pop\n"
    "#endif\n"
    "$keep"
    "#endif\n"
    "#endif\n";

void gg_former_name_alias(const struct gg_document *document, struct gg_buffer *out)
{
    /* The compiler cannot see that the label uses a static table. */
    const char *keep =
        document->external
            ? ""
            : "static const void *const glyphgen_kept __attribute__((used)) = &glyphs;\n";
    const char *const values[] = {"former", document->former_name, "keep", keep, NULL};
    if (document->former_name)
        gg_c_template(document, alias, values, out);
}

static void define_macro(const struct gg_document *document, const char *word,
                         struct gg_buffer *out)
{
    struct gg_buffer line = {0};
    gg_buffer_puts(&line, "#define ");
    for (const char *c = document->former_name; *c; c++)
        gg_buffer_putc(&line, (char)(isupper((uint8_t)*word) ? toupper((uint8_t)*c) : *c));
    gg_buffer_printf(&line, "%s %s\n", word + strlen(document->name), word);
    if (!strstr(out->data, line.data))
        gg_buffer_puts(out, line.data);
    gg_buffer_free(&line);
}

void gg_former_name_macros(const struct gg_document *document,
                           const struct gg_c_declarations *declarations, struct gg_buffer *out)
{
    static const char between_words[] = " \n*()[],;";
    if (!document->former_name)
        return;
    struct gg_buffer text = {0};
    gg_c_printf(document, &text, "%s%s%s", declarations->macros, declarations->externs,
                declarations->prototypes);
    gg_buffer_puts(out, "\n/* Their names in the first release. */\n");
    size_t name_size = strlen(document->name);
    char *rest = NULL;
    for (char *word = strtok_r(text.data, between_words, &rest); word;
         word = strtok_r(NULL, between_words, &rest))
        if (strncasecmp(word, document->name, name_size) == 0 && word[name_size] == '_')
            define_macro(document, word, out);
    gg_buffer_free(&text);
}

#include "formats/shared/c_file.h"

#include <assert.h>
#include <ctype.h>

#include "formats/shared/comment.h"
#include "formats/shared/former_name.h"

/* The pair whose key `text` starts with, or NULL. */
static const char *const *find_pair(const char *const *pairs, const char *text)
{
    for (; pairs && pairs[0]; pairs += 2)
        if (strncmp(text, pairs[0], strlen(pairs[0])) == 0)
            return pairs;
    return NULL;
}

void gg_c_template(const struct gg_document *document, const char *text, const char *const *values,
                   struct gg_buffer *out)
{
    struct gg_buffer capitals = {0};
    for (const char *c = document->name; *c; c++)
        gg_buffer_putc(&capitals, (char)toupper((uint8_t)*c));
    const char *storage = document->external ? "" : "GLYPHGEN_UNUSED static ";
    const char *const common[] = {"name",    document->name, "NAME", capitals.data,
                                  "storage", storage,        NULL};
    for (const char *mark; (mark = strchr(text, '$'));) {
        gg_buffer_append(out, text, (size_t)(mark - text));
        const char *const *pair = find_pair(values, mark + 1);
        pair = pair ? pair : find_pair(common, mark + 1);
        assert(pair);
        gg_buffer_puts(out, pair[1]);
        text = mark + 1 + strlen(pair[0]);
    }
    gg_buffer_puts(out, text);
    gg_buffer_free(&capitals);
}

void gg_c_printf(const struct gg_document *document, struct gg_buffer *out, const char *format, ...)
{
    struct gg_buffer template = {0};
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(&template, format, arguments);
    va_end(arguments);
    gg_c_template(document, gg_buffer_text(&template), NULL, out);
    gg_buffer_free(&template);
}

void gg_c_file_begin(const struct gg_document *document,
                     const struct gg_c_declarations *declarations, struct gg_written *written)
{
    struct gg_buffer *out = &written->file;
    gg_comment_banner(document, &gg_comment_c, written->flash_bytes, out);
    gg_c_printf(document, out, "#ifndef GLYPHGEN_$NAME_H\n#define GLYPHGEN_$NAME_H\n\n%s%s%s",
                declarations->includes, *declarations->includes ? "\n" : "", declarations->macros);
    gg_former_name_macros(document, declarations, out);
    if (document->external) {
        /* The file repeats its header, so that it builds wherever the header is put. */
        gg_c_printf(document, out,
                    "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n%s%s"
                    "\n#ifdef __cplusplus\n}\n#endif\n",
                    declarations->externs, declarations->prototypes);
        gg_former_name_alias(document, out);
        gg_buffer_puts(out, "\n#endif\n");
        gg_buffer_append(&written->header, out->data, out->size);
    } else {
        gg_c_printf(document, out,
                    "\n#undef GLYPHGEN_UNUSED\n#ifdef __GNUC__\n"
                    "#define GLYPHGEN_UNUSED __attribute__((unused))\n"
                    "#else\n#define GLYPHGEN_UNUSED\n#endif\n%s",
                    declarations->prototypes);
    }
}

void gg_c_file_end(const struct gg_document *document, struct gg_written *written)
{
    if (document->external)
        return;
    gg_former_name_alias(document, &written->file);
    gg_buffer_puts(&written->file, "\n#endif\n");
}

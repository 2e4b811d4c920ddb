#include "cli/keys.h"

#include "formats/shared/vendors.h"

static bool has_keys(const struct gg_format *format, const struct gg_document *document)
{
    const struct gg_driver *driver = document->driver;
    for (size_t i = 0; driver && driver->tables[i].name; i++)
        if (gg_driver_is_keyed(&driver->tables[i]))
            return true;
    return document->lookup || (format->takes & GG_TAKES_KEYS);
}

static bool is_by_position(const struct args *args, const struct gg_format *format,
                           const struct gg_document *document)
{
    const struct gg_driver *driver = document->driver;
    bool hanzi = !driver;
    for (size_t i = 0; driver && driver->tables[i].name; i++)
        hanzi |= driver->tables[i].content == GG_HOLDS_HANZI;
    return hanzi && (format->takes & GG_TAKES_LAYOUT) && !has_keys(format, document) &&
           !args->values[SET_INDEX] && !args->values[SET_ADDRESS];
}

/* Appends "a.c is UTF-8, b.c is GBK", and returns how many encodings that was. */
static int list_encodings(const struct gg_sources *sources, struct gg_buffer *list)
{
    int count = 0;
    for (enum gg_encoding encoding = GG_UTF8; encoding <= GG_UTF16; encoding++)
        if (sources->first_in[encoding])
            gg_buffer_printf(list, "%s%s is %s", count++ ? ", " : "", sources->first_in[encoding],
                             gg_encoding_name(encoding));
    return count;
}

static bool infer(const struct args *args, const struct gg_sources *sources, bool needed,
                  struct gg_document *document, struct gg_error *error)
{
    bool driver_gbk = document->driver && document->driver->needs_gbk;
    bool open = needed && !args->values[SET_KEYS], ok = true;
    struct gg_buffer list = {0};
    int encodings = list_encodings(sources, &list);
    if (open && encodings > 1)
        ok = gg_fail(error,
                     "the sources disagree: %s. Save them in one encoding, or say with "
                     "--keys which the firmware's strings are in",
                     list.data);
    else if (open && sources->first_in[GG_OTHER_ENCODING])
        ok = gg_fail(error,
                     "keys are UTF-8 or GBK, but %s is in neither; say with --keys which the "
                     "firmware's strings are in",
                     sources->first_in[GG_OTHER_ENCODING]);
    else if (open && driver_gbk && encodings && !sources->first_in[GG_GBK])
        ok = gg_fail(error,
                     "the preset's driver reads GBK, but %s. Save the sources as GBK, or have "
                     "the compiler convert them (-fexec-charset=GBK) and give --keys gbk",
                     list.data);
    else if (encodings > 1)
        gg_warn(error, "the sources disagree, and so will the firmware's strings: %s", list.data);
    gg_buffer_free(&list);
    bool escapes = open && !encodings && !driver_gbk && sources->first_escaped_gbk;
    if (escapes)
        gg_warn(error, "the keys are GBK, because of the escapes in %s; --keys settles it",
                sources->first_escaped_gbk);
    bool gbk = args->values[SET_KEYS]
                   ? args_is(args, SET_KEYS, "gbk")
                   : open && (driver_gbk || escapes || sources->first_in[GG_GBK]);
    document->keys = gbk ? GG_GBK : GG_UTF8;
    return ok;
}

bool keys_settle(const struct args *args, const struct gg_sources *sources,
                 const struct gg_format *format, struct gg_document *document,
                 struct gg_error *error)
{
    const struct gg_driver *driver = document->driver;
    bool keyed = has_keys(format, document), needed = keyed || args->values[SET_INDEX];
    if (args->typed[SET_KEYS] && !needed)
        return gg_fail_usage(
            error, "this output has no keys; --keys goes with --lookup, --index, -f gfx, or "
                   "a vendor's preset that finds glyphs by character");
    if (driver && driver->needs_gbk && !driver->takes_utf8 && args_is(args, SET_KEYS, "utf-8"))
        return gg_fail_usage(error, "the driver of the preset %s reads only GBK; use --keys gbk",
                             args->values[SET_PRESET]);
    if (!infer(args, sources, needed, document, error))
        return false;
    if (format->proportional && !keyed && sources->first_in[GG_GBK])
        gg_warn(error,
                "%s reads strings as UTF-8, but %s is GBK. Save it as UTF-8, or have the compiler "
                "convert it (-finput-charset=GBK)",
                format->name, sources->first_in[GG_GBK]);
    if (args->values[SET_FROM_SOURCE] && is_by_position(args, format, document))
        gg_warn(error, "this table has no keys or index, so its positions will shift when the "
                       "sources' strings change; add --lookup or --index");

    _Static_assert(GG_ASCII == 0 && GG_UTF8 == 1 && GG_GBK == 2,
                   "the order of the option's choices");
    document->comments = (enum gg_encoding)args_choice(args, SET_OUTPUT_ENCODING,
                                                       (int)(keyed ? document->keys : GG_UTF8));
    if (document->keys == GG_GBK || document->comments == GG_GBK)
        document->gbk = gg_codec_known("GBK");
    return true;
}

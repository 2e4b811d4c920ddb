#include "font/font.h"

#define ZLIB_CONST
#include <zlib.h>

#include "base/bounds.h"
#include "font/bdf.h"

/* The first to recognise a file opens it. Raw files have no signature, so they come last. */
static const struct gg_font_kind *const kinds[] = {
    &gg_font_freetype, &gg_font_hex, &gg_font_art, &gg_font_asc, &gg_font_hzk,
};

/* FreeType can unzip too, but slowly: it starts over at each backward seek. */
static bool unzip(struct gg_file *file, struct gg_error *error)
{
    enum { GZIP_HEADER = 16 }; /* zlib's flag for it */
    z_stream stream = {.next_in = file->data, .avail_in = (uInt)file->size};
    struct gg_buffer plain = {0};
    int status = inflateInit2(&stream, GZIP_HEADER + MAX_WBITS);
    while (status == Z_OK && plain.size <= GG_MAX_FILE_BYTES) {
        Bytef block[65536];
        stream.next_out = block;
        stream.avail_out = sizeof block;
        status = inflate(&stream, Z_NO_FLUSH);
        gg_buffer_append(&plain, block, sizeof block - stream.avail_out);
    }
    inflateEnd(&stream);
    gg_file_take_over(file, &plain);
    if (plain.size > GG_MAX_FILE_BYTES)
        return gg_fail(error, "%s unzips to more than the limit of %zu MB", file->name,
                       GG_MAX_FILE_BYTES / GG_MB);
    if (status != Z_STREAM_END)
        return gg_fail(error, "%s is a cut or damaged gzip file; get a whole copy", file->name);
    return true;
}

bool gg_font_load(const char *path, struct gg_file *file, struct gg_error *error)
{
    if (!gg_os_map(path, GG_MAX_FILE_BYTES, file, error))
        return false;
    bool is_gzip = gg_file_starts_with(file, "\x1F\x8B\x08");
    if (is_gzip && !unzip(file, error))
        return false;
    return gg_bdf_prepare(file, error);
}

bool gg_font_open(struct gg_font *font, const struct gg_file *file, const char *face,
                  struct gg_error *error)
{
    *font = (struct gg_font){.file = file};
    snprintf(font->name, sizeof font->name, "%s", gg_path_base(gg_file_title(file, error)));
    for (size_t i = 0; i < GG_COUNT(kinds) && !font->kind; i++)
        if (kinds[i]->recognise(file))
            font->kind = kinds[i];
    if (!font->kind && !file->size)
        return gg_fail(error,
                       "%s is empty; --font takes TTF, OTF, TTC, WOFF, BDF, PCF, Unifont .hex, "
                       "HZK, ASC and art files",
                       file->name);
    if (!font->kind)
        return gg_fail(error,
                       "%s is not a font; --font takes TTF, OTF, TTC, WOFF, BDF, PCF, Unifont "
                       ".hex, HZK, ASC and art files",
                       file->name);
    if (face && !font->kind->has_faces)
        return gg_fail(error, "%s holds a single font; leave out ':%s'", file->name, face);
    return font->kind->open(font, face, error);
}

bool gg_font_prepare(struct gg_font *font, const struct gg_font_request *request,
                     struct gg_error *error)
{
    return !font->kind->prepare || font->kind->prepare(font, request, error);
}

void gg_font_close(struct gg_font *font)
{
    if (font->data && font->kind->close)
        font->kind->close(font);
    font->data = NULL;
}

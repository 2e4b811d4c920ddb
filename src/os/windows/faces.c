#include "os/windows/faces.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_SFNT_NAMES_H
#include FT_TRUETYPE_IDS_H
#include FT_TRUETYPE_TABLES_H

#include "base/alloc.h"
#include "base/bounds.h"
#include "os/files.h"
#include "os/windows/wide.h"

enum { INSTANCE_SHIFT = 16 };

static bool has_in_any_case(const struct gg_names *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++)
        if (gg_equal_in_any_case(names->items[i], name))
            return true;
    return false;
}

/* ---- Names ---- */

/* Old Chinese fonts keep their names in GBK or Big5, with single bytes padded to two. */
static void append_legacy_name(const FT_SfntName *record, UINT code_page, struct gg_buffer *name)
{
    struct gg_buffer bytes = {0};
    for (FT_UInt i = 0; i < record->string_len; i++)
        if (record->string[i])
            gg_buffer_putc(&bytes, (char)record->string[i]);
    size_t length;
    wchar_t *wide = gg_wide_from(code_page, gg_buffer_text(&bytes), bytes.size, &length);
    gg_wide_append_utf8(name, wide, length);
    free(wide);
    gg_buffer_free(&bytes);
}

static void append_utf16_name(const FT_SfntName *record, struct gg_buffer *name)
{
    size_t length = record->string_len / 2;
    wchar_t *wide = gg_alloc(length + 1, sizeof *wide);
    for (size_t i = 0; i < length; i++)
        wide[i] = (wchar_t)(record->string[2 * i] << 8 | record->string[2 * i + 1]);
    gg_wide_append_utf8(name, wide, length);
    free(wide);
}

static void add_name(const FT_SfntName *record, struct gg_names *names)
{
    enum { CP_GBK = 936, CP_BIG5 = 950 };
    struct gg_buffer name = {0};
    if (record->encoding_id == TT_MS_ID_PRC)
        append_legacy_name(record, CP_GBK, &name);
    else if (record->encoding_id == TT_MS_ID_BIG_5)
        append_legacy_name(record, CP_BIG5, &name);
    else
        append_utf16_name(record, &name);
    if (name.size && !has_in_any_case(names, name.data))
        gg_names_add(names, name.data);
    gg_buffer_free(&name);
}

static void add_names_in(FT_Face ft, FT_UShort kind, bool english, struct gg_names *names)
{
    for (FT_UInt i = 0; i < FT_Get_Sfnt_Name_Count(ft); i++) {
        FT_SfntName record;
        if (FT_Get_Sfnt_Name(ft, i, &record) == 0 && record.platform_id == TT_PLATFORM_MICROSOFT &&
            record.name_id == kind &&
            (PRIMARYLANGID(record.language_id) == LANG_ENGLISH) == english)
            add_name(&record, names);
    }
}

static void add_names(FT_Face ft, FT_UShort kind, struct gg_names *names)
{
    add_names_in(ft, kind, true, names);
    add_names_in(ft, kind, false, names);
}

/* ---- Faces ---- */

static int oddness(FT_Face ft)
{
    enum { REGULAR_WEIGHT = 400, NORMAL_WIDTH = 5, STEP = 100, SLANTED = 1000 };
    /* The tables of a variable font describe its default instance, which may be the thinnest. */
    if (FT_IS_NAMED_INSTANCE(ft))
        return ft->style_name && strcmp(ft->style_name, "Regular") == 0 ? 0 : SLANTED;
    int slant = ft->style_flags & FT_STYLE_FLAG_ITALIC ? SLANTED : 0;
    const TT_OS2 *metrics = FT_Get_Sfnt_Table(ft, FT_SFNT_OS2);
    if (!metrics)
        return slant;
    return slant + abs(metrics->usWeightClass - REGULAR_WEIGHT) +
           STEP * abs(metrics->usWidthClass - NORMAL_WIDTH);
}

static void add_face(FT_Face ft, const char *path, int index, struct gg_installed_faces *faces)
{
    struct gg_installed_face face = {gg_strdup(path), index, .oddness = oddness(ft)};
    add_names(ft, TT_NAME_ID_TYPOGRAPHIC_FAMILY, &face.families);
    if (FT_IS_NAMED_INSTANCE(ft) && ft->style_name) {
        /* The other names in the table are the default instance's. */
        gg_names_add(&face.styles, ft->style_name);
    } else {
        add_names(ft, TT_NAME_ID_FONT_FAMILY, &face.families);
        add_names(ft, TT_NAME_ID_TYPOGRAPHIC_SUBFAMILY, &face.styles);
        add_names(ft, TT_NAME_ID_FONT_SUBFAMILY, &face.styles);
        add_names(ft, TT_NAME_ID_FULL_NAME, &face.full_names);
    }
    if (!face.families.count && ft->family_name)
        gg_names_add(&face.families, ft->family_name);
    faces->items = gg_grow(faces->items, faces->count, sizeof face);
    faces->items[faces->count++] = face;
}

/* A file has one face or more, and a face of a variable font has instances too. */
static void add_file(FT_Library library, const struct gg_file *file,
                     struct gg_installed_faces *faces)
{
    for (FT_Long face = 0, face_count = 1; face < face_count; face++) {
        for (FT_Long instance = 0, last = 0; instance <= last; instance++) {
            FT_Long index = instance << INSTANCE_SHIFT | face;
            FT_Face ft;
            if (FT_New_Memory_Face(library, file->data, (FT_Long)file->size, index, &ft) != 0)
                break;
            if (FT_IS_SFNT(ft)) {
                face_count = ft->num_faces;
                last = ft->style_flags >> INSTANCE_SHIFT;
                add_face(ft, file->name, (int)index, faces);
            }
            FT_Done_Face(ft);
        }
    }
}

void gg_installed_faces_read(const struct gg_names *paths, struct gg_installed_faces *faces)
{
    FT_Library library;
    if (FT_Init_FreeType(&library) != 0)
        return;
    for (size_t i = 0; i < paths->count; i++) {
        struct gg_file file;
        struct gg_error ignored = {0};
        if (gg_os_map(paths->items[i], GG_MAX_FILE_BYTES, &file, &ignored))
            add_file(library, &file, faces);
        gg_os_unload(&file);
    }
    FT_Done_FreeType(library);
}

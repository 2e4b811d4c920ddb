#include "font/face.h"

#include FT_BDF_H
#include FT_MULTIPLE_MASTERS_H
#include <strings.h>

#include "text/unicode.h"

/* ---- The file ---- */

/* sfnt is the container of TrueType and OpenType fonts. */
static bool is_sfnt(const struct gg_file *file)
{
    if (file->size >= 4 && memcmp(file->data, "\0\1\0\0", 4) == 0)
        return true;
    return gg_file_starts_with(file, "OTTO") || gg_file_starts_with(file, "true");
}

bool gg_face_recognise(const struct gg_file *file)
{
    /* TTC, WOFF, WOFF2, PCF, BDF, and Type 1 as text and as binary. */
    static const char *const signatures[] = {"ttcf",      "wOFF", "wOF2",  "\1fcp",
                                             "STARTFONT", "%!PS", "\x80\1"};
    for (size_t i = 0; i < GG_COUNT(signatures); i++)
        if (gg_file_starts_with(file, signatures[i]))
            return true;
    return is_sfnt(file);
}

/* Four bytes. Past the end of the file it is the largest number, so that any check of it fails. */
static uint64_t number_at(const struct gg_file *file, uint64_t offset, bool big_endian)
{
    if (offset + 4 > file->size)
        return UINT32_MAX;
    uint64_t number = 0;
    for (uint64_t i = 0; i < 4; i++)
        number = number << 8 | file->data[offset + (big_endian ? i : 3 - i)];
    return number;
}

/* PCF: a signature, a count, then {type, format, size, offset} for each table. The last table's
 * stated size is padded, so only where it starts can be checked. */
static bool is_pcf_cut_short(const struct gg_file *file)
{
    uint64_t tables = number_at(file, 4, false);
    uint64_t last_offset = number_at(file, 8 + 16 * tables - 4, false);
    return last_offset >= file->size;
}

/* sfnt: a header of 12 bytes with a 16-bit count, then {tag, sum, offset, size} for each table. */
static bool is_sfnt_cut_short(const struct gg_file *file, uint64_t header)
{
    uint64_t tables = number_at(file, header + 4, true) >> 16;
    for (uint64_t entry = header + 12; tables > 0; tables--, entry += 16)
        if (number_at(file, entry + 8, true) + number_at(file, entry + 12, true) > file->size)
            return true;
    return false;
}

/* FreeType ignores a table that runs off the end of the file, and draws something without it. */
static bool is_cut_short(const struct gg_file *file, long index)
{
    if (gg_file_starts_with(file, "\1fcp"))
        return is_pcf_cut_short(file);
    /* A collection lists where each face's header is, from byte 12 on. */
    if (gg_file_starts_with(file, "ttcf"))
        return is_sfnt_cut_short(file, number_at(file, 12 + 4 * (uint64_t)(index & 0xFFFF), true));
    return is_sfnt(file) && is_sfnt_cut_short(file, 0);
}

static bool open_index(struct gg_face *face, const struct gg_file *file, long index,
                       struct gg_error *error)
{
    if (face->ft)
        FT_Done_Face(face->ft);
    face->ft = NULL;
    FT_Error fault =
        FT_New_Memory_Face(face->library, file->data, (FT_Long)file->size, index, &face->ft);
    if (is_cut_short(file, index))
        return gg_fail(error, "%s is cut short; get a whole copy of the font", file->name);
    if (fault)
        return gg_fail(error, "%s is a cut or damaged font (FreeType's error 0x%02X)", file->name,
                       (unsigned)fault);
    return true;
}

/* ---- Faces and styles ---- */

/* In FreeType's index, the number of a variable font's named instance stands above the face's. */
enum { INSTANCE_SHIFT = 16 };

static const char *or_empty(const char *name)
{
    return name ? name : "";
}

/* By its style alone, or with its family in front. */
static bool has_style(FT_Face ft, const char *name)
{
    const char *after_family = gg_name_after(name, or_empty(ft->family_name));
    return gg_name_is_like(name, or_empty(ft->style_name)) ||
           (after_family && gg_name_is_like(after_family, or_empty(ft->style_name)));
}

/* The default is opened as the plain face, as fontconfig lists it, so that all its names give one
 * result. */
static bool is_default_instance(FT_Face ft)
{
    FT_Fixed axes[64]; /* FreeType zeroes those that the font lacks */
    if (FT_Get_Var_Blend_Coordinates(ft, GG_COUNT(axes), axes) != 0)
        return true;
    for (size_t i = 0; i < GG_COUNT(axes); i++)
        if (axes[i])
            return false;
    return true;
}

/* The index of the open face or of its instance that has this style, or -1. Notes the styles that
 * it passes over. Afterwards the face must be opened again. */
static long find_style(FT_Face ft, const char *name, struct gg_names *others)
{
    long number = ft->face_index & 0xFFFF, instances = ft->style_flags >> INSTANCE_SHIFT;
    /* A variable font's own style, instance 0, is often called Regular whatever its weight. */
    for (long i = instances ? 1 : 0; i <= instances; i++) {
        if (i && FT_Set_Named_Instance(ft, (FT_UInt)i) != 0)
            continue;
        if (has_style(ft, name))
            return is_default_instance(ft) ? number : i << INSTANCE_SHIFT | number;
        if (ft->style_name)
            gg_names_add_once(others, ft->style_name);
    }
    return -1;
}

/* A variable font's default instance may be its thinnest. */
static bool choose_regular(struct gg_face *face, const struct gg_file *file, struct gg_error *error)
{
    if (!FT_HAS_MULTIPLE_MASTERS(face->ft))
        return true;
    struct gg_names others = {0};
    long index = find_style(face->ft, "Regular", &others);
    gg_names_free(&others);
    return open_index(face, file, index < 0 ? 0 : index, error);
}

static bool choose_face(struct gg_face *face, const struct gg_file *file, const char *which,
                        struct gg_error *error)
{
    long count = face->ft->num_faces, index;
    if (gg_parse_number(which, 0, INT32_MAX, &index) && (index & 0xFFFF) < count)
        return index == 0 || open_index(face, file, index, error); /* 0 is open already */

    /* Any face's family counts before any face's style. */
    struct gg_buffer choices = {0};
    bool ok = true;
    index = -1;
    for (long i = 0; ok && index < 0 && i < count; i++) {
        ok = open_index(face, file, i, error);
        const char *family = ok ? or_empty(face->ft->family_name) : "";
        index = ok && strcasecmp(family, which) == 0 ? i : -1;
        gg_buffer_printf(&choices, "%s%ld (%s)", i ? ", " : "", i, family);
    }
    struct gg_names styles = {0};
    for (long i = 0; ok && index < 0 && i < count; i++) {
        ok = open_index(face, file, i, error);
        index = ok ? find_style(face->ft, which, &styles) : -1;
    }
    gg_buffer_puts(&choices, styles.count ? ", " : "");
    gg_names_join(&styles, &choices);
    if (ok && index < 0)
        ok = gg_fail(error, "%s has no face or style '%s'; choose from %s", file->name, which,
                     gg_buffer_text(&choices));
    gg_names_free(&styles);
    gg_buffer_free(&choices);
    return ok && open_index(face, file, index, error);
}

/* ---- Its encoding ---- */

/* A BDF or PCF font names its encoding in CHARSET_REGISTRY and CHARSET_ENCODING. */
static bool use_registry(struct gg_face *face, const char *name, struct gg_error *error)
{
    static const struct {
        const char *registry, *encoding;
        bool seven_bit;
    } known[] = {
        {"GB2312", "GB2312", true},       {"GBK", "GBK", false},       {"GB13000", "GBK", false},
        {"GB18030", "GBK", false},        {"BIG5", "BIG5", false},     {"JISX0208", "EUC-JP", true},
        {"JISX0201", "SHIFT_JIS", false}, {"KSC5601", "EUC-KR", true}, {"KSX1001", "EUC-KR", true},
        {"ISO646", "ASCII", false},
    };
    const char *variant = NULL, *registry = NULL;
    FT_Get_BDF_Charset_ID(face->ft, &variant, &registry);
    if (!registry || !*registry || gg_word_index("FontSpecific Unicode", registry) >= 0) {
        FT_UInt index;
        bool goes_past_ascii = FT_Get_Next_Char(face->ft, 0x7F, &index) != 0;
        bool says_unicode = registry && *registry == 'U';
        if (goes_past_ascii && !says_unicode)
            gg_warn(error, "%s does not name its CHARSET_REGISTRY, and is read as Unicode", name);
        return true;
    }
    /* Others are spelt as iconv spells them, either whole (KOI8-R) or in their second part
     * (Microsoft-CP1251). */
    char encoding[128];
    snprintf(encoding, sizeof encoding, "%s-%s", registry, variant ? variant : "");
    for (size_t i = 0; i < GG_COUNT(known); i++) {
        if (strncasecmp(registry, known[i].registry, strlen(known[i].registry)) == 0) {
            snprintf(encoding, sizeof encoding, "%s", known[i].encoding);
            face->seven_bit = known[i].seven_bit;
        }
    }
    face->codec = gg_codec_new(encoding);
    if (!face->codec && variant)
        face->codec = gg_codec_new(variant);
    if (!face->codec)
        return gg_fail(error,
                       "%s is keyed by '%s', an encoding that is not known; use a Unicode font",
                       name, encoding);
    return true;
}

static bool choose_charmap(struct gg_face *face, const char *name, struct gg_error *error)
{
    static const struct {
        FT_Encoding tag;
        const char *encoding;
    } known[] = {
        {FT_ENCODING_UNICODE, NULL},    {FT_ENCODING_PRC, "GBK"},
        {FT_ENCODING_BIG5, "BIG5"},     {FT_ENCODING_SJIS, "CP932"},
        {FT_ENCODING_WANSUNG, "CP949"}, {FT_ENCODING_JOHAB, "JOHAB"},
        {FT_ENCODING_MS_SYMBOL, NULL},  {FT_ENCODING_APPLE_ROMAN, "MACINTOSH"},
    };
    for (size_t i = 0; i < GG_COUNT(known); i++) {
        if (FT_Select_Charmap(face->ft, known[i].tag) == 0) {
            face->codec = known[i].encoding ? gg_codec_known(known[i].encoding) : NULL;
            return true;
        }
    }
    if (FT_IS_SFNT(face->ft) || !face->ft->num_charmaps ||
        FT_Set_Charmap(face->ft, face->ft->charmaps[0]) != 0)
        return gg_fail(error, "%s has no character map that can be used", name);
    return use_registry(face, name, error);
}

bool gg_face_open(struct gg_face *face, const struct gg_file *file, const char *which,
                  struct gg_error *error)
{
    *face = (struct gg_face){0};
    if (FT_Init_FreeType(&face->library) != 0)
        return gg_fail(error, "FreeType cannot start");
    if (!open_index(face, file, 0, error))
        return false;
    bool chosen = which ? choose_face(face, file, which, error) : choose_regular(face, file, error);
    return chosen && choose_charmap(face, file->name, error);
}

void gg_face_close(struct gg_face *face)
{
    gg_codec_free(face->codec);
    if (face->library)
        FT_Done_FreeType(face->library); /* and its faces */
}

static FT_UInt look_up(const struct gg_face *face, uint32_t code)
{
    uint32_t value = face->codec ? gg_codec_encode(face->codec, code) : code;
    if (!value)
        return 0;
    FT_UInt index = FT_Get_Char_Index(face->ft, value);
    if (!index && face->seven_bit && value >= 0xA1A1 && value <= 0xFFFF)
        index = FT_Get_Char_Index(face->ft, value & 0x7F7F);
    /* Windows' symbol fonts keep their glyphs in the private use area. */
    if (!index && face->ft->charmap->encoding == FT_ENCODING_MS_SYMBOL && value <= 0xFF)
        index = FT_Get_Char_Index(face->ft, 0xF000 + value);
    return index;
}

FT_UInt gg_face_index(const struct gg_face *face, uint32_t code)
{
    FT_UInt index = look_up(face, code);
    if (index || gg_code_twin(code) == code)
        return index;
    return look_up(face, gg_code_twin(code));
}

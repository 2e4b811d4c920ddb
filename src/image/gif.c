/* GIF, through giflib's record-by-record interface: DGifSlurp() would hold every frame at once.
 * The file is walked twice: first to count and check the frames, then to draw them. */
#include <gif_lib.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "image/pixels.h"

enum { PALETTE_SIZE = 256, MS_PER_DELAY_UNIT = 10 };
/* An early edition of the standard gave DISPOSE_PREVIOUS this number, and browsers honour it. */
enum { OLD_DISPOSE_PREVIOUS = 4 };

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

struct reader {
    const struct gg_file *file;
    const struct gg_frame_taker *taker;
    struct gg_error *error;

    /* Of the walk that is under way. */
    GifFileType *gif;
    size_t position;
    bool ran_out;
    size_t frame_number;
    GraphicsControlBlock control; /* of the next frame */

    /* What the first walk finds. */
    int width, height;
    size_t frame_count;
    uint64_t dots;
    size_t clear_codes;

    /* What the second draws on. */
    struct gg_image canvas;
    struct gg_colour *previous; /* the canvas before this frame, if the frame is to be undone */
    GifPixelType *row;
};

static bool fail_as_damaged(const struct reader *reader, int giflib_error)
{
    if (reader->ran_out)
        return gg_fail(reader->error, "%s is a cut or damaged GIF: it ends early",
                       reader->file->name);
    return gg_fail(reader->error, "%s is a cut or damaged GIF: %s", reader->file->name,
                   GifErrorString(giflib_error));
}

/* Takes what a call of giflib returned. */
static bool succeeded(const struct reader *reader, int result)
{
    return result == GIF_OK || fail_as_damaged(reader, reader->gif->Error);
}

/* ---- Walking the records ---- */

static int read_bytes(GifFileType *gif, GifByteType *bytes, int count)
{
    struct reader *reader = gif->UserData;
    if ((size_t)count > reader->file->size - reader->position) {
        reader->ran_out = true;
        return 0;
    }
    memcpy(bytes, reader->file->data + reader->position, (size_t)count);
    reader->position += (size_t)count;
    return count;
}

static bool read_extension(struct reader *reader)
{
    int kind;
    GifByteType *block; /* its length, then its bytes */
    if (!succeeded(reader, DGifGetExtension(reader->gif, &kind, &block)))
        return false;
    if (kind == GRAPHICS_EXT_FUNC_CODE &&
        (!block || DGifExtensionToGCB(block[0], block + 1, &reader->control) != GIF_OK))
        return fail_as_damaged(reader, D_GIF_ERR_WRONG_RECORD);
    while (block)
        if (!succeeded(reader, DGifGetExtensionNext(reader->gif, &block)))
            return false;
    return true;
}

/* Is called after a frame's header, and reads the frame's data. */
typedef bool frame_visitor(struct reader *reader);

static bool read_frame(struct reader *reader, frame_visitor *visit)
{
    if (DGifGetImageHeader(reader->gif) != GIF_OK) /* it calls any fault a failure to read */
        return fail_as_damaged(reader, D_GIF_ERR_IMAGE_DEFECT);
    if (!visit(reader))
        return false;
    reader->frame_number++;
    reader->control = no_control;
    return true;
}

/* The trailer is required: without it, a file cannot be told from one cut between frames. */
static bool read_records(struct reader *reader, frame_visitor *visit)
{
    const struct gg_file *file = reader->file;
    for (;;) {
        /* Some programs end a record's blocks twice. */
        while (reader->position < file->size && file->data[reader->position] == 0)
            reader->position++;
        GifRecordType type;
        if (!succeeded(reader, DGifGetRecordType(reader->gif, &type)))
            return false;
        if (type == TERMINATE_RECORD_TYPE)
            return true;
        if (!(type == EXTENSION_RECORD_TYPE ? read_extension(reader) : read_frame(reader, visit)))
            return false;
    }
}

static bool walk(struct reader *reader, frame_visitor *visit)
{
    reader->position = 0;
    reader->frame_number = 0;
    reader->control = no_control;
    int giflib_error = D_GIF_ERR_NOT_GIF_FILE;
    reader->gif = DGifOpen(reader, read_bytes, &giflib_error);
    if (!reader->gif)
        return fail_as_damaged(reader, giflib_error);
    bool ok = read_records(reader, visit);
    DGifCloseFile(reader->gif, NULL);
    return ok;
}

static const ColorMapObject *colour_map_of(const GifFileType *gif)
{
    return gif->Image.ColorMap ? gif->Image.ColorMap : gif->SColorMap;
}

/* ---- The first walk: checking ---- */

/* Goes through a frame's LZW codes without expanding them, for two things that giflib lets pass: a
 * code that is not yet defined, and a flood of clear codes, for each of which it wipes a table. */
static bool check_codes(struct reader *reader)
{
    int bits_per_index = reader->file->data[reader->position - 1]; /* the header's last byte */
    int clear_code = 1 << bits_per_index, end_code = clear_code + 1;
    int highest = end_code;
    for (;;) {
        int code;
        if (DGifGetLZCodes(reader->gif, &code) != GIF_OK) {
            /* The blocks may stop without an end code. Drawing shows whether dots are missing. */
            bool blocks_ended = reader->gif->Error == D_GIF_ERR_IMAGE_DEFECT;
            return blocks_ended || fail_as_damaged(reader, reader->gif->Error);
        }
        if (code < 0) /* the end code */
            return true;
        if (code > highest)
            return fail_as_damaged(reader, D_GIF_ERR_IMAGE_DEFECT);
        highest = code == clear_code ? end_code : highest + 1;
        if (code == clear_code && ++reader->clear_codes > GG_MAX_GIF_CLEAR_CODES)
            return gg_fail(reader->error,
                           "%s is a GIF past the limit of time for reading it; save it again with "
                           "another program",
                           reader->file->name);
    }
}

static bool check_frame(struct reader *reader)
{
    const GifFileType *gif = reader->gif;
    const GifImageDesc *frame = &gif->Image;
    const char *name = reader->file->name;
    if (reader->frame_number == 0) {
        reader->width = gif->SWidth ? gif->SWidth : frame->Left + frame->Width;
        reader->height = gif->SHeight ? gif->SHeight : frame->Top + frame->Height;
        if (!gg_image_check_size(reader->width, reader->height, name, reader->error))
            return false;
    }
    /* What reaches past the screen is not shown, but must still be expanded. */
    reader->dots += (uint64_t)gg_max(reader->width, frame->Width) *
                    (uint64_t)gg_max(reader->height, frame->Height);
    reader->frame_count++;
    if (reader->frame_count > GG_MAX_FRAMES || reader->dots > GG_MAX_ANIMATION_DOTS)
        return gg_fail(reader->error,
                       "%s is an animation past the limit of %d frames, or of %zu pixels in all "
                       "its frames; shorten it or scale it down first",
                       name, GG_MAX_FRAMES, GG_MAX_ANIMATION_DOTS);
    if (!colour_map_of(gif))
        return gg_fail(reader->error, "%s is a cut or damaged GIF: it has no palette", name);
    return check_codes(reader);
}

/* ---- The second walk: drawing ---- */

/* An index past the file's palette is black. */
static void make_palette(const struct reader *reader, struct gg_colour palette[PALETTE_SIZE])
{
    const ColorMapObject *map = colour_map_of(reader->gif);
    for (int i = 0; i < PALETTE_SIZE; i++) {
        GifColorType colour = i < map->ColorCount ? map->Colors[i] : (GifColorType){0};
        uint8_t alpha = i == reader->control.TransparentColor ? 0 : 255;
        palette[i] = (struct gg_colour){colour.Red, colour.Green, colour.Blue, alpha};
    }
}

/* The part of the canvas that a row of the frame covers. Returns its length, which may be 0. */
static size_t span_of_row(const struct reader *reader, int row, struct gg_colour **span)
{
    const GifImageDesc *frame = &reader->gif->Image;
    int y = frame->Top + row;
    if (y >= reader->height || frame->Left >= reader->width)
        return 0;
    *span = &reader->canvas.pixels[y * reader->width + frame->Left];
    return (size_t)gg_min(frame->Width, reader->width - frame->Left);
}

static bool draw_rows(struct reader *reader, int first, int step, const struct gg_colour *palette)
{
    const GifImageDesc *frame = &reader->gif->Image;
    const GifPixelType *indices = reader->row;
    for (int row = first; row < frame->Height; row += step) {
        if (!succeeded(reader, DGifGetLine(reader->gif, reader->row, frame->Width)))
            return false;
        struct gg_colour *span = NULL;
        size_t length = span_of_row(reader, row, &span);
        for (size_t x = 0; x < length; x++)
            if (palette[indices[x]].alpha)
                span[x] = palette[indices[x]];
    }
    return true;
}

static bool skip_data(struct reader *reader)
{
    GifByteType *block;
    do {
        if (!succeeded(reader, DGifGetCodeNext(reader->gif, &block)))
            return false;
    } while (block);
    return true;
}

static bool draw(struct reader *reader)
{
    static const struct {
        int first, step;
    } interlaced[] = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};
    const GifImageDesc *frame = &reader->gif->Image;
    if (frame->Width == 0 || frame->Height == 0)
        return skip_data(reader);
    struct gg_colour palette[PALETTE_SIZE];
    make_palette(reader, palette);
    if (!frame->Interlace)
        return draw_rows(reader, 0, 1, palette);
    for (size_t i = 0; i < GG_COUNT(interlaced); i++)
        if (!draw_rows(reader, interlaced[i].first, interlaced[i].step, palette))
            return false;
    return true;
}

/* To transparent: browsers do not use the file's background colour. */
static void erase_frame(struct reader *reader)
{
    for (int row = 0; row < reader->gif->Image.Height; row++) {
        struct gg_colour *span = NULL;
        size_t length = span_of_row(reader, row, &span);
        if (length == 0)
            return;
        memset(span, 0, length * sizeof *span);
    }
}

static bool show_frame(struct reader *reader)
{
    bool is_last = reader->frame_number + 1 == reader->frame_count;
    int disposal = is_last ? DISPOSE_DO_NOT : reader->control.DisposalMode;
    bool undo = disposal == DISPOSE_PREVIOUS || disposal == OLD_DISPOSE_PREVIOUS;
    size_t canvas_bytes = (size_t)reader->width * (size_t)reader->height * sizeof *reader->previous;
    if (undo) {
        if (!reader->previous)
            reader->previous = gg_alloc(canvas_bytes, 1);
        memcpy(reader->previous, reader->canvas.pixels, canvas_bytes);
    }
    if (!draw(reader))
        return false;
    const struct gg_frame_taker *taker = reader->taker;
    if (!taker->take(taker->context, &reader->canvas, reader->frame_number, reader->frame_count,
                     reader->control.DelayTime * MS_PER_DELAY_UNIT, reader->error))
        return false;
    if (undo)
        memcpy(reader->canvas.pixels, reader->previous, canvas_bytes);
    if (disposal == DISPOSE_BACKGROUND)
        erase_frame(reader);
    return true;
}

bool gg_gif_read(const struct gg_file *file, const struct gg_frame_taker *taker,
                 struct gg_error *error)
{
    if (file->size > GG_MAX_GIF_BYTES)
        return gg_fail(
            error, "%s is past the limit of %zu MB for a GIF; shorten it or scale it down first",
            file->name, GG_MAX_GIF_BYTES / GG_MB);
    struct reader reader = {file, taker, .error = error};
    if (!walk(&reader, check_frame))
        return false;
    if (reader.frame_count == 0)
        return gg_fail(error, "%s is a cut or damaged GIF: it has no picture", file->name);
    if (!gg_image_allocate(&reader.canvas, reader.width, reader.height, file->name, error))
        return false;
    reader.row = gg_alloc(UINT16_MAX, sizeof *reader.row); /* as wide as a frame can be */
    bool ok = walk(&reader, show_frame);
    free(reader.row);
    free(reader.previous);
    free(reader.canvas.pixels);
    return ok;
}

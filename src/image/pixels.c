#include "image/pixels.h"

#include "base/alloc.h"
#include "base/bounds.h"

bool gg_image_check_size(int64_t width, int64_t height, const char *name, struct gg_error *error)
{
    if (width < 1 || height < 1)
        return gg_fail(error, "%s is damaged: it claims to be %lldx%lld", name, (long long)width,
                       (long long)height);
    if (width > GG_MAX_IMAGE_PX || height > GG_MAX_IMAGE_PX ||
        (size_t)(width * height) > GG_MAX_IMAGE_DOTS)
        return gg_fail(error,
                       "%s is %lldx%lld, past the limit of %d pixels a side and %zu "
                       "in all; scale it down first",
                       name, (long long)width, (long long)height, GG_MAX_IMAGE_PX,
                       GG_MAX_IMAGE_DOTS);
    return true;
}

bool gg_image_allocate(struct gg_image *image, int64_t width, int64_t height, const char *name,
                       struct gg_error *error)
{
    if (!gg_image_check_size(width, height, name, error))
        return false;
    *image = (struct gg_image){(int)width, (int)height,
                               gg_alloc((size_t)(width * height), sizeof *image->pixels)};
    return true;
}

core_sources += files(
  'art.c',
  'bmp.c',
  'cells.c',
  'colours.c',
  'dither.c',
  'exif.c',
  'gif.c',
  'image.c',
  'jpeg.c',
  'pixels.c',
  'png.c',
  'threshold.c',
)

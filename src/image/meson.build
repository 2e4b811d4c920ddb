core_sources += files(
  'art.c',
  'bmp.c',
  'image.c',
  'pixels.c',
  'png.c',
  'threshold.c',
)

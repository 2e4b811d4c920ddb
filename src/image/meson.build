core_sources += files(
  'art.c',
  'bmp.c',
  'image.c',
  'png.c',
)

core_sources += files(
  'art.c',
  'bdf.c',
  'bdf_subset.c',
  'builtin.c',
  'face.c',
  'font.c',
  'freetype.c',
  'hex.c',
  'hinting.c',
  'hzk.c',
  'rasterizer.c',
  'strike.c',
)

core_sources += files(
  'bitmap.c',
  'fit.c',
  'glyph.c',
  'pictures.c',
  'reduce.c',
  'scale.c',
  'thin.c',
  'turn.c',
)

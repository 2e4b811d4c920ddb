core_sources += files(
  'bitmap.c',
  'colour.c',
  'fit.c',
  'glyph.c',
  'letter.c',
  'pictures.c',
  'reduce.c',
  'reduce_weights.c',
  'scale.c',
  'thin.c',
  'turn.c',
)

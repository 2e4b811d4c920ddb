test_sources += files(
  'art_test.c',
  'builtin_test.c',
  'fit_test.c',
  'font_test.c',
  'image_test.c',
  'reduce_test.c',
)

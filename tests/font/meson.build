test_sources += files(
  'bdf_test.c',
  'builtin_sweep_test.c',
  'builtin_test.c',
  'emoji_test.c',
  'font_for_test.c',
  'font_test.c',
  'styles_test.c',
)

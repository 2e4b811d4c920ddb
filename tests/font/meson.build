test_sources += files(
  'builtin_test.c',
  'font_test.c',
)

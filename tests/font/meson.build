test_sources += files(
  'builtin_sweep_test.c',
  'builtin_test.c',
  'font_test.c',
)

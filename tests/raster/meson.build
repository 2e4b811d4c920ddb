test_sources += files(
  'fit_test.c',
  'reduce_test.c',
)

test_sources += files(
  'reduce_test.c',
)

test_sources += files(
  'layout_test.c',
)

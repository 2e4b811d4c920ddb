test_sources += files(
  'layout_test.c',
  'slots_test.c',
)

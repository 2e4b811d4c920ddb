test_sources += files(
  'colour_test.c',
  'convert_test.c',
  'guess_test.c',
  'reading_test.c',
  'roundtrip_test.c',
  'shapes_test.c',
)

test_sources += files(
  'charset_test.c',
  'codec_test.c',
  'encoding_test.c',
  'sources_test.c',
  'stamp_test.c',
  'unicode_test.c',
)

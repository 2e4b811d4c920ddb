test_sources += files(
  'art_test.c',
  'image_test.c',
  'png_test.c',
)

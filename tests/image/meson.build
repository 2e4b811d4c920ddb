test_sources += files(
  'art_test.c',
  'colour_test.c',
  'gif_test.c',
  'image_test.c',
  'jpeg_test.c',
  'png_test.c',
)

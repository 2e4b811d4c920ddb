# The programs in readers/ are built by the tests, each time with another font.
test_sources += files(
  'fonts.c',
  'glyphs_test.c',
  'grey_test.c',
  'limits_test.c',
  'line_test.c',
  'lvgl_test.c',
  'marks_test.c',
  'micropython_test.c',
  'parola_test.c',
  'vlw_test.c',
)

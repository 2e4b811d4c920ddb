windows_test_sources = files(
  'zip_test.c',
)

windows_test_sources = files(
  'batch.c',
  'batch_test.c',
  'console_test.c',
  'files_test.c',
  'fonts_test.c',
  'zip_test.c',
)

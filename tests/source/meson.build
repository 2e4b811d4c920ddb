test_sources += files(
  'expression_test.c',
  'parse_test.c',
  'token_test.c',
)

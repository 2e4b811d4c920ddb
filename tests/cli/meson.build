test_sources += files(
  'backup_test.c',
  'build_test.c',
  'docs_test.c',
  'language_test.c',
  'no_effect_test.c',
  'output_test.c',
  'turns_test.c',
  'usage_test.c',
)

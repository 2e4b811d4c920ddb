test_sources += files(
  'care_test.c',
  'counts_test.c',
  'own_tables_test.c',
  'random_test.c',
  'shapes_test.c',
)

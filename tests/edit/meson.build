test_sources += files(
  'care_test.c',
  'own_tables_test.c',
  'shapes_test.c',
)

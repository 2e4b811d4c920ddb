test_sources += files(
  'library_test.c',
  'random_test.c',
  'run_job.c',
  'sign_test.c',
)

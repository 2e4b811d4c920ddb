job_sources += files(
  'files.c',
  'fonts.c',
  'inputs.c',
)

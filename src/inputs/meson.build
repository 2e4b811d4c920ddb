job_sources += files(
  'fonts.c',
  'inputs.c',
)

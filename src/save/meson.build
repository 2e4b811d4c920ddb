job_sources += files(
  'backup.c',
  'depfile.c',
  'outputs.c',
)

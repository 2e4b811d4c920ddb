job_sources += files(
  'backup.c',
  'depfile.c',
  'growth.c',
  'outputs.c',
  'pctolcd_text.c',
)

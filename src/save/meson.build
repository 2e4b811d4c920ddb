job_sources += files(
  'backup.c',
  'depfile.c',
  'outputs.c',
  'pctolcd_text.c',
)

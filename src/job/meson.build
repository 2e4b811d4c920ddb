job_sources += files(
  'check.c',
  'check_pictures.c',
  'convert.c',
  'ini.c',
  'job.c',
  'no_effect.c',
  'presets.c',
)

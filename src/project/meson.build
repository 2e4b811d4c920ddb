job_sources += files(
  'exclude.c',
  'keil.c',
  'literal.c',
  'literal_reader.c',
  'lvgl_icons.c',
  'old_fonts.c',
  'source_filter.c',
  'sources.c',
)

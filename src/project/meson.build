job_sources += files(
  'access.c',
  'exclude.c',
  'font_strings.c',
  'keil.c',
  'literal.c',
  'literal_reader.c',
  'lvgl_icons.c',
  'meaning.c',
  'neighbours.c',
  'reader.c',
  'sources.c',
  'uses.c',
)

core_sources += files(
  'escape.c',
  'number.c',
  'scanner.c',
  'token.c',
)

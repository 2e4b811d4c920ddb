core_sources += files(
  'chars.c',
  'charset.c',
  'codec.c',
  'detect.c',
  'encoding.c',
  'escape.c',
  'literal.c',
  'literal_reader.c',
  'scanner.c',
  'sources.c',
  'token.c',
  'unicode.c',
)

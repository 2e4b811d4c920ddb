core_sources += files(
  'chars.c',
  'charset.c',
  'codec.c',
  'detect.c',
  'encoding.c',
  'lexer.c',
  'literal.c',
  'sources.c',
  'unicode.c',
)

core_sources += files(
  'alloc.c',
  'buffer.c',
  'error.c',
  'names.c',
)

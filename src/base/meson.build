core_sources += files(
  'alloc.c',
  'buffer.c',
  'catalog.c',
  'error.c',
  'names.c',
)

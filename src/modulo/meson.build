core_sources += files(
  'layout.c',
  'slots.c',
  'table.c',
)

job_sources += files(
  'draw.c',
  'glyph_warnings.c',
  'keys.c',
  'line.c',
  'old_table.c',
  'sign.c',
  'table_builder.c',
  'tables.c',
  'vendor.c',
)

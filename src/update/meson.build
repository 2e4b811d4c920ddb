core_sources += files(
  'columns.c',
  'comment.c',
  'counts.c',
  'edits.c',
  'form.c',
  'index_string.c',
  'pointers.c',
  'spelling.c',
  'target.c',
  'update.c',
)

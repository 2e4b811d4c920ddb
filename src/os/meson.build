core_sources += files(
  'posix/converter.c',
  'posix/files.c',
  'posix/fonts.c',
  'posix/terminal.c',
  'posix/threads.c',
)

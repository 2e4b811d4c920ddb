core_sources += files(
  'posix/files.c',
  'posix/fonts.c',
  'posix/terminal.c',
  'posix/threads.c',
)

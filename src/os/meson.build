core_sources += files(
  'files.c',
  'paths.c',
  'save.c',
  'wildcards.c',
)

posix_sources = files(
  'posix/arguments.c',
  'posix/command.c',
  'posix/converter.c',
  'posix/faults.c',
  'posix/files.c',
  'posix/fonts.c',
  'posix/interrupts.c',
  'posix/paths.c',
  'posix/terminal.c',
  'posix/threads.c',
)

# Emscripten acts as POSIX, with its files in memory.
web_sources = files(
  'none/arguments.c',
  'none/converter.c',
  'none/fonts.c',
  'none/threads.c',
  'posix/command.c',
  'posix/faults.c',
  'posix/files.c',
  'posix/interrupts.c',
  'posix/paths.c',
  'posix/terminal.c',
)

windows_sources = files(
  'none/converter.c',
  'windows/command.c',
  'windows/console.c',
  'windows/faces.c',
  'windows/faults.c',
  'windows/files.c',
  'windows/fonts.c',
  'windows/interrupts.c',
  'windows/libc.c',
  'windows/paths.c',
  'windows/terminal.c',
  'windows/threads.c',
  'windows/wide.c',
)

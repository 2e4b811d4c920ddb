cli_sources = files(
  'args.c',
  'cmd_traps.c',
  'garbled.c',
  'help.c',
  'language.c',
  'options.c',
  'preview.c',
  'progress.c',
  'request.c',
  'save.c',
  'terminal.c',
  'wrap.c',
)
cli = static_library('cli', cli_sources, c_args: strict, dependencies: core_dep)
cli_dep = declare_dependency(link_with: cli, dependencies: job_dep)

if not for_web
  glyphgen = executable('glyphgen', 'main.c', platform_resources, c_args: strict,
    dependencies: cli_dep, install: true)
endif

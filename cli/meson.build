cli_sources = files(
  'args.c',
  'decode.c',
  'depfile.c',
  'draw.c',
  'help.c',
  'ini.c',
  'inputs.c',
  'keys.c',
  'maker.c',
  'options.c',
  'outputs.c',
  'presets.c',
  'preview.c',
  'progress.c',
  'remarks.c',
  'settings.c',
  'tables.c',
  'terminal.c',
  'vendor.c',
)
cli = static_library('cli', cli_sources, c_args: strict, dependencies: core_dep)
cli_dep = declare_dependency(link_with: [cli, formats], dependencies: core_dep)

glyphgen = executable('glyphgen', 'main.c', c_args: strict, dependencies: cli_dep, install: true)

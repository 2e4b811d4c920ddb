criterion = dependency('criterion', required: get_option('tests'))
if not criterion.found()
  subdir_done()
endif

test_includes = include_directories('.')
test_sources = files('support/command.c', 'support/picture.c')
subdir('text')
subdir('raster')
subdir('image')
subdir('font')
subdir('modulo')
subdir('formats')
subdir('job')
subdir('cli')
subdir('fuzz')
subdir('decode')
subdir('libraries')
subdir('examples')
subdir('release')

tests = executable('tests', test_sources, include_directories: test_includes,
  c_args: [
    '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
    '-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
  ],
  dependencies: [cli_dep, criterion])
test('all', tests, depends: glyphgen, timeout: 0)

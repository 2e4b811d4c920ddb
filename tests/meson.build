criterion = dependency('criterion', required: get_option('tests'))
if not criterion.found()
  subdir_done()
endif

test_includes = include_directories('.')
test_sources = files('support/command.c', 'support/picture.c', 'support/summary.c')
subdir('text')
subdir('source')
subdir('raster')
subdir('image')
subdir('font')
subdir('modulo')
subdir('formats')
subdir('job')
subdir('cli')
subdir('fuzz')
subdir('decode')
subdir('edit')
subdir('libraries')
subdir('examples')
subdir('release')
subdir('windows')

test_flags = [
  '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  '-DBUILD_ROOT="@0@"'.format(meson.project_build_root()),
]
tests = executable('tests', test_sources, include_directories: test_includes, c_args: test_flags,
  dependencies: [cli_dep, criterion])
test('all', tests, depends: glyphgen, timeout: 0)

# The same tests, and those that only the .exe can pass. windows/run.sh runs this.
executable('windows-tests', windows_test_sources, objects: tests.extract_all_objects(recursive: false),
  include_directories: test_includes, c_args: test_flags, dependencies: [cli_dep, criterion],
  build_by_default: false)

project('glyphgen', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.60',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
add_project_arguments('-D_GNU_SOURCE', '-DGG_VERSION="@0@"'.format(meson.project_version()),
  language: 'c')

# The type check on the source. CI makes these errors.
strict = ['-Wpedantic', '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes',
  '-Wvla', '-Wwrite-strings']
includes = include_directories('.', 'src')

subdir('src')
subdir('formats')
subdir('src/job')
subdir('cli')
subdir('packaging')
subdir('tests')

install_man('man/glyphgen.1')

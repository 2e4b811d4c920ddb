project('glyphgen', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.60',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
defines = ['-D_GNU_SOURCE', '-DGG_VERSION="@0@"'.format(meson.project_version())]
add_project_arguments(defines, language: 'c')

for_windows = host_machine.system() == 'windows'
for_web = host_machine.system() == 'emscripten'
if for_windows
  add_project_arguments('-include', 'os/windows/libc.h', language: 'c')
endif

# The type check on the source. CI makes these errors.
strict = ['-Wpedantic', '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes',
  '-Wvla', '-Wwrite-strings']
includes = include_directories('.', 'src')

subdir('src')
subdir('formats')

# These stand on the formats.
job_sources = []
subdir('src/job')
subdir('src/project')
subdir('src/inputs')
subdir('src/tables')
subdir('src/save')
subdir('src/edit')
job = static_library('job', job_sources, c_args: strict, dependencies: core_dep)
job_dep = declare_dependency(link_with: [job, formats], dependencies: core_dep)

platform_resources = []
if for_windows
  subdir('packaging/windows')
endif
subdir('cli')
if for_web
  subdir('web')
elif not for_windows
  subdir('packaging')
  subdir('tests')
  install_man('man/glyphgen.1')
endif

core_sources = []
subdir('base')
subdir('os')
subdir('text')
subdir('raster')
subdir('image')
subdir('font')
subdir('modulo')
subdir('decode')
subdir('update')
subdir('preview')

portable_libraries = ['freetype2', 'libpng', 'zlib']
posix_libraries = portable_libraries + ['fontconfig', 'iconv', 'threads']
system_libraries = [cc.find_library('m', required: false)]
foreach name : for_windows ? portable_libraries : posix_libraries
  system_libraries += dependency(name, include_type: 'system')
endforeach
core = static_library('core', core_sources, for_windows ? windows_sources : posix_sources,
  c_args: strict, include_directories: includes, dependencies: system_libraries)

# The built-in fonts are baked into C, by a program that reads them as --font would. It runs on the
# machine that builds, so a cross build compiles the library for that one too.
bake_core = core
bake_libraries = system_libraries
if meson.is_cross_build()
  add_languages('c', native: true)
  bake_libraries = []
  foreach name : posix_libraries
    bake_libraries += dependency(name, native: true)
  endforeach
  bake_core = static_library('native_core', core_sources, posix_sources, native: true,
    c_args: defines, include_directories: includes, dependencies: bake_libraries,
    override_options: ['optimization=0'])
endif
bake = executable('bake', 'font/bake.c', native: meson.is_cross_build(), c_args: strict,
  include_directories: includes, link_with: bake_core, dependencies: bake_libraries)
x11 = get_option('x11_fonts')
baked_sources = []
foreach font : [
  # name, file, package, then bake's HEIGHT ASCENT HEADROOM LAST_CODE BORDER
  ['unifont', get_option('unifont'), 'unifont', ['16', '14', '0', '10FFFF', 'plain']],
  ['song12', get_option('wqy_font'), 'xfonts-wqy', ['12', '10', '0', 'FFFF', 'bordered']],
  ['song24', x11 / 'gb24st.pcf.gz', 'xfonts-base', ['24', '21', '0', 'FFFF', 'plain']],
  ['6x8', x11 / 'clR6x8.pcf.gz', 'xfonts-base', ['8', '7', '0', '7E', 'plain']],
  ['8x8', x11 / 'clR8x8.pcf.gz', 'xfonts-base', ['8', '7', '0', '7E', 'plain']],
  ['6x12', x11 / '6x12.pcf.gz', 'xfonts-base', ['12', '10', '2', 'FF', 'plain']],
  ['12x24', x11 / '12x24.pcf.gz', 'xfonts-base', ['24', '21', '0', 'FF', 'plain']],
]
  found = import('fs').is_file(font[1])
  if not found
    warning('@0@ is missing (Debian package @1@): this build will refuse the sizes that need it'
      .format(font[1], font[2]))
  endif
  baked_sources += custom_target(output: 'baked_@0@.c'.format(font[0]), capture: true,
    command: [bake, 'gg_baked_' + font[0], font[3], found ? files(font[1]) : []])
endforeach
baked_sources += custom_target(output: 'baked_chinese.c', capture: true,
  command: [python, files('base/bake_catalog.py'), 'gg_chinese', files('../po/zh_CN.po')])
baked = static_library('baked', baked_sources, include_directories: includes)

core_dep = declare_dependency(link_with: [core, baked], include_directories: includes,
  dependencies: system_libraries)

core_sources = []
subdir('base')
subdir('os')
subdir('text')
subdir('raster')
subdir('image')
subdir('font')
subdir('modulo')
subdir('source')
subdir('decode')
subdir('preview')

portable_libraries = ['freetype2', 'libjpeg', 'libpng', 'zlib']
posix_libraries = portable_libraries + ['fontconfig', 'iconv', 'threads']
system_libraries = [cc.find_library('m', required: false)]
foreach name : for_windows or for_web ? portable_libraries : posix_libraries
  system_libraries += dependency(name, include_type: 'system')
endforeach
# Only some systems give giflib a pkg-config file.
giflib = dependency('libgif', required: false, include_type: 'system')
system_libraries += giflib.found() ? giflib : cc.find_library('gif')
platform_sources = posix_sources
if for_windows
  platform_sources = windows_sources
elif for_web
  platform_sources = web_sources
endif
core = static_library('core', core_sources, platform_sources,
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
  giflib = dependency('libgif', required: false, native: true)
  native_cc = meson.get_compiler('c', native: true)
  bake_libraries += giflib.found() ? giflib : native_cc.find_library('gif')
  bake_core = static_library('native_core', core_sources, posix_sources, native: true,
    c_args: defines, include_directories: includes, dependencies: bake_libraries,
    override_options: ['optimization=0'])
endif
bake = executable('bake', 'font/bake.c', native: meson.is_cross_build(), c_args: strict,
  include_directories: includes, link_with: bake_core, dependencies: bake_libraries)
x11 = get_option('x11_fonts')
noto = get_option('noto_fonts')
clean6 = x11 / 'clR6x8.pcf.gz'
clean8 = x11 / 'clR8x8.pcf.gz'
fixed12 = x11 / '6x12.pcf.gz'
sony24 = x11 / '12x24.pcf.gz'
song13 = import('fs').parent(get_option('wqy_font')) / 'wenquanyi_10pt.pcf'
# What font/role.c takes for text, less ASCII, the accents that combine, and the rarest.
alphabets = 'A0-2DF,370-482,48A-52F,1E00-1EFF,2010-2027,2030-203A,20A0-20BF'
more_text = alphabets + ',2122,2126,2212'
more_and_symbols = alphabets + ',2100-23FF,25A0-27BF'
fixed_codes = '0-7E,' + more_and_symbols
# GB2312's symbols that Unifont draws narrow, or misplaces, or makes by stretching ASCII.
symbols16 = 'A0-2DF,2010-245F,25A0-2642,3001-3005,FF01-FFE5'
baked_sources = []
foreach font : [
  # name, bake's FONT and MODEL, package, then bake's HEIGHT ASCENT HEADROOM CODES BORDER
  ['unifont', [get_option('unifont')], 'unifont', ['16', '14', '0', '0-10FFFF', 'plain']],
  ['symbols16', [x11 / 'gb16st.pcf.gz'], 'xfonts-base', ['16', '14', '0', symbols16, 'plain']],
  # WenQuanYi's infinity sign is cut off at the right. It and its sibling come from the next size.
  ['song12', [get_option('wqy_font')], 'xfonts-wqy',
    ['12', '10', '0', '0-221C,221F-FFFF', 'bordered']],
  ['symbols12', [song13], 'xfonts-wqy', ['12', '10', '0', '221D-221E', 'plain']],
  ['song24', [x11 / 'gb24st.pcf.gz'], 'xfonts-base', ['24', '21', '0', '0-FFFF', 'plain']],
  ['6x8', [clean6], 'xfonts-base', ['8', '7', '0', '0-7E', 'plain']],
  ['6x8_more', [fixed12, clean6], 'xfonts-base', ['8', '7', '0', more_and_symbols, 'plain']],
  ['8x8', [clean8], 'xfonts-base', ['8', '7', '0', '0-7E', 'plain']],
  # With the comparisons, whose bars would merge if they were reduced.
  ['8x8_more', [fixed12, clean8], 'xfonts-base',
    ['8', '7', '0', more_text + ',2260-226F', 'plain']],
  ['6x12', [fixed12], 'xfonts-base', ['12', '10', '2', fixed_codes, 'plain']],
  ['6x13', [x11 / '6x13.pcf.gz'], 'xfonts-base', ['13', '11', '0', fixed_codes, 'plain']],
  ['7x14', [x11 / '7x14.pcf.gz'], 'xfonts-base', ['14', '12', '0', fixed_codes, 'plain']],
  # Sony's micro sign is italic, and its guillemets are as tall as brackets.
  ['12x24', [sony24], 'xfonts-base', ['24', '21', '0', '0-AA,AC-B4,B6-BA,BC-FF', 'plain']],
  ['12x24_more', [noto / 'NotoSerif-Regular.ttf', sony24], 'fonts-noto-core',
    ['24', '21', '0', more_text, 'plain']],
]
  found = true
  foreach path : font[1]
    found = found and import('fs').is_file(path)
  endforeach
  if not found
    warning('@0@ is missing (Debian package @1@): this build will refuse the sizes that need it'
      .format(' or '.join(font[1]), font[2]))
  endif
  baked_sources += custom_target(output: 'baked_@0@.c'.format(font[0]), capture: true,
    command: [bake, 'gg_baked_' + font[0], font[3], found ? files(font[1]) : []])
endforeach

hb_subset = find_program('hb-subset', native: true, required: false)
foreach part : [
  # name, file, package
  ['chinese', get_option('noto_cjk_font'), 'fonts-noto-cjk'],
  ['letters', noto / 'NotoSans-Regular.ttf', 'fonts-noto-core'],
  ['mono', noto / 'NotoSansMono-Regular.ttf', 'fonts-noto-mono'],
]
  found = hb_subset.found() and import('fs').is_file(part[1])
  if not found
    warning('@0@ or hb-subset is missing (Debian packages @1@, libharfbuzz-bin):'
      .format(part[1], part[2]), 'this build will refuse what needs builtin-sans')
  endif
  baked_sources += custom_target(output: 'baked_sans_@0@.c'.format(part[0]), capture: true,
    command: [python, files('font/bake_outlines.py'), part[0],
      found ? [hb_subset, files(part[1])] : []])
endforeach
baked_sources += custom_target(output: 'baked_chinese.c', capture: true,
  command: [python, files('base/bake_catalog.py'), 'gg_chinese', files('../po/zh_CN.po')])
baked = static_library('baked', baked_sources, include_directories: includes)

core_dep = declare_dependency(link_with: [core, baked], include_directories: includes,
  dependencies: system_libraries)

core_sources += files(
  'chars.c',
  'charset.c',
  'code_page.c',
  'codec.c',
  'detect.c',
  'encoding.c',
  'stamp.c',
  'unicode.c',
  'utf.c',
  'words.c',
)

# Tables are baked by Python, which Meson brings, so that a cross build needs no second compiler.
python = [find_program('python3', native: true), '-B']
unicode_data = get_option('unicode_data')
if not import('fs').is_file(unicode_data / 'UnicodeData.txt')
  error('@0@ lacks the Unicode Character Database: install unicode-data, or set -Dunicode_data'
    .format(unicode_data))
endif

core_sources += custom_target(output: 'baked_properties.c', capture: true,
  command: [python, files('bake_properties.py'), unicode_data],
  depend_files: ['baking.py', unicode_data / 'Blocks.txt'])

charmaps = get_option('charmaps')
if not import('fs').is_file(charmaps / 'GB18030.gz')
  error('@0@ lacks the charmaps of glibc: install locales, or set -Dcharmaps'.format(charmaps))
endif

core_sources += custom_target(output: 'baked_code_pages.c', capture: true,
  command: [python, files('bake_code_pages.py'), charmaps],
  depend_files: ['baking.py', charmaps / 'GB18030.gz'])

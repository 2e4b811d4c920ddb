version_parts = meson.project_version().split('.')
resource_script = configure_file(input: 'glyphgen.rc.in', output: 'glyphgen.rc', configuration: {
  'VERSION': meson.project_version(),
  'VERSION_NUMBERS': ','.join(version_parts) + ',0',
})
platform_resources += import('windows').compile_resources(resource_script,
  depend_files: 'glyphgen.manifest', include_directories: include_directories('.'))

job_sources = files(
  'backup.c',
  'check.c',
  'convert.c',
  'depfile.c',
  'draw.c',
  'glyph_warnings.c',
  'ini.c',
  'inputs.c',
  'job.c',
  'keys.c',
  'no_effect.c',
  'old_table.c',
  'outputs.c',
  'presets.c',
  'source_filter.c',
  'table_builder.c',
  'tables.c',
  'update_report.c',
  'update_table.c',
  'vendor.c',
)
job = static_library('job', job_sources, c_args: strict, dependencies: core_dep)
job_dep = declare_dependency(link_with: [job, formats], dependencies: core_dep)

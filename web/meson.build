engine = executable('engine', 'bridge.c', 'json.c', 'report.c', c_args: strict,
  dependencies: cli_dep, link_args: [
    '--no-entry',
    '-sENVIRONMENT=worker',
    '-sMODULARIZE=1',
    '-sEXPORT_NAME=createEngine',
    '-sASSERTIONS=0',
    '-sDYNAMIC_EXECUTION=0',
    '-sEXPORTED_FUNCTIONS=_bridge_call',
    '-sEXPORTED_RUNTIME_METHODS=ccall,FS',
    '-sALLOW_MEMORY_GROWTH=1',
    '-sINITIAL_MEMORY=33554432',
    '-sTOTAL_STACK=8388608', # as on Linux
  ])

# esbuild only joins the modules and drops their types. ./dev lint checks them.
modules = files(
  'art.ts',
  'aside.ts',
  'controls.ts',
  'diagram.ts',
  'dom.ts',
  'editor.ts',
  'engine.ts',
  'files.ts',
  'grid.ts',
  'job.ts',
  'language.ts',
  'messages.ts',
  'open.ts',
  'output.ts',
  'panel.ts',
  'protocol.ts',
  'shell.ts',
  'status.ts',
  'store.ts',
  'view.ts',
)
scripts = []
foreach name : ['main', 'worker']
  scripts += custom_target(input: name + '.ts', output: name + '.js', depend_files: modules,
    capture: true, command: [find_program('esbuild', native: true), '@INPUT@', '--bundle',
      '--target=es2022', '--charset=utf8', '--log-level=warning'])
endforeach

libraries = import('fs').parent(import('fs').parent(meson.get_external_property('pkg_config_libdir')))
custom_target(input: ['page.html', 'page.css', scripts, engine], output: 'glyphgen.html',
  capture: true, build_by_default: true,
  depend_files: ['../packaging/licences.py', '../docs/licences.md', '../LICENSE'],
  command: [python, '-B', files('../packaging/pack_page.py'), libraries, '@INPUT@'])

completions = executable('completions', 'completions.c', c_args: strict, dependencies: cli_dep)
foreach shell : [
  ['bash', 'glyphgen', 'bash-completion/completions'],
  ['zsh', '_glyphgen', 'zsh/site-functions'],
  ['fish', 'glyphgen.fish', 'fish/vendor_completions.d'],
]
  custom_target(output: shell[1], command: [completions, shell[0]], capture: true, install: true,
    install_dir: get_option('datadir') / shell[2])
endforeach

install_data('../LICENSE', '../docs/licences.md', install_dir: get_option('datadir') / 'doc/glyphgen')

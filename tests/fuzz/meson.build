test_sources += files('replay_test.c', 'targets.c')

if get_option('fuzz')
  executable('fuzz', 'main.c', 'targets.c', include_directories: test_includes,
    link_args: '-fsanitize=fuzzer', dependencies: cli_dep)
endif

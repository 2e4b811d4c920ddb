test_sources += files('sim.c', 'led_test.c', 'display_test.c', 'folders_test.c', 'rom_test.c')

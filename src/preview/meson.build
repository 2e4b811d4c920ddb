core_sources += files('sheet.c', 'strip.c')

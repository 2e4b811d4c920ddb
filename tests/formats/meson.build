test_sources += files(
  'a51_test.c',
  'c_test.c',
  'driver_test.c',
  'esp8266_test.c',
  'export_test.c',
  'lookup_test.c',
  'pctolcd_test.c',
)

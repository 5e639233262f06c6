# The tests of the built program are in tests/program, and './run tests' runs them with pytest.
cmocka = dependency('cmocka', required: get_option('tests'))
if cmocka.found()
  foreach name : ['if97', 'iapws95', 'fluids', 'peabody', 'goodenough', 'inverse', 'quick',
                  'edges', 'figures', 'api', 'solver']
    test(name, executable('test_' + name, 'unit/test_@0@.c'.format(name), 'unit/support.c',
      link_args: name == 'solver' ? ['-Wl,--wrap=malloc,--wrap=calloc'] : [],
      c_args: [posix, '-Wno-unused-parameter'], dependencies: [core_dep, cmocka]), timeout: 600)
  endforeach
  shared_module('faults', 'faults/faults.c', c_args: posix, override_options: 'b_sanitize=none')
endif

executable('bench_states', 'bench/states.c', c_args: posix, dependencies: core_dep,
  build_by_default: false)

executable('bench_library', 'bench/library.c', c_args: posix,
  dependencies: [steamtab_dep, cc.find_library('m')], build_by_default: false)

# Without the option it is only compiled, so that the linters see it.
if get_option('fuzz')
  executable('fuzz', 'fuzz/parsers.c', dependencies: core_dep, link_args: '-fsanitize=fuzzer')
else
  static_library('fuzz', 'fuzz/parsers.c', dependencies: core_dep, build_by_default: false)
endif

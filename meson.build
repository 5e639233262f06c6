project('steamtab', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release'])

cc = meson.get_compiler('c')
public_headers = include_directories('include')

# No fused multiply-add: every machine must round alike, and so print the same digits.
add_project_arguments('-Wconversion', '-Wshadow', '-ffp-contract=off', '-fno-math-errno',
  '-Wno-psabi',  # vectors are passed only to functions that are inlined
  language: 'c')
posix = '-D_XOPEN_SOURCE=700'
if get_option('b_sanitize') != 'none'
  add_project_arguments('-DSTEAMTAB_SANITIZE', '-fno-sanitize-recover=all', language: 'c')
endif

in_browser = host_machine.cpu_family() == 'wasm32'

system = host_machine.system() == 'windows' ? 'windows' : 'posix'
if in_browser
  system = 'browser'
elif system == 'windows'
  # mingw's isnan() and isfinite() are macros that set this warning off at every use.
  add_project_arguments('-Wno-float-conversion', language: 'c')
endif

library_objects = []
if get_option('library_sources') != ''
  subdir('packaging/libraries')
endif
subdir('fonts')
subdir('templates')
subdir('src')
if in_browser
  subdir_done()
endif

install_headers('include/steamtab/steamtab.h', subdir: 'steamtab')
install_man('docs/steamtab.1')
install_data('tools/completion.bash', rename: 'steamtab',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions')
install_data('LICENSE', install_dir: get_option('datadir') / 'doc' / 'steamtab')
import('pkgconfig').generate(libsteamtab,
  description: 'States of water and steam, and books of steam tables')

steamtab_dep = declare_dependency(link_with: libsteamtab, include_directories: public_headers)
meson.override_dependency('steamtab', steamtab_dep)
meson.override_find_program('steamtab', steamtab)

if not meson.is_subproject()
  subdir('tests')
endif

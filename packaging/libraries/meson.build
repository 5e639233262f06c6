# Our libraries, compiled from their sources. Debian has no build of them for WebAssembly or Windows,
# and a wheel must carry its own.
fs = import('fs')
sources = get_option('library_sources')

groups = {
  'libharu/src': ['3dmeasure', 'annotation', 'array', 'binary', 'boolean', 'catalog', 'destination',
    'dict', 'doc', 'doc_png', 'encoder', 'encoder_utf', 'encrypt', 'encryptdict', 'error', 'exdata',
    'ext_gstate', 'font', 'font_cid', 'font_tt', 'font_type1', 'fontdef', 'fontdef_base14',
    'fontdef_cid', 'fontdef_tt', 'fontdef_type1', 'gstate', 'image', 'image_ccitt', 'image_png',
    'info', 'list', 'mmgr', 'name', 'namedict', 'null', 'number', 'objects', 'outline', 'page_label',
    'page_operator', 'pages', 'real', 'streams', 'string', 'u3d', 'utils', 'xref'],
  'libxlsxwriter/src': ['app', 'chart', 'chartsheet', 'comment', 'content_types', 'core', 'custom',
    'drawing', 'format', 'hash_table', 'metadata', 'packager', 'relationships', 'shared_strings',
    'styles', 'table', 'theme', 'utility', 'vml', 'workbook', 'worksheet', 'xmlwriter'],
  'libdeflate/lib': ['adler32', 'crc32', 'deflate_compress', 'utils', 'zlib_compress',
    'x86/cpu_features', 'arm/cpu_features'],
  'zlib': ['adler32', 'crc32', 'deflate', 'inffast', 'inflate', 'inftrees', 'trees', 'zutil'],
  'zlib/contrib/minizip': ['ioapi', 'unzip', 'zip'],
  'expat/expat/lib': ['xmlparse', 'xmlrole', 'xmltok'],
}

own_flags = ['-w', '-Wno-error', '-D_GNU_SOURCE', '-DUSE_NO_MD5', '-DNOCRYPT', '-DNOUNCRYPT',
  '-DUSE_FILE32API', '-ffile-prefix-map=@0@/='.format(sources)]
if system == 'posix'
  groups += {'libxlsxwriter/third_party/tmpfileplus': ['tmpfileplus']}
else
  # See src/system/scratch.h.
  own_flags += ['-DUSE_STANDARD_TMPFILE', '-include', meson.current_source_dir() / 'own_files.h']
endif

if in_browser
  # expat mixes it into the seed of its hashes, and WASI has no processes.
  own_flags += '-Dgetpid=rand'
endif

library_files = []
foreach folder, names : groups
  foreach name : names
    library_files += sources / folder / (folder == 'libharu/src' ? 'hpdf_' : '') + name + '.c'
  endforeach
endforeach

configure_file(output: 'hpdf_config.h',
  configuration: {'LIBHPDF_HAVE_NOPNGLIB': true, 'LIBHPDF_HAVE_UNISTD_H': true})
configure_file(output: 'expat_config.h', configuration: {
  'BYTEORDER': 1234, 'XML_CONTEXT_BYTES': 1024, 'XML_DTD': true, 'XML_POOR_ENTROPY': true})

header_flags = ['-DUSE_SYSTEM_MINIZIP', '-DXML_STATIC', '-DLIBDEFLATE_STATIC']
foreach folder : ['libharu/include', 'libxlsxwriter/include', 'libdeflate', 'zlib', 'zlib/contrib',
                  'expat/expat/lib', 'headers']
  header_flags += '-isystem' + sources / folder
endforeach

built_libraries = declare_dependency(compile_args: header_flags,
  include_directories: include_directories('.', is_system: true))

# Their objects are linked, and not the archive, since wasm-ld knows no groups of archives.
library_objects = static_library('libraries', library_files, c_args: own_flags,
  dependencies: built_libraries, gnu_symbol_visibility: 'hidden', pic: not in_browser,
  override_options: ['c_std=gnu11', 'werror=false', 'optimization=' + (in_browser ? 's' : '2')],
  build_by_default: false).extract_all_objects(recursive: false)

licences = []
foreach name, file : {'libharu': 'libharu/README', 'libxlsxwriter': 'libxlsxwriter/License.txt',
                      'libdeflate': 'libdeflate/COPYING', 'zlib and minizip': 'zlib/LICENSE',
                      'expat': 'expat/expat/COPYING', 'stb': '/usr/share/doc/libstb-dev/copyright'}
  if fs.is_file(sources / file)
    licences += '== @0@ ==\n\n@1@'.format(name, fs.read(sources / file))
  elif not file.startswith('/')
    error('the licence of @0@ is not at @1@'.format(name, file))
  endif
endforeach
library_licences = configure_file(input: 'licences.in', output: 'licences.txt',
  configuration: {'LICENCES': '\n'.join(licences)})

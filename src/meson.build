# The registries. A name here compiles its file (or its folder of models/), and enters what that
# defines in the program's list: 'flash' must define FLASH_KIND, and 'if97' IF97_FORMULATION.
kinds = ['saturated', 'sublimation', 'superheated', 'compressed', 'single_phase', 'entropy',
  'steam_rate', 'flash', 'evaporation', 'throttling']
charts = ['mollier', 'ts', 'ph', 'pv', 'tv', 'property', 'deviation']
formats = {'text': 'emit', 'csv': 'emit', 'pdf': 'emit', 'tex': 'emit/latex', 'xlsx': 'emit',
  'svg': 'emit'}
commands = ['book', 'table', 'state', 'states', 'chart', 'convert', 'constants', 'diff', 'check', 'proof',
  'fit', 'list', 'init', 'calculator']
formulations = {
  'davis': ['davis'],
  'goodenough': ['equations', 'goodenough', 'line'],
  'goodenough_trial': ['trial'],
  'heck': ['heck'],
  'helmholtz': ['helmholtz', 'outline', 'terms'],
  'iapws95': ['iapws95', 'ice'],
  'if97': ['direct', 'fast', 'formulas', 'if97', 'plain', 'region3', 'region4', 'scattered',
    'workings'],
  'ifc67': ['equations', 'ifc67'],
  'keenan1969': ['keenan1969'],
  'linde': ['linde'],
  'marks': ['marks'],
  'mollier1906': ['mollier1906'],
  'nbs1984': ['nbs1984'],
  'peabody': ['chain', 'peabody'],
  'regnault': ['regnault'],
  'vapor': ['vapor'],
  'zeuner': ['zeuner'],
}

# All the other sources.
folders = {
  'base': ['controls', 'csv_field', 'decimals', 'decode', 'inifile', 'job', 'letters', 'names',
    'number', 'paths', 'records', 'rich', 'roots', 'templates', 'text'],
  'system': ['backup', 'files', 'output', 'sink'],
  'units': ['ambiguous', 'compose', 'parse', 'parts', 'quantity', 'units'],
  'models': ['constants', 'landmarks', 'mesh', 'model', 'registry', 'sanity', 'working'],
  'models/shared': ['biot', 'borrowed_line', 'clapeyron', 'dielectric', 'equilibrium', 'fluid',
    'helmholtz', 'potential', 'scattered', 'transport'],
  'solve': ['answers', 'isobar', 'lines', 'patch', 'quick', 'scan', 'solve', 'start', 'trial'],
  'book': ['ambient', 'book', 'column_list', 'columns', 'grid', 'language', 'misreadings',
    'plant_sections', 'press', 'properties', 'settings', 'style'],
  'engine': ['axes', 'calculator', 'example_grids', 'groups', 'isobar', 'kinds', 'lookup', 'matrix',
    'precision', 'rivals', 'row', 'sheet', 'stretches', 'sweep', 'table_keys'],
  'interpolation': ['auto_grid', 'by_hand', 'spots', 'survey'],
  'cycles': ['assumed', 'balance', 'cycle', 'devices', 'flows', 'plant', 'plant_table',
    'states_table', 'stations', 'steps', 'steps_table', 'totals', 'typed'],
  'readings': ['aligned', 'asides', 'cell_formats', 'column_title', 'header_rows', 'header_search',
    'heading_meaning', 'input_columns', 'input_table', 'log', 'log_columns', 'package',
    'printed_heading', 'request', 'sheet_rows', 'word_list', 'workbook', 'workbook_parts'],
  'content': ['account', 'catalogue', 'cautions', 'constants_file', 'content', 'conversions',
    'error_chapter', 'errors', 'exhibit', 'heads', 'how_to_use', 'instructions', 'joins',
    'log_table', 'method', 'notation', 'notes', 'prose', 'references', 'results', 'sources',
    'terms', 'words', 'worked_examples'],
  'type': ['canvas', 'font', 'lettering', 'outline', 'picture', 'sfnt', 'subset', 'truetype',
    'type', 'typeface'],
  'charts': ['axes', 'charts', 'diagram', 'labels', 'lines', 'marks', 'path', 'plot', 'polyline',
    'sites', 'window'],
  'layout': ['compose', 'document', 'flow', 'galleys', 'grids', 'leading', 'matter', 'page_draw',
    'pages', 'panel', 'panel_draw', 'plan', 'remarks', 'running', 'sides', 'tiers', 'widths'],
  'emit': ['calculator_workbook', 'folder', 'formats', 'haru', 'log_text', 'lookup_formulas',
    'lookup_sheet', 'operators', 'packer', 'prose_text', 'spreadsheet', 'workbook_check'],
  'emit/latex': ['engine', 'escape', 'logo', 'longtable', 'pieces', 'prose', 'templates'],
  'analysis': ['accuracy', 'agreement', 'column_faults', 'consistency', 'derived', 'diff', 'errata',
    'excerpt', 'fit', 'least_squares', 'observations', 'printed', 'printed_layout',
    'printed_reader', 'printed_values', 'proof', 'proof_report', 'ranking', 'series',
    'side_effects', 'slips', 'suspects'],
  'api': ['books', 'prepare', 'solver', 'steamtab'],
}

# One interface, and a folder to each system. A browser reads files as POSIX does, and writes none.
systems = {
  'posix': ['posix/aside', 'posix/disk', 'posix/drafts', 'posix/run', 'posix/scratch',
    'posix/terminal'],
  'windows': ['windows/aside', 'windows/disk', 'windows/drafts', 'windows/run', 'windows/scratch',
    'windows/terminal', 'windows/wide'],
  'browser': ['posix/disk', 'posix/run', 'browser/aside', 'browser/output', 'browser/scratch',
    'browser/terminal'],
}
not_in_browser = ['system/backup', 'system/output', 'api/solver', 'api/steamtab']
folders += {'system': folders['system'] + systems[system]}

foreach name, folder : formats
  folders += {folder: folders.get(folder, []) + name}
endforeach

config = {
  'STEAMTAB_SEPARATORS': system == 'windows' ? '"/\\\\"' : '"/"',
  'STEAMTAB_VERSION': '"@0@"'.format(meson.project_version()),
  'STEAMTAB_FONT_FOLDERS': '"@0@"'.format(in_browser ? '/fonts' : ':'.join(font_folders)),
}
foreach registry, names : {'KIND': kinds, 'CHART': charts, 'FORMAT': formats.keys(),
                           'COMMAND': commands, 'FORMULATION': formulations.keys()}
  config += {f'EACH_@registry@(X)': 'X(' + ') X('.join(names).to_upper() + ')'}
endforeach
configure_file(output: 'config.h', configuration: config)

folders += {'engine/kinds': kinds, 'charts': folders['charts'] + charts}
foreach formulation, names : formulations
  folders += {'models' / formulation: names}
endforeach

letters = custom_target('letters', output: 'letters.c',
  command: [find_program('../tools/letters.py'), '@OUTPUT@'])

# Only these may ask anything of the operating system. The rest is compiled as plain C11.
hosted_sources = []
plain_sources = []
foreach folder, names : folders
  foreach name : names
    if in_browser and folder / name in not_in_browser
      continue
    elif folder == 'system'
      hosted_sources += files(folder / name + '.c')
    else
      plain_sources += files(folder / name + '.c')
    endif
  endforeach
endforeach
command_sources = []
foreach name : commands + ['arguments', 'device_list', 'invocation', 'listing', 'program']
  command_sources += files('cli' / name + '.c')
endforeach

private_headers = [public_headers, include_directories('.')]

if get_option('library_sources') != ''
  libraries = [built_libraries]
else
  cc.has_header('stb/stb_truetype.h', required: true)
  libraries = [
    cc.find_library('hpdf', has_headers: ['hpdf.h']),
    dependency('xlsxwriter'),
    dependency('libdeflate'),
    dependency('expat'),
    dependency('minizip'),
  ]
endif

if in_browser
  executable('steamtab', plain_sources, hosted_sources, command_sources, 'cli/main.c',
    embedded_templates, embedded_fonts, letters, c_args: posix, include_directories: private_headers, dependencies: libraries,
    objects: library_objects, name_suffix: 'wasm')
  subdir_done()
endif

libraries += cc.find_library('m')
if system == 'posix'
  libraries += dependency('threads')
  # Here they are only compiled, so that the linters see them.
  static_library('steamtab-browser', 'system/browser/output.c', 'system/browser/scratch.c',
    'system/browser/aside.c', 'system/browser/terminal.c', include_directories: private_headers)
endif

# The command, the tests and the benchmark link all of it. The shared library shows only steamtab.h.
hosted = static_library('steamtab-hosted', hosted_sources, c_args: posix,
  include_directories: private_headers, dependencies: libraries,
  gnu_symbol_visibility: 'hidden', pic: true)
core = static_library('steamtab-core', plain_sources, command_sources, 'cli/result.c',
  embedded_templates, embedded_fonts, letters, c_args: '-DSTEAMTAB_EXPORTS',
  objects: [hosted.extract_all_objects(recursive: false), library_objects],
  include_directories: private_headers, dependencies: libraries,
  gnu_symbol_visibility: 'hidden', pic: true)
core_dep = declare_dependency(link_with: core, include_directories: private_headers,
  dependencies: libraries)

libsteamtab = shared_library('steamtab', objects: core.extract_all_objects(recursive: true),
  dependencies: libraries, install: true,
  kwargs: system == 'windows' ? {} : {'version': meson.project_version()})

steamtab = executable('steamtab', 'cli/main.c', dependencies: core_dep, install: true)

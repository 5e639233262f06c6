configure_file(output: 'config.h', configuration: {
  'STEAMTAB_VERSION': '"@0@"'.format(meson.project_version()),
  'STEAMTAB_FONT_FOLDERS': '"@0@"'.format(':'.join(font_folders)),
})

libraries = [
  cc.find_library('m'),
  cc.find_library('hpdf', has_headers: ['hpdf.h']),
  dependency('inih'),
  dependency('xlsxwriter'),
  dependency('zlib'),
  dependency('threads'),
]

library_sources = files(
  'analysis/accuracy.c', 'analysis/consistency.c', 'analysis/diff.c', 'analysis/fit.c',
  'analysis/observations.c',
  'api/steamtab.c',
  'base/compose.c', 'base/inifile.c', 'base/input.c', 'base/job.c', 'base/names.c',
  'base/number.c', 'base/output.c', 'base/rich.c', 'base/text.c',
  'book/book.c', 'book/chart.c', 'book/choice.c', 'book/columns.c', 'book/grid.c', 'book/shelf.c',
  'book/style.c', 'book/table.c',
  'emit/csv.c', 'emit/emit.c', 'emit/haru.c', 'emit/latex.c', 'emit/latex_escape.c',
  'emit/latex_table.c', 'emit/operators.c', 'emit/pdf.c', 'emit/text.c', 'emit/xlsx.c',
  'engine/interpolation.c', 'engine/lookup.c', 'engine/notes.c', 'engine/prepare.c',
  'engine/sample.c', 'engine/sheet.c', 'engine/sweep.c',
  'layout/canvas.c', 'layout/conversions.c', 'layout/deviations.c', 'layout/diagrams.c',
  'layout/document.c', 'layout/exhibits.c', 'layout/flow.c', 'layout/fonts.c', 'layout/front.c',
  'layout/introduction.c', 'layout/pages.c', 'layout/panel.c', 'layout/panel_draw.c',
  'layout/plot.c', 'layout/prose.c', 'layout/tracks.c', 'layout/truetype.c', 'layout/type.c',
  'models/biot.c', 'models/constants.c', 'models/goodenough.c', 'models/goodenough_line.c',
  'models/inverse.c', 'models/isentrope.c', 'models/model.c', 'models/path.c', 'models/peabody.c',
  'models/peabody_chain.c', 'models/period.c', 'models/potential.c', 'models/registry.c',
  'models/regnault.c', 'models/rivals.c', 'models/sanity.c', 'models/solve.c',
  'models/transport.c', 'models/vapor.c',
  'models/iapws95/equilibrium.c', 'models/iapws95/helmholtz.c', 'models/iapws95/iapws95.c',
  'models/iapws95/ice.c',
  'models/if97/fast.c', 'models/if97/if97.c', 'models/if97/plain.c', 'models/if97/region3.c',
  'models/if97/region4.c',
  'units/parse.c', 'units/units.c',
)

private_headers = [public_headers, include_directories('.')]

# The command, the tests and the benchmark link all of it. The shared library shows only steamtab.h.
core = static_library('steamtab-core', library_sources, embedded_templates,
  include_directories: private_headers, dependencies: libraries,
  gnu_symbol_visibility: 'hidden', pic: true)
core_dep = declare_dependency(link_with: core, include_directories: private_headers,
  dependencies: libraries)

libsteamtab = shared_library('steamtab', objects: core.extract_all_objects(recursive: false),
  dependencies: libraries, version: meson.project_version(), install: true)

steamtab = executable('steamtab', files(
    'cli/arguments.c', 'cli/book.c', 'cli/chart.c', 'cli/check.c', 'cli/constants.c',
    'cli/convert.c', 'cli/diff.c', 'cli/fit.c', 'cli/init.c', 'cli/list.c', 'cli/main.c',
    'cli/state.c', 'cli/table.c', 'cli/terminal.c',
  ), dependencies: core_dep, install: true)

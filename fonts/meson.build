# The fonts come from system packages; README.md in this folder says which style uses which.
fs = import('fs')

families = {
  'fonts-oldstandard': ['OldStandard-Regular.ttf', 'OldStandard-Italic.ttf', 'OldStandard-Bold.ttf'],
  'fonts-sil-charis': ['CharisSIL-Regular.ttf', 'CharisSIL-Italic.ttf', 'CharisSIL-Bold.ttf'],
  'fonts-dejavu-core': ['DejaVuSerif.ttf', 'DejaVuSerif-Bold.ttf'],
  'fonts-dejavu-extra': ['DejaVuSerif-Italic.ttf'],
}

searched = get_option('font_folders')
foreach folder : ['truetype/fonts-oldstandard', 'truetype/charis', 'truetype/dejavu', 'TTF',
                  'truetype', 'dejavu-serif-fonts', 'sil-charis-fonts', 'oldstandard-sfd-fonts']
  searched += '/usr/share/fonts' / folder
endforeach

installed_fonts = get_option('prefix') / get_option('datadir') / 'steamtab' / 'fonts'
font_folders = [installed_fonts]
font_files = []
built_in_fonts = []
carried = get_option('fonts') == 'built-in'
copied = get_option('fonts') == 'installed'

foreach package, faces : families
  foreach face : faces
    home = ''
    foreach folder : searched
      if home == '' and fs.is_file(folder / face)
        home = folder
      endif
    endforeach
    if home == ''
      error('cannot find @0@; install @1@, or name its folder with -Dfont_folders='.format(face, package))
    endif
    font_files += home / face
    if carried
      built_in_fonts += home / face
    elif copied
      install_data(home / face, install_dir: installed_fonts)
    endif
    if home not in font_folders
      font_folders += home
    endif
  endforeach

  licence = '/usr/share/doc' / package / 'copyright'
  if fs.is_file(licence)
    font_files += licence
    if copied
      install_data(licence, rename: 'LICENSE.' + package, install_dir: installed_fonts)
    endif
  else
    warning('the licence of @0@ was not found, and will not be installed beside it'.format(package))
  endif
endforeach

if carried
  font_folders = []
endif
embedded_fonts = custom_target('fonts', output: 'fonts.c',
  command: [find_program('../tools/embed_fonts.py'), '@OUTPUT@', built_in_fonts])

# The web page and the packages carry their licences.
configure_file(input: 'files.in', output: 'files.txt', configuration: {'FILES': '\n'.join(font_files)})

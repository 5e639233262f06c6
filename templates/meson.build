# Every .ini, .tex and .txt file in the folders here is compiled into the program.
embedded_templates = custom_target('templates', output: 'templates.c', depfile: 'templates.d',
  command: [find_program('../tools/embed.py'), '@OUTPUT@', '@DEPFILE@', meson.current_source_dir()])

#!/usr/bin/env python3
"""Compile fonts into the program: embed_fonts.py OUTPUT.c [FONT ...]"""

import json
import sys
from pathlib import Path

SLACK = 1 << 20  # zeros after the last font; see FONT_SLACK in src/type/truetype.h


def main(output: Path, fonts: list[Path]) -> None:
    lines = ['#include "type/built_in_fonts.h"']
    if fonts:
        lines += ["#ifdef _WIN32", '#define SECTION ".section .rdata,\\"dr\\"\\n"',
                  "#define OWN", "#else", '#define SECTION ".section .rodata\\n"',
                  '#define OWN __attribute__((visibility("hidden")))', "#endif"]
        included = "".join(f".balign 8\nfont_{i}:\n.incbin {json.dumps(str(font))}\n"
                           for i, font in enumerate(fonts))
        assembly = f"{included}.zero {SLACK}\n.text\n"
        lines.append(f"__asm__(SECTION {json.dumps(assembly)});")
        lines += [f"extern OWN const unsigned char font_{i}[];" for i in range(len(fonts))]
    rows = "".join(f'{{"{font.name}", font_{i}, {font.stat().st_size}}}, '
                   for i, font in enumerate(fonts))
    lines.append(f"const BuiltInFont BUILT_IN_FONTS[] = {{{rows}{{0, 0, 0}}}};")
    output.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])

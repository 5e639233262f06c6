#!/usr/bin/env python3
"""Pack the web page into one file: page.py BUILD_FOLDER OUTPUT.html

BUILD_FOLDER is Meson's, for web/wasm32.ini; web/node_modules must be installed."""

import base64
import gzip
import hashlib
import html
import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
WEB = ROOT / "web"
LIBRARIES = "packaging/libraries/licences.txt"
LIBRARY_LICENCES = {
    "steamtab": ROOT / "LICENSE",
    "browser_wasi_shim": WEB / "node_modules/@bjorn3/browser_wasi_shim/LICENSE-MIT",
    "fflate": WEB / "node_modules/fflate/LICENSE",
    "wasi-libc": Path("/usr/share/doc/wasi-libc/copyright"),
}


def bundled(name: str) -> str:
    command = [str(WEB / "node_modules/.bin/esbuild"), f"src/{name}.ts", "--bundle", "--minify",
               "--target=es2022", "--log-level=warning"]
    done = subprocess.run(command, cwd=WEB, check=True, stdout=subprocess.PIPE, encoding="utf-8")
    return done.stdout


def asset(kind: str, name: str, data: bytes) -> str:
    packed = base64.b64encode(gzip.compress(data, mtime=0)).decode()
    return (f'<script type="application/gzip" data-kind="{kind}" data-name="{name}">'
            f"{packed}</script>")


def digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def licences(build: Path, font_files: list[Path]) -> str:
    paths = {path.parent.name: path for path in font_files if path.suffix != ".ttf"}
    found = [f"== {name} ==\n\n{path.read_text(encoding='utf-8')}"
             for name, path in (LIBRARY_LICENCES | paths).items() if path.exists()]
    return html.escape("\n".join([*found, (build / LIBRARIES).read_text(encoding="utf-8")]))


def main(build: Path, output: Path) -> None:
    font_files = [Path(line) for line in (build / "fonts/files.txt").read_text().splitlines()]
    style, script = (WEB / "page.css").read_text(encoding="utf-8"), bundled("main")
    assets = [asset("code", "steamtab.wasm", (build / "src/steamtab.wasm").read_bytes()),
              asset("code", "worker.js", bundled("worker").encode()),
              *(asset("font", path.name, path.read_bytes())
                for path in font_files if path.suffix == ".ttf")]
    project = json.loads((build / "meson-info/intro-projectinfo.json").read_text())
    places = {
        "POLICY": f"default-src 'none'; script-src {digest(script)} 'wasm-unsafe-eval'; "
                  f"style-src {digest(style)}; worker-src blob:; img-src data:; "
                  "base-uri 'none'; form-action 'none'",
        "STYLE": style,
        "SCRIPT": script,
        "ASSETS": "\n".join(assets),
        "LICENCES": licences(build, font_files),
        "VERSION": str(project["version"]),
    }
    template = (WEB / "page.html").read_text(encoding="utf-8")
    draft = output.with_suffix(".part")
    draft.write_text(re.sub(r"@([A-Z]+)@", lambda name: places[name[1]], template), "utf-8")
    draft.replace(output)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

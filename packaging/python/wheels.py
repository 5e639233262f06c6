"""Packs the wheels and the zip for Windows: wheels.py BUILD_FOLDER OUTPUT_FOLDER

It is also the backend by which pip builds from the source. The package calls the C library through
ctypes, so one wheel serves every Python 3 of its system."""

from __future__ import annotations

import base64
import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


def stated(file: str, pattern: str) -> str:
    found = re.search(pattern, (ROOT / file).read_text(encoding="utf-8"), re.M)
    assert found, f"{file} has no {pattern}"
    return found[1]


VERSION = stated("meson.build", r"^  version: '(.*)'")
STEM = f"steamtab-{VERSION}"


def metadata() -> str:
    fields = {"Summary": "description = ", "License": r"license = \{text = ",
              "Requires-Python": "requires-python = ", "Requires-Dist": r"dependencies = \["}
    lines = [f"{name}: " + stated("pyproject.toml", f'^{key}"(.*?)"')
             for name, key in fields.items()]
    return "\n".join(["Metadata-Version: 2.1", "Name: steamtab", f"Version: {VERSION}", *lines, ""])


def licences(build: Path) -> bytes:
    """Those of the program, of its fonts, and of any libraries that are compiled in."""
    listed = map(Path, (build / "fonts/files.txt").read_text().splitlines())
    named = {"steamtab": ROOT / "LICENSE",
             **{path.parent.name: path for path in listed if path.suffix != ".ttf"}}
    if (build / "src/steamtab.exe").exists():
        named["mingw-w64"] = Path("/usr/share/doc/mingw-w64-common/copyright")
    texts = [f"== {name} ==\n\n".encode() + path.read_bytes()
             for name, path in named.items() if path.exists()]
    libraries = build / "packaging/libraries/licences.txt"
    return b"\n".join(texts + ([libraries.read_bytes()] if libraries.exists() else []))


def write_zip(path: Path, files: dict[str, bytes]) -> None:
    draft = path.with_suffix(".part")
    with zipfile.ZipFile(draft, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, (2000, 1, 1, 0, 0, 0))
            entry.external_attr = (0o100755 if "/scripts/" in name else 0o100644) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    draft.replace(path)


def platform_tag(build: Path, binaries: list[bytes]) -> str:
    if (build / "src/steamtab.exe").exists():
        return "win_amd64"
    if not (build / "packaging/libraries").exists():
        return re.sub(r"\W", "_", sysconfig.get_platform())
    # With its own libraries it needs only the C library, as new as its newest symbol.
    newest = max(int(minor) for data in binaries for minor in re.findall(rb"GLIBC_2\.(\d+)", data))
    return f"manylinux_2_{newest}_{platform.machine()}"


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def write_wheel(build: Path, folder: Path) -> str:
    windows = (build / "src/steamtab.exe").exists()
    names = ("steamtab.exe", "libsteamtab.dll") if windows else ("steamtab", "libsteamtab.so")
    program, library = ((build / "src" / name).read_bytes() for name in names)
    tag, info = f"py3-none-{platform_tag(build, [program, library])}", f"{STEM}.dist-info"
    files = {f"steamtab/{path.name}": path.read_bytes()
             for path in sorted((HERE / "steamtab").iterdir()) if path.is_file()}
    files[f"steamtab/{names[1]}"] = library
    files[f"{STEM}.data/scripts/{names[0]}"] = program
    files[f"{info}/METADATA"] = metadata().encode()
    files[f"{info}/LICENSES.txt"] = licences(build)
    files[f"{info}/WHEEL"] = (f"Wheel-Version: 1.0\nGenerator: steamtab\nRoot-Is-Purelib: false\n"
                              f"Tag: {tag}\n").encode()
    record = "".join(record_line(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    write_zip(folder / f"{STEM}-{tag}.whl", files)
    return f"{STEM}-{tag}.whl"


def write_windows_zip(build: Path, folder: Path) -> str:
    paths = {"steamtab.exe": build / "src/steamtab.exe",
             "README.txt": ROOT / "packaging/windows/README.txt",
             "library/libsteamtab.dll": build / "src/libsteamtab.dll",
             "library/libsteamtab.dll.a": build / "src/libsteamtab.dll.a",
             "library/steamtab/steamtab.h": ROOT / "include/steamtab/steamtab.h"}
    files = {name: path.read_bytes() for name, path in paths.items()}
    write_zip(folder / f"{STEM}-windows.zip", {**files, "LICENSES.txt": licences(build)})
    return f"{STEM}-windows.zip"


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    return [tool for tool in ("meson", "ninja") if not shutil.which(tool)]


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    """With the system's libraries; docs/install.md names them."""
    environment = dict(os.environ)
    # pip hides the system's Python packages, of which the system's Meson is one.
    if "pip-build-env" not in (shutil.which("meson") or ""):
        environment.pop("PYTHONPATH", None)
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["meson", "setup", build, str(ROOT), "-Dtests=disabled", "-Dfonts=built-in"],
                       check=True, env=environment)
        subprocess.run(["ninja", "-C", build], check=True, env=environment)
        return write_wheel(Path(build), Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    listed = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, check=True, capture_output=True)
    with tarfile.open(Path(sdist_directory) / f"{STEM}.tar.gz", "w:gz") as archive:
        for name in listed.stdout.decode().split("\0")[:-1]:
            archive.add(ROOT / name, f"{STEM}/{name}")
        with tempfile.NamedTemporaryFile() as info:
            Path(info.name).write_text(metadata(), encoding="utf-8")
            archive.add(info.name, f"{STEM}/PKG-INFO")
    return f"{STEM}.tar.gz"


if __name__ == "__main__":
    built, output = Path(sys.argv[1]), Path(sys.argv[2])
    print(output / write_wheel(built, output))
    if (built / "src/steamtab.exe").exists():
        print(output / write_windows_zip(built, output))

"""The packages that './run packages' wrote, each set up away from the checkout."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "program"))
from support import ROOT  # noqa: E402


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def package():
    def only(pattern):
        (path,) = (ROOT / "output").glob(pattern)
        return path
    return only


@pytest.fixture(scope="session")
def wine(tmp_path_factory):
    """A new Windows 10 with nothing installed. One server serves all the tests."""
    os.environ.update(WINEPREFIX=str(tmp_path_factory.mktemp("wine")), WINEDEBUG="-all",
                      LC_ALL="C.UTF-8", WINEDLLOVERRIDES="mscoree,mshtml=")
    quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL,
             "stderr": subprocess.DEVNULL}
    subprocess.run(["wineserver", "--persistent"], check=True, **quiet)
    subprocess.run(["wine", "winecfg", "-v", "win10"], check=True, **quiet)
    yield Path(os.environ["WINEPREFIX"]) / "drive_c"
    subprocess.run(["wineserver", "--kill"], **quiet)


@pytest.fixture(scope="session")
def exe(wine, package):
    """steamtab.exe, with no other file beside it."""
    with zipfile.ZipFile(package("steamtab-*-windows.zip")) as archive:
        return archive.extract("steamtab.exe", wine / "steamtab")

import pytest
from support import BOOKS, run

pytest_plugins = ["web_fixtures"]


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    """A folder for each built-in book, with all its formats."""
    folder = tmp_path_factory.mktemp("books")
    for book in BOOKS:
        assert run("book", book, "-o", folder / book, "-f", "pdf,tex,csv,xlsx").stderr == ""
    return folder

"""Having LibreOffice calculate a workbook, and the rules that any formula of ours keeps to."""

import re
import subprocess
from pathlib import Path

import openpyxl

# All are in Excel 2010 and in LibreOffice.
FUNCTIONS = set("""ABS AND CHOOSE COUNT COUNTBLANK FALSE IF IFERROR INDEX ISBLANK ISNUMBER LN MATCH
    MAX MEDIAN MIN NOT OR ROUND SMALL SQRT SUM SUMPRODUCT TRUE""".split())


def convert(path, kind, folder):
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder,
                    path], check=True, capture_output=True)


def calculated(book):
    """The values of an openpyxl workbook. openpyxl stores none, so they are LibreOffice's own."""
    book.save("typed.xlsx")
    convert("typed.xlsx", "xlsx", "calculated")
    return openpyxl.load_workbook("calculated/typed.xlsx", data_only=True)


def assert_formulas_are_plain(sheet, last_row=None):
    formulas = [cell.value for row in sheet.iter_rows(max_row=last_row) for cell in row
                if cell.data_type == "f"]
    assert formulas
    for formula in formulas:
        assert len(formula) < 8192 and "{" not in formula
        assert set(re.findall(r"([A-Z.]+)\(", formula)) <= FUNCTIONS
        depth = 0
        for letter in formula:
            depth += (letter == "(") - (letter == ")")
            assert 0 <= depth < 64
        assert depth == 0

"""XLSX as input. Those marked `judge` are saved by LibreOffice, and run by './run judges'."""
import csv
import datetime
import io
import subprocess
import zipfile
from pathlib import Path

import iapws
import openpyxl
import pytest

from support import PROGRAM, refused, run

H = f"{iapws.IAPWS97(P=1, T=523.15).h:.2f}"


def plant_workbook():
    book = openpyxl.Workbook()
    book.active.title = "Read me"
    book.active["A1"] = "Exported by the control system"
    sheet = book.create_sheet("Kessel 1")
    for row in (["Boiler house, January"], [], ["Time", "Steam", None, "Load", "Remark"],
                [None, "Pressure [bar]", "Temperature [°C]"],
                [datetime.datetime(2026, 1, 5, 6, 30), 10, 250, 0.75, "a < b & ü"],
                [datetime.date(2026, 1, 6), 10.0, 250, 0.5]):
        sheet.append(row)
    for cells in ("A1:E1", "B3:C3", "A3:A4"):
        sheet.merge_cells(cells)
    sheet["D5"].number_format = sheet["D6"].number_format = "0%"
    return book


def rows_from(file, *flags, status=0):
    done = run("states", file, "--columns", "h", *flags, status=status)
    return list(csv.reader(io.StringIO(done.stdout)))


def check_plant(file):
    header, first, second = rows_from(file, "--sheet", "Kessel 1")
    assert "Steam" in header[2] and "Temperature [°C]" in header[2]
    assert first == ["2026-01-05 06:30:00", "10", "250", "75%", "a < b & ü", H, ""]
    assert second == ["2026-01-06", "10", "250", "50%", "", H, ""]


def test_a_workbook_with_a_title_merged_headings_dates_and_per_cents():
    plant_workbook().save("log.xlsx")
    check_plant("log.xlsx")


def test_dates_may_count_from_1904():
    book = plant_workbook()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.save("log.xlsx")
    check_plant("log.xlsx")


@pytest.mark.judge
def test_a_workbook_saved_by_libreoffice_with_a_formula(tmp_path):
    book = plant_workbook()
    book["Kessel 1"]["C5"] = "=B5*25"
    book.save("log.xlsx")
    for kind in ("xlsx", "xls"):
        subprocess.run(["soffice", f"-env:UserInstallation={tmp_path.as_uri()}/profile",
                        "--headless", "--convert-to", kind, "--outdir", "saved", "log.xlsx"],
                       check=True, capture_output=True)
    check_plant("saved/log.xlsx")
    assert ".xls" in refused("states", "saved/log.xls")


def test_the_sheet_that_was_read_is_told_and_a_wrong_one_refused():
    book = plant_workbook()
    book.move_sheet("Kessel 1", -1)
    book.save("log.xlsx")
    assert "[Kessel 1]: this is the first sheet" in run("states", "log.xlsx").stderr
    assert "Read me" in refused("states", "log.xlsx", "--sheet", "Kessel 2")


def with_sheet(cells, before=""):
    """A workbook whose one sheet is written here, under a header of inline strings."""
    openpyxl.Workbook().save("empty.xlsx")
    header = ('<row><c t="inlineStr"><is><r><t>p </t></r><r><t>[bar]</t></r></is></c>'
              '<c t="inlineStr"><is><t>t [C]</t></is></c></row>')
    sheet = f"{before}<worksheet><sheetData>{header}<row>{cells}</row></sheetData></worksheet>"
    with zipfile.ZipFile("empty.xlsx") as empty:
        with zipfile.ZipFile("log.xlsx", "w", zipfile.ZIP_DEFLATED) as made:
            for name in empty.namelist():
                made.writestr(name, sheet if name.endswith("sheet1.xml") else empty.read(name))
    return "log.xlsx"


def test_inline_strings_and_a_formulas_stored_value():
    file = with_sheet("<c><v>10</v></c><c><f>A2*25</f><v>250.00000000000003</v></c>")
    assert rows_from(file) == [["p [bar]", "t [C]", "h [kJ/kg]", "note"], ["10", "250", H, ""]]


@pytest.mark.parametrize("cell", [
    '<c t="e"><v>#N/A</v></c>', "<c><f>A2*25</f></c>", '<c t="s"><v>99</v></c>'])
def test_an_error_or_a_missing_value_is_no_reading(cell):
    row = rows_from(with_sheet("<c><v>10</v></c>" + cell), status=1)[1]
    assert row[2] == "" and row[3]


@pytest.mark.parametrize("cells, before", [
    ("<c><v>10</v>", ""), ('<c r="XFE2"><v>1</v></c>', ""),
    ("<c><v>&a;</v></c>", '<!DOCTYPE worksheet [<!ENTITY a "10">]>'),
    (f'<c t="str"><v>{"a" * 300_000}</v></c>', "")], ids=lambda text: text[:20])
def test_a_damaged_workbook_is_refused(cells, before):
    done = run("states", with_sheet(cells, before), "-o", "out.csv", status=2)
    assert done.stderr.count("steamtab: ") == 1 and "log.xlsx" in done.stderr


@pytest.mark.parametrize("inside, words", [("Workbook", ".xls"), ("EncryptedPackage", "encrypted")])
def test_an_old_or_encrypted_workbook_is_refused_by_name(inside, words):
    with open("log.xlsx", "wb") as file:
        file.write(bytes.fromhex("d0cf11e0a1b11ae1") + bytes(1016) + inside.encode("utf-16-le"))
    assert words in refused("states", "log.xlsx")


def test_proof_and_fit_read_workbooks():
    book = openpyxl.Workbook()
    book.active.append(["t [C]", "p [kPa]", "h_g [kJ/kg]"])
    for t in range(20, 200, 10):
        steam = iapws.IAPWS97(T=t + 273.15, x=1)
        book.active.append([t, round(steam.P * 1e3, 3), round(steam.h, 1)])
    book.active["C10"] = 2765.6
    book.save("table.xlsx")
    found = run("proof", "table.xlsx", "-f", "csv", status=1).stdout.splitlines()[1:]
    assert found == ["10,h_g [kJ/kg],2765.6,2675.6,figures transposed"]
    assert "Residuals" in run("fit", "table.xlsx", "-o", "vapor.ini").stdout


def with_shared_strings(cells, strings):
    """A log as Excel saves it: its third column has these cells, and its texts are shared."""
    openpyxl.Workbook().save("empty.xlsx")
    with zipfile.ZipFile("empty.xlsx") as empty:
        parts = {name: empty.read(name).decode() for name in empty.namelist()}
    space = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    heads = "".join(f'<c t="s"><v>{index}</v></c>' for index in range(3))
    rows = "".join(f"<row><c><v>10</v></c><c><v>250</v></c>{cell}</row>" for cell in cells)
    parts["xl/worksheets/sheet1.xml"] = (
        f"<worksheet {space}><sheetData><row>{heads}</row>{rows}</sheetData></worksheet>")
    texts = ["<t>p [bar]</t>", "<t>t [C]</t>", "<t>Remark</t>", *strings]
    parts["xl/sharedStrings.xml"] = f"<sst {space}><si>{'</si><si>'.join(texts)}</si></sst>"
    if "sharedStrings" not in parts["xl/_rels/workbook.xml.rels"]:
        parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(
            "</Relationships>",
            '<Relationship Id="s" Target="sharedStrings.xml" Type="http://schemas.openxmlformats'
            '.org/officeDocument/2006/relationships/sharedStrings"/></Relationships>')
    with zipfile.ZipFile("log.xlsx", "w") as package:
        for name, text in parts.items():
            package.writestr(name, text)
    return "log.xlsx"


def test_shared_strings_in_runs_with_phonetics_and_escapes():
    strings = ["<r><t>all </t></r><r><rPr><b/></rPr><t>well</t></r>",
               "<t>東京</t><rPh><t>トウキョウ</t></rPh>", "<t>a_x005F_x0041_b_x0043_</t>", "<t/>"]
    cells = [f'<c t="s"><v>{3 + index}</v></c>' for index in range(len(strings))]
    rows = rows_from(with_shared_strings([*cells, '<c t="b"><v>0</v></c>'], strings))
    assert [row[2:4] for row in rows[1:]] == [
        [text, H] for text in ["all well", "東京", "a_x0041_bC", "", "FALSE"]]


@pytest.mark.parametrize("value, code, shown", [
    (datetime.datetime(2024, 3, 1, 23, 59, 59), "dd.mm.yyyy hh:mm:ss", "2024-03-01 23:59:59"),
    (datetime.date(2100, 12, 31), "[$-407]d. mmmm yyyy", "2100-12-31"),
    (datetime.time(6, 30), "h:mm AM/PM", "06:30:00"),
    (datetime.timedelta(hours=36, minutes=5), "[h]:mm", "36:05:00"),
    (12.5, '0.00 "days"', "12.50"), (12.5, r"0.0\ \h", "12.5"), (0.1234, "0.000%", "12.340%"),
    (12.5, "[Red]0.0", "12.5"), (1e-30, "0.0E+00", "1e-30")])
def test_a_cell_is_read_by_its_format(value, code, shown):
    book = openpyxl.Workbook()
    book.active.append(["p [bar]", "t [C]", "Remark"])
    book.active.append([10, 250, value])
    book.active["C2"].number_format = code
    book.save("log.xlsx")
    assert rows_from("log.xlsx")[1][2:4] == [shown, H]


def test_a_workbook_from_a_pipe_and_a_sheet_by_its_number():
    plant_workbook().save("log.xlsx")
    piped = subprocess.run([PROGRAM, "states", "-", "--sheet", "2", "--columns", "h"], check=True,
                           input=Path("log.xlsx").read_bytes(), capture_output=True)
    assert piped.stdout.decode().count(H) == 2

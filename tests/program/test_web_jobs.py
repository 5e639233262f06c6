"""The web page: each of its jobs, done through the controls."""

import base64
import io
import json
import re
import shlex
import zipfile
from pathlib import Path

import numpy
import pytest
from iapws import IAPWS95, IAPWS97
from PIL import Image, ImageFilter
from selenium.webdriver.common.keys import Keys
from support import BOOKS, pages_of, run, tool, write

pytestmark = pytest.mark.unsanitized


def files_in(archive):
    with zipfile.ZipFile(io.BytesIO(archive)) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def again(page):
    """The same address in a fresh page."""
    return page.open(address=page.driver.current_url)


def test_a_state(page):
    assert f"Enthalpy h {IAPWS97(P=1, T=573.15).h:.2f} kJ/kg" in page.open().text()
    page.type("First value", "150 psig").choose("Second property", "x").type("Second value", "97%")
    page.choose("Units", "si-bar").choose("Chart", "ts")
    p = 164.695949 * 0.00689475729
    assert f"{IAPWS97(P=p, x=0.97).h:.2f} kJ/kg" in page.text() and "two-phase" in page.text()
    assert page.command == 'steamtab state "p=150 psig" x=97% --units si-bar'
    page.until(lambda: page.all("#more table") and page.all("#more svg"))
    assert re.search(rf"IAPWS-95 [^A-Z]* {IAPWS95(P=p, x=0.97).h:.2f} ", page.text("#more table"))
    assert "Goodenough’s equations" in page.text("#more table") and "ether" not in page.text(
        "#more"
    )
    assert "Temperature–Entropy" in page.text("#more svg") and page.all(
        '#more path[stroke-width="1.2"]'
    )
    shown = page.text()
    assert again(page).text() == shown and page.field("Second value").get_property("value") == "97%"
    assert page.field("Chart").get_property("value") == "ts"


def test_a_state_of_wet_steam_alone_gets_the_chart_that_it_has(page):
    page.open("state --p 100 --x 0.5 --model peabody").until(lambda: page.all("#more figcaption"))
    assert "Temperature–Entropy" in page.text("#more svg")
    assert page.type("Second value", "1").command == "steamtab state p=100 x=1 --model peabody"


def test_a_chart_has_fields_for_its_keys(page):
    page.open("table saturated --t 1:300:1 -f svg")
    assert "of 6" in page.text("#pager")
    page.choose("Kind", "chart property").type("Column", "cp").type("Pressure", "1, 10 bar")
    assert "Isobaric specific heat" in page.text() and "10 bar" in page.text()
    assert page.command == 'steamtab chart property --column cp --p "1, 10 bar" -o chart.svg'


def test_a_table(page):
    page.open().go("Table").choose("Kind", "table superheated").choose("Units", "us")
    assert "psia" in page.field("Pressure").get_property("value")
    page.type("Pressure", "1, 2 MPa").type("Temperature", "300, 400 degC").choose("Units", "si")
    page.press("Choose columns").find('.ticks [value="cp"]').click()
    page.settle().choose("Style", "goodenough").choose("Language", "de").choose("Model", "iapws95")
    assert "Überhitzter Dampf" in page.text() and f"{IAPWS95(P=2, T=673.15).cp:.3f}" in page.text()
    native = ["table", "superheated", "--p", "1, 2 MPa", "--t", "300, 400 degC", "--columns", "cp",
              "--model", "iapws95", "--style", "goodenough", "--language", "de"]
    for button, name in [("CSV", "table.csv"), ("LaTeX", "table.tex"), ("SVG", "table.svg")]:
        saved = page.saved(button, name)
        run(*native, "-o", name)
        assert saved == Path(name).read_bytes()
    page.tell(
        "Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"]
    )
    page.press("Copy for a spreadsheet").until(lambda: "Copied" in page.text("#saving"))
    copied = page.run("return navigator.clipboard.readText()")
    assert copied.splitlines() == Path("table.csv").read_text().replace(",", "\t").splitlines()
    shown, command = page.text(), page.command
    assert again(page).text() == shown and page.type("Columns", "cp").command == command


def test_every_kind_and_chart_of_the_registries_is_offered(page):
    page.open().go("Table")
    offered = [
        option.get_property("value")
        for option in page.field("Kind").find_elements("tag name", "option")
    ]
    assert offered == [
        f"{command} {line.split()[0]}"
        for command, what in [("table", "kinds"), ("chart", "charts")]
        for line in run("list", what).stdout.splitlines()
    ]
    for kind in offered:
        assert page.choose("Kind", kind).all("#result svg"), page.text()


def test_a_book_is_edited(page):
    page.open().go("Book").choose("Start from", "pocket")
    assert page.command == "steamtab book pocket -f svg" and "of 2" in page.text("#pager")
    assert "Flash Steam" in page.press("Next").text()
    source = page.field("Book file").get_property("value")
    line = source.splitlines().index("kind       = flash") + 1
    page.paste("Book file", source.replace("= flash", "= flahs"))
    assert page.message("Book file").startswith(f"pocket.ini:{line}: unknown kind 'flahs'")
    assert page.text(".gutter mark") == str(line) and not page.all("#result svg")
    page.press(f"Go to line {line}")
    page.driver.switch_to.active_element.send_keys("kind = flash", Keys.ENTER, "number = Z-9")
    assert "Table Z-9" in page.settle().text() and page.message("Book file") == ""
    edited = page.field("Book file").get_property("value")
    page.choose("Start from", "exam").go("State").go("Book").choose("Start from", "pocket")
    assert page.saved("Save the book file", "pocket.ini").decode() == edited
    assert again(page).field("Book file").get_property("value") == edited
    assert "Table Z-9" in page.press("Next").text()


def test_an_edited_book_is_not_taken_for_another(page):
    page.open("book pocket -f csv")
    source = page.field("Book file").get_property("value")
    page.paste("Book file", source + "; mine\n")
    for command, mine in [("book exam -f csv", False), ("book pocket.ini -f csv", True)]:
        page.field("The same as a command").send_keys(
            Keys.CONTROL, "a", Keys.NULL, command, Keys.ENTER
        )
        assert ("; mine" in page.settle().field("Book file").get_property("value")) == mine
    assert page.press("Undo all changes").settle().command == "steamtab book pocket -f csv"


def test_a_book_file_and_the_files_that_it_names(page):
    Path("mine.ini").write_text("[book]\ntitle = Größe\nlanguage = w.ini\nmatter = none\n"
                                "[table a]\nkind = saturated\nt = 100\n", encoding="utf-16")
    page.open("book exam").press("More").field("Open a book file").send_keys(
        str(Path("mine.ini").resolve())
    )
    page.until(lambda: "mine.ini:3: cannot read w.ini" in page.message("Book file"))
    words = Path(write("w.ini", "[captions]\ntable = Tabula {number}\n")).resolve()
    page.field("Add files that it names").send_keys(str(words))
    page.until(lambda: "Größe Tabula 1" in page.text())


@pytest.mark.parametrize("book", BOOKS)
def test_every_books_csv_is_the_native_programs(page, library, book):
    saved = files_in(page.open(f"book {book} -f csv").saved("CSV", "book.zip"))
    assert saved and saved == {
        path.name: path.read_bytes() for path in (library / book).glob("*.csv")
    }


@pytest.mark.parametrize(
    "flags", ["exam", "pocket --paper '6 x 9 in'", "pocket --paper 'a4 landscape'"]
)
def test_printing_gives_the_books_own_pages(page, flags):
    printed = page.open(f"book {flags}").tell("Page.printToPDF", preferCSSPageSize=True)
    Path("printed.pdf").write_bytes(base64.b64decode(printed["data"]))
    book, *rest = flags.split(" ", 2)
    run("book", book, *(word.strip("'") for word in rest), "-f", "pdf")
    native = pages_of(f"output/{book}.pdf")
    sizes = re.findall(r"size: +([\d.]+) x ([\d.]+)", tool("pdfinfo", "-l", 99, "printed.pdf"))
    assert len(sizes) == len(native)
    for size in sizes:
        assert [*map(float, size)] == pytest.approx(native[0][:2], abs=1)
    ink = []
    for pdf in ("printed.pdf", f"output/{book}.pdf"):
        tool("pdftoppm", "-gray", "-r", 200, "-l", 1, "-singlefile", pdf, "page")
        ink.append(
            numpy.array(Image.open("page.pgm").filter(ImageFilter.BoxBlur(2)), float)[:1150, :1150]
        )
    assert numpy.corrcoef(ink[0].flat, ink[1].flat)[0, 1] > 0.95
    figures = [word for word in native[-1][2] if re.fullmatch(r"\d+\.\d+", word.text)]
    last = pages_of("printed.pdf")[-1][2]
    assert figures and all(
        any(
            word.text == own.text
            and abs(word.left - own.left) < 1.5
            and abs(word.bottom - own.bottom) < 3
            for own in last
        )
        for word in figures[-5:]
    )


def test_a_log_is_dropped(page):
    log = "Druck [bar];Temperatur [°C]\r\n10,5;250\r\n".encode("utf-16")
    page.open().run(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(arguments[0])], "Kessel 1.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}))""",
        [*log],
    )
    page.until(lambda: "Kessel" in page.command)
    page.settle().type("Columns to add", "h")
    assert f"{IAPWS97(P=1.05, T=523.15).h:.2f}".replace(".", ",") in page.text()
    assert (
        "never leaves this machine" in page.text("#controls")
        and "250" not in page.driver.current_url
    )
    Path("Kessel 1.csv").write_bytes(log)
    run("states", "Kessel 1.csv", "--columns", "h", "-o", "native.csv")
    assert page.saved("CSV", "states.csv") == Path("native.csv").read_bytes()
    assert "Choose Kessel 1.csv again" in again(page).text("#controls")


def test_a_printed_table_is_proofed(page):
    page.open().go("Proof")
    assert re.search("2775.4 2757.4 figures transposed", page.text())
    table = run("table", "saturated", "--t", "40:400:20", "--model", "ifc67", "-f", "csv").stdout
    page.field("Drop a CSV or XLSX file on the page, or choose one").send_keys(
        str(Path(write("old.csv", table)).resolve())
    )
    page.until(lambda: "old.csv" in page.command)
    assert "ifc67 fits best" in page.settle().text()
    assert "Findings" in page.choose("Show as", "svg").text()


def test_a_constant_is_changed(page):
    page.open().go("Errata").choose("Book", "peabody").choose("Constant", "lambda_0")
    assert "No printed cell changes" in page.text() and "606.5 cal/kg" in page.text("#controls")
    page.type("New value", "606.6")
    assert (
        page.text().split()
        == run("diff", "peabody", "--set", "lambda_0=606.6", status=1).stdout.split()
    )
    assert "lambda_0 606.5 cal/kg 606.6 cal/kg" in page.choose("Show as", "svg").text()
    assert "lambda_0" in page.type("New value", "6o6").message("New value")


@pytest.mark.parametrize(
    "command",
    [
        ["convert", "150 psig", "bar"],
        ["state", "h=3000", "s=6.5", "-f", "json", "--digits", "5"],
        ["table", "saturated", "--t", "0:100:10"],
        ["list", "kinds"],
        ["check", "heck"],
        [
            "table",
            "saturated",
            "--t",
            "10",
            "--title",
            "Größe «ñ» \"'$`\\ " + "é" * 200,
            "--decimal-comma",
        ],
    ],
)
def test_any_command_in_the_address_is_run(page, command):
    shown, native = page.open(shlex.join(command)).text(), run(*command).stdout
    if "json" in command:
        assert json.loads(shown)["p"] == pytest.approx(json.loads(native)["p"], rel=1e-12)
    else:
        assert shown.split() == native.split()
    assert shlex.split(page.command)[1:] == command

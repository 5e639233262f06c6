"""The built-in languages are whole, leave no English on a page, and a user's own may be partial."""

import configparser
import re
from collections import Counter
from pathlib import Path

import openpyxl
import pytest
from support import BOOKS, ROOT, front_pages, pdflatex, refused, run, snapshot, text_of, tool, write
from test_pages import assert_well_set

every_language = pytest.mark.parametrize("language", ["de", "es", "fr"])
WORD = re.compile(r"[^\W\d_]{3,}")
QUOTED = re.compile(r"[„«].*?[“»]", re.S)
TABLE = "[table a]\nkind = saturated\nt = 10:100:10\n"

# Symbols, units and names, which are the same in every language.
COMMON = set(
    """log exp sat ref min max sgn apu apv amp acp ρrt rho psi psia psig mpa kpa bar
    mbar atm kgf btu kcal cal lbf gal kwh mmhg inhg fth
    iii mol apnc apσ arctan πyτηr iapws ifc nbs marks heck davis keenan""".split()
)
# The notation gives each column's name in CSV.
COMMON |= {"viscosity", "conductivity", "exhaust"}


def catalogue(language):
    parser = configparser.ConfigParser(interpolation=None, comment_prefixes=";", delimiters="=")
    parser.read(ROOT / f"templates/words/{language}.ini", encoding="utf-8")
    return {(section, key): " ".join(phrase.split())
            for section in parser for key, phrase in parser[section].items()}


def paragraphs(path):
    return [" ".join(part.split()) for part in path.read_text().split("\n\n") if part[0] != "="]


@every_language
def test_no_phrase_is_missing(language):
    own, english = catalogue(language), catalogue("en")
    assert english.keys() - own.keys() == set()
    run("init", "--language", language, "-o", "own.ini")
    assert "model-translated" in Path("own.ini").read_text()
    arguments = ("table", "saturated", "--t", "10", "-f", "svg", "--language")
    copied = run(*arguments, "own.ini")
    assert copied.stderr == "" and copied.stdout == run(*arguments, language).stdout


@every_language
def test_each_method_keeps_its_formulas_and_figures(language):
    own = catalogue(language)
    for path in ROOT.glob("templates/methods/*.txt"):
        for number, english in enumerate(paragraphs(path), 1):
            for pattern in (r"\$.*?\$", r"\d+(?:\.\d+)?"):
                assert Counter(
                    re.findall(pattern, own[f"method {path.stem}", str(number)])
                ) == Counter(re.findall(pattern, english)), (path.stem, number)


def english_left(text, language):
    """The words that come neither from the language's own file nor from a formula."""
    known = QUOTED.sub("", " ".join(catalogue(language).values())).replace("\u00AD", "")
    known = re.sub(r"\{\w+\}", "", known).casefold()
    english = " ".join(path.read_text() for path in ROOT.glob("templates/*/*")
                       if path.parent.name not in ("latex", "words")) + str(catalogue("en"))
    # The references stay in the language of the works.
    text = re.sub(r"(?si)(Literatur|Bibliogra\w+)\s+\[1\].*", "", text)
    text = re.sub(r"-\s+(?=[a-zäéí])|\w+_\w+", "", QUOTED.sub("", text))
    return ({word.casefold() for word in WORD.findall(text)} & set(WORD.findall(english.casefold()))
            ) - set(WORD.findall(known)) - COMMON


@every_language
@pytest.mark.parametrize("book", BOOKS)
def test_no_english_is_left_in_a_book(library, book, language):
    run("book", book, "--language", language, "-f", "pdf,csv", "-o", "own")
    pdf = f"own/{book}.pdf"
    marks = tool("qpdf", "--json", "--json-key=outlines", pdf)
    assert (
        english_left(text_of(pdf) + " ".join(re.findall(r'"title": "(.*)"', marks)), language)
        == set()
    )
    assert front_pages(pdf) <= 6 and f"/Lang ({language})".encode() in Path(pdf).read_bytes()
    assert_well_set(pdf, margin=29)
    assert {name: data for name, data in snapshot("own").items() if name.endswith("csv")} == {
        name: data for name, data in snapshot(library / book).items() if name.endswith("csv")}


@every_language
def test_the_other_pages_follow(language):
    write("log.csv", "p [bar],t [degC]\n1,150\n1,\n")
    write("t.csv", run("table", "saturated", "--t", "10:90:10", "-f", "csv").stdout)
    write(
        "b.ini",
        "[book]\nmatter = none\n"
        "[states c]\ncycle = yes\n1 = p=1, x=0\n2 = p=1, x=1\n3 = p=0.1, s=s2\n"
        "[chart ph]\nstates = c\n[chart pv]\n[chart tv]\n[table b]\nkind = single-phase\n"
        "p = 1, 30\nt = 100, 500\ncolumns = h, phase, basis\n",
    )
    run("book", "b.ini", "--language", language, "-f", "pdf,xlsx")
    text = text_of("output/b.pdf")
    for command in ["states log.csv", "proof t.csv", "check peabody", "diff pocket --set R=0.4616"]:
        run(*command.split(), "--language", language, "-o", "r.pdf", status=(0, 1))
        text += re.sub(r"\b(peabody|goodenough|regnault|iapws95)\b", "", text_of("r.pdf"))
    assert english_left(text, language) - {"degc"} == set()
    assert (
        openpyxl.load_workbook("output/b.xlsx").sheetnames[-2]
        == catalogue(language)["workbook", "method"]
    )


@pytest.mark.parametrize(
    "language, book, term",
    [
        ("de", "goodenough", "Nassdampf"),
        ("es", "peabody", "Cada constante"),
        ("fr", "textbook", "Vapeur surchauff"),
    ],
)
def test_latex_follows(language, book, term):
    run("book", book, "--language", language, "--decimal-comma", "-f", "tex")
    pdflatex(Path(f"output/{book}.tex").resolve())
    text = text_of("output/latex.pdf")
    assert not re.search(r"Saturated Water|Contents|continued|\d\.\d\d", text)
    assert term in text.replace("ﬀ", "ff")


def test_a_translation_follows_its_countrys_tables():
    flags = ["--p", "1, 2 bar g", "--columns", "p,h_f,h_fg,h_g,s_fg", "--language", "de"]
    run("table", "saturated", *flags, "-o", "t.pdf")
    text = text_of("t.pdf").replace(" ", "")
    assert re.search("pbarÜberdruck.*h′kJ/kg.*rkJ/kg.*h″kJ/kg.*Δs", text) and "barg" not in text
    run("book", write("b.ini", f"[book]\nmodel = nbs1984\n{TABLE}"), "--language", "de",
        "--decimal-comma", "-f", "pdf")
    assert "(2; 0; 0,319; 641,6; 30; 40000)" in text_of("output/b.pdf")


@pytest.mark.parametrize("language, words", [("de", "Zum Gebrauch"), ("en", "How to Use")])
def test_a_whole_file_of_the_last_release_opens(language, words):
    file = ROOT / f"tests/program/released/whole-{language}.ini"
    assert run("book", "modern-si", "--language", file, "-f", "pdf").stderr == ""
    assert words in text_of("output/modern-si.pdf") and "CSV" not in text_of("output/modern-si.pdf")


def test_a_partial_file_falls_back_on_its_base():
    write(
        "mine.ini",
        "[Language]\nbase = de\ntag = de-CH\n[captions]\ntable = Tab. {number} <&>\n"
        "[terms]\nSteam at {n} bar = Dampf von {n} bar\n[method opening]\n1 = Grüezi 1.5.\n",
    )
    run(
        "book",
        write(
            "b.ini",
            f"[book]\nlanguage = mine.ini\ndecimal_comma = yes\nsubtitle = Steam for us\n"
            f"{TABLE}title = Steam at 12 bar\n",
        ),
    )
    text = text_of("output/b.pdf")
    for words in [
        "Tab. 1 <&> Dampf von 12 bar",
        "Inhalt",
        "Steam for us",
        "Grüezi 1,5.",
        "Bei jeder Konstante",
    ]:
        assert words in text
    assert b"/Lang (de-CH)" in Path("output/b.pdf").read_bytes()
    run(
        "book",
        "b.ini",
        "--language",
        write("two.ini", "[book]\ncontents = Spis treści\n"),
        "-f",
        "pdf",
    )
    assert "Spis treści Introduction" in text_of("output/b.pdf")


@pytest.mark.parametrize("text, words", [
    ("[captions]\ntabel = T {number}", "mine.ini:2: unknown phrase 'tabel'"),
    ("[captions]\ntable = Tafel", "lacks the place {number}"),
    ("[captions]\ntable = {number} {nr}", "has no place {nr}"),
    ("[captions]\ntable = *T {number}", "italics"), ("[captions]\ntable =", "has no words"),
    ("[notation]\nheads = a", "must have 2 parts"), ("[notation]\ntitle = $x", "not closed"),
    ("[notation]\nheads = *a | b* | c", "inside a symbol"),
    ("[caption]\ntable = T", "unknown section"), ("[method if97]\n7 = x", "from 1 to 6"),
    ("[texts]\npocket.note = x", "no text"), ("[terms]\nat {n} = bei", "{n}"),
    ("[language]\ntag = a)b", "not the tag"), ("[language]\nbase = xx", "unknown language"),
    ("[book]\ncontents = 目次", "mine.ini:2: no face"), ("", "is empty")])
def test_a_bad_language_file(text, words):
    assert words in refused("book", "pocket", "--language", write("mine.ini", text))
    assert not Path("output").exists()


def test_messages_stay_english():
    assert "de, en, es, fr" in refused("book", "pocket", "--language", "german")
    done = run(
        "table", "saturated", "--model", "goodenough", "--t", "650", "--language", "de", "-f", "csv"
    )
    assert "Conjecture" in done.stderr and done.stdout.startswith("t [degF]")
    assert (
        "printed cells change"
        in run("diff", "pocket", "--set", "R=0.4616", "--language", "fr", status=1).stdout
    )


def test_a_whole_language_file_of_a_release_still_opens():
    run("book", "exam", "--language", ROOT / "tests/program/released/language.ini", "-f", "pdf")
    assert "Enthalpie" in text_of("output/exam.pdf")

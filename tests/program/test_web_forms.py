"""The web page's forms, used as by someone who never looks at a command or a book file."""
import re
from pathlib import Path
from urllib.parse import quote

import pytest
from browser import PAGE
from iapws import IAPWS97
from selenium.webdriver.support.ui import Select
from support import write

pytestmark = pytest.mark.unsanitized
CHOOSER = "Drop a CSV or XLSX file on the page, or choose one"
MINE = """; My course
[book]
title    = Old   ; keep this
matter   = none
barometer = 950 mbar

; the first
[table a]
kind = saturated
t    = 10, 20,
       30
note = Mine

; the second
[table b]
kind = flash
p = 5 barg
exhaust = 0 barg
"""


def in_part(page, summary):
    """Unfolds a part of the book, and returns a finder of its controls and buttons."""
    page.press(summary)
    part = f'//details[summary[normalize-space()="{summary}"]]'

    def find(words):
        found = page.driver.find_element("xpath", f'{part}//*[self::label or self::button]'
                                                  f'[normalize-space()="{words}"]')
        return page.find(f"#{found.get_attribute('for')}") if found.tag_name == "label" else found

    return find


def test_the_book_form_keeps_what_it_does_not_know(page):
    page.open(address=f"{PAGE.as_uri()}#book%20mine.ini&book={quote(MINE)}")
    page.type("Title", "New ; and more").choose("Style", "goodenough").choose("Paper", "a5")
    first = in_part(page, "Table: Saturated Steam")
    assert first("Temperature").get_property("value") == "10, 20, 30"
    first("Temperature").send_keys(", 100")
    first("Columns").send_keys("t, h_g")
    assert "New ; and more" in page.settle().text() and "2675.57" in page.text()
    first("Move down").click()
    text = page.settle().value("Book file")
    assert text.startswith('; My course\n[book]\ntitle    = "New ; and more"   ; keep this\n')
    assert "barometer = 950 mbar" in text and "note = Mine" in text
    assert re.search(r"; the second\n\[table b\].*\n\n; the first\n\[table a\]", text, re.S)
    first("Temperature").send_keys(", 900")
    assert page.settle().red() == ["Temperature"] and "mine.ini" not in page.text()
    first("Remove").click()
    assert "the first" not in page.settle().value("Book file") and page.red() == []
    page.paste("Book file", MINE.replace("Old", "Typed"))
    assert page.value("Title") == "Typed"


def test_every_choice_for_a_part_gives_a_book(page):
    page.open("book pocket").press("Add a table").settle()
    for i in range(len(Select(page.all('[data-id="table table"] select')[0]).options)):
        Select(page.all('[data-id="table table"] select')[0]).select_by_index(i)
        assert page.settle().all("#result svg"), page.text()
        for chooser in page.all('[data-id="table table"] select')[1:2]:
            Select(chooser).select_by_index(1)
            assert page.settle().all("#result svg"), page.text()
    assert "[chart chart]" in page.press("Add a chart").settle().value("Book file")
    assert page.all("#result svg")


@pytest.mark.parametrize("by_address", [False, True])
def test_a_saved_book_keeps_its_language(page, by_address):
    page.open("book pocket --language de" if by_address else "book pocket")
    if not by_address:
        page.choose("Language", "de")
    assert re.search(rb"(?m)^language += de$", page.saved("Save the book file", "pocket.ini"))


def test_undone_changes_come_back(page):
    page.open("book pocket").type("Title", "Mine").press("Undo all changes").settle()
    assert page.value("Title") != "Mine" and page.command == "steamtab book pocket -f svg"
    assert page.press("Bring my changes back").settle().value("Title") == "Mine"


def test_a_cycle_is_edited_as_rows(page):
    assert "26.02" in page.open().go("Cycle").text() and "Temperature–Entropy" in page.text()
    page.choose("Second property of state 4", "efficiency").type("Second value of state 4", "80%")
    assert "4 = p=p1, efficiency=80%" in page.value("Book file") and "26.02" not in page.text()
    page.type("First value of state 2", "3 furlongs")
    assert page.red() == ["First value of state 2"]
    page.type("First value of state 2", "3 MPa").choose("Device of step turbine", "pump")
    assert page.red() == ["Device of step turbine"]
    assert "3.9676" in page.choose("Start from", "refrigerator").text()
    assert "5 = p=p(4)" in page.press("Add a state").settle().value("Book file")
    page.press("Add a step").settle()
    page.find('[aria-label="Remove step step 5"]').click()
    page.settle().find('[aria-label="Remove state 5"]').click()
    assert page.settle().command == "steamtab book refrigerator -f svg"


def test_the_columns_of_a_log_are_picked(page):
    write("tags.csv", "Plant 7\nTime;PI-101;TI-102\n06:00;10;250\n07:00;10,4;256\n")
    page.open().go("Log").give(CHOOSER, "tags.csv")
    assert "PI-101" in page.text(".glimpse") and "10,4" in page.text(".glimpse")
    assert page.red() == ["Pressure column"] and "--" not in page.text()
    page.choose("Pressure column", "#2").choose("Temperature column", "#3")
    page.choose("Pressure unit", "bar").choose("Gauge or absolute", "gauge")
    assert f"{IAPWS97(P=1.101325, T=523.15).h:.2f}".replace(".", ",") in page.text()
    page.choose("Temperature column", "x=1")
    assert f"{IAPWS97(P=1.101325, x=1).h:.2f}".replace(".", ",") in page.text()
    page.open(address=page.driver.current_url)
    assert "Choose tags.csv again" in page.text() and page.red() == []
    page.give(CHOOSER, Path("tags.csv"))
    assert page.value("Gauge or absolute") == "gauge" and page.value("Temperature column") == "x=1"


def test_a_state_in_gauge_units_beside_the_textbooks(page):
    page.open().choose("First unit", "barg")
    assert page.command == 'steamtab state "p=10 barg" "t=300 °C"'
    page.choose("First unit", "MPa").type("First value", "1").type("Second value", "325")
    page.field("Interpolate in the textbook’s tables too").click()
    # Halfway between the 3051.6 and 3158.2 of table A-6.
    assert f"{IAPWS97(P=1, T=598.15).h:.2f} 3104.90 kJ/kg" in page.settle().text()
    assert "between 300 °C and 350 °C" in page.warning("Interpolate in the textbook’s tables too")
    groups = page.field("Model").find_elements("tag name", "optgroup")
    assert [group.get_attribute("label") for group in groups] == [
        "Today’s water", "Historical water", "Other fluids"]


def test_on_a_phone_the_answer_needs_no_scrolling(page):
    page.resize(360, 640)
    enthalpy = page.open().driver.find_element("xpath", '//th[.="Entropy"]')
    assert enthalpy.rect["y"] + enthalpy.rect["height"] < min(640, page.field("Model").rect["y"])


def test_another_model_leaves_bare_numbers_their_meaning(page):
    page.open("state p=1 t=300").choose("Model", "goodenough")
    assert page.command.endswith("--units si") and "300.00 °C" in page.text()
    assert "--units" not in page.open().choose("Model", "goodenough").command


def test_units_and_language_are_remembered(page):
    page.open().choose("Units", "us").go("Table").choose("Language", "fr")
    assert "Btu/lb" in page.open().text() and "vapeur" in page.go("Book").text()
    assert "kJ/kg" in page.open("state p=1 t=300").text()


def test_a_table_stays_valid_through_any_choice(page):
    page.open().go("Table").choose("Rows by", "p")
    assert page.all("#result svg") and page.red() == []
    page.choose("Kind", "table compressed")
    for model in ("r744", "peabody", "davis", "mollier1906", "ether", "nitrogen"):
        assert page.choose("Model", model).all("#result svg"), (model, page.text())


def test_the_right_field_turns_red_and_warnings_stand_beside_theirs(page):
    page.open().type("Second value", "9000").type("First value", "11 bar")
    assert page.red() == ["Second value"]
    page.type("Second value", "300").type("First value", "4000 inH2O")
    assert page.red() == [] and "water at 20" in page.warning("First value")


def test_the_pages_stay_white_in_the_dark(page):
    page.tell("Emulation.setEmulatedMedia",
              features=[{"name": "prefers-color-scheme", "value": "dark"}])
    page.open("book pocket")
    assert page.find(".sheet").value_of_css_property("background-color") == "rgba(255, 255, 255, 1)"
    assert page.find("body").value_of_css_property("background-color") == "rgba(27, 26, 24, 1)"

"""The web page: text stays text, nothing is fetched, and anyone can use it."""

import shlex
from urllib.parse import quote

import pytest
from browser import PAGE
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from support import ROOT, refused

pytestmark = pytest.mark.unsanitized
MARKUP = '</text></svg></pre><img src="x" onerror="window.ran=1"><script>window.ran=1</script>&amp;'
VIEWS = ["State", "Table", "Book", "Cycle", "Log", "Proof", "Errata", "Calculator", "Command"]
ENDLESS = "table superheated --model iapws95 --p 1:10:0.001 --t 400:900:0.1 --columns h"


def test_it_is_one_file_of_under_five_megabytes():
    assert PAGE.stat().st_size < 5e6 and str(ROOT) not in PAGE.read_text()


def assert_inert(page):
    assert page.run("return window.ran") is None and not page.all("body img, main script")


@pytest.mark.parametrize(
    "command",
    [
        [
            "table",
            "saturated",
            "--t",
            "10",
            "--title",
            MARKUP,
            "--paper",
            "a3 landscape",
            "-o",
            "t.svg",
        ],
        ["table", "saturated", "--t", "10", "--title", MARKUP],
        [
            "table",
            "saturated",
            "--t",
            "10",
            "--title",
            f'<svg xmlns="http://www.w3.org/2000/svg">{MARKUP}',
        ],
    ],
)
def test_markup_in_the_address_stays_text(page, command):
    assert MARKUP in page.open(shlex.join(command)).text()
    assert page.field("Title").get_property("value").endswith(MARKUP)
    assert_inert(page)


@pytest.mark.parametrize(
    "command",
    [
        [MARKUP],
        ["state", f"p={MARKUP}", "t=1"],
        ["book", MARKUP],
        ["states", MARKUP],
        ["table", MARKUP, "--model", MARKUP],
        ["diff", "exam", "--set", f"{MARKUP}=1"],
    ],
)
def test_markup_in_a_message_stays_text(page, command):
    assert "</text></svg>" in page.open(shlex.join(command)).text()
    assert_inert(page)


def test_markup_in_a_field_or_a_file_stays_text(page):
    book = f"[book]\ntitle = {MARKUP}\nmatter = none\npaper = a3 landscape\n"
    book += "[table a]\nkind = saturated\nt = 10\n"
    page.open(address=f"{PAGE.as_uri()}#book%20b.ini&book={quote(book)}")
    assert MARKUP in page.text()
    page.go("Log").paste("Or paste its rows", f"tag;p [bar];t [degC]\n{MARKUP[:-5]};1;200\n")
    assert MARKUP[:-5] in page.text()
    assert_inert(page)


def test_a_broken_address_is_a_message(page):
    assert "97" in page.open(address=f"{PAGE.as_uri()}#state p=1 x=97%").text()
    assert "unknown command" in page.open(address=f"{PAGE.as_uri()}#%E0%A4%'").text()


def test_the_policy_forbids_a_request(page):
    """The address is a blob of the page's own, so that even a failure sends nothing."""
    page.open()
    assert (
        page.run(
            "return fetch(URL.createObjectURL(new Blob(['x']))).then(() => 'sent', () => 'refused')"
        )
        == "refused"
    )
    assert any("default-src 'none'" in error for error in page.errors())


def test_a_message_stands_beside_its_field(page):
    page.open().type("First value", "10 furlongs")
    assert f"steamtab: {page.message('First value')}\n" == refused(
        "state", "p=10 furlongs", "t=300"
    )
    assert page.field("First value").get_attribute("aria-invalid") == "true" and not page.all(
        "#result table"
    )
    page.type("First value", "10 bar").type("Second value", "9000")
    assert page.message("First value") == "" and "9000" in page.message("Second value")
    page.go("Table").type("Temperature", "0:500:10")
    assert page.message("Temperature").startswith("t = 500 °C is outside")
    page.type("Temperature", "10").type("Columns", "t, hg_")
    assert page.message("Temperature") == "" and "unknown column" in page.message("Columns")


def test_long_work_shows_progress_and_can_be_stopped(page):
    page.open(ENDLESS, wait=False).until(lambda: page.find("#progress").get_property("value") > 0)
    assert "Stopped" in page.press("Stop").settle().text()
    assert "3264." in page.type("Pressure", "1", wait=False).type("Temperature", "400").text()


def test_running_out_of_memory_loses_nothing(page):
    keys = "kind = superheated\np = 1:2:0.01\nt = 400:800:0.1\ncolumns = h\n"
    book = "".join(f"[table t{i}]\n{keys}" for i in range(9))
    page.open("book pocket --paper '1000 x 1000 mm' -f svg").paste("Book file", book)
    assert page.message("Book file").startswith("out of memory"), page.text()
    assert page.field("Book file").get_property("value") == book
    assert (
        "Flash"
        in page.choose("Start from", "exam").go("Table").choose("Kind", "table flash").text()
    )


def test_too_much_output_is_a_message(page):
    page.open("table saturated --t 10 --title Mine -f csv")
    page.type("Temperature", "1:300:0.00001")
    assert "limit of 256 MB" in page.text()
    assert page.field("Title").get_property("value") == "Mine"
    assert "2675.57" in page.type("Temperature", "100").text()


@pytest.mark.parametrize("size, theme", [((1366, 900), "light"), ((360, 740), "dark")])
def test_axe_finds_nothing_serious_and_nothing_runs_off_the_side(page, size, theme):
    page.resize(*size)
    page.tell("Emulation.setEmulatedMedia",
              features=[{"name": "prefers-color-scheme", "value": theme}])
    page.open().until(lambda: page.all("#more table"))
    page.run((ROOT / "web/node_modules/axe-core/axe.min.js").read_text())

    def faults():
        page.run("for (const folded of document.querySelectorAll('details')) folded.open = true")
        assert page.run("return document.documentElement.scrollWidth") <= size[0]
        return page.run("""
            const report = axe.run({exclude: ["svg > *"]}, {preload: false});
            return report.then(({violations}) => violations
                .filter(({impact}) => impact === "serious" || impact === "critical")
                .map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 200)}`))""")

    for view in VIEWS:
        assert page.go(view) and faults() == [], view
    assert page.go("Book").paste("Book file", "[bok]") and faults() == []


def test_the_keyboard_alone_will_do(page):
    def tab_to(element):
        for _ in range(60):
            if page.driver.switch_to.active_element == element:
                return page.driver.switch_to.active_element
            ActionChains(page.driver).send_keys(Keys.TAB).perform()
        raise AssertionError("the keyboard does not reach it")

    page.open()
    tab_to(page.field("Second value")).send_keys("400")
    assert "3264." in page.settle().text()
    tab_to(page.find("#command")).send_keys(Keys.CONTROL, "a", Keys.NULL, "book pocket", Keys.ENTER)
    page.settle()
    tab_to(page.all("#pager button")[1]).send_keys(Keys.ENTER)
    assert "Flash Steam" in page.text()
    page.driver.back()
    page.until(lambda: "3264." in page.text())


def test_the_figures_of_a_page_can_be_selected(page):
    page.open("table saturated --t 100 -o t.svg")
    figure = next(
        text for text in page.all("#result text") if text.get_property("textContent") == "2675.57"
    )
    ActionChains(page.driver).double_click(figure).perform()
    assert "2675.57" in page.run("return String(getSelection())")

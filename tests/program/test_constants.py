"""Changing constants: the constants, diff, check and fit commands."""

import csv
import io
import random
import re
from pathlib import Path

import pytest
from support import refused, rows_of, run, snapshot, table, text_of, tool, write

MODELS = "if97 iapws95 peabody goodenough regnault marks heck davis goodenough-1 goodenough-2 ether carbon-disulphide chloroform " \
         "carbon-tetrachloride acetone alcohol ammonia sulphur-dioxide".split()
GRIDS = {"peabody": "0:220:2.5", "goodenough": "0:374:2", "regnault": "-30:220:10", "davis": "100:200:10", "ammonia": "0:60:10", "sulphur-dioxide": "0:60:10"}
REGNAULT = "t [degC],p [mmHg]\n0,4.60\n25,23.55\n50,91.98\n75,288.50\n100,760\n"


def constants(text):
    return {name: float(value) for name, value in re.findall(r"^(\w+) = ([-\d.e+]+)$", text, re.M)}


def book_of(model):
    grid = GRIDS.get(model, "20:120:10")
    tables = "".join(f"[table {units}]\nkind = saturated\nunits = {units}\nt = {grid} degC\n" for units in ["us", "french"])
    return write("b.ini", f"[book]\nmodel = {model}\ndigits = full\n{tables}")


@pytest.mark.parametrize("model", MODELS)
def test_the_constants_file_reads_back_to_the_same_book(model):
    text = run("constants", model).stdout
    assert len(re.findall(r"\((printed|restored|supplied)\b.*\)\n\w+ = ", text)) == len(constants(text)) >= 4
    run("book", book_of(model), "-o", "plain")
    run("book", "b.ini", "--constants", write("c.ini", text), "-o", "read")
    assert snapshot("plain") == snapshot("read")


@pytest.mark.parametrize("model", MODELS[2:])
def test_no_constant_is_dead(model):
    book = book_of(model)
    for name, value in constants(run("constants", model).stdout).items():
        if name not in ["t_min", "t_max"]:
            run("diff", book, "--set", f"{name}={value * (1 - 1e-5) - 1e-9!r}", status=1)
    if model == "ammonia":
        assert "outside the range" in refused("book", book, "--set", "t_max=50") and "outside" in refused("book", book, "--set", "t_min=1")


def test_if97s_coefficients_can_change_too():
    values = constants(run("constants", "if97").stdout)
    for name in ["R", "region1_n1", "region2_n1", "region3_n2", "region4_n1", "region5_n1", "viscosity_H0"]:
        run("diff", "modern-si", "--set", f"{name}={values[name] * 1.0001!r}", status=1)


def test_derived_constants_follow():
    def at_400(*flags):
        return table("saturated", "--t", "400", "--columns", "v_fg,external_heat,h_fg", "--digits", "full", *flags)[0]

    old, new = at_400("--model", "goodenough"), at_400("--model", "goodenough", "--set", "J=778.17")
    assert float(new["h_fg"]) / float(old["h_fg"]) == pytest.approx(777.64 / 778.17, rel=1e-12)
    text = run("constants", "peabody", "--set", "latitude=0", "--set", "J=772").stdout
    assert re.search(r"recomputed from 9.806056.*\n; g_45 = 9.78035", text) and "; french_J = 423.607" in text
    assert at_400("--constants", write("site.ini", text)) == at_400("--model", "peabody", "--set", "latitude=0", "--set", "J=772") != at_400("--model", "peabody")


def test_a_book_with_changed_constants_says_so():
    Path("work").mkdir()
    write("work/c.ini", "[model]\nbase = goodenough\n[constants]\nlog_B = 9.7745-10\n")
    run("book", write("work/b.ini", "[book]\nconstants = c.ini\n[table a]\nkind = saturated\nt = 212\n"), "-f", "pdf")
    assert "changed constants of Goodenough: log_B = -0.2255" in " ".join(tool("pdftotext", "-l", "1", "output/b.pdf", "-").split())
    assert "changed from −0.22559" in text_of("output/b.pdf")
    run("book", "work/b.ini", "--set", "log_B=-0.22559", "-o", "plain", "-f", "pdf")
    prints = [re.search(r"constants: ([0-9a-f]{8})", text_of(pdf))[1] for pdf in ["output/b.pdf", "plain/b.pdf"]]
    assert prints[0] != prints[1] and "changed constants" not in text_of("plain/b.pdf")


@pytest.mark.parametrize("book, change", [("goodenough", "J=778.17"), ("goodenough", "log_m=10.826"), ("peabody", "g_45=9.80665"), ("peabody", "ether.sigma=0.0014")])
def test_diff_counts_what_two_sets_of_csv_files_show(library, book, change):
    run("book", book, "--set", change, "-f", "csv")
    expected = []
    for path in Path("output").iterdir():
        for old, new in zip(rows_of((library / book / path.name).read_text()), rows_of(path.read_text()), strict=True):
            expected += [(path.stem[len(book) + 1:], name, old[name], new[name]) for name in old if old[name] != new[name]]
    listed = csv.DictReader(io.StringIO(run("diff", book, "--set", change, "-f", "csv", status=1).stdout))
    assert expected and sorted(expected) == sorted((row["table"], row["column"].split(" [")[0], row["old"], row["new"]) for row in listed)
    assert f"\n{len(expected)} printed cells change." in run("diff", book, "--set", change, status=1).stdout


def test_a_built_in_book_survives_a_range_that_shrinks():
    assert "table pressure: Rows that" in run("book", "peabody", "--set", "p_220=17350").stderr
    assert rows_of(Path("output/peabody-pressure.csv").read_text())[-1]["p"] == "335" and "out of range are left out" in text_of("output/peabody.pdf")
    run("init", "peabody", "-o", "own.ini")
    assert "p = 336 psia is outside" in refused("book", "own.ini", "--set", "p_220=17350")


def test_diff_without_changes_and_across_models():
    assert run("diff", "peabody", "--set", "J=778").stdout == "No printed cell changes.\n"
    text = run("diff", "goodenough", "--model", "peabody", status=1).stdout
    assert "all of superheated" in text and "h_f, h_g, u_g, which peabody does not give" in text and "rows that only one" in text
    run("diff", "goodenough", "--model", "if97", "-o", "errata.pdf", status=1)
    assert all(words in text_of("errata.pdf") for words in ["Errata", "shaded and underlined", "Table A1", "1150.29"])


@pytest.mark.parametrize("model", MODELS)
def test_built_in_models_pass_the_check(model):
    assert run("check", model).stdout.endswith("the model passes.\n")


def test_check_reports_known_steps_and_draws_curves():
    assert re.search(r"Slope of pressure +−?0\.(3[5-9]|4[0-4]) % +212 °F", run("check", "peabody").stdout)
    assert re.search(r"Latent heat +−0\.5\d % +600 °F", run("check", "goodenough").stdout)
    run("check", "goodenough", "-o", "check.pdf")
    run("check", "ether", "-o", "ether.pdf")
    assert all(words in text_of("check.pdf") for words in ["Clausius relation", "Accuracy", "Deviation of"]) and "passes" in text_of("ether.pdf")


@pytest.mark.parametrize("model, change", [("goodenough", "s0=-0.07"), ("goodenough", "i0=960"), ("peabody", "english_C_a=3.75"), ("if97", "region1_n3=-3.7")])
def test_check_fails_an_inconsistent_model(model, change):
    assert "FAILS" in run("check", model, "--set", change, status=1).stdout


@pytest.mark.parametrize("book, change, fault", [("goodenough", "log_m=11.8", "negative"), ("peabody", "lambda_0=100", "latent heat is negative"),
                                                 ("peabody", "english_C_log_alpha=0.001", "pressure falls"), ("goodenough", "J=0", "nonsense")])
def test_nonsense_is_refused(book, change, fault):
    assert fault in run("check", book, "--set", change, status=1).stdout
    assert fault in refused("book", book, "--set", change) and not Path("output").exists()


@pytest.mark.parametrize("line, words", [("log_n = 1", "unknown constant 'log_n'; the choices are"), ("J = nan", "not a finite"), ("J = 1e999", "not a finite"), ("J = 778,17", "comma"), ("J =", "not a finite")])
def test_bad_constants(line, words):
    message = refused("book", "goodenough", "--constants", write("c.ini", f"[model]\nbase = goodenough\n[constants]\n{line}\n"))
    assert "c.ini:4: " in message and words in message


def test_constants_that_apply_to_nothing_are_refused():
    assert "c.ini:2: these constants are for davis" in refused("book", "exam", "--constants", write("c.ini", "[model]\nbase = davis\n"))
    assert "not in use" in refused("book", "exam", "--set", "ether.sigma=1")


def test_fit_is_exact_for_five_even_points():
    fitted = constants(run("fit", write("d.csv", REGNAULT)).stdout)
    assert [fitted["a"], fitted["log_alpha"] + 10, fitted["log_beta"]] == pytest.approx([4.739362659, 9.996725533104, 0.006864677521], abs=5e-10)


@pytest.mark.parametrize("noise", [0, 0.002])
def test_least_squares_finds_the_curve(noise):
    def pressure(t):
        return 10 ** (5.45743 - 2.58213 * 10 ** (-0.0025889 * t) + 0.0055176 * 10 ** (0.0076425 * t))

    choose = random.Random(7)
    points = [0, 7, 19, 31, 40, 58, 66, 83, 97, 104, 120]
    data = "".join(f"{t + 273.15},{pressure(t) * 0.13332228 * (1 + choose.gauss(0, noise))!r}\n" for t in points)
    assert "Residuals" in run("fit", write("vapor.csv", f"T/K,p/kPa\n{data}"), "-o", "vapor.ini").stdout
    for row in table("saturated", "--constants", "vapor.ini", "--units", "french", "--t", "0:120:10", "--digits", "full"):
        assert float(row["p"]) == pytest.approx(pressure(float(row["t"])), rel=1e-7 + 2 * noise)


@pytest.mark.parametrize("text, encoding", [
    (REGNAULT, "utf-8-sig"), (REGNAULT.replace(",", "\t").replace("\n", "\r\n"), "utf-16"), (REGNAULT.replace(",", ";").replace(".", ","), "utf-8"),
    ("Regnault, 1847\n,\n" + REGNAULT.replace("\n", "\n,\n"), "utf-8"), (REGNAULT.replace("t [degC],p [mmHg]", '"Temperature (°C)","Pressure, mm Hg"'), "cp1252"),
    (re.sub(r"(\d+)\.(\d+)", r'"\1,\2"', REGNAULT), "utf-8"), ("p [mmHg];who;t [C]\n760;R;100\n4,6;R;0\n23,55;R;25\n91,98;R;50\n288,5;R;75\n", "utf-8")])
def test_fit_reads_csv_as_spreadsheets_save_it(text, encoding):
    expected = run("fit", write("d.csv", REGNAULT)).stdout
    Path("d.csv").write_bytes(text.encode(encoding))
    assert run("fit", "d.csv").stdout == expected


@pytest.mark.parametrize("text, words", [
    (REGNAULT.replace("91.98", "500"), "cannot fit"), (REGNAULT + "60,5\n", "cannot fit"), ("t [C],p [bar]\n" + "".join(f"{t},1\n" for t in range(5)), "cannot fit"),
    (REGNAULT.replace("100,760\n", ""), "at least five"), (REGNAULT.replace(" [mmHg]", ""), "each with its unit"), (REGNAULT.replace("4.60", "0"), "d.csv:2: "),
    (REGNAULT + "#REF!,5\n", "d.csv:7: "), (REGNAULT.replace(".", ","), "more fields"), ('t [C],p [Pa]\n1,"1,234"\n', "decimals or thousands")])
def test_fit_refusals(text, words):
    assert words in refused("fit", write("d.csv", text))


def test_a_users_own_vapor_is_like_a_built_in_one():
    own = run("constants", "ether").stdout.replace("base = ether", "base = vapor")
    assert table("saturated", "--constants", write("own.ini", own), "--t", "0:120:30") == table("saturated", "--model", "ether", "--t", "0:120:30")
    assert "give all of" in refused("check", "--constants", write("part.ini", re.sub(r"\nsigma = .*", "", own)))


@pytest.mark.parametrize("unit, temperatures, pressures, worst, within", [
    ("kPa", range(20, 81, 15), "5.9 13.7 29.5 58.4 108", ":4: ", 0.003),
    ("mmHg", range(0, 201, 20), "0.0002 0.0012 0.006 0.03 0.09 0.27 0.75 1.85 4.2 8.8 17.3", ":5: ", 0.002)])
def test_rounded_observations_are_fitted_with_a_warning(unit, temperatures, pressures, worst, within):
    data = list(zip(temperatures, pressures.split()))
    done = run("fit", write("d.csv", f"t [C],p [{unit}]\n" + "".join(f"{t},{p}\n" for t, p in data)), "-o", "d.ini")
    assert f"d.csv{worst}warning" in done.stderr and "worst point" in done.stderr
    for t, p in data[-3:]:
        assert float(table("saturated", "--constants", "d.ini", "--t", t)[0]["p"]) == pytest.approx(float(p), rel=within)


@pytest.mark.parametrize("heading, write_p, unit", [
    ("p/10^5 Pa", lambda kpa: kpa / 100, "Pa"), ("Gauge pressure (kPa)", lambda kpa: kpa - 101.325, "kPa"),
    ("p [bar] gauge", lambda kpa: kpa / 100 - 1.01325, "bar")])
def test_fit_heeds_scales_and_gauges_and_prints_in_their_units(heading, write_p, unit):
    data = "".join(f"{32 + 1.8 * t},{write_p(mm * 0.13332228)!r}\n" for t, mm in zip(range(0, 101, 25), (4.6, 23.55, 91.98, 288.5, 760)))
    run("fit", write("d.csv", f"t [F],{heading}\n{data}"), "-o", "d.ini")
    for file in ("d.ini", write("again.ini", run("constants", "--constants", "d.ini").stdout)):
        header, row = run("table", "saturated", "--constants", file, "--t", "122", "-f", "csv").stdout.splitlines()
        assert header == f"t [degF],p [{unit}]"
        assert float(row.split(",")[1]) == pytest.approx(91.98 * 133.32228 / {"Pa": 1, "kPa": 1e3, "bar": 1e5}[unit], rel=1e-4)


def test_a_misprint_is_named_by_its_lines():
    message = refused("fit", write("d.csv", REGNAULT.replace("91.98", "919.8")))
    assert "d.csv:5: " in message and "on line 4 919.8 mmHg at 50 °C" in message

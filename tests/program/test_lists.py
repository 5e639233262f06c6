"""The registries as a program reads them."""

import json

import pytest
from support import run, table


def listed(*arguments):
    return json.loads(run("list", *arguments, "-f", "json").stdout)


@pytest.mark.parametrize(
    "what",
    ["books", "models", "styles", "kinds", "charts", "formats", "systems", "papers", "languages"],
)
def test_json_has_the_names_of_the_text(what):
    lines = run("list", what).stdout.splitlines()
    assert [[row["name"], *filter(None, [row["about"]])] for row in listed(what)] == [
        line.split(None, 1) for line in lines
    ]


def test_the_particulars():
    models = {row["name"]: row for row in listed("models")}
    assert (models["ether"]["units"], models["ether"]["substance"]) == ("french", "ether")
    assert listed("constants", "--model", "goodenough")[0] == {
        "name": "J",
        "value": "777.64",
        "unit": "ft·lb/Btu",
        "about": "J, mechanical equivalent of heat",
    }
    assert listed("properties", "--units", "us")[1]["label"] == "°F"


@pytest.mark.parametrize("model", ["if97", "iapws95", "ifc67", "keenan1969", "goodenough"])
@pytest.mark.parametrize("units", ["si", "us"])
def test_every_example_of_a_grid_makes_a_table(model, units):
    common = ["--model", model, "--units", units]
    flags = {}
    for row in listed("grids", *common):
        flags.setdefault(row["name"], []).extend([f"--{row['keys'].split(',')[0]}", row["example"]])
    assert len(flags) >= 7 and ("compressed" in flags) == (model != "goodenough")
    for kind, grids in flags.items():
        assert len(table(kind, *grids, *common)) > 8

"""What a model declares of itself decides what it is asked."""

import re

import pytest
from support import refused, run, table

MODELS = [line.split()[0] for line in run("list", "models").stdout.splitlines()]


@pytest.mark.parametrize("pair", [["p=0", "x=1"], ["p=0", "t=400"], ["p=0", "h=1200"]])
def test_a_model_without_pressure_answers_to_none(pair):
    assert "gives no p" in refused("state", "--model", "davis", *pair)


def test_nor_does_its_column_in_a_table_by_pressure():
    assert "outside the range" in refused("table", "saturated", "--p", "0", "--columns",
                                          "p,h_g@davis")
    assert table("saturated", "--p", "1", "--columns", "p,t,h_g@davis")[0]["h_g@davis"] == ""


@pytest.mark.parametrize("model", MODELS)
def test_a_state_beyond_any_model_is_a_message(model):
    for pair in [["h=1e6", "s=1e3"], ["t=1e5", "s=1"], ["p=0", "x=1"], ["t=-1e3", "v=1"]]:
        assert not re.search(r"\b(nan|inf|null)\b", refused("state", "--model", model, *pair))


def test_the_range_in_a_message_is_in_the_users_units():
    message = refused("state", "h=1e5", "s=1", "--units", "us")
    assert "32 °F to 3632 °F at low pressure, and 32 °F to 1472 °F at its highest, 14503" in message

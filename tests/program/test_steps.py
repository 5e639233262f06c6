"""[steps]: plants whose balances are worked here by hand, with states from the iapws package."""
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import iapws
import openpyxl
import pytest

from support import pages_of, pdflatex, refused, rows_of, run, text_of, write


def water(p=None, t=None, **other):
    known = {"P": p, "T": None if t is None else t + 273.15, **other}
    return iapws.IAPWS97(**{name: value for name, value in known.items() if value is not None})


def ideal(inlet, p):
    return water(p, s=inlet.s)


def book(states, steps):
    """Both have their lines between semicolons."""
    lines = ["[book]", "matter = none", "digits = 10", "[states a]", *states.split(";"),
             "[steps a]", *steps.split(";")]
    return write("b.ini", "".join(line.strip() + "\n" for line in lines))


class Plant:
    def __init__(self, states, steps, *flags):
        self.said = run("book", book(states, steps), "-f", "csv", *flags).stderr
        self.states = {row["state"]: row for row in rows_of(Path("output/b-a.csv").read_text())}
        self.streams = rows_of(Path("output/b-a-steps.csv").read_text())

    def total(self, name):
        return float(next(iter(self.states.values()))[name])

    def of(self, step, column, index=0):
        return float([row for row in self.streams if row["step"] == step][index][column])


def near(value):
    return pytest.approx(value, rel=2e-6, abs=1e-6)


SIMPLE = "cycle = yes; 1 = p=0.075, x=0; 2 = p=3, s=s1; 3 = p=p2, t=350; 4 = p=p1, s=s3"
LOOP = ("pump = pump 1 -> 2; boiler = heater 2 -> 3; turbine = turbine 3 -> 4;"
        "condenser = cooler 4 -> 1")
CONDENSATE, THROTTLE = water(0.075, x=0), water(3, 350)
FEED, EXHAUST = ideal(CONDENSATE, 3), ideal(THROTTLE, 0.075)
REGEN = ("cycle = yes; 1 = p=10 kPa, x=0; 2 = p=1.2 MPa, s=s1; 3 = p=p2, x=0; 4 = p=15 MPa, s=s3;"
         "5 = p=p4, t=600 C; 6 = p=p2, s=s5; 7 = p=p1, s=s5")
BLED = ("low pump = pump 1 -> 2; open heater = mixer 2, 6 -> 3; feed pump = pump 3 -> 4;"
        "boiler = heater 4 -> 5; high = turbine 5 -> 6; low = turbine 6 -> 7;"
        "condenser = cooler 7 -> 1")


def test_the_totals_of_a_simple_cycle():
    plant = Plant(SIMPLE, LOOP.replace("2 -> 3", "2 -> 3, flow=72 t/h"))
    heat, out, back = THROTTLE.h - FEED.h, THROTTLE.h - EXHAUST.h, FEED.h - CONDENSATE.h
    net = out - back
    expected = {"heat_in": heat, "net_work": net, "efficiency": net / heat,
                "back_work_ratio": back / out, "heat_rate": 3600 * heat / net,
                "steam_rate": 3600 / net, "heat_input": 20 * heat, "net_power": 20 * net}
    assert {name: plant.total(name) for name in expected} == near(expected)
    assert [plant.of("turbine", "power"), plant.of("pump", "mass_flow")] == near([20 * out, 72])
    assert Path("output/b-a-steps.csv").read_text().startswith(
        "step,device,from,to,flow [-],heat [kJ/kg],work [kJ/kg],")
    assert plant.said == ""


def test_rates_in_english_units():
    plant = Plant("1 = p=3 MPa, t=350 C; 2 = p=75 kPa, s=s1", "t = turbine 1 -> 2 flow=50000 lb/h",
                  "--units", "us")
    assert plant.of("t", "power") == near(50000 * (THROTTLE.h - EXHAUST.h) / 2.326)
    assert "power [Btu/h]" in Path("output/b-a-steps.csv").read_text()


def test_an_open_heater():
    plant = Plant(REGEN, BLED)
    first, drum, steam = water(0.01, x=0), water(1.2, x=0), water(15, 600)
    cold = ideal(first, 1.2)
    bled = (drum.h - cold.h) / (ideal(steam, 1.2).h - cold.h)
    efficiency = 1 - (1 - bled) * (ideal(steam, 0.01).h - first.h) / (steam.h - ideal(drum, 15).h)
    assert [plant.of("open heater", "flow", 1), plant.total("efficiency")] == near(
        [bled, efficiency])
    assert (f"{bled:.4f}", f"{efficiency:.4f}") == ("0.2271", "0.4632")


def test_an_efficiency_is_reckoned_from_the_inlet_of_its_step():
    plant = Plant("out = p=0.075, efficiency=85%; drain = p=0.075, x=0; in = p=3, t=350",
                  "t = turbine in -> out; c = cooler out -> drain")
    assert plant.of("t", "work") == near(0.85 * (THROTTLE.h - EXHAUST.h))


def test_reheat_with_losses_of_pressure():
    plant = Plant("cycle = yes; 1 = p=0.01, x=0; 2 = p=16, efficiency=0.8; 3 = p=15, t=600;"
                  "4 = p=4, efficiency=0.85; 5 = p=p4*0.9, t=600; 6 = p=p1, efficiency=0.85",
                  "p = pump 1 -> 2; b = heater 2 -> 3; h = turbine 3 -> 4; r = heater 4 -> 5;"
                  "l = turbine 5 -> 6; c = cooler 6 -> 1")
    first, hot, again = water(0.01, x=0), water(15, 600), water(3.6, 600)
    pump = (ideal(first, 16).h - first.h) / 0.8
    high, low = 0.85 * (hot.h - ideal(hot, 4).h), 0.85 * (again.h - ideal(again, 0.01).h)
    assert plant.total("efficiency") == near(
        (high + low - pump) / (again.h - first.h - pump + high))


def test_a_turbine_that_loses_heat():
    plant = Plant("1 = p=3, t=350; 2 = p=0.075, x=0.87", "t = turbine 1 -> 2, loss=50 kJ/kg")
    assert [plant.of("t", "heat"), plant.of("t", "work")] == near(
        [-50, THROTTLE.h - water(0.075, x=0.87).h - 50])
    assert plant.said == ""


def test_measured_machines_show_their_efficiency():
    plant = Plant("1 = p=8, t=480; 2 = p=0.5, t=180; 3 = p=0.5, t=60; 4 = p=8, t=61",
                  "t = turbine 1 -> 2; c = cooler 2 -> 3; p = pump 3 -> 4")
    cold = water(0.5, 60)
    assert f"{plant.of('t', 'efficiency'):.4f}" == "0.8025"
    assert plant.of("p",
                    "efficiency") == near((ideal(cold, 8).h - cold.h) / (water(8, 61).h - cold.h))


def test_a_pipe_does_no_work():
    plant = Plant("1 = p=4, t=400; 2 = p=3.5, t=390", "main = pipe 1 -> 2")
    assert [plant.of("main", "heat"), plant.of("main", "work")] == near(
        [water(3.5, 390).h - water(4, 400).h, 0])


def test_a_cycle_with_no_pump():
    plant = Plant("1 = p=0.075, x=0; 3 = p=3, t=350; 4 = p=p1, s=s3",
                  "b = heater 1 -> 3; t = turbine 3 -> 4; c = cooler 4 -> 1")
    assert plant.total("efficiency") == near((THROTTLE.h - EXHAUST.h) / (THROTTLE.h - CONDENSATE.h))
    assert "the heater 'b' raises the pressure" in plant.said


def test_closed_heaters_with_their_drains_cascaded():
    plant = Plant(
        "cycle = yes; 1 = p=0.01, x=0; 2 = p=10, s=s1; 3 = p=10, t=130; 4 = p=10, t=205;"
        "5 = p=10, t=550; 6 = p=2, s=s5; 7 = p=0.3, s=s5; 8 = p=p1, s=s5; 9 = p=p6, x=0;"
        "10 = p=p7; 11 = p=p7, x=0; 12 = p=p1, h=h11",
        "pump = pump 1 -> 2; low = exchanger 2 -> 3, 7, 10 -> 11; high = exchanger 3 -> 4, 6 -> 9;"
        "boiler = heater 4 -> 5; turbine = turbine 5 -> 6, 7, 8; trap = valve 9 -> 10;"
        "last trap = valve 11 -> 12; condenser = cooler 8, 12 -> 1")
    first, steam = water(0.01, x=0), water(10, 550)
    h2, h3, h4 = ideal(first, 10).h, water(10, 130).h, water(10, 205).h
    h6, h7, h8 = (ideal(steam, p).h for p in (2, 0.3, 0.01))
    h9, h11 = water(2, x=0).h, water(0.3, x=0).h
    y = (h4 - h3) / (h6 - h9)
    z = (h3 - h2 - y * (h9 - h11)) / (h7 - h11)
    work = steam.h - y * h6 - z * h7 - (1 - y - z) * h8 - (h2 - first.h)
    assert [plant.of("trap", "flow"), plant.of("last trap", "flow"), plant.of("high", "duty"),
            plant.total("efficiency")] == near([y, y + z, h4 - h3, work / (steam.h - h4)])
    assert plant.said == ""


@pytest.mark.parametrize("mixed, within", [("p=10", 2e-6), ("p=10, t=204.5", 1e-3)])
def test_a_closed_heater_with_its_drain_pumped_forward(mixed, within):
    """The mixer's outlet is left to its balance, or typed as a table would give it."""
    first, steam, drain = water(0.01, x=0), water(10, 550), water(2, x=0)
    h2, h3, h9 = ideal(first, 10).h, water(10, 201.5).h, ideal(drain, 10).h
    h6, h7 = ideal(steam, 2).h, ideal(steam, 0.01).h
    y = (h3 - h2) / (h6 - drain.h + h3 - h2)
    heat = steam.h - y * h9 - (1 - y) * h3
    plant = Plant(
        f"cycle = yes; 1 = p=0.01, x=0; 2 = p=10, s=s1; 3 = p=10, t=201.5; 4 = {mixed};"
        "5 = p=10, t=550; 6 = p=2, s=s5; 7 = p=p1, s=s5; 8 = p=p6, x=0; 9 = p=10, s=s8",
        "pump = pump 1 -> 2; tee = mixer 3, 9 -> 4; heater = exchanger 2 -> 3, 6 -> 8;"
        "drain = pump 8 -> 9; boiler = heater 4 -> 5; high = turbine 5 -> 6; low = turbine 6 -> 7;"
        "condenser = cooler 7 -> 1")
    assert plant.of("drain", "flow") == near(y)
    assert plant.total("efficiency") == pytest.approx(1 - (1 - y) * (h7 - first.h) / heat,
                                                      rel=within)


def test_cogeneration():
    plant = Plant(
        "cycle = yes; 1 = p=7, t=500; 4 = p=0.5; 5 = p=0.5, s=s1; 6 = p=0.005, s=s1;"
        "7 = p=0.5, x=0; 8 = p=p6, x=0; 9 = p=7, s=s8; 10 = p=7, s=s7; 11 = p=7",
        "bypass = valve 1 -> 4, share=10%; high = turbine 1 -> 5; low = turbine 5 -> 6 share=0.3;"
        "process = cooler 4, 5 -> 7; condenser = cooler 6 -> 8; a = pump 8 -> 9; b = pump 7 -> 10;"
        "tee = mixer 9, 10 -> 11; boiler = heater 11 -> 1, flow=15 kg/s")
    steam, returned, first = water(7, 500), water(0.5, x=0), water(0.005, x=0)
    h5, h6 = ideal(steam, 0.5).h, ideal(steam, 0.005).h
    pumps = 0.27 * (ideal(first, 7).h - first.h) + 0.73 * (ideal(returned, 7).h - returned.h)
    assert plant.total("net_power") == near(15 * (0.9 * (steam.h - h5) + 0.27 * (h5 - h6) - pumps))
    assert plant.of("process", "heat", 0) + plant.of("process", "heat", 1) == near(
        0.73 * returned.h - 0.1 * steam.h - 0.63 * h5)


def test_a_flash_tank():
    plant = Plant("well = t=230, x=0; wet = p=0.5; dry = p=0.5, x=1; brine = p=0.5, x=0;"
                  "out = p=0.01, x=0.9",
                  "flash = valve well -> wet; tank = separator wet -> dry, brine;"
                  "turbine = turbine dry -> out")
    share = water(0.5, h=water(t=230, x=0).h).x
    assert [plant.of("turbine", "flow"), plant.total("net_work")] == near(
        [share, share * (water(0.5, x=1).h - water(0.01, x=0.9).h)])


def test_a_desuperheater():
    plant = Plant("steam = p=3, t=320; spray = p=3, t=40; dry = p=3, x=1",
                  "d = mixer steam, spray -> dry")
    ratio = (water(3, 320).h - water(3, x=1).h) / (water(3, x=1).h - water(3, 40).h)
    assert plant.of("d", "flow", 1) / plant.of("d", "flow", 0) == near(ratio)
    assert f"{ratio:.4f}" == "0.0915" and float(plant.states["dry"]["flow"]) == near(1)


def test_two_given_flows_fix_a_mixers_outlet():
    plant = Plant("a = p=1, t=20; b = p=1, t=90; c = p=1, t=25; d = p=1, t=85; e = p=1",
                  "one = pipe a -> c, flow=3 kg/s; two = pipe b -> d, flow=3600 kg/h;"
                  "tee = mixer c, d -> e")
    assert float(plant.states["e"]["h"]) == near(0.75 * water(1, 25).h + 0.25 * water(1, 85).h)


def test_a_heat_pump():
    plant = Plant("cycle = yes; 1 = t=80, x=1; 2 = p=0.2, efficiency=75%; 3 = p=p2, x=0; 4 = p=p1",
                  "k = compressor 1 -> 2; c = cooler 2 -> 3; v = valve 3 -> 4; e = heater 4 -> 1")
    vapor = water(t=80, x=1)
    cop = (vapor.h - water(0.2, x=0).h) / ((ideal(vapor, 0.2).h - vapor.h) / 0.75)
    assert [plant.total("cop"), plant.total("cop_heating")] == near([cop, cop + 1])
    assert plant.states["1"]["efficiency"] == ""


def test_a_rigid_tank():
    plant = Plant("1 = p=1, t=300; 2 = t=150, v=v1", "t = tank 1 -> 2")
    hot, liquid, vapor = water(1, 300), water(t=150, x=0), water(t=150, x=1)
    x = (hot.v - liquid.v) / (vapor.v - liquid.v)
    assert [plant.of("t", "heat"), plant.of("t", "work")] == near(
        [liquid.u + x * (vapor.u - liquid.u) - hot.u, 0])


def test_a_piston_on_each_of_its_paths():
    plant = Plant("1 = p=1, t=200; 2 = p=1, t=400; 3 = p=0.5, t=t2; 4 = p=0.2, s=s3",
                  "p = piston 1 -> 2; t = piston 2 -> 3; s = piston 3 -> 4")
    one, two, three = water(1, 200), water(1, 400), water(0.5, 400)
    heat = 673.15 * (three.s - two.s)
    assert [plant.of(step, column) for step in "pts" for column in ("heat", "work")] == near(
        [two.h - one.h, 1000 * (two.v - one.v), heat, heat - three.u + two.u, 0,
         three.u - ideal(three, 0.2).u])


def random_plant(choose):
    """A feed line of open and closed heaters, the drain of each closed one pumped or cascaded."""
    count = choose.randint(1, 7)
    levels = [round(0.03 * 2.1**(i + choose.uniform(0, 0.4)), 4) for i in range(count)]
    states = ["cycle = yes", f"hot = p=16, t={choose.randint(480, 600)}", "well = p=0.006, x=0",
              "spent = p=0.006, efficiency=88%"]
    steps, feed, inlet = ["condenser = cooler spent -> well"], "well", "hot"
    for i, p in enumerate(levels):
        kind = choose.choice(["open", "forward", "back"])
        states += [f"bleed{i} = p={p}, efficiency={choose.randint(75, 95)}%",
                   f"drain{i} = p={p}, x=0",
                   f"cold{i} = p={p if kind == 'open' else 8 + i}, efficiency=80%"]
        steps.append(f"pump {i} = pump {feed} -> cold{i}")
        if kind == "open":
            steps.append(f"heater {i} = mixer cold{i}, bleed{i} -> drain{i}")
            feed = f"drain{i}"
            continue
        states += [f"warm{i} = p={8 + i}, t=tdrain{i} - 4 K", f"feed{i} = p={p}"]
        steps.append(f"heater {i} = exchanger cold{i} -> warm{i}, bleed{i} -> drain{i}")
        if kind == "back":
            states.append(f"trap{i} = p=0.006")
            steps += [f"trap {i} = valve drain{i} -> trap{i}", f"sink {i} = cooler trap{i} -> well",
                      f"drop {i} = valve warm{i} -> feed{i}"]
        else:
            states += [f"lift{i} = p={8 + i}, s=sdrain{i}", f"both{i} = p={8 + i}"]
            steps += [f"lift {i} = pump drain{i} -> lift{i}",
                      f"drop {i} = valve both{i} -> feed{i}",
                      f"tee {i} = mixer warm{i}, lift{i} -> both{i}"]
        feed = f"feed{i}"
    for outlet in [f"bleed{i}" for i in reversed(range(count))] + ["spent"]:
        steps.append(f"to {outlet} = turbine {inlet} -> {outlet}, loss={choose.randint(0, 9)}")
        inlet = outlet
    states.append("last = p=17, efficiency=80%")
    steps += [f"feed pump = pump {feed} -> last", "boiler = heater last -> hot"]
    choose.shuffle(steps)
    return ";".join(states), ";".join(steps)


@pytest.mark.parametrize("seed", range(40))
def test_every_solved_plant_conserves_mass_and_energy(seed):
    plant = Plant(*random_plant(random.Random(seed)))
    h = {name: float(row["h"]) for name, row in plant.states.items()}
    mass, energy = dict.fromkeys(h, 0.0), {row["step"]: 0.0 for row in plant.streams}
    for row in plant.streams:
        flow = float(row["flow"])
        assert 0 < flow <= 1
        mass[row["from"]] -= flow
        mass[row["to"]] += flow
        energy[row["step"]] += (flow * (h[row["from"]] - h[row["to"]])
                                + float(row["heat"]) - float(row["work"]))
    assert all(abs(left) < 1e-8 for left in mass.values())
    assert all(abs(left) < 1e-5 for left in energy.values())
    assert sum(float(row["heat"]) for row in plant.streams) == near(plant.total("net_work"))
    assert plant.of("boiler", "flow") == near(1) and plant.said == ""


@pytest.mark.parametrize("states, steps, words", [
    (REGEN, BLED.replace("low = turbine 6 -> 7;", ""), ["not closed", "reaches the state 7"]),
    (SIMPLE, LOOP.replace(";condenser = cooler 4 -> 1", ""), ["leaves the state 4"]),
    (SIMPLE, LOOP + "; spare = turbine 3 -> 4", ["not fixed", "'turbine' and 'spare'"]),
    (REGEN, BLED.replace("6 -> 7", "6 -> 7, share=70%"), ["twice", "'low'", "'open heater'"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4, share=70%; spare = turbine 3 -> 4, share=50%"),
     ["'turbine' and 'spare'", "120%"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4, share=70%"), ["'turbine' has a share"]),
    (SIMPLE, LOOP.replace("1 -> 2", "1 -> 2 flow=20").replace("3 -> 4", "3 -> 4 flow=25"),
     ["twice", "'turbine'"]),
    ("1 = p=1, x=0; 2 = p=1, x=1; 3 = p=2, x=0; 4 = p=2, x=1",
     "a = heater 1 -> 2; b = heater 3 -> 4",
     ["not fixed", "'a'", "'b'"]),
    (SIMPLE, LOOP.replace("turbine 3", "valve 3"), ["the valve 'turbine' must keep h"]),
    (SIMPLE, LOOP.replace("turbine 3", "pump 3"), ["the pump 'turbine' must raise the pressure"]),
    (SIMPLE, LOOP.replace("heater 2", "cooler 2"), ["the cooler 'boiler' must lower the enthalpy"]),
    (SIMPLE, LOOP.replace("heater 2", "Boiler 2"), ["does its work is 'heater'"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4, loss=900"), ["loses more heat"]),
    (SIMPLE, LOOP.replace("2 -> 3", "2 -> 3, loss=9"), ["remove it from the heater"]),
    (SIMPLE, LOOP.replace("heater 2", "piston 2"), ["closed mass"]),
    ("1 = p=1, t=300; 2 = p=1, t=200", "t = tank 1 -> 2", ["the tank 't' must keep v"]),
    ("1 = p=1, t=300; 2 = p=2, t=200", "t = piston 1 -> 2", ["the piston 't' must keep p, s or t"]),
    ("1 = p=1, t=20; 2 = p=1, t=50; 3 = p=1, t=90", "m = mixer 1, 2 -> 3", ["the mixer 'm'"]),
    ("1 = p=1, t=20; 2 = p=1, t=50; 3 = p=1, t=50", "m = mixer 1, 2 -> 3", ["no flow", "'m'"]),
    ("1 = p=1, t=20; 2 = p=1", "h = heater 1 -> 2", ["b.ini:6: ", "one property"]),
    ("1 = p=1, t=20; 2 = p=2, efficiency=0.8", "h = heater 1 -> 2", ["an efficiency needs"]),
    ("1 = p=1, efficiency=1; 2 = p=2, efficiency=1", "a = pump 1 -> 2; b = turbine 2 -> 1",
     ["in turn"]),
    (SIMPLE, LOOP.replace("turbine 3", "trubine 3"), ["did you mean 'turbine'"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 9"), ["unknown state '9'"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4 -> 1"), ["as in turbine 3 -> 4"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 to 4"), ["nor a step"]),
    (SIMPLE, LOOP.replace("pump 1", "mixer 1"), ["as in mixer 2, 6 -> 3"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4, share=70"), ["such as 70%"]),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4, flow=2,5 kg/s"), ["comma"]),
    (SIMPLE, ";".join(f"s{i} = pump 1 -> 2" for i in range(201)), ["200 steps"]),
    (SIMPLE, LOOP + "; [steps b]; a = pump 1 -> 2", ["[steps b] has no states"]),
    (SIMPLE, LOOP + "; [table a-steps]; kind = saturated; t = 10", ["'a-steps'"])],
    ids=lambda value: value[0] if isinstance(value, list) else "")
def test_a_fault_names_its_steps(states, steps, words):
    said = refused("book", book(states, steps))
    assert re.match(r"steamtab: b\.ini:\d+: ", said) and all(word in said for word in words), said


@pytest.mark.parametrize("states, steps", [
    ("1 = p=3, t=350; 2 = p=1, h=3116", "v = valve 1 -> 2"),
    ("1 = p=3, t=350; 2 = p=1, t=330", "v = valve 1 -> 2"),
    ("1 = p=3, t=350; 2 = p=0.075, x=0.886", "t = Turbine: 1→2"),
    ("1 = p=1, t=300; 2 = t=150, v=0.258", "t = tank 1 –> 2"),
    (REGEN, BLED.replace("6 -> 7", "6 -> 7, share=77.3%")),
    (SIMPLE, LOOP.replace("3 -> 4", "3 -> 4 share=33%; b = turbine 3 -> 4 share=33%;"
                                    "c = turbine 3 -> 4 share=33%")),
    (SIMPLE, LOOP + "; spare = turbine 3 -> 4, share=0%")])
def test_rounding_is_allowed_for(states, steps):
    assert Plant(states, steps).said == ""


@pytest.mark.parametrize("states, steps, words", [
    ("1 = p=3, t=350; 2 = p=0.075, x=0.87", "t = turbine 1 -> 2", "'t' destroys entropy"),
    ("1 = p=1, t=20; 2 = p=1, t=105; 3 = p=1, t=100; 4 = p=1, t=95", "x = exchanger 1 -> 2, 3 -> 4",
     "'x' passes heat from a colder stream"),
    (SIMPLE + "; 4s = p=p1, x=1", LOOP, "no step reaches or leaves the state 4s")])
def test_what_cannot_be_is_warned_of(states, steps, words):
    assert words in Plant(states, steps).said


def test_a_steps_name_stays_text():
    names = ['h.p. "Käse", 50% & $x_1$', "+cmd|x"]
    file = book("1 = p=3, t=350; 2 = p=1, s=s1; 3 = p=0.5",
                f"{names[0]} = turbine 1 -> 2; {names[1]} = valve 2 -> 3")
    run("book", file, "-f", "pdf,csv,xlsx,tex")
    assert [row["step"] for row in rows_of(Path("output/b-a-steps.csv").read_text())] == [
        names[0], "'+cmd|x"]
    sheet = openpyxl.load_workbook("output/b.xlsx")["a-steps"]
    assert [sheet["A2"].value, sheet["A3"].value] == names and names[0] in text_of("output/b.pdf")
    pdflatex(Path("output/b.tex"))
    changes = rows_of(run("diff", file, "--model", "ifc67", "-f", "csv", status=1).stdout)
    assert any(names[0] in row["row"] for row in changes)


@pytest.mark.parametrize("name", ["rankine", "reheat", "regeneration", "refrigerator"])
def test_the_examples_of_init(name):
    run("init", name, "-o", "own.ini")
    assert run("book", "own.ini").stderr == ""
    assert re.search("Thermal efficiency|Coefficient of performance", text_of("output/own.pdf"))


def test_every_branch_is_drawn_with_an_arrow_and_close_labels_keep_their_order():
    run("book", "regeneration", "-f", "svg,pdf")
    paths = list(ElementTree.parse("output/regeneration-2.svg").getroot().iterfind(".//{*}path"))
    branches = [path for path in paths if path.get("stroke-width") == "1.8"]
    colour = branches[0].get("stroke")
    assert len(branches) == 8 and [path.get("stroke") for path in paths].count(colour) == 8
    assert [path.get("fill") for path in paths].count(colour) == 6  # the pumps are too short
    label = {word.text: word for word in pages_of("output/regeneration.pdf")[1][2]
             if word.bottom - word.top == pytest.approx(9.09, abs=0.05)}  # the type of the names
    assert label["2"].bottom <= label["1"].top and label["4"].bottom <= label["3"].top

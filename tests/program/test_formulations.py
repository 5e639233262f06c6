"""IFC-67, Keenan 1969 and NBS 1984, against printed figures and against a separate working of their
equations. docs/provenance.md gives the sources of both."""
from decimal import Decimal

import pytest

from support import run, table

MODELS = ["ifc67", "keenan1969", "nbs1984"]


def cases(text):
    return [line.split() for line in text.strip().splitlines()]


def row(model, kind, units, columns, **grids):
    flags = [f"--{key}={grid}" for key, grid in grids.items()]
    rows = table(kind, "--model", model, "--units", units, "--digits", "full", "--columns", columns,
                 *flags)
    return next(row for row in rows if kind == "saturated" or row["t"] == grids["t"].split()[0])


def assert_figures(found, ids, figures, units=0.501):
    """Each to so many units of its last place; by default, to its rounding."""
    for name, figure in zip(ids.split(), figures, strict=True):
        last = Decimal(1).scaleb(Decimal(figure).as_tuple().exponent)
        assert abs(Decimal(found[name]) - Decimal(figure)) <= Decimal(units) * last, (name, figure)


@pytest.mark.parametrize("case", cases("""
    300 3 0.00100204697 115.253574 0.392024725
    300 80 0.00097113242 184.001067 0.36809053
    500 3 0.00120215143 975.592365 2.58042778
    620 50 0.00143123824 1559.36648 3.51622503
    300 0.0035 39.4994217 2550.65307 8.52419752
    700 0.0035 92.2982516 3335.27338 10.1738895
    700 30 0.0054377255 2638.11314 5.18573922
    813.15 18 0.0183078786 3387.76117 6.37224127
    1073.15 100 0.00434105955 3714.26348 6.0396612
    650 22 0.00547068853 2428.68915 4.93966781
    640 19.5 0.00704509809 2524.45153 5.1122492
    660 25 0.00382635627 2271.57059 4.6787856
    750 80 0.00197206754 2253.57146 4.45989001
    630 20 0.00176336376 1709.88198 3.83125621
    640 50 0.00151818932 1669.65373 3.69170558
    646 100 0.00137075251 1660.49167 3.56593906
"""))
def test_ifc67_in_each_sub_region(case):
    found = row("ifc67", "single-phase", "si", "v,h,s", t=f"{case[0]} K", p=case[1])
    assert_figures(found, "v h s", case[2:])


@pytest.mark.parametrize("case", cases("""
    0.01 0.0006112444 0.0010002235 206.16288 0.00061065061 2501.5696 -1.7255399e-07 9.1574606
    100 0.101325262 0.0010437082 1.6729969 419.06468 2676.0088 1.3068705 7.3553794
    200 1.55488024 0.0011564964 0.12716005 852.37096 2790.9396 2.3306598 6.4277642
    300 8.592692 0.0014040623 0.021648718 1345.0539 2751.0289 3.2551676 5.7081167
    350 16.5351241 0.0017411192 0.0087991054 1671.9439 2567.6515 3.7800406 5.2176551
    360 18.6750692 0.0018958994 0.0069398264 1764.1716 2485.4447 3.9210177 5.0600313
    370 21.0540328 0.0022135586 0.0049727488 1890.2067 2342.7674 4.1107986 4.8143909
    374 22.0805228 0.0028427127 0.0034659237 2046.7181 2156.2165 4.3493325 4.5185327
"""))
def test_ifc67_saturated(case):
    ids = "p v_f v_g h_f h_g s_f s_g"
    found = row("ifc67", "saturated", "si", ids.replace(" ", ","), t=case[0])
    # Where a figure is the remainder of large terms that cancel, rounding leaves it 1e-10.
    for name, figure in zip(ids.split(), case[1:], strict=True):
        if abs(float(figure)) < 1e-3 and name[0] in "hs":
            assert float(found[name]) == pytest.approx(float(figure), abs=1e-9)
        else:
            assert_figures(found, name, [figure])


@pytest.mark.parametrize("case", cases("""
    1000 1000 0.8295438 1505.444 1.653048
    2400 1000 0.3213733 1460.89 1.53319
    3500 1050 0.2199982 1459.739 1.496156
    3000 400 0.0183329 378.475 0.559661
"""))
def test_ifc67_in_us_units(case):
    found = row("ifc67", "single-phase", "us", "v,h,s", p=case[0], t=case[1])
    assert_figures(found, "v h s", case[2:])


@pytest.mark.parametrize("where, name, printed, worked", cases("""
    saturated|p=0.1 t 45.83 45.83282
    saturated|p=0.1 v_f 0.00101 0.001010229
    saturated|p=0.1 v_g 14.675 14.67461
    saturated|p=0.1 h_f 191.8 191.8324
    saturated|p=0.1 h_fg 2392.9 2392.947
    saturated|p=0.1 h_g 2584.7 2584.779
    saturated|p=0.1 s_f 0.649 0.649252
    saturated|p=0.1 s_fg 7.502 7.501832
    saturated|p=0.1 s_g 8.151 8.151084
    saturated|p=5 t 151.84 151.8438
    saturated|p=5 v_g 0.37 0.3746762
    saturated|p=5 rho_g 2.669 2.668971
    saturated|p=5 h_f 640.12 640.1158
    saturated|p=5 h_fg 2107.4 2107.419
    saturated|p=5 h_g 2747.5 2747.535
    saturated|t=0.01 p 0.006112 0.006112444
    saturated|t=0.01 h_g 2501.6 2501.57
    saturated|t=0.01 s_f 0.0000 -1.72554e-07
    saturated|t=0.01 s_g 9.1575 9.157461
    saturated|t=140 h_g 2733.1 2733.066
    saturated|t=142 h_g 2735.6 2735.598
    superheated|p=8|t=500 v 0.44317 0.4431691
    superheated|p=8|t=550 v 0.47249 0.4724886
    saturated|t=critical h_g 2107.4 2107.373
    saturated|t=critical s_g 4.4429 4.442865
"""))
def test_ifc67_against_print(where, name, printed, worked):
    kind, *grids = where.split("|")
    found = row("ifc67", kind, "si-bar", name, **dict(grid.split("=") for grid in grids))
    assert_figures(found, name, [printed], 1)
    if abs(float(worked)) > 1e-6:
        assert_figures(found, name, [worked])


@pytest.mark.parametrize("case", cases("""
    0.01 100 17.196 2515.5 2687.5 8.4479 17.195611 2515.5141 2687.4702 8.447928
    1.0 300 0.2579 2793.2 3051.2 7.1229 0.25794409 2793.2248 3051.1689 7.1228928
    10.0 500 0.03279 3045.8 3373.7 6.5966 0.03278648 3045.7839 3373.6487 6.5965642
    25.0 375 0.001973 1798.7 1848.0 4.0320 0.0019730117 1798.6174 1847.9427 4.0319645
    25.0 400 0.006004 2430.1 2580.2 5.1418 0.0060042933 2430.065 2580.1723 5.1418549
    60.0 1300 0.012215 4551.4 5284.3 7.4837 0.012215466 4551.3687 5284.2967 7.4837146
    5.0 20 0.0009995 83.65 88.65 0.2956 0.00099948583 83.655834 88.653263 0.29558993
    20.0 300 0.0013596 1306.1 1333.3 3.2071 0.0013595985 1306.1119 1333.3039 3.207109
    50.0 380 0.0015884 1667.2 1746.6 3.8101 0.0015883363 1667.1414 1746.5582 3.8100288
"""))
def test_keenan_off_the_line(case):
    """The printed figures are from Sandler's reprint."""
    found = row("keenan1969", "single-phase", "si", "v,u,h,s", p=case[0], t=case[1])
    assert_figures(found, "v u h s", case[2:6], 1)
    assert_figures(found, "v u h s", case[6:])


@pytest.mark.parametrize("case", cases("""
    0.01 1 0.0006113 0.001000 206.14 0.01 2501.4 0.0000 9.1562
    100 1 0.10135 0.001044 1.6729 419.04 2676.1 1.3069 7.3549
    200 1 1.5538 0.001157 0.12736 852.45 2793.2 2.3309 6.4323
    300 1 8.581 0.001404 0.02167 1344.0 2749.0 3.2534 5.7045
    350 1 16.513 0.001740 0.008813 1670.6 2563.9 3.7777 5.2112
    370 4 21.03 0.002213 0.004925 1890.5 2332.1 4.1106 4.7971
    0.01 0.5 0.0006113342 0.001000225 206.1356 0.01520699 2501.362 5.353064e-05 9.156245
    100 0.5 0.1013478 0.001043509 1.672922 419.0343 2676.06 1.30683 7.354862
    200 0.5 1.553795 0.001156486 0.1273585 852.4492 2793.198 2.330889 6.432267
    300 0.5 8.580858 0.001403574 0.02167461 1344.027 2748.964 3.253319 5.704456
    350 0.5 16.5133 0.001740208 0.008813352 1670.559 2563.963 3.777631 5.211242
    370 0.5 21.02728 0.00221279 0.004927475 1890.42 2332.285 4.110503 4.797494
"""))
def test_keenan_saturated(case):
    """Printed, then worked. The reprint's vapor at 370 C is up to four units from the equations."""
    ids = "p v_f v_g h_f h_g s_f s_g"
    found = row("keenan1969", "saturated", "si", ids.replace(" ", ","), t=case[0])
    assert_figures(found, ids, case[2:], case[1])


def test_keenan_critical_point():
    found = row("keenan1969", "saturated", "si", "p,u_g,h_g,s_g", t="critical")
    assert_figures(found, "p u_g h_g s_g", ["22.09", "2029.6", "2099.3", "4.4298"], 1)


@pytest.mark.parametrize("name, t, p, printed, worked", cases("""
    cp 0.0 1.0 4.228 4.228223
    cp 400.0 1.0 2.070 2.070133
    cp 0.0 1000.0 3.909 3.909167
    w 0.0 1.0 1401.0 1400.997
    w 400.0 1.0 632.2 632.1573
    w 0.0 1000.0 1577.1 1577.146
    p 0.01 - 0.0061173 0.006117317
    p 1.0 - 0.0065716 0.006571561
    p 5.0 - 0.0087260 0.008726041
    p 50.0 - 0.12344 0.1234447
    p 100.0 - 1.0132 1.01322
    p 125.0 - 2.3201 2.320144
    p 150.0 - 4.7572 4.757169
    p 200.0 - 15.537 15.5365
    p 250.0 - 39.737 39.73649
    p 300.0 - 85.838 85.83784
    p 350.0 - 165.21 165.2113
    p 373.976 - 220.55 220.5493
"""))
def test_nbs_against_print(name, t, p, printed, worked):
    grids = {"t": t} if p == "-" else {"t": t, "p": p}
    found = row("nbs1984", "saturated" if p == "-" else "single-phase", "si-bar", name, **grids)
    assert_figures(found, name, [printed], 1)
    # The worked cp and w are second derivatives, and are themselves good to six figures.
    assert_figures(found, name, [worked], 0.501 if name == "p" else 1.5)


@pytest.mark.parametrize("case", cases("""
    300 0.998 3.3052467 112.214872 115.526742 0.391908194
    500 0.84 12.0860583 963.215624 977.603788 2.56277406
    500 0.005 1.09722173 2666.08895 2885.5333 6.77223809
    650 0.3 22.7978852 2067.7995 2143.79245 4.49481901
    900 0.05 19.0779141 3236.44413 3618.00241 6.61546961
    1200 0.4 227.314712 3338.71844 3907.00522 5.85195405
"""))
def test_nbs_at_a_density(case):
    lines = run("state", f"t={case[0]}K", f"rho={case[1]} g/cm3", "--model", "nbs1984",
                "--digits", "15", "--columns", "p,u,h,s").stdout.splitlines()
    assert_figures(dict(line.split()[:2] for line in lines), "p u h s", case[2:])


@pytest.mark.parametrize("model", MODELS)
def test_a_model_passes_its_check(model):
    assert "passes" in run("check", model).stdout


@pytest.mark.parametrize("model, change", zip(
    MODELS, ["sub2_B11=0.07", "R=0.461511", "R=0.461523"]))
def test_its_constants_can_be_changed(model, change):
    state = ("state", "p=10bar", "t=300C", "--model", model, "--columns", "v", "--digits", "9")
    assert run(*state).stdout != run(*state, "--set", change).stdout
    assert f"\n{change.split('=')[0]} = " in run("constants", model).stdout

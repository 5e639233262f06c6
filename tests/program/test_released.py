"""Files written for a released version must go on opening, with the same headers."""

from pathlib import Path

from support import ROOT, rows_of, run, text_of


def test_the_first_format():
    run("book", ROOT / "tests/program/released/book.ini")
    saturated, superheated, vapor = (Path(f"output/book-{id}.csv").read_text() for id in ["saturated", "superheated", "vapor"])
    assert saturated.startswith("t [degF],p [psig],h_fg [Btu/lb],p@marks [psia]\n212,0.207") and ",971.58,14.666\n706.3," in saturated
    assert superheated.startswith("p [MPa],t [K],h [kJ/kg]\n30,700,2631.5\n")
    assert [row["p"] for row in rows_of(vapor)] == ["184.39", "634.80", "1725.0", "3898.3", "7719.2"]
    assert all(words in text_of("output/book.pdf") for words in ["Quoted ; text", "One paragraph, on two lines.", "latent_n = 0.37", "psi abs."])

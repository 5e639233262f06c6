"""The Python package as its users call it. It needs only unittest, so it runs wherever a wheel
has been installed. The expected figures are the check values of IAPWS R7-97(2012)."""

import importlib.util
import os
import tempfile
import threading
import unittest
import warnings
from pathlib import Path

import numpy
import steamtab
from numpy.testing import assert_allclose

P = numpy.array([3, 80, 0.0035, 30])
KELVIN = numpy.array([300, 300, 300, 700])
H = numpy.array([115.331273, 184.142828, 2549.91145, 2631.49474])
S = numpy.array([0.392294792, 0.368563852, 8.52238967, 5.17540298])


def close(found, expected):
    assert_allclose(found, expected, rtol=1e-8, equal_nan=False)


class Usage(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("error", steamtab.Note)
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def test_a_state_from_texts_or_numbers(self):
        for state in [steamtab.state(p="30 bar", t="300 K"), steamtab.state(p=3, t="26.85 °C"),
                      steamtab.state(t=numpy.float64(26.85), p=numpy.int32(3)),
                      steamtab.state(p=30, t=26.85, units="si-bar")]:
            close([state.h, state.s, state.get("h", "J/kg")], [H[0], S[0], 1000 * H[0]])
            self.assertEqual(state.phase, "liquid")

    def test_a_gauge_takes_its_barometer(self):
        close(steamtab.state(p="29 barg", t="300 K", barometer="1 bar").h, H[0])

    def test_a_fluid_and_its_datum(self):
        close(steamtab.state(model="r134a", datum="iir", t=0, x=0).h, 200)
        self.assertLess(abs(steamtab.state(model="r134a", datum="ashrae", t=-40, x=0).h), 1e-6)

    def test_an_edited_constants_file_is_read_anew(self):
        for factor in [1, 1.001]:
            Path("c.ini").write_text(f"[model]\nbase = if97\n[constants]\nR = {factor * 0.461526}")
            close(steamtab.state(p=3, t="300 K", constants=Path("c.ini")).h, factor * H[0])

    def test_errors_carry_the_messages(self):
        for given, words in [({"p": "10 furlongs", "t": 3}, "furlongs"), ({"p": 1}, "two prop"),
                             ({"p": 1, "t": 5000}, "5000"), ({"p": 1, "q": 1}, "'q'"),
                             ({"p": float("nan"), "t": 1}, "p"),
                             ({"p": 1, "t": 300, "model": "if79"}, "if97")]:
            with self.assertRaisesRegex(steamtab.InputError, words):
                steamtab.state(**given)
        self.assertFalse(hasattr(steamtab.state(p=1, t=300), "x"))

    def test_notes_are_warnings_at_the_callers_line(self):
        with self.assertWarnsRegex(steamtab.Note, "conjecture") as caught:
            steamtab.state(model="goodenough", t="690 F", x=1)
        self.assertEqual(Path(caught.filename).name, "usage.py")

    def test_a_doubtful_spelling_is_told(self):
        for call in [steamtab.state, lambda **given: steamtab.properties("p", **given)]:
            with self.assertWarnsRegex(steamtab.Note, "makers of gauges differ"):
                call(p="400 inH2O", t=200)
            with self.assertWarnsRegex(steamtab.Note, "r717"):
                call(model="ammonia", t=0, x=1)
            with self.assertRaisesRegex(steamtab.InputError, "r717"):
                call(model="ammonia", p=0.2, h=1500)

    def test_arrays(self):
        found = steamtab.properties("h, s", p=P * 10, t=(KELVIN, "K"), units="si-bar")
        self.assertEqual(list(found), ["h", "s"])
        close([found["h"], found["s"]], [H, S])
        close(steamtab.properties(["t[K]"], p=list(P), h=H)["t"], KELVIN)

    def test_arrays_broadcast(self):
        found = steamtab.properties("h", p=P[::-1, None], t=([300, 700], "K"))["h"]
        self.assertEqual(found.shape, (4, 2))
        close([found[3, 0], found[2, 0], found[1, 0], found[0, 1]], H)
        self.assertEqual(steamtab.properties("h", p=[], t=1)["h"].shape, (0,))
        self.assertEqual(steamtab.properties("h", p=1, t="300 C")["h"].shape, ())

    def test_points_with_no_state_are_counted_once(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            found = steamtab.properties("h", p=[3, -1, numpy.nan, 1e4], t="300 K")["h"]
        close(found[0], H[0])
        self.assertTrue(numpy.isnan(found[1:]).all())
        self.assertEqual([str(note.message)[:13] for note in caught], ["3 of 4 points"])

    def test_threads_share_a_model(self):
        found = []

        def work():
            found.append(steamtab.properties("h", p=numpy.tile(P, 5000),
                                             t=(numpy.tile(KELVIN, 5000), "K"))["h"])
        threads = [threading.Thread(target=work) for _ in range(4)]
        for step in [threading.Thread.start, threading.Thread.join]:
            for thread in threads:
                step(thread)
        close(found, numpy.tile(H, (4, 5000)))

    def test_a_table(self):
        table = steamtab.table("saturated", t=numpy.array([300, 500]) - 273.15)
        close(table["p"], [0.00353658941, 2.63889776])
        self.assertEqual(len(steamtab.table("saturated", t="0:100:10", model="peabody")["t"]), 11)
        with self.assertRaisesRegex(steamtab.InputError, "saturated"):
            steamtab.table("saturate", t=100)

    @unittest.skipUnless(importlib.util.find_spec("pandas"), "pandas is not installed")
    def test_pandas(self):
        import pandas
        frame = pandas.DataFrame(steamtab.table("superheated", p=30, t="700 K", columns="p, t, h"))
        close(frame.h.iloc[-1], H[3])
        log = pandas.DataFrame({"p": P, "t": KELVIN - 273.15})
        close(log.assign(**steamtab.properties("h", p=log.p, t=log.t)).h, H)

    def test_a_book(self):
        paths = steamtab.book("exam", "Bücher", language="de")
        self.assertEqual(sorted(paths), sorted(Path("Bücher").iterdir()))
        self.assertTrue(Path("Bücher/exam.pdf").read_bytes().startswith(b"%PDF"))
        self.assertIn("Druck", Path("Bücher/exam.tex").read_text(encoding="utf-8"))
        with self.assertRaises(steamtab.SystemFailure):
            steamtab.book("exam", "Bücher/exam.pdf/below")


if __name__ == "__main__":
    unittest.main(warnings=False)

"""Measure speed and memory, each beside its baseline from the same run: bench.py BUILD [EARLIER]

EARLIER is the build folder of another release, for the library to be timed beside."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from iapws import IAPWS95, IAPWS97, iapws97
from reportlab.pdfgen.canvas import Canvas


def report(work: str, ours: str, target: str, baseline: str) -> None:
    print(f"{work:44}{ours:>18}{target:>18}  {baseline}", flush=True)


def nanoseconds(call, rounds: int) -> float:
    start = time.perf_counter()
    for _ in range(rounds):
        call()
    return 1e9 * (time.perf_counter() - start) / rounds


def states(build: Path) -> None:
    lines = subprocess.check_output([build / "tests/bench_states"], text=True).splitlines()
    ours = {name: float(value) for name, value in map(str.split, lines)}
    first = nanoseconds(lambda: iapws97._Region1(400, 50), 2000)
    second = nanoseconds(lambda: iapws97._Region2(800, 5), 2000)
    third = nanoseconds(lambda: IAPWS97(T=660, P=50), 200)
    scientific = nanoseconds(lambda: IAPWS95(T=800, P=5), 20)
    for work, name, target, baseline in [
        ("IF97 over a grid, region 1", "grid1", 50, first),
        ("IF97 over a grid, region 2", "grid2", 50, second),
        ("IF97 one state alone, region 1", "alone1", 150, first),
        ("IF97 one state alone, region 2", "alone2", 150, second),
        ("IF97 region 3, converged, supercritical", "region3", 1000, third),
        ("IF97 region 3, converged, liquid", "region3liquid", 1000, third),
        ("IAPWS-95 over a grid, vapor", "iapws95", 10000, scientific),
        ("IAPWS-95 over a grid, liquid", "iapws95liquid", 10000, scientific),
    ]:
        plain = f"; our plain evaluation {ours['plain' + name[-1]]:,.0f} ns" if name[-1] in "12" else ""
        report(work, f"{ours[name]:,.0f} ns", f"{target:,} ns", f"iapws {baseline:,.0f} ns{plain}")
    for model in ("ifc67", "keenan1969", "nbs1984"):
        for phase, name in [("vapor", model), ("liquid", f"{model}liquid")]:
            report(f"{model} over a grid, {phase}", f"{ours[name]:,.0f} ns", "10,000 ns", "")


def library(build: Path, earlier: list[str], folder: Path) -> None:
    single = ["liquid", "vapor", "region3"]
    work = [f"if97:{pair}:{where}" for pair in ("pt", "ph", "ps", "hs") for where in single]
    work += [f"iapws95:{pair}:{where}" for pair in ("pt", "ph", "hs") for where in single[:2]]
    work += [f"{model}:{pair}:wet" for model in ("if97", "iapws95") for pair in ("px", "ph", "hs")]
    work += [f"if97:{pair}:vapor" for pair in ("pv", "tv", "ts", "uv", "th")]
    for other in earlier:
        here, source = Path(__file__).parent, Path(other).resolve() / "src"
        subprocess.run(["cc", "-O2", "-DWITHOUT_SOLVER", f"-I{here}/../../include", here / "library.c",
                        f"-L{source}", f"-Wl,-rpath,{source}", "-lsteamtab", "-lm", "-o", folder / "earlier"], check=True)
    report("Through steamtab.h, v, h and s", "By a solver", "Singly", "Singly, earlier" * len(earlier))
    for piece in work:
        _, singly, solver = subprocess.check_output([build / "tests/bench_library", piece], text=True).split()
        before = [float(subprocess.check_output([folder / "earlier", piece]).split()[1]) for _ in earlier]
        report(piece.replace(":", " "), f"{float(solver):,.0f} ns", f"{float(singly):,.0f} ns",
               "".join(f"{time:,.0f} ns, {time / float(solver):.1f} times the solver's" for time in before))


def process(build: Path, arguments: list, rounds: int = 5) -> tuple[float, float]:
    """The best wall time in seconds, and the peak memory in MB."""
    best = float("inf")
    for _ in range(rounds):
        start = time.perf_counter()
        command = ["/usr/bin/time", "-f", "%M", build / "src/steamtab", *arguments]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode > 1:
            sys.exit(done.stderr)
        best = min(best, time.perf_counter() - start)
    return best, int(done.stderr.split()[-1]) / 1024


def baseline_pdf(path: Path) -> float:
    """100 pages of three isobars by 50 temperatures, with iapws and reportlab; imports not counted."""
    start = time.perf_counter()
    canvas = Canvas(str(path))
    for page in range(100):
        canvas.setFont("Times-Roman", 8)
        for row in range(50):
            t = 310 + 10 * row
            canvas.drawRightString(60, 780 - 14 * row, str(t))
            for block in range(3):
                state = IAPWS97(T=t + 273.15, P=0.03 * (3 * page + block + 1))
                cells = f"{state.v:.5g}", f"{state.u:.2f}", f"{state.h:.2f}", f"{state.s:.4f}"
                for column, cell in enumerate(cells):
                    canvas.drawRightString(110 + 160 * block + 40 * column, 780 - 14 * row, cell)
        canvas.showPage()
    canvas.save()
    return time.perf_counter() - start


def pages(path: Path) -> int:
    return int(subprocess.check_output(["pdfinfo", path], text=True).split("Pages:")[1].split()[0])


def files(build: Path, folder: Path) -> None:
    pdf, csv = folder / "table.pdf", folder / "table.csv"
    baseline = baseline_pdf(folder / "baseline.pdf")
    seconds, _ = process(build, ["table", "superheated", "--p", "0.03:9:0.03", "--t", "310:800:10", "-o", pdf])
    report(f"PDF of {pages(pdf)} pages, 15,000 states", f"{seconds:.3f} s, {baseline / seconds:.0f} times",
           "80 times", f"iapws and reportlab {baseline:.2f} s")
    seconds, memory = process(build, ["table", "superheated", "--p", "0.003:9:0.003", "--t", "310:800:10", "-o", pdf])
    report(f"PDF of {pages(pdf):,} pages", f"{seconds:.2f} s, {memory:.0f} MB", "1 s, 60 MB",
           f"{10 * baseline:.0f} s, scaled from the above")
    state = nanoseconds(lambda: IAPWS97(T=700, P=5), 1000)
    for step, count, target in [("0.01", 10**6, "0.4 s, 20 MB"), ("0.001", 10**7, "20 MB")]:
        grid = ["--p", f"{step}:10:{step}", "--t", "320:819.5:0.5", "--columns", "v,h,s"]
        seconds, memory = process(build, ["table", "superheated", *grid, "-o", csv], 5 if count == 10**6 else 1)
        report(f"CSV of {count:,} states, 5 columns", f"{seconds:.2f} s, {memory:.0f} MB", target,
               f"iapws {state * count / 1e9:,.0f} s, scaled from 1,000 states")


def logs(build: Path, folder: Path) -> None:
    choose = random.Random(1)
    rows = "".join(f"2026-01-05 06:00,{choose.uniform(1, 100):.2f},{choose.uniform(20, 550):.1f}\n"
                   for _ in range(10**6))
    for millions, target in [(1, "1 s, 20 MB"), (10, "20 MB")]:
        (folder / "log.csv").write_text("Time,Pressure [bar g],Temperature [C]\n" + rows * millions)
        command = ["states", folder / "log.csv", "--columns", "h", "-o", folder / "out.csv"]
        seconds, memory = process(build, command, 5 if millions == 1 else 1)
        report(f"A log of {millions},000,000 rows", f"{seconds:.2f} s, {memory:.0f} MB", target, "")


def workbooks_and_proofs(build: Path, folder: Path) -> None:
    import openpyxl
    choose = random.Random(1)
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["Shift", "Pressure [bar g]", "Temperature [C]"])
    for _ in range(10**5):
        sheet.append(["early", round(choose.uniform(1, 100), 2), round(choose.uniform(320, 550), 1)])
    book.save(folder / "log.xlsx")
    command = ["states", folder / "log.xlsx", "--columns", "h", "-o", folder / "out.csv"]
    seconds, memory = process(build, command, 5)
    report("An XLSX log of 100,000 rows", f"{seconds:.2f} s, {memory:.0f} MB", "1 s", "")
    process(build, ["table", "single-phase", "--p", "0.1:20:0.1", "--t", "1:490:1",
                    "--columns", "v,h,s", "-o", folder / "table.csv"], 1)
    seconds, memory = process(build, ["proof", folder / "table.csv"], 1)
    report("A proof of 98,000 rows", f"{seconds:.1f} s, {memory:.0f} MB", "", "")


if __name__ == "__main__":
    report("Work", "steamtab", "Target", "Baseline")
    states(Path(sys.argv[1]))
    with tempfile.TemporaryDirectory() as scratch:
        files(Path(sys.argv[1]), Path(scratch))
        logs(Path(sys.argv[1]), Path(scratch))
        workbooks_and_proofs(Path(sys.argv[1]), Path(scratch))
        library(Path(sys.argv[1]), sys.argv[2:3], Path(scratch))

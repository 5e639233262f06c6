"""How long LibreOffice takes over the calculator with every row filled: calculator.py BUILD.

The time is that of its whole process: starting, opening, calculating, and writing one sheet as CSV.
"""

import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import openpyxl
from spreadsheets import convert

# Most of these states lie in region 3 or on its stretch of the line, which take the most steps.
RANGES = {"p,t": [(25, 100), (350, 450)], "p,h": [(17, 22), (1700, 2600)],
          "p,s": [(17, 22), (3.8, 5.2)], "p,x": [(17, 22), (0, 1)], "t,x": [(350, 373), (0, 1)]}


def main(build):
    program = Path(build, "src/steamtab").resolve()
    os.chdir(tempfile.mkdtemp())
    start = time.perf_counter()
    subprocess.run([program, "calculator", "-o", "steam.xlsx"], check=True)
    print(f"The calculator: {Path('steam.xlsx').stat().st_size / 1e6:.2f} MB, "
          f"written in {time.perf_counter() - start:.2f} s")

    # openpyxl stores no values, so LibreOffice must calculate every cell.
    book, chance = openpyxl.load_workbook("steam.xlsx"), random.Random(1)
    for name, ranges in RANGES.items():
        for row in book[name].iter_rows(min_row=2, max_col=2):
            for cell, (low, high) in zip(row, ranges):
                cell.value = chance.uniform(low, high)
    # The sheet that is written out counts the answers of all five, and so needs them all.
    book.active = book.create_sheet("count", 0)
    book.active["A1"] = "=" + "+".join(f"COUNT('{name}'!C2:C101)" for name in RANGES)
    book.save("typed.xlsx")
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        convert("typed.xlsx", "csv", ".")
        seconds.append(time.perf_counter() - start)
    answered = next(csv.reader(Path("typed.csv").read_text().splitlines()))[0]
    print(f"LibreOffice opens it and calculates {answered} rows in {min(seconds):.1f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])

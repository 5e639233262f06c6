"""Tables and books, made by the library just as the steamtab command makes them."""

from __future__ import annotations

import csv
import itertools
import os
from ctypes import byref, c_void_p
from pathlib import Path
from typing import TYPE_CHECKING, Any, Iterable, Iterator, Mapping

from ._arrays import keys_of
from ._library import InputError, fail, library, new_message, text_list, warn

if TYPE_CHECKING:
    from ._arrays import Array

OUTPUT, NOTE, FILE = range(3)


def as_text(value: Any) -> str:
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    if isinstance(value, Mapping):
        return ", ".join(f"{key}: {item}" for key, item in value.items())
    if isinstance(value, Iterable) and getattr(value, "ndim", None) != 0:
        return ", ".join(map(as_text, value))
    # Fifteen figures drop the last bits that arithmetic leaves on a round number.
    return f"{float(value):.15g}"


def flags_of(options: Mapping[str, Any]) -> Iterator[str]:
    for name, value in options.items():
        flag = f"--{name.replace('_', '-')}"
        if name == "set" and isinstance(value, Mapping):
            yield from (f"--set={key}={item}" for key, item in value.items())
        elif isinstance(value, bool):
            yield f"{flag}={'yes' if value else 'no'}"
        elif value is not None:
            yield f"{flag}={as_text(value)}"


def command(*arguments: str) -> tuple[str, list[str]]:
    """What it printed, and the files that it wrote."""
    result, message = c_void_p(), new_message()
    status = library.steamtab_command(text_list(arguments), byref(result), message)
    if status:
        fail(status, message)
    try:
        def texts(what: int) -> list[str]:
            every = (library.steamtab_result_text(result, what, i) for i in itertools.count())
            there = itertools.takewhile(lambda text: text is not None, every)
            return [text.decode(errors="surrogateescape") for text in there]

        (output,), notes, files = texts(OUTPUT), texts(NOTE), texts(FILE)
    finally:
        library.steamtab_result_free(result)
    for note in notes:
        warn(note)
    return output, files


def table(kind: str, *, units: str | None = "si", **options: Any) -> dict[str, Array]:
    """A table as an array for each column, under its id; `pandas.DataFrame` takes it as it is.

    The kind and the options are those of `steamtab table`, as in
    `table("superheated", p=[1, 2], t="300:500:50", columns="h, s")`. The figures are not rounded,
    unless you give `digits`, `decimals` or `figures`. An empty cell is NaN."""
    import numpy
    for name in sorted({"output", "format", "layout", "decimal_comma"} & options.keys()):
        raise InputError(f"a table in memory takes no {name}; leave it out")
    if not {"digits", "decimals", "figures"} & options.keys():
        options["digits"] = "full"
    output, _ = command("table", kind, *flags_of({"units": units, **options}), "-f", "csv")
    headings, *rows = csv.reader(output.splitlines())

    def column(cells: list[str]) -> Array:
        try:
            return numpy.array([float(cell or "nan") for cell in cells])
        except ValueError:
            return numpy.array(cells)

    return {key: column([row[i] for row in rows]) for i, key in enumerate(keys_of(headings))}


def book(name: str | os.PathLike[str], folder: str | os.PathLike[str] = "output", *,
         formats: str | Iterable[str] | None = None, **options: Any) -> list[Path]:
    """Writes a built-in book, or that of a book file, and returns the paths of its files.

    `formats` are PDF, LaTeX and CSV unless you name others, as "pdf, xlsx". The options are the
    flags of `steamtab book`, as `language="de"` or `set={"J": 778.17}`."""
    flags = flags_of({"output": folder, "format": formats, **options})
    return [Path(file) for file in command("book", os.fspath(name), *flags)[1]]

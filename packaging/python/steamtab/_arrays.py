"""Many states at once, in NumPy arrays."""

from __future__ import annotations

import re
from ctypes import byref, c_void_p
from typing import TYPE_CHECKING, Any, Iterable

from ._library import (File, InputError, Model, Setting, encoded, fail, library, new_message,
                       open_model, warn)
from ._state import find, two_of

if TYPE_CHECKING:
    import numpy
    Array = numpy.ndarray[Any, Any]


def split_columns(columns: str | Iterable[str]) -> list[str]:
    """Commas inside a unit's brackets do not part them."""
    text = columns if isinstance(columns, str) else ", ".join(columns)
    return [item.strip() for item in re.split(r",(?![^\[]*\])", text) if item.strip()]


def keys_of(headings: list[str]) -> list[str]:
    """The id alone; but of one that stands in several units, only the last has its plain id."""
    ids = [heading.split("[")[0].strip() for heading in headings]
    return [heading if own in ids[i + 1:] else own
            for i, (own, heading) in enumerate(zip(ids, headings))]


def with_unit(name: str, value: Any) -> tuple[Any, str]:
    """The numbers of an argument, and their unit or ""."""
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str):
        return value[0], value[1]
    if not isinstance(value, str):
        return value, ""
    number = re.match(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(?![\d,.])(.*)", value)
    if not number:
        raise InputError(f"{name}: '{value}' is not a number and a unit; write it as in 10.5 bar")
    return float(number[1]), number[2]


def solve(model: Model, ids: list[str], columns: list[str], first: Array,
          second: Array) -> tuple[Array, Array]:
    """A row of values for each point, and whether the point has failed."""
    import numpy
    solver, message = c_void_p(), new_message()
    status = library.steamtab_solver_open(model.handle, *map(encoded, ids),
                                          encoded(", ".join(columns)), byref(solver), message)
    if status:
        fail(status, message)
    try:
        values = numpy.empty((first.size, len(columns)))
        statuses = numpy.empty(first.size, numpy.intc)
        library.steamtab_solver_run(solver, first.size, first.ctypes.data, second.ctypes.data,
                                    values.ctypes.data, statuses.ctypes.data)
    finally:
        library.steamtab_solver_close(solver)
    return values, statuses != 0


def properties(columns: str | Iterable[str], *, model: Setting = None, units: Setting = "si",
               datum: Setting = None, barometer: Setting = None, altitude: Setting = None,
               ambient: Setting = None, constants: File = None,
               **given: Any) -> dict[str, Array]:
    """An array for each of the columns, such as "h, s" or "h[Btu/lb]", under its id.

    The two given properties are those of `state`. Each is a number or an array in `units`, a text
    such as "10 bar", or a pair such as `(array, "psig")`. They are broadcast together. A point
    with no state, or with several, is NaN, and one warning counts such points. A property that a
    state lacks, as x of a superheated vapor, is NaN too."""
    import numpy
    two_of(given)
    opened = open_model(model, units, datum, barometer, altitude, ambient, constants)
    numbers, own_units = zip(*(with_unit(*item) for item in given.items()))
    arrays = numpy.broadcast_arrays(*(numpy.asarray(own, dtype=float) for own in numbers))
    first, second = (numpy.ascontiguousarray(array).ravel() for array in arrays)
    ids = [f"{name}[{unit}]" if unit else name for name, unit in zip(given, own_units)]
    wanted = split_columns(columns)
    if not wanted:
        raise InputError('no column is asked for; name some, as in "h, s"')
    values, failed = solve(opened, ids, [*wanted, "t", "p"], first, second)

    def note_at(index: Any) -> str:
        texts = (f"{float(array[index])!r} {unit}"
                 for array, unit in zip((first, second), own_units))
        try:
            return find(opened, dict(zip(given, texts)))[1]
        except InputError as error:
            return str(error)

    count = int(failed.sum())
    if count:
        warn(f"{count} of {failed.size} points {'has' if count == 1 else 'have'} no state, and "
             f"{'is' if count == 1 else 'are'} NaN; the first: {note_at(failed.argmax())}")
    if count < failed.size:
        # A model's doubts begin at some temperature or pressure, so the extremes show them all.
        t, p = values[:, -2], values[:, -1]
        ends = {numpy.nanargmax(t), numpy.nanargmin(t)}
        ends |= set() if numpy.isnan(p).all() else {numpy.nanargmax(p)}
        for note in sorted({note_at(index) for index in ends} - {""}):
            warn(note)
    return {key: values[:, i].copy().reshape(arrays[0].shape)
            for i, key in enumerate(keys_of(wanted))}

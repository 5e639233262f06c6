"""One state from two properties."""

from __future__ import annotations

from ctypes import byref, c_double, c_void_p
from typing import Mapping, Union

from ._library import (File, InputError, Model, Setting, encoded, fail, library, new_message,
                       open_model, warn)

Value = Union[float, str]

_solve, _get = library.steamtab_state_solve, library.steamtab_state_get
_note = library.steamtab_state_note


class MissingProperty(InputError, AttributeError):
    """The state has no such property."""


class State:
    """A state of a substance. Its properties are attributes under their ids, as `h`, `s` or `cp`.

    They are in the units that the state was asked for in. One that it lacks, as `x` of a
    superheated vapor, raises `InputError`."""

    __slots__ = ("_handle", "_model")
    _free = library.steamtab_state_free

    def __init__(self, model: Model, handle: c_void_p) -> None:
        self._model, self._handle = model, handle

    def __del__(self) -> None:
        self._free(self._handle)

    def __reduce__(self) -> str:
        raise TypeError("a State cannot be copied or pickled; keep the figures that you need")

    def __getattr__(self, name: str) -> float:
        value = c_double()
        if _get(self._handle, name.encode(), None, byref(value), None):
            return self.get(name)
        return value.value

    def get(self, name: str, unit: str | None = None) -> float:
        """A property in any unit, as in `get("h", "Btu/lb")`."""
        value, message = c_double(), new_message()
        if _get(self._handle, encoded(name), unit and encoded(unit), byref(value), message):
            raise MissingProperty(message.value.decode(errors="replace"))
        return value.value

    @property
    def phase(self) -> str:
        """One of "liquid", "vapor", "two-phase" and "supercritical"."""
        return str(library.steamtab_state_phase(self._handle).decode())

    def __repr__(self) -> str:
        figures = (f"{name}={getattr(self, name):.6g}" for name in "ptxvhs" if hasattr(self, name))
        return f"<State {self.phase}: {', '.join(figures)}>"


def two_of(given: Mapping[str, object]) -> None:
    if len(given) != 2:
        raise InputError(f"a state is fixed by two properties, and {len(given)} "
                         f"{'is' if len(given) == 1 else 'are'} given ({', '.join(given)}); "
                         "write them as in p=1, t=300")


def written(name: str, value: Value) -> bytes:
    return encoded(f"{name}={value if isinstance(value, str) else repr(float(value))}")


def find(model: Model, given: Mapping[str, Value]) -> tuple[State, str]:
    """The state, and any note on it."""
    (first, a), (second, b) = given.items()
    handle = c_void_p()
    if isinstance(a, str) or isinstance(b, str):
        message = new_message()
        status = library.steamtab_state_parse(model.handle, written(first, a), written(second, b),
                                              byref(handle), message)
        if status:
            fail(status, message)
    else:
        # Room for a message is made only once there is one.
        call = (model.handle, first.encode(), float(a), second.encode(), float(b), byref(handle))
        if _solve(*call, None):
            message = new_message()
            fail(_solve(*call, message), message)
    return State(model, handle), _note(handle).decode()


def state(*, model: Setting = None, units: Setting = "si", datum: Setting = None,
          barometer: Setting = None, altitude: Setting = None, ambient: Setting = None,
          constants: File = None, **given: Value) -> State:
    """The state that has two of p, t, v, rho, u, h, s, x, moisture and superheat.

    Each is a number in `units`, or a text with its own unit, as "150 psig". The other arguments
    are the command's flags of the same names; the model is "if97" unless you name another."""
    if len(given) != 2:
        two_of(given)
    found, note = find(open_model(model, units, datum, barometer, altitude, ambient, constants),
                       given)
    if note:
        warn(note)
    return found

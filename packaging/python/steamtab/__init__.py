"""Properties of water, steam and refrigerants, and books of steam tables.

>>> round(state(p="10 bar", t="300 C").h, 2)
3051.7

Bare numbers are in `units`, which is "si" unless you say otherwise: MPa, °C, kJ/kg and m³/kg.
Every figure comes from steamtab's C library. Its errors are raised as `Error`, and its notes are
issued as warnings of the class `Note`."""

from ._arrays import properties
from ._commands import book, table
from ._library import Error, InputError, Note, SystemFailure, version
from ._state import State, state

__version__ = version()
__all__ = ["Error", "InputError", "Note", "State", "SystemFailure", "book", "properties", "state",
           "table"]

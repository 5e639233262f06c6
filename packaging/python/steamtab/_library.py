"""The C library, its errors, and the models that have been opened."""

from __future__ import annotations

import ctypes
import functools
import os
import sys
import warnings
from ctypes import c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any, Iterable, NoReturn, Optional, Union

Setting = Optional[str]
File = Optional[Union[str, "os.PathLike[str]"]]
BAD_INPUT = 2

_NAME = "libsteamtab.dll" if sys.platform == "win32" else "libsteamtab.so"
library = ctypes.CDLL(str(Path(__file__).resolve().with_name(_NAME)))

for _name, _result, _arguments in [
    ("version", c_char_p, []),
    ("model_open_with", c_int, [c_void_p] * 3),
    ("model_close", None, [c_void_p]),
    ("state_parse", c_int, [c_void_p, c_char_p, c_char_p, c_void_p, c_void_p]),
    ("state_solve", c_int, [c_void_p, c_char_p, c_double, c_char_p, c_double, c_void_p, c_void_p]),
    ("state_get", c_int, [c_void_p, c_char_p, c_char_p, c_void_p, c_void_p]),
    ("state_phase", c_char_p, [c_void_p]),
    ("state_note", c_char_p, [c_void_p]),
    ("state_free", None, [c_void_p]),
    ("solver_open", c_int, [c_void_p, c_char_p, c_char_p, c_char_p, c_void_p, c_void_p]),
    ("solver_run", c_size_t, [c_void_p, c_size_t, *[c_void_p] * 4]),
    ("solver_close", None, [c_void_p]),
    ("command", c_int, [c_void_p] * 3),
    ("result_text", c_char_p, [c_void_p, c_int, c_size_t]),
    ("result_free", None, [c_void_p]),
]:
    _function = getattr(library, f"steamtab_{_name}")
    _function.restype, _function.argtypes = _result, _arguments


class Error(Exception):
    """What steamtab could not do. Its text names the place, the cause and the cure."""


class InputError(Error, ValueError):
    """Something that was asked for is wrong, or out of range."""


class SystemFailure(Error, OSError):
    """A file could not be read or written, or memory ran out."""


class Note(UserWarning):
    """A caution about a result, or about how something was read."""


def version() -> str:
    return str(library.steamtab_version().decode())


def new_message() -> ctypes.Array[ctypes.c_char]:
    """Room for a steamtab_error."""
    return ctypes.create_string_buffer(2048)


def fail(status: int, message: ctypes.Array[ctypes.c_char]) -> NoReturn:
    text = message.value.decode(errors="replace")
    raise InputError(text) if status == BAD_INPUT else SystemFailure(text)


def warn(note: str) -> None:
    """The warning points at the first caller outside this package."""
    level, frame = 2, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(note, Note, stacklevel=level)


def encoded(text: str) -> bytes:
    if "\0" in text:
        raise InputError(f"{text!r} has a NUL character; remove it")
    return text.encode(errors="surrogateescape")


def text_list(texts: Iterable[str]) -> ctypes.Array[c_char_p]:
    """As C has one, ending with NULL."""
    items = [*map(encoded, texts), None]
    return (c_char_p * len(items))(*items)


class Model:
    """An open model. Whatever uses its handle keeps a reference to it."""

    handle = None

    def __init__(self, settings: dict[str, File]) -> None:
        given = (f"{key}={os.fspath(value) if isinstance(value, os.PathLike) else value}"
                 for key, value in settings.items() if value is not None)
        handle, message = c_void_p(), new_message()
        status = library.steamtab_model_open_with(text_list(given), ctypes.byref(handle), message)
        if status:
            fail(status, message)
        self.handle = handle.value
        self._close = library.steamtab_model_close

    def __del__(self) -> None:
        if self.handle:
            self._close(self.handle)


@functools.lru_cache(maxsize=64)
def _kept_model(*values: Any) -> Model:
    return Model(dict(zip(("model", "units", "datum", "barometer", "altitude", "ambient"), values)))


def open_model(model: Setting, units: Setting, datum: Setting, barometer: Setting,
               altitude: Setting, ambient: Setting, constants: File) -> Model:
    """A constants file is read anew each time, since it may have been edited."""
    if constants is None:
        return _kept_model(model, units, datum, barometer, altitude, ambient)
    return Model({"model": model, "units": units, "datum": datum, "barometer": barometer,
                  "altitude": altitude, "ambient": ambient, "constants": constants})

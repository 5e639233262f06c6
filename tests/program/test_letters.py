"""Letters of any alphabet: their capitals, their accents and their shapes."""

import unicodedata

import pytest
from support import run, text_of, tool

TABLE = ["table", "saturated", "--t", "10", "-o", "t.pdf"]


@pytest.mark.parametrize("title, caption", [
    ("Таблиці пари, ґанок, є", "ТАБЛИЦІ ПАРИ, ҐАНОК, Є"), ("Größe", "GRÖSSE"),
    ("Ķīmija și ÿ", "ĶĪMIJA ȘI Ÿ"), ("Πίνακες", "ΠΊΝΑΚΕΣ"), ("Density ρ, µm", "DENSITY ρ, µM")])
def test_a_caption_in_capitals(title, caption):
    run(*TABLE, "--style", "peabody", "--title", title)
    assert f"{caption}." in text_of("t.pdf")


@pytest.mark.parametrize("typed", [unicodedata.normalize("NFD", "Nhiệt độ, țară, ΐ, ǖ, ї"),
                                   "Nhiê\u0323t đo\u0302\u0323, țară, ΐ, ǖ, ї"])
def test_letters_and_marks_are_joined(typed):
    run(*TABLE, "--title", typed)
    assert "Nhiệt độ, țară, ΐ, ǖ, ї" in tool("pdfinfo", "t.pdf")

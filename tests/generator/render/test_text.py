"""Any text, as a literal or a docstring, is that text to Python and is laid out as black would."""

import ast

import black
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from epp_gen.render.source.imports import organize
from epp_gen.render.source.text import docstring, literal

PIECES = ['"', "'", '"""', "\\", "\n", " ", "- ", "a", "é", "字", "#", "f", "word " * 9, "x" * 45]
texts = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)
quick = settings(max_examples=100, deadline=None, derandomize=True, database=None)


def is_formatted(source):
    return black.format_str(source, mode=black.Mode(line_length=100)) == source


def read_back(text):
    source = f"class A:\n    {docstring(text, 4)}\n"
    assert is_formatted(source), source
    assert organize(source) == source
    return ast.get_docstring(ast.parse(source).body[0])


@quick
@given(texts | st.text())
def test_a_literal(text):
    source = f"import a\n\na.b\n[\n    {literal(text)},\n]\n"
    assert ast.literal_eval(literal(text)) == text
    assert is_formatted(source)
    assert organize(source) == source


@quick
@given(texts.filter(str.strip))
def test_a_docstring(text):
    assert read_back(text).split() == text.split()


@pytest.mark.parametrize("length", range(84, 100))
@pytest.mark.parametrize("end", [".", '"'])
def test_a_docstring_near_the_length_of_a_line(length, end):
    text = ("a " * 50)[: length - 1] + end
    assert read_back(text).split() == text.split()
    assert max(map(len, f"    {docstring(text, 4)}".split("\n"))) <= 100

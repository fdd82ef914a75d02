"""Breaking a line at its brackets gives what black gives."""

import random

import black
import pytest

from epp_gen.render.brackets import break_at_brackets, fits

ITEMS = [
    "a",
    'OWN + "x, (y"',
    "b=(1,)",
    'c={"k": [1, 2]}',
    '"实例实例实例"',
    "long_name=other.VALUE",
]
PARAMETERS = ["node: Node", 'xmlns: str = ""', "cls: type[m.Thing] = m.Thing", "v: dict[str, int]"]
SHAPES = {
    "def read({}) -> m.Thing:\n    pass\n": PARAMETERS,
    "NAME: Simple[str] = Simple({})\n": ITEMS,
    "NAME = Rule({})\n": ITEMS,
    "TYPES = [\n    SchemaType({}),\n]\n": ITEMS,
}


@pytest.mark.parametrize("shape", SHAPES)
def test_lines_are_broken_as_black_breaks_them(shape):
    rng, broken = random.Random(shape), 0
    for _ in range(40):
        source = shape.format(", ".join(rng.choices(SHAPES[shape], k=rng.randint(3, 8))))
        lines = [line for long in source.split("\n") for line in break_at_brackets(long)]
        assert all(map(fits, lines))
        assert "\n".join(lines) == black.format_str(source, mode=black.Mode(line_length=100))
        broken += "\n".join(lines) != source
    assert broken > 10


def test_a_call_on_a_call_is_left_to_black():
    line = f"NAME = Simple({'a, ' * 30}b).parse(c, d)"
    assert break_at_brackets(line) == [line]

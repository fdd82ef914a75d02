"""`--templates DIR`. The example in docs/templates.md is run as well, by tests/docs."""

from pathlib import Path

import pytest
from support.packages import package_of, write_files
from support.schemas import element, schema

from epp_gen.faults import Faults
from epp_gen.render.environment import Templates
from epp_gen.render.source.imports import organize

SCHEMAS = {"shop.xsd": schema(element("create", "item"), "shop")}

PROMISED = """
from . import {{ modules["urn:ietf:params:xml:ns:domain-1.0"] }}
import os
{% import "_macros.jinja" as macros %}
{% set cls, builder = module.classes[0], module.builders[0] %}
{% set field, argument = cls.fields[0], builder.arguments[0] %}
MODULE = {{ [module.name, module.namespace, module.kind, module.doc] | literal }}
CLASS = {{ [cls.name, cls.doc, field.name, field.annotation, field.default, field.doc] | literal }}
BUILDER = {{ [builder.name, builder.returns, builder.doc] | literal }}
ARGUMENT = {{ [argument.name, argument.annotation, argument.default, argument.doc] | literal }}
def register( name ):
    {{ macros.says() | docstring(4) }}
    return domain.create(name, auth_info = 'secret', extensions = [create('hat')])
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    own = {
        "notice.txt.jinja": "Ours, by epp-gen {{ version }}: {{ credits | length }} credits.\n",
        "module/builder.py.jinja": "# Builds {{ builder.returns }}.\n"
        '{% include "bundled/module/builder.py.jinja" %}\n',
        "modules/shop.py.jinja": "\N{BYTE ORDER MARK}" + PROMISED.replace("\n", "\r\n"),
        "_macros.jinja": '{% macro says() %}Says """.{% endmacro %}',
    }
    home = tmp_path_factory.mktemp("own")
    return package_of(SCHEMAS, home, templates=write_files(home / "templates", own))


def text_of(package, name):
    return Path(package.__file__).with_name(name).read_text(encoding="utf-8")


def test_a_template_replaces_the_bundled_one(built):
    assert text_of(built, "NOTICE").startswith(f"Ours, by epp-gen {built.GENERATOR_VERSION}: ")


def test_a_template_builds_on_the_one_that_it_replaces(built):
    assert "# Builds Create.\ndef create(item: str | None = None, *" in text_of(built, "shop.py")
    assert "# Builds epp.Command.\ndef renew(" in text_of(built, "domain.py")


def test_an_addition_joins_its_module(built):
    assert built.shop.register("example.com")[built.shop.Create].item == "hat"
    assert built.shop.register.__doc__ == 'Says """.'
    source = text_of(built, "shop.py")
    assert "def register(name):" in source
    assert source.index("from . import domain") < source.index("NAMESPACE = ")
    assert "import os" not in source


def test_what_a_template_is_promised(built):
    shop, doc = built.shop, "The bindings of the shop schema."
    assert [*shop.MODULE] == ["shop", "urn:example:shop-1.0", "extension", doc]
    assert [*shop.CLASS] == ["Create", shop.Create.__doc__, "item", "str | None", "None", ""]
    arguments = "Args:\n    skip_rules: The ids of prose rules not to apply."
    assert [*shop.BUILDER] == ["create", "Create", f"Builds `<shop:create>`.\n\n{arguments}"]
    assert [*shop.ARGUMENT] == ["item", "str | None", "None", ""]


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("modules/epp.py.jinja", "\n{% for x in %}", ":2: Expected an expression"),
        ("modules/epp.py.jinja", "\n\n{{ module.nmae }}", ":3: the template failed: .*'nmae'"),
        ("modules/epp.py.jinja", '\n{% include "_x" %}', ":2: there is no template _x\n"),
        ("modules/epp.py.jinja", "A = 1\ndef {{ module.name }}(a b):\n  pass", ":2: .*not Python"),
        ("modules/epp.py.jinja", "import os\n\nreturn os\n", ":3: .*'return' outside function"),
        ("module/class.py.jinja", "{{ 1 // 0 }}", ":1: the template failed: ZeroDivisionError"),
        ("module.py.jinja", '\n{% include "module.py.jinja" %}', ":2: .*itself.*\n.*bundled/"),
    ],
)
def test_a_mistake_is_a_fault_at_its_line(tmp_path, name, text, expected):
    own = write_files(tmp_path / "own", {name: text})
    with pytest.raises(Faults, match="own." + name.replace("/", ".") + expected):
        package_of(SCHEMAS, tmp_path, templates=own)


def test_a_template_in_another_encoding(tmp_path):
    (tmp_path / "module.py.jinja").write_bytes(b"\n# caf\xe9\n")
    with pytest.raises(Faults, match=r"module\.py\.jinja:2: this template is not in UTF-8"):
        list(Templates(tmp_path).unused([]))


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("modules/shpo.py.jinja", "", "Did you mean modules/shop.py.jinja?"),
        ("modules/shop.py", "", "Did you mean modules/shop.py.jinja?"),
        ("notice.jinja", "", "Did you mean notice.txt.jinja?"),
        ("runtime/reader.py", "", "overrides nothing"),
        ("module.py.jinja", '{% extends "bundled/module.py.jinja" %}', "Write include"),
    ],
)
def test_a_template_that_would_be_lost_gets_a_warning(tmp_path, name, text, expected):
    write_files(tmp_path, {name: text, "_parts/a.py.jinja": "", "README.md": ""})
    (warning,) = Templates(tmp_path).unused(["shop"])
    assert (Path(warning.place.file), expected in str(warning)) == (tmp_path / name, True)


@pytest.mark.parametrize(
    "source",
    [
        'import os\n\nrf"{os.sep}"\n',
        'import os\n\nF"{os.sep:>{3}}"\n',
        "import os.path\n\nos.path\n",
        "from os import sep as sep\n",
    ],
)
def test_an_import_that_is_needed_stays(source):
    assert organize(source) == source

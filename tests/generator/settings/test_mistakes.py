"""Each folder under cases/ holds settings for shop.xsd and, in expected.txt, what a build says."""

import shutil
from pathlib import Path

import pytest
from support.packages import package_of
from support.schemas import element, schema

from epp_gen.faults import Faults
from epp_gen.options import Options
from epp_gen.pipeline import generate

HERE = Path(__file__).parent
CASES = HERE / "cases"


@pytest.fixture
def refusal(tmp_path, monkeypatch):
    shutil.copy(HERE / "shop.xsd", tmp_path)
    monkeypatch.chdir(tmp_path)

    def build(**options):
        with pytest.raises(Faults) as caught:
            generate(Options(Path(), **options))
        return f"{caught.value}\n"

    return build


@pytest.mark.parametrize("case", sorted(path.name for path in CASES.iterdir()))
def test_messages(case, refusal):
    shutil.copytree(CASES / case, ".", dirs_exist_ok=True)
    assert refusal() == Path("expected.txt").read_text(encoding="utf-8")


def test_an_unknown_id_on_the_command_line(refusal):
    expected = "--disable-rule: there is no rule host-names\n  Did you mean host-name?\n"
    assert refusal(disable_rules=("host-names",)) == expected


def test_a_file_of_checks_that_is_not_python(refusal):
    shutil.copytree(CASES / "own-file", ".", dirs_exist_ok=True)
    Path("own.py").write_text("\ndef small(item)\n")
    assert refusal().startswith("own.py:2: this is not valid Python: ")


def test_two_schemas_with_one_module_name(tmp_path):
    files = {f"{name}.xsd": schema(element("create", "item"), name) for name in ("shop", "store")}
    files |= dict.fromkeys(["shop.toml", "store.toml"], 'module = "sales"\n')
    with pytest.raises(Faults, match=r"store.toml:1: .*shop.toml:1 also gives the name 'sales'"):
        package_of(files, tmp_path)

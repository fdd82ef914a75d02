"""docs/coverage.md names only what exists, and leaves out no rule of the four extensions."""

import re
import tomllib
from importlib import import_module

from support.examples import ROOT, XSD

import epp_bindings as epp

PAGE = (ROOT / "docs" / "coverage.md").read_text(encoding="utf-8")
NAMED_RULES = set(re.findall(r"`([a-z]+(?:-[a-z]+)+)`", PAGE))
RULES = {
    rule["id"]
    for path in XSD.glob("*.toml")
    for rule in tomllib.loads(path.read_text(encoding="utf-8")).get("rule", ())
}


def test_the_rules_that_it_names_exist():
    assert set() == NAMED_RULES - RULES


def test_it_names_every_rule_of_the_extensions():
    own = {rule for rule in RULES if rule.startswith(("orgext-", "reseller-", "b-dn-", "coa-"))}
    assert own and own - NAMED_RULES == set()


def test_the_functions_and_classes_that_it_names_exist():
    names = set(re.findall(r"`(\w+)\.(\w+)`", PAGE))
    assert ("orgext", "apply") in names
    for module, name in names:
        home = epp if module == "epp" else import_module(f"epp_bindings.{module}")
        assert callable(getattr(home, name, None)), f"{module}.{name}"


def test_it_has_as_many_rows_as_it_says():
    rows = re.findall(r"(?m)^\| [\d.]+ \| [A-Z ]+ \| [^|]+ \| [^|]+ \|$", PAGE)
    assert f"RECOMMENDED {len(rows)} times" in PAGE

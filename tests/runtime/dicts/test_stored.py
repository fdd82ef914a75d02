"""Dicts as users have stored them, each beside the XML that it represents.

Every release has to read these files. Add to them, and never edit one.
"""

import json
from pathlib import Path

import pytest
from support.examples import XSD
from support.packages import package_of

import epp_bindings as epp

STORED = Path(__file__).parent / "stored"
NAMES = sorted(path.stem for path in STORED.glob("*.xml"))


def load(name):
    return json.loads((STORED / f"{name}.json").read_text(encoding="utf-8"))


def frame_of(name):
    return epp.parse((STORED / f"{name}.xml").read_bytes(), strict=False)


@pytest.mark.parametrize("name", NAMES)
def test_a_stored_dict_opens(name):
    assert epp.from_dict(load(name)) == frame_of(name)


@pytest.mark.parametrize("name", NAMES)
def test_the_same_dict_is_written(name):
    assert epp.to_dict(frame_of(name)) == load(name)


def test_a_stored_mask_is_written_and_refused():
    assert epp.to_dict(frame_of("create"), mask_secrets=True) == load("create-masked")
    with pytest.raises(epp.InvalidFrame, match="masked"):
        epp.from_dict(load("create-masked"))


def test_a_stored_dict_outlives_its_modules_name(tmp_path):
    schemas = {name: (XSD / name).read_text("utf-8") for name in ("orgext-1.0.xsd", "coa-1.0.xsd")}
    schemas["orgext-2.0.xsd"] = schemas["orgext-1.0.xsd"].replace("orgext-1.0", "orgext-2.0")
    later = package_of(schemas, tmp_path)
    assert not hasattr(later, "orgext")
    assert later.from_dict(load("create"))[later.orgext_1_0.Create].id[0].value == "reseller1523"

    # The package has no reseller schema.
    with pytest.raises(later.InvalidFrame, match=r"reseller-1\.0 is an unknown element"):
        later.from_dict(load("reseller-element"))
    raw = later.from_dict(load("reseller-element"), strict=False)
    assert epp.parse(raw.xml) == frame_of("reseller-element")

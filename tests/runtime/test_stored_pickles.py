"""Pickles as users have stored them, each beside the XML that it was read from.

The first release wrote these files, and every release has to read them. Add more, and edit none.
"""

import pickle
import pickletools
from pathlib import Path

import pytest

import epp_bindings as epp
from epp_bindings import domain, framing

STORED = Path(__file__).parent / "stored"


def load(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


@pytest.mark.parametrize("name", sorted(path.stem for path in STORED.glob("*.xml")))
def test_a_stored_frame_opens_whole(name):
    frame, fresh = load(name), epp.parse((STORED / f"{name}.xml").read_bytes(), strict=False)
    assert frame == fresh
    assert [(p.code, p.path) for p in frame.problems] == [(p.code, p.path) for p in fresh.problems]
    assert epp.serialize(frame, check=False) == epp.serialize(fresh, check=False)


def test_what_a_stored_frame_had_no_place_for_is_still_relayed():
    assert b"<x:note" in epp.serialize(load("invalid-response"), check=False)


def test_stored_errors_and_limits_open():
    invalid, failed, missing, unknown, unframed, limits = load("errors")
    assert (type(invalid), invalid.problems[0].code) == (epp.InvalidFrame, 2001)
    assert (type(failed), failed.response.code) == (epp.CommandFailed, 2303)
    assert (type(missing), missing.code) == (epp.MissingElement, 2003)
    assert (type(unknown), unknown.cl_trid) == (epp.OutcomeUnknown, "ABC-1")
    assert (type(unframed), unframed.code) == (framing.FramingError, 2500)
    assert limits == epp.Limits(max_depth=7)


def test_new_pickles_name_public_paths():
    values = [load("errors"), epp.RawElement("<a/>"), epp.Nil(), epp.AnyContent()]
    values += [epp.Tagged("a", epp.Nil()), domain.delete("example.com")]
    texts = {str(argument) for _, argument, _ in pickletools.genops(pickle.dumps(values))}
    assert "epp_bindings" in texts
    # An attribute's default has no public name.
    assert {text for text in texts if "._" in text} <= {"epp_bindings._runtime.schema.bindings"}

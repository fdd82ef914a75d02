"""The transport costs nothing until it is used."""

import subprocess
import sys
from pathlib import Path

import pytest

import epp_bindings as epp

WATCHED = (
    "asyncio",
    "ssl",
    "epp_bindings._runtime.client",
    "epp_bindings._runtime.protocol.framing",
)


@pytest.mark.parametrize(
    ("use", "loaded"),
    [
        ("epp.parse(epp.serialize(epp.domain.check(['example.com'])))", ()),
        ("epp.framing.encode(b'<epp/>')", WATCHED[3:]),
        ("epp.OutcomeUnknown", WATCHED[2:3]),
        ("epp.Client", WATCHED[1:]),
        ("epp.client.Client", WATCHED[1:]),
        ("epp.AsyncClient", WATCHED),
    ],
)
def test_only_what_is_used_is_imported(use, loaded):
    code = f"import sys, epp_bindings as epp; {use}; print(*sys.modules)"
    home = Path(epp.__file__).parents[1]
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=home, text=True).split()
    assert tuple(name for name in WATCHED if name in modules) == loaded


def test_the_clients_names_are_in_the_package_too():
    for name in epp.client.__all__:
        assert name in epp.__all__
        assert getattr(epp, name) is getattr(epp.client, name)


def test_every_exported_name_exists():
    names = {}
    exec("from epp_bindings import *", names)
    assert set(epp.__all__) <= set(names)

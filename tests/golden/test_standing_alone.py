"""The package needs only lxml, works under any name, and loads only what is used."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import lxml
import pytest
from support.examples import ROOT, XSD

EXAMPLE = XSD / "examples" / "orgext-1.0" / "info-response-two-orgs.xml"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Runs a script in an environment that has lxml and two vendored copies, and nothing else."""
    home = tmp_path_factory.mktemp("bare")
    venv.create(home, symlinks=sys.platform != "win32")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    site = Path(paths["purelib"])
    installed = Path(lxml.__file__).parent
    for folder in filter(Path.exists, (installed, installed.with_name("lxml.libs"))):
        shutil.copytree(folder, site / folder.name)
    for name in ("anyname", "other"):
        shutil.copytree(ROOT / "generated" / "epp_bindings", site / "myapp" / "_vendor" / name)

    def run(script):
        command = [Path(paths["scripts"], "python"), "-I", "-W", "error", "-c", script, EXAMPLE]
        done = subprocess.run(command, cwd=home, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return done.stdout.split()

    return run


def test_a_vendored_copy_needs_only_lxml(run):
    script = """
import importlib.util, pickle, pkgutil, sys
assert not any(map(importlib.util.find_spec, ["epp_bindings", "epp_gen", "xsdata", "jinja2"]))
from myapp._vendor import anyname as epp
from myapp._vendor.anyname import domain, orgext

command = domain.create("example.com", auth_info="fooBAR", extensions=[orgext.create({"a": "b"})])
assert epp.parse_command(epp.serialize(command)) == pickle.loads(pickle.dumps(command))
print(epp.parse_response(open(sys.argv[1], "rb").read())[orgext.InfData].id[1].value)
print(epp.validate(b"<epp/>")[0].code)
for module in pkgutil.walk_packages(epp.__path__, epp.__name__ + "."):
    importlib.import_module(module.name)
for name in epp.__all__:
    getattr(epp, name)
"""
    assert run(script) == ["proxy2935", "2001"]


def test_a_star_import_keeps_the_usual_name_of_the_package(run):
    script = """
from myapp._vendor import anyname as epp
from myapp._vendor.anyname import *
print(epp.__name__, epp.epp.__name__, domain.check("a.org").verb)
"""
    assert run(script) == ["myapp._vendor.anyname", "myapp._vendor.anyname.epp", "check"]


def test_two_copies_live_in_one_process(run):
    script = """
import sys
from myapp._vendor import anyname, other

data = open(sys.argv[1], "rb").read()
one, two = anyname.parse(data), other.parse(data)
assert anyname.serialize(one) == other.serialize(two)
print(type(one.data[0]).__module__, type(two.data[0]).__module__)
try:
    anyname.serialize(two)
except anyname.InvalidFrame as error:
    print(error.code)
"""
    assert run(script) == ["myapp._vendor.anyname.domain", "myapp._vendor.other.domain", "2001"]


def test_a_namespace_is_imported_only_when_used(run):
    script = """
import sys
from myapp._vendor import anyname as epp

def show():
    files = [name for name, module in sys.modules.items() if hasattr(module, "__file__")]
    names = {name.rpartition(".")[2] for name in files if name.startswith("myapp.")}
    watched = {"b_dn", "client", "coa", "contact", "domain", "framing", "orgext", "reseller"}
    print(",".join(sorted(names & watched)) or "none")

epp.parse(epp.serialize(epp.hello()))
show()
epp.parse(open(sys.argv[1], "rb").read())
show()
epp.coa.create({"key": "value"})
show()
"""
    assert run(script) == ["none", "domain,orgext", "coa,domain,orgext"]

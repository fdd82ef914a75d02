"""A type checker accepts ordinary use of the package and refuses the usual mistakes."""

import os
import re
import subprocess
import sys

import pytest
from support.examples import EXAMPLES, ROOT

TRID = "ABC-12345"

IMPORTS = """\
from datetime import datetime
from typing import assert_type
import epp_bindings as epp
from epp_bindings import b_dn, coa, domain, orgext, reseller
"""

USE = """
command = domain.create(
    "example.com",
    period=domain.Period(3, unit="y"),
    ns=["ns1.example.com"],
    registrant="jd1234",
    contact=[domain.Contact("sh8013", type="tech")],
    auth_info="fooBAR",
    extensions=[orgext.create({"reseller": "reseller1523"}), coa.create({"KEY1": "value1"})],
    cl_trid="ABC-12345",
)
data = epp.serialize(command)
assert epp.parse(data) == command

orgext.update(add={"privacyproxy": "proxy2935"}, rem={"reseller": ""})
coa.update(put={"KEY1": "value1"}, rem=["KEY2"])
b_dn.create(b_dn.Rdn("xn--fsq270a.example", u_label="实例.example"))
reseller.check(["res1523", "re1523"], cl_trid="ABC-12345")
domain.transfer("example.com", op="request", auth_info="fooBAR")
assert_type(epp.login("ClientX", "foo-BAR2")[epp.Login].cl_id, str)
domain.update(
    "example.com",
    add=domain.AddRem(ns=["ns2.example.net"], contact={"tech": ["tech-1", "tech-2"], "admin": "adm"}),
    rem=domain.AddRem(status=["clientHold"]),
    chg=domain.Chg(registrant="holder-2", auth_info="2BARfoo"),
)
domain.AddRem(status={"clientHold": "Unpaid"}, contact=(domain.Contact(each) for each in ["adm"]))
assert_type(domain.AddRem(status="clientHold").status, list[domain.Status])
assert_type(domain.Chg(auth_info="2BARfoo").auth_info, domain.AuthInfoChg | None)

def client(received: bytes) -> None:
    reply = epp.parse_response(received)
    reply.raise_for_result()
    assert_type(reply[domain.InfData].ex_date, datetime | None)
    assert_type(reply[domain.InfData].password, str | None)
    domain.AddRem(contact=reply[domain.InfData].contacts)
    assert_type(reply.get(orgext.InfData), orgext.InfData | None)

def server(received: bytes) -> epp.Response:
    try:
        command = epp.parse_command(received)
        match command.body:
            case reseller.Delete(id=name):
                assert_type(name, str)
        answer = epp.response(cl_trid=command.cl_trid, sv_trid="54321-XYZ")
    except epp.EppError as error:
        answer = epp.error_response(error, sv_trid="54321-XYZ")
    return answer
"""

MISUSES = {
    'domain.create("a.example", auth_info="fooBAR", registrnat="jd1234")': "call-arg",
    'domain.create("a.example")': "call-arg",
    'domain.transfer("a.example")': "call-arg",
    "domain.Period(3)": "call-arg",
    'domain.Period(3, unit="years")': "arg-type",
    'domain.transfer("a.example", op="steal")': "arg-type",
    'domain.renew("a.example", cur_exp_date="2030-01-01")': "arg-type",
    'domain.create("a.example", auth_info="fooBAR", extensions=[orgext.update()])': "list-item",
    'domain.update("a.example", extensions=[coa.create({"a": "b"})])': "list-item",
    'epp.parse_response(b"")[domain.InfData].expires': "attr-defined",
    'epp.parse_response(b"").get(domain.InfData).name': "union-attr",
    'domain.create("a.example", auth_info="fooBAR", contact={"tehc": "sh8013"})': "dict-item",
    'domain.AddRem(status=["clientHodl"])': "list-item",
    'domain.create("a.example", auth_info="fooBAR", period="2")': "arg-type",
    'domain.Chg().auth_info = "2BARfoo"': "assignment",
    'epp.parse_response(b"")[domain.InfData].statuses = []': "misc",
    "epp.domian": "attr-defined",
}


@pytest.fixture(scope="module")
def errors(tmp_path_factory):
    """The file, line and code of each error of one mypy run."""
    folder = tmp_path_factory.mktemp("typing")
    (folder / "use.py").write_text(IMPORTS + USE, encoding="utf-8")
    (folder / "misuse.py").write_text(IMPORTS + "\n".join(MISUSES), encoding="utf-8")
    options = ["--strict", "--follow-imports=silent", "--cache-dir", os.devnull]
    done = subprocess.run(
        [sys.executable, "-m", "mypy", *options, "use.py", "misuse.py"],
        cwd=folder,
        env=os.environ | {"MYPYPATH": str(ROOT / "generated")},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 1, done.stdout + done.stderr
    return re.findall(r"(?m)^(\w+)\.py:(\d+): error: .*\[([\w-]+)\]$", done.stdout)


def test_ordinary_use_is_accepted_and_runs(errors):
    assert [error for error in errors if error[0] != "misuse"] == []
    names = {}
    exec(IMPORTS + USE, names)
    names["client"](EXAMPLES["orgext-1.0/info-response-two-orgs"])
    deletion = EXAMPLES["reseller-1.0/delete-command"]
    answers = map(names["server"], [deletion, deletion.replace(b"res1523", b"r")])
    assert [(each.code, each.cl_trid) for each in answers] == [(1000, TRID), (2004, TRID)]


@pytest.mark.parametrize(("line", "misuse"), list(enumerate(MISUSES, IMPORTS.count("\n") + 1)))
def test_misuse_is_refused(errors, line, misuse):
    assert ("misuse", str(line), MISUSES[misuse]) in errors

"""The one command that starts the sandbox, and what it may import."""

import ast
import os
import socket
import subprocess
import sys
from pathlib import Path

from support.examples import ROOT

import epp_bindings as epp
from epp_bindings import domain

COMMAND = [sys.executable, str(ROOT / "examples" / "run_sandbox.py")]


def test_one_command_starts_it_and_a_signal_stops_it(tmp_path):
    with subprocess.Popen(
        [*COMMAND, "--port", "0", "--frames"],
        cwd=tmp_path,
        env={name: value for name, value in os.environ.items() if name != "PYTHONPATH"},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            title, address, ca_line, account = (process.stdout.readline() for _ in range(4))
            assert "SANDBOX" in title
            host, port = address.split()[-1].split(":")
            assert host == "127.0.0.1"
            ca_file = Path(ca_line.split(maxsplit=2)[-1].strip())
            _, cl_id, pw = account.split()
            client = epp.Client(host, int(port), cl_id=cl_id, pw=pw, ca_file=ca_file)
            client.connect()
            client.login()
            assert client.send(domain.create("one.example", auth_info="2fooBAR")).code == 1000

            process.terminate()  # With the session still open.
            _, log = process.communicate(timeout=20)
            client.close()
        finally:
            process.kill()

    assert process.returncode == 0
    assert not ca_file.parent.exists()
    assert "one.example" in log
    assert not any(text in log for text in (pw, "2fooBAR", "Traceback"))


def test_a_port_that_is_taken_is_a_plain_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        run = subprocess.run([*COMMAND, "--port", port], capture_output=True, text=True, timeout=20)
    assert run.returncode == 1
    assert run.stderr.startswith(f"cannot listen on port {port}: ")


def test_the_sandbox_uses_only_public_names():
    paths = list((ROOT / "generator/epp_gen/sandbox").glob("*.py"))
    assert paths
    for path in paths:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("epp_bindings"):
                assert (path.name, node.module) == ("bindings.py", "epp_bindings")
                assert {alias.name for alias in node.names} <= set(epp.__all__), path
            if isinstance(node, ast.Attribute) and node.attr.startswith("_"):
                assert ast.unparse(node.value) in ("self", "super()"), path


WITHOUT_EPP_GEN = """
import sys
sys.modules["epp_gen"] = None
import epp_bindings as epp
from sandbox import Sandbox
with Sandbox() as registry, epp.Client(**registry.client_options()) as client:
    print(client.send(epp.domain.create("one.example", auth_info="2fooBAR")).code)
"""


def test_from_a_checkout_it_runs_on_the_users_package_without_the_generator(tmp_path):
    path = os.pathsep.join([str(ROOT / "examples"), str(ROOT / "generated")])
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": path}, "text": True}
    assert subprocess.check_output([sys.executable, "-c", WITHOUT_EPP_GEN], **options) == "1000\n"

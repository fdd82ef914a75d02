from pathlib import Path

import pytest
from support.running import ROOT, tree, write

SEC_DNS = (ROOT / "catalog/secdns/secDNS-1.1.xsd").read_text(encoding="utf-8")
OWN_COPY = SEC_DNS.replace("Always 3.", "Three.")
PACKAGE = Path("generated/epp_bindings")
ADVICE = "The catalog has rules, secrets and helpers for these schemas: epp-gen add"


def codec():
    return (PACKAGE / "_codec/sec_dns.py").read_text(encoding="utf-8")


def test_lists_the_entries(cli):
    names = [line.split()[0] for line in cli("add", "--list").out.splitlines()]
    assert " ".join(names) == (
        "secdns rgp fee launch org change-poll allocation-token login-sec ttl maintenance"
    )


def test_copies_an_entry_with_what_it_imports(cli):
    assert cli("add", "launch", "--into", "a/b").status == 0
    assert tree("a/b") == tree(ROOT / "catalog/launch")


def test_the_default_folder_is_the_projects_or_else_xsd(cli):
    cli("add", "secDNS")
    write("pyproject.toml", '[tool.epp-gen]\nxsd = "schemas"\n')
    cli("add", "secdns")
    assert tree("xsd") == tree("schemas") == tree(ROOT / "catalog/secdns")


@pytest.mark.parametrize(("names", "hint"), [(["rgp", "fees"], "Did you mean fee?"), ([], "rgp")])
def test_a_wrong_name_writes_nothing(cli, names, hint):
    result = cli("add", *names)
    assert (result.status, Path("xsd").exists()) == (2, False)
    assert hint in result.err


def test_a_second_run_restores_missing_files_and_keeps_edited_ones(cli):
    cli("add", "rgp")
    assert cli("add", "rgp").out.startswith("rgp: there already\n")
    settings, example = Path("xsd/rgp-1.0.toml"), Path("xsd/examples/rgp-1.0/info-response.xml")
    write(settings, settings.read_bytes() + b"# mine\n")
    write(example, "mine")
    before = tree("xsd")
    Path("xsd/examples/rgp-1.0/restore-report-command.xml").unlink()
    result = cli("add", "rgp")
    assert (result.status, tree("xsd")) == (0, before)
    assert f"Kept {settings}" in result.out and f"Kept {example}" in result.out


def test_a_file_in_the_way_stops_every_entry(cli):
    write("xsd/fee-1.0.xsd", OWN_COPY)
    result = cli("add", "rgp", "fee")
    assert (result.status, list(tree("xsd"))) == (1, ["fee-1.0.xsd"])
    assert "Rename it" in result.err


def test_a_file_as_the_folder_is_a_fault(cli):
    write("xsd", "")
    result = cli("add", "rgp")
    assert result.status == 1 and "cannot be written" in result.err


def test_a_namespace_that_is_there_gets_only_the_settings(cli):
    write("my xsd/registry/dnssec.xsd", OWN_COPY)
    for _ in ("built", "up to date"):
        assert f"{ADVICE} secdns --into 'my xsd'\n" in cli("build", "my xsd").out
    assert "secdns-digest-length" not in codec() and not (PACKAGE / "_checks").exists()

    cli("add", "secdns", "--into", "my xsd")
    assert sorted(tree("my xsd")) == ["registry/dnssec.toml", "registry/dnssec.xsd"]
    built = cli("build", "my xsd")
    assert built.status == 0 and ADVICE not in built.out
    assert "secdns-digest-length" in codec()
    assert sorted(tree(PACKAGE / "_checks")) == ["__init__.py", "catalog_common.py", "rfc5910.py"]


@pytest.mark.parametrize("name", ["dnssec.toml", "a.toml"])
def test_the_users_own_settings_stay_on_top(cli, name):
    own = 'namespace = "urn:ietf:params:xml:ns:secDNS-1.1"\nmodule = "dnssec"\n'
    write("xsd/dnssec.xsd", OWN_COPY)
    write(f"xsd/{name}", own)
    cli("add", "secdns")
    assert cli("add", "secdns").out.startswith("secdns: there already")
    assert Path(f"xsd/{name}").read_text() == own
    assert cli("build", "xsd").status == 0
    assert "secdns-digest-length" in (PACKAGE / "_codec/dnssec.py").read_text(encoding="utf-8")


def test_what_a_registrys_edition_lacks_is_left_out(cli):
    write("xsd/dnssec.xsd", SEC_DNS.replace('name="protocol"', 'name="proto"'))
    cli("add", "secdns")
    result = cli("build", "xsd")
    assert result.status == 0
    assert "Left out: sec_dns: the rule secdns-key-protocol" in result.out
    assert "secdns-digest-length" in codec()


def test_catalog_false_declines_the_advice(cli):
    write("xsd/dnssec.xsd", OWN_COPY)
    write("xsd/dnssec.toml", "catalog = false\n")
    assert ADVICE not in cli("build", "xsd").out
    assert cli("add", "secdns").err.startswith("xsd/dnssec.toml:1: this says catalog = false")


def test_catalog_true_needs_a_namespace_of_the_catalog(cli):
    write("xsd/old.xsd", SEC_DNS.replace("secDNS-1.1", "secDNS-1.0"))
    write("xsd/old.toml", "catalog = true\n")
    assert cli("build", "xsd").err.startswith("xsd/old.toml:1: the catalog has no settings for")


def test_a_missing_import_names_the_command_that_fixes_it(cli):
    write("xsd/launch.xsd", (ROOT / "catalog/launch/launch-1.0.xsd").read_bytes())
    failed = cli("build", "xsd")
    assert failed.status == 1
    assert "  The catalog has it: epp-gen add launch --into xsd\n" in failed.err
    cli("add", "launch", "--into", "xsd")
    assert cli("build", "xsd").status == 0

from pathlib import Path

from support.running import ROOT, tree, write


def test_copies_schemas_settings_examples_and_credits(cli):
    assert cli("init", "a/xsd").status == 0
    bundled = {name: data for name, data in tree(ROOT / "xsd").items() if ".pyc" not in name}
    assert tree("a/xsd") == {**bundled, "NOTICE": (ROOT / "NOTICE").read_bytes()}


def test_a_second_run_only_adds_what_is_missing(cli):
    cli("init", "xsd")
    Path("xsd/coa-1.0.xsd").unlink()
    write("xsd/NOTICE", Path("xsd/NOTICE").read_bytes().replace(b"\n", b"\r\n"))
    again = cli("init", "xsd")
    assert again.status == 0
    assert again.out.startswith("Copied 1 file into xsd;")


def test_a_differing_file_stops_everything_until_forced(cli):
    write("xsd/coa-1.0.xsd", "mine")
    write("xsd/own.xsd", "own")
    refused = cli("init", "xsd")
    assert (refused.status, tree("xsd")) == (1, {"coa-1.0.xsd": b"mine", "own.xsd": b"own"})
    assert refused.err.startswith("xsd/coa-1.0.xsd: this differs from the bundled file")
    assert cli("init", "xsd", "--force").status == 0
    assert tree("xsd")["coa-1.0.xsd"] == (ROOT / "xsd/coa-1.0.xsd").read_bytes()
    assert tree("xsd")["own.xsd"] == b"own"


def test_force_does_not_write_through_a_link(cli):
    outside = write("outside", "mine")
    Path("xsd").mkdir()
    Path("xsd/NOTICE").symlink_to("../outside")
    assert cli("init", "xsd", "--force").status == 0
    assert outside.read_text() == "mine"


def test_a_file_in_the_way(cli):
    write("xsd/examples", "mine")
    refused = cli("init", "xsd", "--force")
    assert (refused.status, tree("xsd")) == (1, {"examples": b"mine"})
    assert refused.err == "xsd/examples: this is in the way of a folder\n  Move it away.\n"

import json
import sys
from pathlib import Path

import pytest
from generator.commands.frames import BAD_NAME, CREATE, LONG_PERIOD, SECRET
from support.running import ROOT, tree, write

PERIOD_LINE = '<d:period unit="y">100</d:period>'
SHOP = """\
<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:example:shop-1.0">
  <element name="stock"><complexType><attribute name="count" type="{}"/></complexType></element>
</schema>"""


def problems(cli, frame, *options):
    result = cli("validate", "-", "--format", "json", *options, stdin=frame)
    (report,) = json.loads(result.out)
    assert (result.status == 0) == report["valid"] == (not report["problems"])
    return report["problems"]


def test_files_folders_and_standard_input(cli):
    write("frames/sub/bad.XML", LONG_PERIOD)
    write("frames/good.xml", CREATE)
    write("frames/notes.txt", "not a frame")
    result = cli("validate", "frames", "-", write("named.log", CREATE), stdin=CREATE.encode())
    problem, line, tally = result.out.splitlines()
    assert problem.startswith("frames/sub/bad.XML:7: 2004 ")
    assert (line, tally) == (f"    {PERIOD_LINE}", "4 files: 3 valid, 1 invalid.")
    assert (result.status, result.err) == (1, "")


def test_the_bundled_extensions_are_known(cli):
    result = cli("validate", ROOT / "xsd/examples/orgext-1.0")
    assert (result.status, result.out) == (0, "10 files: 10 valid.\n")


def test_what_cannot_be_read_does_not_stop_the_rest(cli):
    Path("empty").mkdir()
    result = cli("validate", "none.xml", "empty", write("a.xml", CREATE), "--format", "json")
    assert result.status == 1
    assert [(one["file"], one["valid"], one["error"]) for one in json.loads(result.out)] == [
        ("none.xml", False, "cannot be read: No such file or directory"),
        ("empty", False, "there is no .xml file in this folder or its subfolders"),
        ("a.xml", True, None),
    ]


def test_json_says_where_and_what(cli):
    (problem,) = problems(cli, LONG_PERIOD.encode())
    assert (problem["code"], problem["line"], problem["text"]) == (2004, 7, PERIOD_LINE)
    assert problem["path"] == "/epp/command/create/domain:create/domain:period"


def test_rules_can_be_disabled(cli):
    (problem,) = problems(cli, BAD_NAME.encode())
    assert problem["line"] == 6
    assert f"[rule {problem['rule']}, RFC " in cli("validate", write("a.xml", BAD_NAME)).out
    assert problems(cli, BAD_NAME.encode(), "--no-rules") == []
    assert problems(cli, BAD_NAME.encode(), "--disable-rule", problem["rule"]) == []


@pytest.mark.parametrize("prefix", ["   C:", "S: ", "    "])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_pasted_frame_keeps_its_line_numbers(cli, prefix, encoding):
    pasted = "\r\n\r\n" + "".join(f"{prefix}{line}\r\n" for line in LONG_PERIOD.splitlines())
    (problem,) = problems(cli, pasted.encode(encoding))
    assert (problem["code"], problem["line"], problem["text"]) == (2004, 9, PERIOD_LINE)


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "UTF-16"])
def test_the_line_is_shown_in_its_own_encoding(cli, encoding):
    frame = CREATE.replace("UTF-8", encoding).replace("zoë123", "ë")
    (problem,) = problems(cli, frame.encode(encoding))
    assert problem["text"] == "<d:registrant>ë</d:registrant>"


@pytest.mark.parametrize("frame", [b"", b"\xff\xfe\x00", b"words", CREATE.encode("latin-1")])
def test_what_is_not_xml_is_a_syntax_error(cli, frame):
    assert [problem["code"] for problem in problems(cli, frame)] == [2001]


@pytest.mark.parametrize("form", ["text", "json"])
@pytest.mark.parametrize(
    "frame",
    [
        CREATE.replace("<d:pw>", "<d:pw odd='1'>"),
        CREATE.replace("</d:pw>", "</d:pwd>"),
        CREATE.replace("</d:pw>", "&</d:pw>"),
        CREATE[: CREATE.index("</d:pw>")],
        CREATE.replace("<d:pw>", "<d:pw odd='1'>").replace("\n", ""),
    ],
)
def test_secrets_are_masked(cli, frame, form):
    result = cli("validate", write("a.xml", frame), "--format", form)
    assert result.status == 1
    assert "pw" in result.out
    assert SECRET not in result.out + result.err


def test_a_frame_cannot_control_the_terminal(cli):
    result = cli("validate", write("a.xml", CREATE.replace("zoë", "\x1b[2J")))
    assert "\x1b" not in result.out
    assert "\\x1b[2J" in result.out


def test_colour_on_a_terminal_unless_refused(cli, monkeypatch):
    write("a.xml", LONG_PERIOD)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert "\x1b[31m2004\x1b[0m" in cli("validate", "a.xml").out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in cli("validate", "a.xml").out


def test_the_cache_follows_the_schemas_and_repairs_itself(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    write("pyproject.toml", '[tool.epp-gen]\nxsd = "xsd"\n')
    write("xsd/shop.xsd", SHOP.format("int"))
    frame = b'<stock xmlns="urn:example:shop-1.0" count="300"/>'
    assert problems(cli, frame) == []
    (package,) = Path("cache/epp-gen").iterdir()
    with monkeypatch.context() as patch:
        patch.delattr("epp_gen.pipeline.generate")
        assert problems(cli, frame) == []
    write(package / "__init__.py", "raise SystemError")
    assert problems(cli, frame) == []
    write("xsd/shop.xsd", SHOP.format("byte"))
    assert [problem["code"] for problem in problems(cli, frame)] == [2004]


def test_it_works_without_a_cache(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(write(tmp_path / "a-file", "")))
    assert problems(cli, CREATE.encode()) == []
    assert sorted(tree(".")) == ["a-file", "pyproject.toml"]

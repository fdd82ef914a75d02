"""`show` and `validate` find frames in logs."""

import json

import pytest
from generator.commands.frames import CREATE, LONG_PERIOD, SECRET
from support.examples import frame_xml, response_xml
from support.running import write

import epp_bindings as epp
from epp_gen.validate.frame_files import frames_in

TIME = "2031-03-04 05:06:07,890"


def flat(frame):
    return "".join(line.strip() for line in frame.splitlines())


def go_json(frame):
    return json.dumps({"xml": frame}).replace("<", "\\u003c").replace(">", "\\u003e")


def on_each_line(frame):
    lines = enumerate(frame.splitlines())
    return "\n".join(f"Mar  4 05:06:{n * 7} app[12]: {line}" for n, line in lines)


# Each with the line of the period, counted from the line where the frame starts.
LOGS = {
    "one line": (lambda frame: f"{TIME} INFO sent {flat(frame)} (12 ms)", 0),
    "no declaration": (lambda frame: f"--> {flat(frame).partition('?>')[2]}", 0),
    "several lines": (lambda frame: f"{TIME} DEBUG to 127.0.0.1:700: {frame}", 6),
    "a prefix on each line": (on_each_line, 6),
    "quotes in the prefix": (lambda frame: f"""can't reach "a\\b", 5" away: {flat(frame)}""", 0),
    "syslog": (lambda frame: "<134>1 2031-03-04T05:06:07Z app " + frame.replace("\n", "#012"), 0),
    "JSON": (lambda frame: json.dumps({"level": "it's", "msg": f"sent {frame}"}), 0),
    "JSON from Go": (go_json, 0),
    "JSON in JSON": (lambda frame: json.dumps({"log": go_json(frame)}), 0),
    "logfmt": (lambda frame: f"level=info xml={json.dumps(frame, ensure_ascii=False)} ms=3", 0),
    "Python text": (lambda frame: f"{TIME} sent {frame!r}", 0),
    "Python bytes": (lambda frame: f"{TIME} sent {epp.framing.encode(frame.encode())!r}", 0),
}


@pytest.mark.parametrize(("log", "offset"), LOGS.values(), ids=LOGS)
def test_each_kind_of_log(cli, log, offset):
    shown = cli("show", write("good.log", f"starting\n{log(CREATE)}\ndone\n"), "--show-secrets")
    assert (shown.status, shown.err) == (0, "")
    assert epp.parse(shown.out) == epp.parse(CREATE)
    checked = cli("validate", "good.log", write("bad.log", f"starting\n{log(LONG_PERIOD)}\ndone"))
    assert checked.out.startswith(f"bad.log:{2 + offset}: 2004 ")
    assert checked.out.endswith("2 files: 1 valid, 1 invalid.\n") and SECRET not in checked.out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_every_frame_is_found(encoding, newline):
    echo = f'<result code="2001"><msg>No</msg><value>{frame_xml("<hello/>")}</value></result>'
    frames = [flat(CREATE), response_xml(result=echo), frame_xml("<hello/><!-- </epp> -->")]
    log = newline.join(f"{TIME} {frame}{newline}noise <b>" for frame in frames)
    found = frames_in(log.encode(encoding))
    assert [each.first_line for each in found] == [1, 3, 5]
    assert [epp.parse(each.data) for each in found] == list(map(epp.parse, frames))


@pytest.mark.parametrize("name", ["one line", "no declaration", "JSON", "JSON from Go"])
def test_a_line_that_is_cut_short_hides_no_other_and_shows_no_secret(cli, name):
    login = (
        "<login><clID>abc</clID><pw>2fooBAR</pw><options><version>1.0</version></options></login>"
    )
    frame = f'<?xml version="1.0"?><epp xmlns="urn:x"><command>{login}</command></epp>'
    line = LOGS[name][0](frame)
    write("cut.log", f"{line[: line.index('options') - 1]}...\n{LOGS[name][0](LONG_PERIOD)}\n")
    result = cli("validate", "cut.log", "--format", "json")
    problems = json.loads(result.out)[0]["problems"]
    assert [(each["line"], each["code"]) for each in problems] == [(1, 2001), (2, 2004)]
    assert SECRET not in result.out
    shown = cli("show", "cut.log")
    assert shown.status == 1 and ">100<" in shown.out and shown.err.startswith("cut.log:1: 2001 ")


@pytest.mark.parametrize(
    "text", [CREATE + "junk", CREATE * 2, "ï»¿" + CREATE, "\ufeff\ufeff" + CREATE, "no frame here"]
)
def test_a_damaged_xml_file_is_not_taken_for_a_log(cli, text):
    result = cli("validate", write("bad.xml", text))
    assert result.status == 1 and " 2001 " in result.out

"""Frames that registries demand beyond the usual ones."""

from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import pytest
from lxml import etree
from runtime.protocol.replies import FRAMES
from support.packages import build_package, package_of

import epp_bindings as epp

SAMPLES = Path(__file__).parent / "samples"


def schema(name, content):
    return (
        '<schema xmlns="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified" '
        f'targetNamespace="urn:example:{name}-1.0">{content}</schema>'
    )


def outline(data):
    return [(node.tag, (node.text or "").strip()) for node in etree.fromstring(data).iter()]


@pytest.fixture(scope="module")
def purse(tmp_path_factory):
    return build_package(SAMPLES / "protocol-extension", tmp_path_factory.mktemp("purse"))


def test_a_protocol_extension_is_built(purse):
    frame = purse.protocol_extension(purse.purse.Ask(cl_trid="T-100"))
    assert outline(purse.serialize(frame)) == outline(FRAMES["protocol-extension"])


def test_a_server_reads_it(purse):
    command = purse.parse_command(FRAMES["protocol-extension"])
    assert (command.verb, command.cl_trid) == ("extension", "T-100")
    assert command.body == command[purse.purse.Ask] == purse.purse.Ask(cl_trid="T-100")
    assert command == purse.parse(FRAMES["protocol-extension"])


def test_a_server_without_its_schema_can_still_answer():
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.parse_command(FRAMES["protocol-extension"])
    answer = epp.error_response(caught.value, sv_trid="XYZ-1")
    assert (answer.code, answer.cl_trid) == (2103, "T-100")


@pytest.mark.parametrize(
    "misuse",
    [
        lambda other: epp.serialize(other.domain.info("example.com")),
        lambda other: epp.command(other.domain.Delete(name="example.com")),
        lambda other: epp.domain.info("example.com", extensions=[other.purse.Ask(cl_trid="T-1")]),
        lambda other: epp.domain.renew(
            "a.com", cur_exp_date=datetime.now().date(), period=other.domain.Period(1, unit="y")
        ),
        lambda other: epp.parse(FRAMES["no-time-zone"])[other.domain.RenData],
        lambda other: epp.validate(other.domain.info("example.com")),
        lambda other: epp.to_dict(other.domain.info("example.com")),
    ],
    ids=range(7),
)
def test_a_binding_of_another_package_names_both(purse, misuse):
    with pytest.raises((epp.InvalidFrame, TypeError), match=f"{purse.__name__}.*epp_bindings"):
        misuse(purse)


def test_a_time_is_written_as_its_pattern_wants(tmp_path):
    package = build_package(SAMPLES / "patterned-date-time" / "xsd", tmp_path)

    def written(microsecond):
        seen = package.stamp.Seen(at=datetime(2030, 1, 2, 3, 4, 5, microsecond, UTC))
        return etree.fromstring(package.serialize(seen))[0].text

    assert written(500_000) == "2030-01-02T03:04:05.500Z"
    assert written(0) == "2030-01-02T03:04:05.000Z"
    with pytest.raises(package.InvalidFrame):
        written(500_001)  # Rounding would send another time.


PATTERNED = [
    ("decimal", r"\d+\.\d\d", Decimal("9.5"), "9.50"),
    ("decimal", r"\d+\.\d\d", Decimal("9.5000"), "9.50"),
    ("decimal", r"\d+", Decimal("9.0"), "9"),
    ("decimal", r"\d+\.\d\d", Decimal("9.505"), None),
    ("boolean", "true|false", True, "true"),
    ("boolean", "0|1", False, "0"),
    ("int", r"\d{4}", 42, "0042"),
    ("hexBinary", "[0-9a-f]+", b"\xab", "ab"),
    ("dateTime", r".*\+00:00", datetime(2030, 1, 2, tzinfo=UTC), "2030-01-02T00:00:00+00:00"),
]


def test_other_values_too(tmp_path):
    elements = "".join(
        f'<element name="v{number}"><simpleType><restriction base="{base}">'
        f'<pattern value="{pattern}"/></restriction></simpleType></element>'
        for number, (base, pattern, _, _) in enumerate(PATTERNED)
    )
    package = package_of({"t.xsd": schema("t", elements)}, tmp_path)
    for number, (_, _, value, text) in enumerate(PATTERNED):
        element = getattr(package.t, f"V{number}")(value)
        if text is None:
            assert package.validate(element)
        else:
            assert etree.fromstring(package.serialize(element)).text == text


def test_an_empty_list_of_verbs_keeps_an_element_out_of_commands(tmp_path):
    elements = '<element name="receipt" type="token"/><element name="token" type="token"/>'
    files = {"t.xsd": schema("t", elements), "t.toml": "[verbs]\nreceipt = []\n"}
    package = package_of(files, tmp_path)
    with pytest.raises(package.InvalidFrame) as caught:
        package.domain.info("example.com", extensions=[package.t.Receipt("a")])
    assert caught.value.problems[0].rule == "epp-extension-verb"
    both_ways = [package.t.Token("a")]
    assert package.domain.info("example.com", extensions=both_ways).extensions == both_ways
    assert package.response(sv_trid="XYZ-1", extensions=both_ways).extensions == both_ways

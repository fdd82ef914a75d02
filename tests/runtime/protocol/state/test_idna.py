"""IDNA2008, against RFC 3492's samples and the `idna` package."""

import unicodedata

import pytest

from epp_bindings._runtime.protocol.checks._idna import to_a_label, to_u_label

PAIRS = {
    "faß": "xn--fa-hia",
    "βόλος": "xn--nxasmm1c",
    "βόλοσ": "xn--nxasmq6b",
    "实例": "xn--fsq270a",
    "實例": "xn--fsqz41a",
    "他们为什么不说中文": "xn--ihqwcrb4cv8a8dqg056pqjye",
    "למההםפשוטלאמדבריםעברית": "xn--4dbcagdahymbxekheh6e0a7fei0b",
    "ශ්\u200dරී": "xn--10cl1a0b660p",
    "نامه\u200cای": "xn--mgba3gch31f060k",
    "l·l": "xn--ll-0ea",
}
NOT_U_LABELS = [
    "Übel",
    "u\u0308bel",
    "\u0308u",
    "-ü",
    "ü-",
    "ab--ü",
    "ü_",
    "ü ü",
    "☃",
    "\u212a",
    "ａ",
    "实。例",
    "ü\ufe0f",
    "a\u200db",
    "a\u200cb",
    "a·b",
    "a\u30fb",
    "\u0375a",
    "aא",
    "1א",
    "א1\u0661",
    "\u0628\u0661\u06f1",
    "\ud800",
    "ü" * 58,
]
FAKE_A_LABELS = ["xn--", "xn--a", "xn--abc-", "xn--n3h", "xn--wca", "xn---tda", "xn--" + "9" * 20]


def verdict(convert, label):
    try:
        return convert(label)
    except ValueError:
        return None


@pytest.fixture(scope="module")
def idna():
    return pytest.importorskip("idna")


@pytest.mark.parametrize(("u_label", "a_label"), PAIRS.items())
def test_both_ways(u_label, a_label):
    for given in (u_label, a_label, a_label.upper()):
        assert to_a_label(f"WWW.{given}.example") == f"www.{a_label}.example"
        assert to_u_label(f"WWW.{given}.example") == f"www.{u_label}.example"


@pytest.mark.parametrize("label", NOT_U_LABELS + FAKE_A_LABELS, ids=ascii)
@pytest.mark.parametrize("convert", [to_a_label, to_u_label])
def test_refusals(convert, label):
    with pytest.raises(ValueError, match="label"):
        convert(f"{label}.example")


def test_the_idna_package_agrees_on_the_samples(idna):
    for u_label, a_label in PAIRS.items():
        assert idna.alabel(u_label).decode() == a_label
    assert not [label for label in NOT_U_LABELS if verdict(idna.alabel, label)]
    assert not [label for label in FAKE_A_LABELS if verdict(idna.ulabel, label)]


def test_the_idna_package_agrees_on_each_character(idna):
    # The large blocks of ideographs and syllables are uniform, so a sample is enough.
    codes = [*range(0x80, 0x3400), *range(0x3400, 0x40000, 37), *range(0xFB00, 0x10000)]
    assigned = [chr(code) for code in codes if unicodedata.category(chr(code)) != "Cn"]
    for label in (start + each for each in assigned for start in ("a", "א")):
        expected = verdict(lambda text: idna.alabel(text).decode(), label)
        assert verdict(to_a_label, label) == expected, ascii(label)

"""Which of the catalog's elements may extend a command."""

import importlib

import pytest

IN_NO_COMMAND = {
    "change_poll": "ChangeData",
    "fee": "ChkData CreData RenData TrnData UpdData DelData",
    "launch": "ChkData CreData InfData",
    "login_sec": "LoginSecData",
    "mark": "Mark",
    "rgp": "InfData UpData",
    "sec_dns": "InfData",
    "smd": "SignedMark EncodedSignedMark",
    "ttl": "InfData",
}


@pytest.mark.parametrize(
    ("module", "name"),
    [(module, name) for module, names in IN_NO_COMMAND.items() for name in names.split()],
)
def test_a_response_element_or_a_bare_mark_is_refused(epp, module, name):
    sample = importlib.import_module(f"{epp.__name__}.testing").sample
    element = sample(getattr(getattr(epp, module), name))
    with pytest.raises(epp.InvalidFrame) as caught:
        epp.domain.create("example.org", auth_info="2fooBAR", extensions=[element])
    assert "epp-extension-verb" in {problem.rule for problem in caught.value.problems}


def test_an_allocation_token_goes_both_ways(epp):
    token = epp.allocation_token.allocation_token("abc123")
    for frame in (
        epp.domain.create("example.org", auth_info="2fooBAR", extensions=[token]),
        epp.response(extensions=[token], sv_trid="REG-1"),
    ):
        data = epp.serialize(frame)
        assert list(epp.validate(data)) == []
        assert epp.parse(data)[epp.allocation_token.AllocationToken] == token

"""Long passwords (RFC 8807)."""

import logging
import shutil

import pytest
from support.examples import ROOT
from support.packages import build_package

import epp_bindings as epp

URI = "urn:ietf:params:xml:ns:epp:loginSec-1.0"
PLACEHOLDER = "[LOGIN-SECURITY]"
LONG, LONGER, SHORT = "this is a long password", "new password that is still long", "foo-BAR2"
PUBLISHED = ROOT.parent / "shared" / "corpus" / "ietf" / "xsd"


@pytest.fixture(scope="module", params=["catalog", "no settings", "published"])
def package(request, tmp_path_factory):
    folder = PUBLISHED if request.param == "published" else ROOT / "catalog" / "login-sec"
    pattern = "*.*" if request.param == "catalog" else "loginSec-1.0.xsd"
    if not (files := list(folder.glob(pattern))):
        pytest.skip("needs the published schema")
    home = tmp_path_factory.mktemp("login-sec")
    (home / "xsd").mkdir()
    for file in [*files, ROOT / "xsd" / "domain-1.0.xsd"]:
        shutil.copy(file, home / "xsd")
    return build_package(home / "xsd", home)


@pytest.fixture
def offering(registry):
    registry.menu = registry.menu.replace("urn:example:other", URI)
    return registry


def log_in_twice(client, registry, package):
    with client:
        registry.hang_up()
        assert client.send(package.poll()).ok


@pytest.mark.parametrize(
    ("pw", "new_pw"), [(LONG, None), (LONG, LONGER), (SHORT, LONG), (LONG, SHORT)]
)
def test_a_long_password_just_works(offering, client_of, package, caplog, pw, new_pw):
    caplog.set_level(logging.DEBUG)
    offering.password, seen = pw, []
    options = {"pw": pw, "new_pw": new_pw, "reconnect": True, "on_exchange": seen.append}
    log_in_twice(client_of(offering, package=package, **options), offering, package)
    assert offering.logins == [pw, new_pw or pw]
    assert offering.texts(0, "pw") == ([pw] if pw == SHORT else [PLACEHOLDER, pw])
    assert URI in offering.texts(0, "extURI")
    assert offering.texts(1, "newPW") == []
    assert "<login>" in caplog.text
    assert not any(secret in caplog.text + repr(seen) for secret in (LONG, LONGER, SHORT))


@pytest.mark.parametrize("raw", [False, True], ids=["typed", "raw"])
@pytest.mark.parametrize("new_pw", [LONGER, SHORT])
def test_a_change_through_login_extensions_is_used_later(offering, client_of, package, raw, new_pw):
    xml = (
        f'<loginSec xmlns="{URI}"><userAgent><app>Shop 1.0</app></userAgent>'
        f"<pw>{LONG}</pw><newPW>{new_pw}</newPW></loginSec>"
    )
    element = package.RawElement(xml) if raw else package.parse(xml)
    offering.password = LONG
    options = {"pw": PLACEHOLDER, "new_pw": PLACEHOLDER, "login_extensions": [element]}
    log_in_twice(client_of(offering, package=package, reconnect=True, **options), offering, package)
    assert offering.logins == [LONG, new_pw]
    assert (offering.texts(1, "newPW"), offering.texts(1, "app")) == ([], ["Shop 1.0"])
    assert raw or element.pw == LONG


def test_a_long_password_needs_the_greeting_to_offer_it(registry, client_of, package):
    with (
        pytest.raises(package.InvalidFrame) as caught,
        client_of(registry, package=package, pw=LONG),
    ):
        pass
    assert "loginSec" in caught.value.__notes__[0]
    assert registry.frames == []


def test_a_long_password_needs_the_package_to_have_it(offering, client_of):
    with pytest.raises(epp.InvalidFrame) as caught, client_of(offering, pw=LONG):
        pass
    assert "epp-gen add login-sec" in caught.value.__notes__[0]

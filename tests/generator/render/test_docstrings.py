"""A generated module reads as a manual."""

import ast
import inspect

import pytest

from epp_bindings import contact, domain, reseller


def test_builders_come_before_classes():
    body = ast.parse(inspect.getsource(domain)).body
    names = [node.name for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    assert names[:7] == ["check", "create", "delete", "info", "renew", "transfer", "update"]


def test_a_rule_of_several_classes_is_stated_once():
    assert inspect.getsource(domain).count("A domain name has labels") == 1
    assert "A domain name has labels" in domain.__doc__
    assert "Shared rules: `domain-name`." in domain.transfer.__doc__
    assert "A transfer request has authInfo." in domain.transfer.__doc__


def test_a_limit_on_items_says_each():
    assert "Each is from 1 to 255 characters." in domain.check.__doc__


@pytest.mark.parametrize("cls", [domain.Contact, contact.CheckId, contact.PaClid, reseller.CheckId])
def test_an_objects_id_is_not_described_as_a_clients(cls):
    assert "client" not in inspect.getsource(cls)

"""Frames that differ from an example by one change."""

import random
from copy import deepcopy
from functools import cache

from lxml import etree
from support.examples import EXAMPLES

XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
VALUES = [
    *("", " ", "x", "ab", "abc", "a  b", "\ta\n", "é实", "a\u00a0", "<&>", "A+B-REP", "A-B_C"),
    *("x" * size for size in (16, 17, 32, 33, 64, 65, 255, 256, 1001)),
    *("0", "1", "-1", "+5", "007", "99", "100", "1.0", "1_0", "٣", "1000", "2999", "true", "TRUE"),
    *("2024-02-29", "2023-02-29", "2024-01-01T00:00:00Z", "2024-01-01T24:00:00+14:00"),
    *("2024-01-01T00:00:00", "2024-01-01 00:00:00Z", "0001-01-01T00:00:00+01:00", "P1Y", "P"),
    *("+1.5555555", "+1 555", "en", "en_US", "ok", "y", "int", "v6", "req", "query", "admin"),
]


def _delete(node, rng):
    node.getparent().remove(node)


def _duplicate(node, rng):
    node.addnext(deepcopy(node))


def _move(node, rng):
    node.getparent().insert(rng.randrange(len(node.getparent())), node)


def _hoist(node, rng):
    if node.getparent().getparent() is not None:
        node.getparent().addnext(node)


def _misspell(node, rng):
    node.tag += "x"


def _rename(node, rng):
    node.tag = rng.choice(list(node.getroottree().iter())).tag


def _change_namespace(node, rng):
    namespace = rng.choice(["urn:example:x", *sorted(node.nsmap.values())])
    node.tag = etree.QName(namespace, etree.QName(node).localname).text


def _empty(node, rng):
    node.text, node[:] = None, []


def _set_text(node, rng):
    node.text = rng.choice(VALUES)


def _set_leaf(node, rng):
    _set_text(rng.choice([each for each in node.iter() if not len(each)]), rng)


def _set_tail(node, rng):
    node.tail = "stray"


def _add_child(node, rng):
    tag = rng.choice(["{urn:example:x}extra", node.tag + "x", node.tag])
    node.insert(rng.randrange(len(node) + 1), etree.Element(tag))


def _add_attribute(node, rng):
    name = rng.choice(["extra", "lang", "type", "{urn:example:x}a", XSI + "nil", XSI + "type"])
    node.set(name, rng.choice(["en", "true", "false", "admin"]))


def _change_attribute(node, rng):
    if attributes := node.xpath("//@*[namespace-uri() = '']"):
        chosen = rng.choice(attributes)
        if rng.random() < 0.3:
            del chosen.getparent().attrib[chosen.attrname]
        else:
            chosen.getparent().set(chosen.attrname, rng.choice(VALUES))


CHANGES = [
    *(_delete, _duplicate, _move, _hoist, _misspell, _rename, _change_namespace, _empty),
    *(_set_text, _set_tail, _add_child, _add_attribute),
    *[_set_leaf, _change_attribute] * 3,
]


def tree(data):
    return etree.fromstring(data, etree.XMLParser(remove_comments=True))


def mutate(data, change, index, rng):
    """The frame with a change to its element at `index`, the root being 0."""
    root = tree(data)
    change(list(root.iter())[index], rng)
    return etree.tostring(root)


@cache
def mutants(name, count=30):
    """Distinct mutants of an example, the same ones on every run."""
    rng, root = random.Random(name), tree(EXAMPLES[name])
    original, size = etree.tostring(root), len(list(root.iter()))
    found = {original: None}
    for _ in range(count * 20):  # A small frame has only so many.
        found[mutate(original, rng.choice(CHANGES), rng.randrange(1, size), rng)] = None
        if len(found) > count:
            break
    return list(found)[1:]

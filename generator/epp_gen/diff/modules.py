"""Compares two packages, module by module."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from epp_gen.bind import Package
from epp_gen.diff.changes import Change, Note, at, breaks, keeps, now
from epp_gen.diff.classes import ClassComparison
from epp_gen.diff.fields import compare_attributes
from epp_gen.diff.pairing import Pairing
from epp_gen.diff.rules import compare_rules
from epp_gen.diff.values import compare_enumerations
from epp_gen.model import Attribute, SimpleType, local_name, namespace_of

T = TypeVar("T")


def compare(old: Package, new: Package) -> list[Change]:
    """Every change, sorted by module. Within one, they follow the order of the schema."""
    pairing = Pairing(old, new)
    classes = ClassComparison(pairing)
    changes = []
    for before, name in old.modules.items():
        if (after := pairing.namespaces.get(before)) is None:
            changes.append(Change(name, f"module removed ({before})", breaking=True))
            continue
        changes += at(new.modules[after], _module(pairing, before, after))
        changes += classes.module(before, after)
        changes += _declarations(pairing, before, after)
        changes += at(new.modules[after], compare_rules(pairing, before, after))
    for after, name in new.modules.items():
        if after not in pairing.namespaces.values():
            changes.append(Change(name, f"module added ({after})", breaking=False))
    if pairing.namespace(old.envelope) != new.envelope:
        text = f"builders now write this envelope (was {old.modules[old.envelope]})"
        changes.append(Change(new.modules[new.envelope], text, breaking=True))
    return sorted(dict.fromkeys(changes), key=lambda change: change.name.partition(".")[0])


def _module(pairing: Pairing, before: str, after: str) -> Iterator[Note]:
    old, new = pairing.old, pairing.new
    if old.modules[before] != new.modules[after]:
        yield breaks(f"renamed from {old.modules[before]}")
    if before != after:
        yield breaks(now("the namespace", before, after))
    if old.kinds[before] != new.kinds[after]:
        text = now("the kind", old.kinds[before], new.kinds[after])
        yield Note(text, old.kinds[before] != "types")
    was, has = _functions(old, before), _functions(new, after)
    yield from (breaks(f"{each} removed") for each in sorted(was - has))
    yield from (keeps(f"{each} added") for each in sorted(has - was))


def _functions(package: Package, uri: str) -> set[str]:
    """What a module has besides its builders, as long as its schema allows."""
    found = (
        {f"the {package.helpers[uri].text} helper functions"} if uri in package.helpers else set()
    )
    if shape := package.shapes.get(uri):
        session = {"hello", "greeting", "login", "logout", "poll"} - shape.lacking.keys()
        found |= {f"{name}()" for name in ("command", "response", *session)}
    return found


def _declarations(pairing: Pairing, before: str, after: str) -> Iterator[Change]:
    """Those that have no class."""
    module, sides = pairing.new.modules[after], ((pairing.old, before), (pairing.new, after))
    enumerations = [_enumerations(*side) for side in sides]
    yield from _by_name(module, "enumeration", enumerations, compare_enumerations)
    attributes = [_global_attributes(*side) for side in sides]
    yield from _by_name(module, "global attribute", attributes, compare_attributes)


def _by_name(
    module: str, what: str, sides: list[dict[str, T]], notes: Callable[[T, T], Iterator[Note]]
) -> Iterator[Change]:
    old, new = sides
    for name in dict.fromkeys([*old, *new]):
        if name in old and name in new:
            yield from at(f"{module}.{name}", notes(old[name], new[name]))
        else:
            text = f"{what} {'removed' if name in old else 'added'}"
            yield Change(f"{module}.{name}", text, breaking=name in old)


def _global_attributes(package: Package, uri: str) -> dict[str, Attribute]:
    """They are validated wherever an attribute wildcard lets them in."""
    return {f"@{local_name(each.name)}": each for each in package.model.namespaces[uri].attributes}


def _enumerations(package: Package, uri: str) -> dict[str, SimpleType]:
    return {
        alias: simple
        for name, alias in package.classes.aliases.items()
        if namespace_of(name) == uri and isinstance(simple := package.model.types[name], SimpleType)
    }

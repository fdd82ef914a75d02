"""Decides which namespace and class of the new package succeeds each one of the old."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.modules import version_of, without_version
from epp_gen.model import Element, local_name, namespace_of, qualified

T = TypeVar("T", bound=Hashable)
Key = Callable[[T], Hashable]


def pair(old: Sequence[T], new: Sequence[T], *keys: Key[T] | tuple[Key[T], Key[T]]) -> dict[T, T]:
    """Pairs items with equal keys, trying each key in turn. A tuple has a key for each side."""
    pairs: dict[T, T] = {}
    for key in keys:
        old_key, new_key = key if isinstance(key, tuple) else (key, key)
        taken = set(pairs.values())
        free: dict[Hashable, list[T]] = {}
        for item in new:
            if item not in taken:
                free.setdefault(new_key(item), []).append(item)
        for item in old:
            if item not in pairs and (matches := free.get(old_key(item))):
                pairs[item] = matches.pop(0)
    return pairs


class Pairing:
    def __init__(self, old: Package, new: Package) -> None:
        self.old = old
        self.new = new
        self.namespaces: dict[str, str] = pair(
            sorted(old.modules, key=version_of, reverse=True),
            sorted(new.modules, key=version_of, reverse=True),
            str,
            without_version,
            (old.modules.__getitem__, new.modules.__getitem__),
        )
        self.classes: dict[Class, Class] = {}
        for before, after in self.namespaces.items():
            classes = old.classes.in_module[before], new.classes.in_module[after]
            self.classes |= pair(*classes, _origin, lambda cls: cls.name)
        self._follow_fields()

    def namespace(self, old: str) -> str:
        return self.namespaces.get(old, old)

    def xml_name(self, old: str) -> str:
        """An old `{namespace}local` in the namespace that succeeds its own."""
        return qualified(self.namespace(namespace_of(old)), local_name(old))

    def fields(self, old: Class, new: Class) -> dict[Field, Field]:
        def tag(field: Field, rename: Callable[[str], str]) -> Hashable:
            names = [slot.term.name for slot in field.slots if isinstance(slot.term, Element)]
            return field.xml_name, *map(rename, names)

        return pair(
            old.layout.fields,
            new.layout.fields,
            lambda field: (field.name, field.xml_name),
            (lambda field: tag(field, self.xml_name), lambda field: tag(field, str)),
            lambda field: field.name,
        )

    def _follow_fields(self) -> None:
        """A type that was renamed in the schema is recognized by the field that has it."""
        pending = list(self.classes.items())
        taken = set(self.classes.values())
        for owners in pending:
            for old_field, new_field in self.fields(*owners).items():
                sides = _classes_of(self.old, old_field), _classes_of(self.new, new_field)
                for old, new in zip(*sides, strict=False):
                    is_free = old not in self.classes and new not in taken
                    if is_free and self.namespaces.get(old.namespace) == new.namespace:
                        self.classes[old] = new
                        taken.add(new)
                        pending.append((old, new))


def _origin(cls: Class) -> Hashable:
    """What the class stands for in its schema."""
    if cls.element is None:
        return "type", local_name(cls.type.name)
    return ("element", local_name(cls.element.name)) if cls.element.is_global else cls.name


def _classes_of(package: Package, field: Field) -> Iterator[Class]:
    terms: Iterable[object] = (slot.term for slot in field.slots if field.role == "element")
    for term in terms:
        if isinstance(term, Element) and (cls := package.classes.of_type.get(term.type)):
            yield cls

"""Finds the declarations along an identity constraint's paths.

Keys compare as values, and `xsi:type` can change a value's type, so the runtime works out each
field's type from the scope down. These tables have the steps that it can need.
"""

import re
from collections import defaultdict
from collections.abc import Iterable

from epp_gen.bind.family import Family
from epp_gen.model import (
    ANY_TYPE,
    Attribute,
    ComplexType,
    Element,
    Key,
    Model,
    Wildcard,
    is_anonymous,
    namespace_of,
    qualified,
)

SKIPPED = "*"
"""In a type's table, says that the schema skips whatever the table does not list."""


class KeyPaths:
    def __init__(self, model: Model, family: Family, scope: Element, key: Key) -> None:
        self._model = model
        self._family = family
        self._prefixes = dict(key.prefixes)
        self.children: dict[str, dict[str, str]] = defaultdict(dict)
        """By type, the type of each child that the runtime cannot find as a global element."""
        self.attributes: dict[str, dict[str, Attribute | None]] = defaultdict(dict)
        selected = self._follow(self._actual_types([scope.type]), key.selector)
        for xpath in key.fields:
            self._follow(selected, xpath)

    def _follow(self, start: list[ComplexType], xpath: str) -> list[ComplexType]:
        """The types that the elements at the end of the path may have."""
        ends = []
        for path in re.sub(r"\s", "", xpath).replace("attribute::", "@").split("|"):
            way, _, attribute = path.replace("child::", "").partition("@")
            reached = list(start)
            if way.startswith(".//"):
                seen = {each.name for each in reached}
                for each in reached:
                    fresh = [one for one in self._step([each], "*") if one.name not in seen]
                    seen.update(one.name for one in fresh)
                    reached += fresh
            for step in way.split("/"):
                reached = reached if step in ("", ".") else self._step(reached, step)
            for owner in reached if attribute else ():
                self._note_attributes(owner, attribute)
            ends += reached
        return ends

    def _step(self, parents: list[ComplexType], test: str) -> list[ComplexType]:
        reached = []
        for parent in parents:
            elements = [leaf for leaf in parent.leaves() if isinstance(leaf, Element)]
            elements += [m for e in elements if e.is_global for m in self._family.substitutes(e)]
            processes = {leaf.process for leaf in parent.leaves() if isinstance(leaf, Wildcard)}
            if skips := processes == {"skip"}:
                self.children[parent.name][SKIPPED] = ""
            for element in elements:
                if self._matches(element.name, test):
                    reached.append(element.type)
                    if skips or not element.is_global:
                        self.children[parent.name].setdefault(element.name, element.type)
            if processes and not skips:
                # Any element may be here, and its xsi:type may name any type.
                matching = (e for e in self._model.elements.values() if self._matches(e.name, test))
                reached += [ANY_TYPE, *(element.type for element in matching)]
        return self._actual_types(reached)

    def _note_attributes(self, owner: ComplexType, test: str) -> None:
        for attribute in owner.attributes:
            if self._matches(attribute.name, test):
                self.attributes[owner.name][attribute.name] = attribute
        if owner.any_attribute and owner.any_attribute.process == "skip":
            self.attributes[owner.name][SKIPPED] = None

    def _actual_types(self, declared: Iterable[str]) -> list[ComplexType]:
        """The complex types among these, and those that an `xsi:type` may name in their place."""
        types = self._model.types
        names = dict.fromkeys(declared)
        derived = [each.name for name in names for each in self._family.descendants(name)]
        if ANY_TYPE in names:
            derived = list(types)
        names |= dict.fromkeys(name for name in derived if not is_anonymous(name))
        return [each for name in names if isinstance(each := types[name], ComplexType)]

    def _matches(self, name: str, test: str) -> bool:
        prefix, _, local = test.rpartition(":")
        namespace = self._prefixes.get(prefix, "")
        if local == "*":
            return not prefix or namespace_of(name) == namespace
        return name == qualified(namespace, local)

"""Lowers types, elements and attributes, following their references."""

import re
import sys
from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Literal

from epp_gen.faults import Fault, Place
from epp_gen.lower.built_in import built_in_type
from epp_gen.lower.clashes import facet_clashes, type_clashes
from epp_gen.lower.definitions import Definition, Definitions
from epp_gen.lower.facets import restrict, stated_value
from epp_gen.lower.particles import NO_CHILDREN, simplify
from epp_gen.lower.source import xsd
from epp_gen.lower.wildcards import intersection, lower_wildcard, union
from epp_gen.model import (
    ANY_SIMPLE_TYPE,
    ANY_TYPE,
    XS,
    Attribute,
    ComplexType,
    Element,
    Group,
    Key,
    Particle,
    SimpleType,
    Wildcard,
    local_name,
)

_ANYTHING = Wildcard("lax")
_UNTYPED = ComplexType(
    ANY_TYPE, content=Particle(_ANYTHING, 0, None), mixed=True, any_attribute=_ANYTHING
)
_COMPOSITORS: dict[type, Literal["sequence", "choice", "all"]] = {
    xsd.Sequence: "sequence",
    xsd.Choice: "choice",
    xsd.All: "all",
}
_PARTICLES = (xsd.Element, xsd.Any, xsd.Group, *_COMPOSITORS)


class Components:
    def __init__(self, definitions: Definitions) -> None:
        self._definitions = definitions
        self.types: dict[str, SimpleType | ComplexType] = {ANY_TYPE: _UNTYPED}
        self.type(ANY_SIMPLE_TYPE)
        self._anonymous: dict[int, str] = {}
        self._names: set[str] = set()
        self._places: dict[str, Place] = {}
        self._warnings: set[Fault] = set()
        # An element's type is lowered later, since it may contain the element.
        self._waiting: deque[tuple[str, xsd.ComplexType, Definition]] = deque()

    def finish(self) -> None:
        while self._waiting:
            name, component, within = self._waiting.popleft()
            self.types[name] = self._complex(component, name, within)

    def warnings(self, global_elements: Iterable[Element]) -> tuple[Fault, ...]:
        """What XSD forbids and a build accepts. Call it after `finish`."""
        members: dict[str, list[Element]] = {}
        for element in global_elements:
            members.setdefault(element.head or "", []).append(element)
        hint = "Give them one type, or different names. Other validators reject this schema."
        clashes = {
            Fault(self._places[name], clash, hint)
            for name, each in self.types.items()
            if isinstance(each, ComplexType) and name in self._places
            for clash in type_clashes(each, self.types[each.base], members)
        }
        return tuple(sorted(clashes | self._warnings))

    def _restrict(self, base: SimpleType, step: Any, name: str, within: Definition) -> SimpleType:
        restricted = restrict(base, step, name, within)
        for clash in facet_clashes(restricted, base):
            cause = f"the facets clash: {clash}"
            self._warnings.add(Fault(within.source.place(step), cause, "Correct the facets."))
        return restricted

    def type(self, name: str) -> SimpleType | ComplexType:
        if name not in self.types:
            if name.startswith(XS) and name not in self._definitions.types:
                self.types[name] = built_in_type(local_name(name))
            else:
                self.types[name] = self._defined(self._definitions.types[name])
        return self.types[name]

    def _defined(self, definition: Definition) -> SimpleType | ComplexType:
        lower = self._simple if isinstance(definition.component, xsd.SimpleType) else self._complex
        lowered = lower(definition.component, definition.name, definition)
        if definition.replaces:  # It takes the old type's place among that type's relatives.
            old = self._defined(definition.replaces)
            lowered = replace(lowered, base=old.base, doc=lowered.doc or old.doc)
            if isinstance(lowered, ComplexType) and isinstance(old, ComplexType):
                lowered = replace(lowered, derivation=old.derivation)
        return lowered

    def _base(self, derivation: Any, within: Definition) -> SimpleType | ComplexType:
        name = within.resolve(derivation.base, derivation)
        if within.replaces and name == within.name:
            return self._defined(within.replaces)
        return self.type(name)

    def _name_for(self, component: object, hint: str, within: Definition) -> str:
        """Names an anonymous type after the path to it, such as `#create/period`."""
        if id(component) not in self._anonymous:
            name = stem = within.source.own("#" + hint.lstrip("#"))
            count = 1
            while name in self._names:
                count += 1
                name = f"{stem}/{count}"
            self._names.add(name)
            self._anonymous[id(component)] = name
        return self._anonymous[id(component)]

    def _referred(self, reference: str, component: Any, within: Definition) -> SimpleType:
        found = self.type(within.resolve(reference, component))
        assert isinstance(found, SimpleType)
        return found

    def _inline(self, component: xsd.SimpleType, hint: str, within: Definition) -> SimpleType:
        name = self._name_for(component, hint, within)
        self.types[name] = lowered = self._simple(component, name, within)
        return lowered

    def _simple(self, component: xsd.SimpleType, name: str, within: Definition) -> SimpleType:
        hint, doc = local_name(name), within.source.doc(component)
        if restriction := component.restriction:
            if restriction.simple_type:
                base: Any = self._inline(restriction.simple_type, f"{hint}/base", within)
            else:
                base = self._base(restriction, within)
            return replace(self._restrict(base, restriction, name, within), doc=doc)
        if listed := component.list:
            if listed.simple_type:
                item = self._inline(listed.simple_type, f"{hint}/item", within)
            else:
                item = self._referred(listed.item_type, listed, within)
            return SimpleType(name, "list", item=item, doc=doc)
        joined = component.union
        assert joined
        members = [self._referred(n, joined, within) for n in (joined.member_types or "").split()]
        members += [self._inline(each, f"{hint}/member", within) for each in joined.simple_types]
        return SimpleType(name, "union", members=tuple(members), doc=doc)

    def _complex(self, component: xsd.ComplexType, name: str, within: Definition) -> ComplexType:
        source = within.source
        self._places[name] = source.place(component)
        holder = component.simple_content or component.complex_content
        step: Any = (holder.extension or holder.restriction) if holder else component
        base = self._base(step, within) if holder else _UNTYPED
        extends = isinstance(step, xsd.Extension)
        inherited = base if isinstance(base, ComplexType) else ComplexType(base.name, text=base)
        declared, wildcard = self._attribute_uses(step, local_name(name), within)
        attributes = {each.name: each for each in inherited.attributes}
        for attribute_name, attribute in declared.items():
            if attribute:
                attributes[attribute_name] = attribute
            elif not extends:
                attributes.pop(attribute_name, None)
        lowered = ComplexType(
            name,
            base=base.name,
            derivation="extension" if extends else "restriction",
            attributes=tuple(attributes.values()),
            any_attribute=union(wildcard, inherited.any_attribute) if extends else wildcard,
            abstract=component.abstract,
            block=_blocked(component.block, within, "extension", "restriction"),
            doc=source.doc(component),
        )
        if component.simple_content:
            return replace(lowered, text=self._text(step, inherited, name, within))
        stated = source.node(holder).get("mixed") if holder else None
        mixed = component.mixed if stated is None else stated.strip() in ("true", "1")
        top = step.group or step.all or step.choice or step.sequence
        own = self._particle(top, local_name(name), within) if top else None
        stated_parts = (inherited.content if extends else None, own)
        parts = tuple(part for part in stated_parts if part)
        content = simplify(Particle(Group("sequence", parts)))
        has_children = own and own.most != 0 and isinstance(own.term, Group) and own.term.particles
        if not content and (has_children or stated_parts[0]):
            content = NO_CHILDREN
        if not extends:
            return replace(lowered, content=content, mixed=mixed)
        return replace(
            lowered, content=content, mixed=mixed or inherited.mixed, text=inherited.text
        )

    def _text(self, step: Any, base: ComplexType, name: str, within: Definition) -> SimpleType:
        text = base.text or built_in_type("string")
        if isinstance(step, xsd.Extension):
            return text
        if step.simple_type:
            text = self._inline(step.simple_type, f"{local_name(name)}/base", within)
        text_name = self._name_for(step, f"{local_name(name)}/value", within)
        restricted = self._restrict(text, step, text_name, within)
        if restricted.facets == text.facets:
            return text
        self.types[text_name] = restricted
        return restricted

    def _attribute_uses(
        self, holder: Any, hint: str, within: Definition
    ) -> tuple[dict[str, Attribute | None], Wildcard | None]:
        """Attributes by name, where `None` is a prohibited one, and the wildcard."""
        uses: dict[str, Attribute | None] = {}
        wildcard = holder.any_attribute and lower_wildcard(holder.any_attribute, within.source)
        for each in sorted([*holder.attributes, *holder.attribute_groups], key=lambda c: c.index):
            if isinstance(each, xsd.Attribute):
                attribute = self.attribute(each, hint, within)
                prohibited = each.use and each.use.value == "prohibited"
                uses[attribute.name] = None if prohibited else attribute
            else:
                group = self._definitions.attribute_groups.find(
                    within.resolve(each.ref, each), within
                )
                more, other = self._attribute_uses(group.component, local_name(group.name), group)
                uses |= {name: use for name, use in more.items() if use}
                wildcard = intersection(wildcard, other)
        return uses, wildcard

    def attribute(self, component: xsd.Attribute, hint: str, within: Definition) -> Attribute:
        source = within.source
        required = bool(component.use and component.use.value == "required")
        if component.ref:
            target = self._definitions.attributes[within.resolve(component.ref, component)]
            used = self.attribute(target.component, "", target)
            if component.default is not None or component.fixed is not None:
                default, fixed = _default_and_fixed(component, used.type, within)
                used = replace(used, default=default, fixed=fixed)
            return replace(used, required=required, doc=source.doc(component) or used.doc)
        name = _declared_name(component, within)
        if component.simple_type:
            simple = self._inline(component.simple_type, f"{hint}/{local_name(name)}", within)
        elif component.type:
            simple = self._referred(component.type, component, within)
        else:
            simple = built_in_type("anySimpleType")
        default, fixed = _default_and_fixed(component, simple, within)
        return Attribute(name, simple, required, default, fixed, source.doc(component))

    def _particle(self, component: Any, hint: str, within: Definition) -> Particle:
        least = component.min_occurs
        most = None if component.max_occurs == sys.maxsize else int(component.max_occurs)
        if isinstance(component, xsd.Element):
            return Particle(self.element(component, hint, within), least, most)
        if isinstance(component, xsd.Any):
            return Particle(lower_wildcard(component, within.source), least, most)
        if isinstance(component, xsd.Group):
            group = self._definitions.groups.find(within.resolve(component.ref, component), within)
            top = group.component.all or group.component.choice or group.component.sequence
            inner = (self._particle(top, local_name(group.name), group),) if top else ()
            return Particle(Group("sequence", inner), least, most)
        children: list[Any] = [c for c in component.children() if isinstance(c, _PARTICLES)]
        children.sort(key=lambda child: child.index)
        parts = tuple(self._particle(child, hint, within) for child in children)
        return Particle(Group(_COMPOSITORS[type(component)], parts), least, most)

    def element(self, component: xsd.Element, hint: str, within: Definition) -> Element:
        source = within.source
        if component.ref:
            target = self._definitions.elements[within.resolve(component.ref, component)]
            used = self.element(target.component, "", target)
            return replace(used, doc=source.doc(component) or used.doc)
        name = _declared_name(component, within)
        is_global = component is within.component
        head = component.substitution_group
        head = within.resolve(head, component) if head else None
        return Element(
            name,
            self._element_type(component, f"{hint}/{local_name(name)}".lstrip("/"), head, within),
            is_global=is_global,
            abstract=component.abstract,
            nillable=component.nillable,
            default=component.default,
            fixed=component.fixed,
            block=_blocked(component.block, within, "extension", "restriction", "substitution"),
            head=head,
            keys=_keys(component, within),
            # A comment before a global element is usually the heading of several.
            doc=source.doc(component, comments=not is_global),
        )

    def _element_type(
        self, component: xsd.Element, hint: str, head: str | None, within: Definition
    ) -> str:
        if component.type:
            name = within.resolve(component.type, component)
            # Named types are lowered in their own turn; doing it here could recurse without end.
            return name if name in self._definitions.types else self.type(name).name
        if component.simple_type:
            return self._inline(component.simple_type, hint, within).name
        if inline := component.complex_type:
            is_new = id(inline) not in self._anonymous
            name = self._name_for(inline, hint, within)
            if is_new:
                self._waiting.append((name, inline, replace(within, replaces=None)))
            return name
        if head:
            target = self._definitions.elements[head]
            return self.element(target.component, "", target).type
        return ANY_TYPE


def _declared_name(component: xsd.Element | xsd.Attribute, within: Definition) -> str:
    is_qualified = component.form is not None and component.form.value == "qualified"
    return within.source.own(component.name) if is_qualified else (component.name or "").strip()


def _default_and_fixed(
    component: xsd.Attribute, simple: SimpleType, within: Definition
) -> tuple[str | None, str | None]:
    default, fixed = (
        text and stated_value(text, simple, component, within)
        for text in (component.default, component.fixed)
    )
    return default, fixed


def _blocked(stated: str | None, within: Definition, *possible: str) -> tuple[str, ...]:
    words = ((within.source.schema.block_default or "") if stated is None else stated).split()
    return tuple(word for word in possible if word in words or "#all" in words)


def _keys(element: xsd.Element, within: Definition) -> tuple[Key, ...]:
    keys = []
    constraints: list[Any] = [*element.uniques, *element.keys, *element.keyrefs]
    for each in sorted(constraints, key=lambda constraint: constraint.index):
        paths = [each.selector, *each.fields]
        prefixes = {
            prefix: within.resolve(f"{prefix}:x", path)[1:-2]
            for path in paths
            for prefix in re.findall(r"([^\s/|@:]+):(?!:)", path.xpath.replace("::", " "))
        }
        refer = getattr(each, "refer", None)
        key = Key(
            kind=type(each).__name__.lower(),
            name=within.source.own(each.name),
            selector=each.selector.xpath.strip(),
            fields=tuple(field.xpath.strip() for field in each.fields),
            prefixes=tuple(prefixes.items()),
            refers_to=within.resolve(refer, each) if refer else None,
        )
        keys.append(key)
    return tuple(keys)

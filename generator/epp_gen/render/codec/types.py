"""A complex type's reader and writer, ready for their templates."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Choice, Field, Slot
from epp_gen.bind.names import snake
from epp_gen.model import (
    ANY_TYPE,
    Attribute,
    ComplexType,
    Element,
    SimpleType,
    Wildcard,
    local_name,
    namespace_of,
)
from epp_gen.render.codec import inline_checks
from epp_gen.render.codec.inline_checks import InlineCheck
from epp_gen.render.codec.rules import rule_calls
from epp_gen.render.codec.scope import CodecScope
from epp_gen.render.source.spelling import Default
from epp_gen.render.source.text import as_dict, call, literal, wrapped_literal


@dataclass(frozen=True)
class TextView:
    """An attribute, or simple content."""

    field: str
    constant: str
    read: InlineCheck | None
    write: InlineCheck | None
    name: str = ""
    required: bool = True
    fixed: str | None = None
    is_given: str = ""
    """For an optional attribute, the test of whether to write it."""
    implied_reference: str | None = None
    """The default of an IDREF attribute, which has to name an ID too."""


@dataclass(frozen=True)
class Branch:
    label: str
    statement: str


@dataclass(frozen=True)
class ChildView:
    is_given: str
    """Empty for a field that is always written."""
    expression: str
    choice: Choice | None
    opens_choice: bool
    closes_choice: bool


class TypeView:
    def __init__(self, scope: CodecScope, cls: Class) -> None:
        assert isinstance(cls.type, ComplexType)
        self._scope, self._cls = scope, cls
        layout = cls.layout
        self.name = scope.names.of[cls.type.name]
        self.cls = scope.cls(cls)
        self.type_name = scope.schema_name(cls.type.name)
        self.mixed = cls.type.mixed
        self.is_flat = layout.is_flat
        self.initial = self._initial_values()
        self.attributes = [self._attribute(field) for field in layout.fields if field.attribute]
        self.text = cls.text and self._text(cls.text, layout.fields[0].name)
        wildcard = cls.type.any_attribute
        self.wildcard = wildcard and scope.wildcard(wildcard)
        self.fields = {field.role: field.name for field in layout.fields}
        self.declared = literal([attribute.name for attribute in cls.type.attributes])
        content = [field for field in layout.fields if field.role in ("element", "ordered")]
        self.branches = [self._branch(field, slot) for field in content for slot in field.slots]
        self.children = [self._child(field) for field in content]
        needs_choice = any(choice.required for choice in layout.choices)
        self.can_be_empty = not (needs_choice or any(field.required for field in content))
        self.grammar = self._grammar() if content or layout.grammar else None
        self.rules = rule_calls(scope, cls)
        self.constants = scope.take_constants()

    def _initial_values(self) -> list[str]:
        """The assignments that give each field its value for when it is absent."""
        shared: dict[str, list[str]] = {}
        separate = []
        for field in self._cls.layout.fields:
            default = field.attribute and not field.required and self._default(field.attribute)
            if default or field.is_list or field.role == "any_attributes":
                value = default.expression if default else "[]" if field.is_list else "{}"
                separate.append(f"obj.{field.name} = {value}")
            elif field.role != "text":
                absent = "False" if self._scope.package.classes.is_marker(field) else "None"
                shared.setdefault("UNREAD" if field.required else absent, []).append(field.name)
        chains = [
            " = ".join([*(f"obj.{name}" for name in names[start : start + 4]), value])
            for value, names in shared.items()
            for start in range(0, len(names), 4)
        ]
        return chains + separate

    def _default(self, attribute: Attribute) -> Default | None:
        default = self._scope.default(attribute)
        if default and default.is_implied:
            preferred = f"implied_{snake(local_name(attribute.name)).rstrip('_')}"
            # Attributes of several types, literal ones among them, may share it.
            name = self._scope.constant(preferred, default.expression, "Any")
            return default._replace(expression=name)
        return default

    def _text(self, simple: SimpleType, field: str) -> TextView:
        constant = self._scope.simple_constant(simple.name)
        read = inline_checks.reading(simple, constant)
        return TextView(
            field, constant, read, inline_checks.writing(simple, constant, f"obj.{field}")
        )

    def _attribute(self, field: Field) -> TextView:
        attribute = field.attribute
        assert attribute
        text = self._text(attribute.type, field.name)
        value, default = f"obj.{field.name}", self._default(attribute)
        write = None if namespace_of(attribute.name) or attribute.fixed is not None else text.write
        if attribute.required:
            is_given = ""
        elif default is None:
            is_given = f"{value} is not None"
        elif default.is_implied:
            is_given = f"{value} is not {default.expression}"
        else:
            is_boolean = default.expression in ("True", "False")
            is_given, write = (
                f"{value} {'is not' if is_boolean else '!='} {default.expression}",
                None,
            )
        fixed = None if attribute.fixed is None else literal(attribute.fixed)
        stated = attribute.default if attribute.fixed is None else attribute.fixed
        is_reference = stated and attribute.type.holds_references and not field.required
        return TextView(
            field.name,
            text.constant,
            text.read,
            write,
            attribute.name,
            field.required,
            fixed,
            is_given,
            literal(stated) if is_reference else None,
        )

    def _dispatcher(self, field: Field, term: Element | Wildcard) -> str | None:
        """The constant that reads and writes an element which knows its own name."""
        scope, family = self._scope, self._scope.package.family
        if isinstance(term, Wildcard):
            return scope.wildcard(term)
        if family.is_dispatched(term) or (term.is_global and field.role == "ordered"):
            tags = (scope.schema_name(each.name) for each in family.substitutes(term))
            return scope.constant(f"{_label(term)}_group", call("Substitutes", *tags))
        return None

    def _part(self, field: Field, term: Element | Wildcard) -> str:
        """The dispatcher, or else the declaration of a local element in an ordered list."""
        if dispatcher := self._dispatcher(field, term):
            return dispatcher
        assert isinstance(term, Element)
        return self._scope.member(self._scope.package.classes.member(self._cls.type.name, term))

    def _handler(self, verb: str, field: Field, term: Element | Wildcard) -> str:
        scope = self._scope
        if field.role == "ordered" or self._dispatcher(field, term):
            return f"{self._part(field, term)}.{verb}"
        assert isinstance(term, Element)
        if scope.package.classes.is_marker(field):
            return f"{verb}_marker"
        if scope.package.classes.is_special(term):
            declaration = scope.declaration(term, None)
            return f"{scope.constant(f'{_label(term)}_element', declaration)}.{verb}"
        return f"{verb}_any" if term.type == ANY_TYPE else scope.function(verb, term.type)

    def _branch(self, field: Field, slot: Slot) -> Branch:
        term = slot.term
        value = call(self._handler("read", field, term), "child", "cx")
        if (
            isinstance(term, Element)
            and term.type != ANY_TYPE
            and self._scope.package.classes.is_marker(field)
        ):
            value = call("cx.empty", "child", self._scope.schema_name(term.type))
        target = f"obj.{field.name}"
        return Branch(
            slot.label, f"{target}.append({value})" if field.is_list else f"{target} = {value}"
        )

    def _child(self, field: Field) -> ChildView:
        value = f"obj.{field.name}"
        if field.role == "ordered":
            expression = call(f"{self._ordered(field)}.write", value, "out")
        else:
            expression = self._write(field, value)
        tests_truth = field.is_list or self._scope.package.classes.is_marker(field)
        is_given = "" if field.required else value if tests_truth else f"{value} is not None"
        choice = next((c for c in self._cls.layout.choices if field.name in c.fields), None)
        opens, closes = (bool(choice and choice.fields[end] == field.name) for end in (0, -1))
        return ChildView(is_given, expression, choice, opens, closes)

    def _ordered(self, field: Field) -> str:
        parts = {literal(slot.label): self._part(field, slot.term) for slot in field.slots}
        model, mixed = wrapped_literal(field.grammar), "True" if self.mixed else None
        value = call("Ordered", model, as_dict(parts), mixed=mixed)
        return self._scope.constant(f"{self.name}_order", value)

    def _write(self, field: Field, value: str) -> str:
        term, prefixes = field.slots[0].term, self._scope.package.prefixes
        write = self._handler("write", field, term)
        names = []
        if isinstance(term, Element) and not self._dispatcher(field, term):
            names = [prefixes.tag(term), prefixes.declarations(term, self._cls.namespace)]
        arguments = [literal(name) for name in names if name]
        if not field.is_list:
            return call(write, value, "out", *arguments)
        least = str(field.least) if field.least > (0 if field.required else 1) else None
        most = None if field.most is None else str(field.most)
        return call("out.each", write, value, *arguments, least=least, most=most)

    def _grammar(self) -> str:
        others = {}
        for field in self._cls.layout.fields:
            for slot in field.slots:
                term = slot.term
                if dispatcher := self._dispatcher(field, term):
                    others[literal(slot.label)] = dispatcher
                elif isinstance(term, Element) and namespace_of(term.name) != self._cls.namespace:
                    others[literal(slot.label)] = literal(term.name)
        arguments = ["NAMESPACE", wrapped_literal(self._cls.layout.grammar)]
        value = call("Grammar", *arguments, *([as_dict(others)] if others else []))
        return self._scope.define(f"{self.name}_content", value)


def _label(element: Element) -> str:
    return snake(element.name.rpartition("}")[2]).rstrip("_")

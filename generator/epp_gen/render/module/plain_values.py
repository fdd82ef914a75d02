"""What a constructor or builder takes for a field, and the expression that converts it."""

from typing import NamedTuple

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.plain import Pair, Plain
from epp_gen.model import Element
from epp_gen.render.module.describe import describe_call
from epp_gen.render.source.spelling import Spelling, union
from epp_gen.render.source.text import as_tuple, call, literal

_DECODERS = {"hexBinary": "from_hex", "base64Binary": "from_base64"}


class Parameter(NamedTuple):
    annotation: str
    default: str | None
    value: str
    """The expression for what the field stores."""


class PlainValues:
    def __init__(self, spelling: Spelling) -> None:
        self._spelling = spelling
        self._classes = spelling.package.classes
        self._forms = spelling.package.plain

    def converts(self, cls: Class) -> bool:
        """Whether the class takes any plain value, and so needs a constructor of its own."""
        return any(
            field.is_list or self._target(cls, field) or self._decoder(cls, field)
            for field in cls.layout.fields
        )

    def parameter(self, owner: Class, field: Field, variable: str) -> Parameter:
        takes, value = self._takes(owner, field), self._converted(owner, field, variable)
        default = None
        if field.role == "any_attributes":
            default, value = "None", f"{{}} if {variable} is None else {variable}"
        elif field.attribute and (stated := self._spelling.default(field.attribute)):
            default = stated.expression
            if stated.is_implied or stated.is_computed:
                default, value = "None", f"{stated.expression} if {variable} is None else {value}"
        elif field.required:
            pass
        elif field.is_list:
            default = "()"
        elif self._classes.is_marker(field):
            default = "False"
        else:
            default = "None"
            if self._needs_items(owner, field):
                value = f"{value} if {variable} else None"
            elif value != variable:
                value = f"None if {variable} is None else {value}"
        return Parameter(union(*takes, *["None"] * (default == "None")), default, value)

    def forms(self, cls: Class) -> str | None:
        """The expression for the class's `_plain`, unless it inherits the right one."""
        own, base = self._entries(cls), self._classes.base(cls)
        if cls not in self._forms.in_fields:
            return None
        while base and base not in self._forms.in_fields:
            base = self._classes.base(base)
        return None if own == (self._entries(base) if base else []) else as_tuple(own)

    def forms_type(self, cls: Class) -> str | None:
        """An annotation for `_plain` if a subclass replaces it, since mypy would fix its length."""
        heirs = (
            one for one in self._forms.in_fields if one and self._classes.is_subclass(one, cls)
        )
        if not (self.forms(cls) and any(each != cls and self.forms(each) for each in heirs)):
            return None
        use = self._spelling.scope.use
        return f"{use('typing', 'ClassVar')}[tuple[{use('typing', 'Any')}, ...]]"

    def _entries(self, cls: Class) -> list[str]:
        forms = self._forms.of(cls)
        entries = [*map(self._plain, forms.values)]
        if forms.readings:
            spellings = (literal(_spelling_of(cls, field)) for field in forms.readings)
            entries.append(call(self._runtime("Ambiguous"), as_tuple(spellings)))
        return [*entries, self._pair(forms.pair)] if forms.pair else entries

    def _plain(self, form: Plain) -> str:
        return call(
            self._runtime("Plain"),
            literal(form.field.name),
            *([literal(form.constants)] if form.constants else []),
            contains=literal(form.contains) if form.contains else None,
        )

    def _pair(self, pair: Pair) -> str:
        names = map(literal, (pair.key.name, pair.value.name))
        return call(self._runtime("Pair"), *names, repeats=None if pair.repeats else "False")

    def _runtime(self, name: str) -> str:
        return self._spelling.runtime("schema.plain", name)

    def _target(self, owner: Class, field: Field) -> Class | None:
        """The field's class, if it has a plain form that the field can use."""
        inner = self._forms.class_in(owner, field)
        forms = inner and self._forms.of(inner)
        has_form = forms and (forms.values or forms.readings or (forms.pair and field.is_list))
        return inner if has_form else None

    def _decoder(self, owner: Class, field: Field) -> str | None:
        simple = self._classes.simple_type(owner, field)
        term = field.slots[0].term if field.slots else None
        is_wrapped = isinstance(term, Element) and self._spelling.package.family.is_dispatched(term)
        return _DECODERS.get(simple.built_in) if simple and not is_wrapped else None

    def _takes(self, owner: Class, field: Field) -> list[str]:
        """The alternatives of the annotation."""
        one = self._spelling.one_of(owner, field) + ["str"] * bool(self._decoder(owner, field))
        pair = None
        if inner := self._target(owner, field):
            forms = self._forms.of(inner)
            one += [each for form in forms.values for each in self._takes(inner, form.field)]
            pair = forms.pair
        if not field.is_list:
            return one
        if inner and pair:
            key, value = (union(*self._takes(inner, each)) for each in (pair.key, pair.value))
            values = self._several([value]) if pair.repeats else value
            mapping = self._spelling.scope.use("collections.abc", "Mapping")
            return [f"{self._runtime('Items')}[{union(*one)}]", f"{mapping}[{key}, {values}]"]
        return [self._several(one)]

    def _several(self, one: list[str]) -> str:
        if one == ["str"]:
            return f"{self._spelling.scope.use('collections.abc', 'Iterable')}[str]"
        return f"{self._runtime('OneOrMany')}[{union(*one)}]"

    def _converted(self, owner: Class, field: Field, variable: str) -> str:
        if self._target(owner, field):
            function = self._runtime("as_bindings" if field.is_list else "as_binding")
            return call(function, variable, *self._spelling.one_of(owner, field))
        if decoder := self._decoder(owner, field):
            item = "item" if field.is_list else variable
            value = call(self._runtime(decoder), item, literal(f"{owner.name}.{field.name}"))
            listed = call(self._runtime("as_values"), variable)
            return f"[{value} for item in {listed}]" if field.is_list else value
        return call(self._runtime("as_values"), variable) if field.is_list else variable

    def _needs_items(self, owner: Class, field: Field) -> bool:
        """Whether it wraps a list that may not be empty, so that an empty one can only mean absent."""
        inner = self._target(owner, field)
        if not inner or len(values := self._forms.of(inner).values) != 1:
            return False
        wrapped = values[0].field
        is_required = wrapped.required or any(choice.required for choice in inner.layout.choices)
        return is_required and (wrapped.is_list or self._needs_items(inner, wrapped))


def _spelling_of(cls: Class, field: Field) -> str:
    """The constructor call that puts a plain value, `x`, in this field."""
    others = {each.name: "..." for each in cls.needed_fields if each != field}
    return describe_call(cls, {field: "x"}, others)

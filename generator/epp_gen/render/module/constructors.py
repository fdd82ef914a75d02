"""A class's plain forms, and the constructor that converts plain values, ready for their template."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.model import ComplexType
from epp_gen.render.module.classes import in_definition_order
from epp_gen.render.module.plain_values import PlainValues
from epp_gen.render.source.spelling import Spelling


@dataclass(frozen=True)
class ConstructorView:
    forms: str | None
    """The expression for `_plain`."""
    forms_type: str | None
    parameters: list[str]
    """Empty if the constructor that `dataclass` writes is enough."""
    assignments: list[str]
    is_inherited: bool
    """Whether the base class's constructor does the same."""


def constructor_views(spelling: Spelling, plain: PlainValues) -> dict[str, ConstructorView]:
    """Those of a module, by class name."""
    views: dict[Class | None, ConstructorView] = {}
    for cls in in_definition_order(spelling):
        views[cls] = _view(plain, cls, views.get(spelling.package.classes.base(cls)))
    return {cls.name: view for cls, view in views.items() if cls}


def _view(plain: PlainValues, cls: Class, base: ConstructorView | None) -> ConstructorView:
    fields = cls.layout.fields if plain.converts(cls) else ()
    this = "_self" if any(field.name == "self" for field in fields) else "self"
    positional: list[str] = []
    keywords: list[str] = []
    assignments = []
    for field in fields:
        annotation, default, value = plain.parameter(cls, field, field.name)
        if field.role == "text" and cls.has_optional_text:
            default = '""'
        parameter = f"{field.name}: {annotation}" + (f" = {default}" if default else "")
        (positional if _is_positional(cls, field) else keywords).append(parameter)
        assignments.append(f"{this}.{field.name} = {value}")
    parameters = [this, *positional, *["*"] * bool(keywords), *keywords] if fields else []
    same = base is not None and (base.parameters, base.assignments) == (parameters, assignments)
    return ConstructorView(plain.forms(cls), plain.forms_type(cls), parameters, assignments, same)


def _is_positional(cls: Class, field: Field) -> bool:
    is_mixed = isinstance(cls.type, ComplexType) and cls.type.mixed
    return field.role == "text" or (is_mixed and field.role == "ordered")

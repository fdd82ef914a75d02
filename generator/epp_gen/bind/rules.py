"""Ties a rule from a settings file to the class, fields and function that it names."""

from dataclasses import dataclass

from epp_gen.bind.checks import Check, find_check
from epp_gen.bind.classes import Class, Classes
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import NotFound, find_class, find_field, find_path
from epp_gen.bind.values import python_type
from epp_gen.model import Element, Model, SimpleType
from epp_gen.settings import Rule

_SCALARS = ("str", "int", "bool", "datetime", "date", "Decimal", "bytes")


@dataclass(frozen=True)
class BoundRule:
    """One call of a check, or one for each value of `each`."""

    rule: Rule
    cls: Class
    check: Check
    each: Field | None
    paths: tuple[tuple[Field, ...], ...]


class RuleMisfit(Exception):
    def __init__(self, key: str, error: NotFound) -> None:
        self.key = key
        """The setting that is at fault."""
        self.cause = error.cause
        self.mend = error.mend


def bind_rule(
    rule: Rule, type_name: str, each: str | None, uri: str, model: Model, classes: Classes
) -> BoundRule:
    key = "type"
    try:
        cls = find_class(classes, uri, type_name)
        if not cls.holds_type:
            raise NotFound(f"{type_name} has no complex type", "Restrict its value in the schema.")
        key = "each"
        subject = find_field(cls, each) if each else None
        key = "fields"
        paths = tuple(tuple(find_path(classes, cls, path)) for path in rule.fields)
        key = "check"
        bound = BoundRule(rule, cls, find_check(rule.check, rule.folder), subject, paths)
        _confirm_call(bound, model)
    except NotFound as error:
        raise RuleMisfit(key, error) from None
    return bound


def _confirm_call(bound: BoundRule, model: Model) -> None:
    rule, check = bound.rule, bound.check
    given = [_scalar(bound.cls, bound.each, model)] if bound.each else []
    for path in bound.paths:
        single = len(path) == 1 and path[0].required and not path[0].is_list
        given.append(_scalar(bound.cls, path[0], model) if single else None)
    keywords = {*rule.args, *(["frame"] if rule.frame else [])}
    if not check.accepts(len(given) or 1, keywords):
        passed = ", ".join(
            [*(["each value"] if bound.each else []), *rule.fields, *sorted(keywords)]
        )
        cause = f"{check.signature()} cannot be called with {passed or 'the binding'}"
        raise NotFound(cause, "Match the rule's each, fields, args and frame to the function.")
    for position, kind in enumerate(given):
        wanted = check.annotation(position)
        if wanted in _SCALARS and kind != wanted:
            cause = f"{check.signature()} needs a {wanted}, which this field is not always"
            raise NotFound(
                cause, "Name a field of that type, under each if it is optional or repeats."
            )


def _scalar(cls: Class, field: Field, model: Model) -> str | None:
    """The Python type of one value of a field, if it is a simple one."""
    declared: object = field.attribute.type if field.attribute else cls.text
    if field.slots:
        term = field.slots[0].term
        is_plain = isinstance(term, Element) and field.role == "element" and not term.nillable
        declared = model.types[term.type] if isinstance(term, Element) and is_plain else None
    return python_type(declared) if isinstance(declared, SimpleType) else None

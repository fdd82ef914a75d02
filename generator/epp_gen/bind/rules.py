"""Binds a rule from a settings file to the class, fields and function that it names."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from epp_gen.bind.classes import Class, Classes
from epp_gen.bind.family import Family
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import NotFound, class_in, find_own_type, find_path, owner_name, varies
from epp_gen.bind.rule_functions import Check, find_check
from epp_gen.bind.values import python_type
from epp_gen.model import Element, Model, SimpleType
from epp_gen.settings import Rule

_SCALARS = ("str", "int", "bool", "datetime", "date", "Decimal", "bytes")
_EVERY_FIELD = "*"

Path = tuple[Field, ...]


@dataclass(frozen=True)
class BoundRule:
    """One call of a check, or one for each value at the end of `each`."""

    rule: Rule
    cls: Class
    check: Check
    each: Path
    paths: tuple[Path, ...]


class RuleMismatch(Exception):
    def __init__(self, key: str, error: NotFound) -> None:
        self.key = key
        """The setting that is wrong."""
        self.cause = error.cause
        self.hint = error.hint


@contextmanager
def _setting(key: str) -> Iterator[None]:
    try:
        yield
    except NotFound as error:
        raise RuleMismatch(key, error) from None


class RuleBinder:
    def __init__(self, model: Model, family: Family, classes: Classes, uri: str) -> None:
        self._model = model
        self._family = family
        self._classes = classes
        self._uri = uri

    def bind(self, rule: Rule, type_name: str, each: str | None) -> list[BoundRule]:
        """The calls for a type, and for each type derived from it that still has the fields."""
        with _setting("type"):
            cls = find_own_type(self._classes, self._uri, type_name)
        with _setting("check"):
            check = find_check(rule.check, rule.folder)
        bound = self._calls(rule, cls, check, each)
        for derived in self._family.descendants(cls.type.name):
            with suppress(RuleMismatch):
                bound += self._calls(rule, self._classes.of_type[derived.name], check, each)
        return bound

    def _calls(self, rule: Rule, cls: Class, check: Check, each: str | None) -> list[BoundRule]:
        with _setting("each"):
            subjects = self._subjects(cls, each, check.annotation(0))
        with _setting("fields"):
            paths = tuple(path for name in rule.fields for path in self._paths(cls, name))
        bound = [BoundRule(rule, cls, check, subject, paths) for subject in subjects]
        with _setting("check"):
            for one in bound:
                self._confirm_call(one)
        return bound

    def _paths(self, cls: Class, name: str) -> list[Path]:
        if name == _EVERY_FIELD:
            return [(field,) for field in cls.layout.fields if field.slots]
        return [tuple(find_path(self._classes, cls, name))]

    def _subjects(self, cls: Class, each: str | None, wanted: str) -> list[Path]:
        if each is None:
            return [()]
        if each != _EVERY_FIELD:
            return [self._to_text(tuple(find_path(self._classes, cls, each)), wanted)]
        if wanted not in _SCALARS:
            hint = f"Annotate its first parameter with one of {', '.join(_SCALARS)}."
            raise NotFound("the check does not say which type of field it takes", hint)
        paths = (self._to_text((field,), wanted) for field in cls.layout.fields)
        if fitting := [path for path in paths if self._scalar(cls, path) == wanted]:
            return fitting
        raise NotFound(
            f"{owner_name(cls)} has no {wanted} field", "Remove that type from the rule."
        )

    def _to_text(self, path: Path, wanted: str) -> Path:
        """A check of a simple value gets the text of an element that also has attributes."""
        inner = class_in(self._classes, path[-1])
        if wanted not in _SCALARS or inner is None:
            return path
        return (*path, *(field for field in inner.layout.fields if field.role == "text"))

    def _confirm_call(self, bound: BoundRule) -> None:
        rule, check = bound.rule, bound.check
        given = [self._scalar(bound.cls, bound.each)] if bound.each else []
        for path in bound.paths:
            single = len(path) == 1 and _is_always_one(path[0])
            given.append(self._scalar(bound.cls, path) if single else None)
        given = given or [None]
        keywords = {*rule.args, *(["frame"] if rule.frame else [])}
        if not check.accepts(len(given), keywords):
            values = [*(["each value"] if bound.each else []), *rule.fields] or ["the binding"]
            passed = ", ".join([*values, *sorted(keywords)])
            cause = f"{check.signature()} cannot be called with {passed}"
            raise NotFound(cause, "Match the rule's each, fields, args and frame to the function.")
        labels = [*([bound.each] if bound.each else []), *bound.paths] or [()]
        for position, (kind, path) in enumerate(zip(given, labels, strict=True)):
            wanted = check.annotation(position)
            if wanted in _SCALARS and kind != wanted:
                label = ".".join(field.xml_name for field in path) or "the binding"
                cause = f"{check.function.name} takes one {wanted}, which {label} is not always"
                hint = "Name a field of that type, under each if it is optional or repeats."
                raise NotFound(cause, hint)

    def _scalar(self, cls: Class, path: Path) -> str | None:
        """The Python type of one value at the end of a path, if it is a simple one."""
        field = path[-1]
        owner = class_in(self._classes, path[-2]) if len(path) > 1 else cls
        declared: object = None
        if field.attribute:
            declared = field.attribute.type
        elif field.role == "text" and owner:
            declared = owner.text
        elif field.role == "element" and not varies(self._family, field):
            term = field.slots[0].term
            declared = self._model.types[term.type] if isinstance(term, Element) else None
        return python_type(declared) if isinstance(declared, SimpleType) else None


def _is_always_one(field: Field) -> bool:
    return not field.is_list and (field.required or field.role == "text")

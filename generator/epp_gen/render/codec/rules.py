"""The calls that a type's prose rules compile to."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import class_in, varies
from epp_gen.bind.names import snake
from epp_gen.bind.rule_functions import runtime_checks
from epp_gen.bind.rules import BoundRule, Path
from epp_gen.model import Element
from epp_gen.render.codec.scope import CodecScope
from epp_gen.render.source.text import as_tuple, call, literal, wrapped_literal


@dataclass(frozen=True)
class Step:
    """A loop over a list if it has an item, and otherwise a test."""

    expression: str
    item: str = ""
    rank: str = ""


@dataclass(frozen=True)
class RuleCall:
    steps: tuple[Step, ...]
    guard: str
    """A last test, which goes on the same line as the check."""
    check: str
    violation: str


def rule_calls(scope: CodecScope, cls: Class) -> list[RuleCall]:
    return [_call(scope, bound) for bound in scope.package.rules.get(cls.type.name, ())]


def _call(scope: CodecScope, bound: BoundRule) -> RuleCall:
    rule = bound.rule
    described = (literal(rule.id), str(rule.code), literal(rule.source), wrapped_literal(rule.says))
    constant = scope.constant(f"{snake(rule.id).rstrip('_')}_rule", call("Rule", *described))
    subject, steps, place = _walk(scope, bound.each)
    guard = steps.pop().expression if steps and not steps[-1].item else ""
    arguments = [subject] if bound.each else []
    for path in bound.paths:
        arguments.append(_value(scope, path, bound.check.annotation(len(arguments))))
    keywords = [f"{name}={literal(value)}" for name, value in rule.args.items()]
    file, function = bound.check.file, bound.check.function.name
    if file:
        function = f"{scope.scope.use('.._checks', file.stem)}.{function}"
    else:
        function = scope.runtime(f"protocol.checks.{runtime_checks()[function][0]}", function)
    check = call(
        function, *(arguments or ["obj"]), *keywords, frame="frame" if rule.frame else None
    )
    paths = [*([bound.each] if bound.each else []), *bound.paths]
    passed = zip(paths, arguments, strict=True)
    found = "found"
    if secrets := [value for path, value in passed if _is_secret(scope, bound.cls, path)]:
        mask = scope.scope.use(".._runtime.schema.rules", "SECRET_FAULT")
        found = f"{mask} if {' or '.join(secrets)} else found"
    violation = call("RuleViolation", constant, found, *([as_tuple(place)] if place else []))
    return RuleCall(tuple(steps), guard, check, violation)


def _walk(scope: CodecScope, path: Path) -> tuple[str, list[Step], list[str]]:
    """The expression for a value at the end of a path, the steps to it, and its place."""
    value, steps, place, loops = "obj", [], [], 0
    for depth, field in enumerate(path, 1):
        value = f"{value}.{field.name}"
        tag = _tag(scope, field)
        place += [tag] if tag else []
        if field.is_list:
            loops += 1
            suffix = f"_{loops}" if loops > 1 else ""
            steps.append(
                Step(
                    _listed(value, field),
                    f"each_{field.name}{suffix}",
                    f"rank{suffix}" if tag else "",
                )
            )
            value = steps[-1].item
            place += [steps[-1].rank] if tag else []
        inner = class_in(scope.package.classes, field) if depth < len(path) else None
        if inner and varies(scope.package.family, field):
            _add_test(steps, f"isinstance({value}, {scope.cls(inner)})")
        elif not (field.is_list or field.required or field.role == "text"):
            _add_test(steps, f"{value} is not None")
    return value, steps, place


def _add_test(steps: list[Step], test: str) -> None:
    before = f"{steps.pop().expression} and " if steps and not steps[-1].item else ""
    steps.append(Step(before + test))


def _tag(scope: CodecScope, field: Field) -> str | None:
    if field.attribute:
        return literal(f"@{field.attribute.name}")
    if field.role != "element":
        return None
    term = field.slots[0].term
    return scope.schema_name(term.name) if isinstance(term, Element) else '"*"'


def _is_secret(scope: CodecScope, cls: Class, path: Path) -> bool:
    owner: Class | None = cls
    for field in path:
        if owner and scope.package.secrets.hides(owner, field):
            return True
        owner = class_in(scope.package.classes, field)
    return False


def _listed(value: str, field: Field) -> str:
    """Writers take `None` for a list that may be empty."""
    return value if field.required else f"{value} or []"


def _value(scope: CodecScope, path: Path, wanted: str) -> str:
    first = path[0]
    value = f"obj.{first.name}"
    if len(path) == 1:
        return _listed(value, first) if first.is_list and wanted != "object" else value
    is_plain_list = first.is_list and not varies(scope.package.family, first)
    if len(path) == 2 and is_plain_list and path[1].required and not path[1].is_list:
        return f"[item.{path[1].name} for item in {_listed(value, first)}]"
    return call("pick", "obj", *(literal(field.name) for field in path))

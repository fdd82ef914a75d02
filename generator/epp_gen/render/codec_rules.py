"""The calls that a type's prose rules compile to."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import class_in
from epp_gen.bind.names import snake
from epp_gen.bind.rules import BoundRule, Path
from epp_gen.model import Element
from epp_gen.render.codec_scope import CodecScope
from epp_gen.render.text import as_tuple, call, literal, wrapped_literal


@dataclass(frozen=True)
class Step:
    """A loop over a list, or else a test that an optional value is there."""

    value: str
    item: str = ""
    rank: str = ""


@dataclass(frozen=True)
class RuleCall:
    steps: tuple[Step, ...]
    guard: str
    """A last optional value, which is tested on the same line as the check."""
    check: str
    is_secret: bool
    """Whether what the check says must be dropped."""
    breach: str


def rule_calls(scope: CodecScope, cls: Class) -> list[RuleCall]:
    return [_call(scope, bound) for bound in scope.package.rules.get(cls.type.name, ())]


def _call(scope: CodecScope, bound: BoundRule) -> RuleCall:
    rule = bound.rule
    described = (literal(rule.id), str(rule.code), literal(rule.source), wrapped_literal(rule.says))
    constant = scope.constant(f"{snake(rule.id).rstrip('_')}_rule", call("Rule", *described))
    subject, steps, place = _walk(scope, bound.each)
    guard = steps.pop().value if steps and not steps[-1].item else ""
    arguments = [*([subject] if bound.each else []), *map(_value, bound.paths)]
    keywords = [f"{name}={literal(value)}" for name, value in rule.args.items()]
    file = bound.check.file
    home = scope.scope.use(".._checks", file.stem) if file else "checks"
    function = f"{home}.{bound.check.function.name}"
    check = call(
        function, *(arguments or ["obj"]), *keywords, frame="frame" if rule.frame else None
    )
    is_secret = any(_is_secret(scope, bound.cls, path) for path in (bound.each, *bound.paths))
    fault = scope.scope.use(".._runtime.rules", "SECRET_FAULT") if is_secret else "fault"
    breach = call("Breach", constant, fault, *([as_tuple(place)] if place else []))
    return RuleCall(tuple(steps), guard, check, is_secret, breach)


def _walk(scope: CodecScope, path: Path) -> tuple[str, list[Step], list[str]]:
    """The expression for a value at the end of a path, the steps to it, and its place."""
    value, steps, place, loops = "obj", [], [], 0
    for field in path:
        value = f"{value}.{field.name}"
        tag = _tag(scope, field)
        place += [tag] if tag else []
        if field.is_list:
            loops += 1
            suffix = f"_{loops}" if loops > 1 else ""
            steps.append(Step(value, f"each_{field.name}{suffix}", f"rank{suffix}" if tag else ""))
            value = steps[-1].item
            place += [steps[-1].rank] if tag else []
        elif not field.required and field.role != "text":
            steps.append(Step(value))
    return value, steps, place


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


def _value(path: Path) -> str:
    if len(path) == 1:
        return f"obj.{path[0].name}"
    if len(path) == 2 and path[0].is_list and path[1].required and not path[1].is_list:
        return f"[item.{path[1].name} for item in obj.{path[0].name}]"
    return call("pick", "obj", *(literal(field.name) for field in path))

"""The calls that a type's prose rules compile to."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.names import snake
from epp_gen.bind.rules import BoundRule
from epp_gen.model import Element
from epp_gen.render.codec_scope import CodecScope
from epp_gen.render.text import call, literal, wrapped_literal


@dataclass(frozen=True)
class RuleCall:
    loop: tuple[str, str] | None
    """The variable and the list, for a rule on each item."""
    guard: str
    check: str
    breach: str


def rule_calls(scope: CodecScope, cls: Class) -> list[RuleCall]:
    return [_call(scope, bound) for bound in scope.package.rules.get(cls.type.name, ())]


def _call(scope: CodecScope, bound: BoundRule) -> RuleCall:
    rule, each = bound.rule, bound.each
    described = (literal(rule.id), str(rule.code), literal(rule.source), wrapped_literal(rule.says))
    constant = scope.constant(f"{snake(rule.id).rstrip('_')}_rule", call("Rule", *described))
    loop, guard, arguments, where = None, "", [], []
    if each:
        arguments = [f"obj.{each.name}"]
        where = _place(scope, each)
        if each.is_list:
            loop = f"each_{each.name}", arguments.pop()
            arguments, where = [loop[0]], [*where, "rank"]
        elif not each.required:
            guard = f"obj.{each.name} is not None"
    arguments += map(_value, bound.paths)
    keywords = [f"{name}={literal(value)}" for name, value in rule.args.items()]
    file = bound.check.file
    home = scope.scope.use(".._checks", file.stem) if file else "checks"
    function = f"{home}.{bound.check.function.name}"
    check = call(
        function, *(arguments or ["obj"]), *keywords, frame="frame" if rule.frame else None
    )
    return RuleCall(loop, guard, check, call("Breach", constant, "fault", *where))


def _place(scope: CodecScope, field: Field) -> list[str]:
    if field.attribute:
        return [literal(f"@{field.attribute.name}")]
    if field.role not in ("element", "ordered"):
        return []
    term = field.slots[0].term if field.role == "element" else None
    return [scope.schema_name(term.name) if isinstance(term, Element) else '"*"']


def _value(path: tuple[Field, ...]) -> str:
    if len(path) == 1:
        return f"obj.{path[0].name}"
    if len(path) == 2 and path[0].is_list and path[1].required and not path[1].is_list:
        return f"[item.{path[1].name} for item in obj.{path[0].name}]"
    return call("pick", "obj", *(literal(field.name) for field in path))

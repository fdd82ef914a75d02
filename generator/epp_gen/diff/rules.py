"""Compares the prose rules of two modules. A rule's wording is not a change."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.diff.changes import Note, breaks, keeps, now
from epp_gen.diff.pairing import Pairing
from epp_gen.settings import Rule


@dataclass
class _Use:
    rule: Rule
    code: str
    """The syntax tree of its check, if that is in a file of the user's."""
    targets: set[tuple[Class, str]] = field(default_factory=set)
    """Each class that it applies to, with the fields that it looks at."""


def compare_rules(pairing: Pairing, old_uri: str, new_uri: str) -> Iterator[Note]:
    old, new = _uses(pairing.old, old_uri), _uses(pairing.new, new_uri)
    # Nothing was written against a class that is new, so a rule for it breaks nothing.
    existing = set(pairing.classes.values())
    for rule_id, use in old.items():
        if rule_id not in new:
            yield keeps(f"rule {rule_id} removed")
            continue
        successor, rule = new[rule_id], f"rule {rule_id}"
        if (use.rule.check, use.code) != (successor.rule.check, successor.code):
            yield breaks(f"{rule} has another check")
        for name in dict.fromkeys([*use.rule.args, *successor.rule.args]):
            before, after = use.rule.args.get(name), successor.rule.args.get(name)
            if before != after:
                yield breaks(now(f"in {rule}, {name}", before, after))
        if use.rule.code != successor.rule.code:
            yield breaks(now(f"in {rule}, the result code", use.rule.code, successor.rule.code))
        kept = {(pairing.classes[cls], at) for cls, at in use.targets if cls in pairing.classes}
        if gained := successor.targets - kept:
            text = f"{rule} now also applies to {_listed(gained)}"
            yield Note(text, any(cls in existing for cls, _ in gained))
        if lost := kept - successor.targets:
            yield keeps(f"{rule} no longer applies to {_listed(lost)}")
    for rule_id, use in new.items():
        if rule_id not in old:
            text = f"rule {rule_id} added: {' '.join(use.rule.says.split())}".removesuffix(": ")
            yield Note(text, any(cls in existing for cls, _ in use.targets))


def _uses(package: Package, uri: str) -> dict[str, _Use]:
    uses: dict[str, _Use] = {}
    for bound in package.rules_in(uri):
        code = ast.dump(bound.check.function) if bound.check.file else ""
        paths = [".".join(each.name for each in (*bound.each, *path)) for path in bound.paths]
        looks_at = ", ".join(paths) or ".".join(each.name for each in bound.each)
        uses.setdefault(bound.rule.id, _Use(bound.rule, code)).targets.add((bound.cls, looks_at))
    return uses


def _listed(targets: set[tuple[Class, str]]) -> str:
    return ", ".join(sorted(f"{cls.name} ({at})" if at else cls.name for cls, at in targets))

"""Reads an example with a generated package, writes it again, and compares the two."""

from dataclasses import dataclass
from types import ModuleType

from epp_gen.faults import Fault, Place
from epp_gen.load.files import shown
from epp_gen.validate.bindings import crash
from epp_gen.validate.problems import ReportedProblem, find_problems
from epp_gen.verify.content import content_diff
from epp_gen.verify.examples import KNOWN_INVALID, Example
from epp_gen.verify.grammar import Grammar

_NOT_YOURS = "If no template of yours does this, epp-gen is at fault."


@dataclass(frozen=True)
class Verdict:
    fault: Fault | None = None
    """None if the example does what is expected of it."""
    problems: tuple[ReportedProblem, ...] = ()
    warnings: tuple[ReportedProblem, ...] = ()
    """The prose rules that a valid example breaks."""
    diff: str = ""


def verify_example(example: Example, bindings: ModuleType, grammar: Grammar) -> Verdict:
    place = Place(shown(example.path))
    try:
        data = example.path.read_bytes()
    except OSError as error:
        return Verdict(Fault(place, f"cannot be read: {error.strerror}"))
    try:
        problems = tuple(find_problems(bindings, data, rules=False))
        if example.known_invalid or problems:
            return _validity(example, place, problems)
        return _round_trip(data, place, bindings, grammar)
    except bindings.EppError as error:
        return Verdict(Fault(place, f"is valid, but a round trip fails: {error}", _NOT_YOURS))
    except Exception as error:
        return Verdict(crash(place, error))


def _validity(example: Example, place: Place, problems: tuple[ReportedProblem, ...]) -> Verdict:
    if not example.known_invalid:
        hint = f'Correct it, or add "{example.name}" = "the reason" to examples/{KNOWN_INVALID}.'
        return Verdict(Fault(place, "this example is invalid", hint), problems)
    if not problems:
        cause = f"{example.name} is listed as invalid, but it is valid"
        return Verdict(Fault(example.known_invalid.place, cause, "Remove the entry."))
    return Verdict()


def _round_trip(data: bytes, place: Place, bindings: ModuleType, grammar: Grammar) -> Verdict:
    warnings = tuple(find_problems(bindings, data, rules=True))
    written = bindings.serialize(bindings.parse(data))
    if not content_diff(data, written, grammar):
        return Verdict(warnings=warnings)
    names = (place.file, "after a round trip")
    diff = content_diff(bindings.redact(data), bindings.redact(written), grammar, names)
    cause = f"a round trip changes {'its content' if diff else 'a secret in it'}"
    return Verdict(Fault(place, cause, _NOT_YOURS), warnings=warnings, diff=diff)

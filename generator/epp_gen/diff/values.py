"""Compares two simple types: their kind, their facets and their enumerations."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import Any

from epp_gen.bind.values import INTEGER_RANGES, python_type, value_of
from epp_gen.diff.changes import Note, breaks, keeps, now
from epp_gen.model import Facets, SimpleType, local_name

_WIDER_TEXT = {
    "language": "NCName",
    "ID": "NCName",
    "IDREF": "NCName",
    "ENTITY": "NCName",
    "NCName": "Name",
    "Name": "NMTOKEN",
    "NMTOKEN": "token",
    "anyURI": "token",
    "token": "normalizedString",
    "normalizedString": "string",
    "string": "anySimpleType",
    "float": "double",
}


def compare_values(old: SimpleType, new: SimpleType) -> Iterator[Note]:
    if python_type(old) != python_type(new):
        yield breaks(now("the type", describe(old), describe(new)))
        return
    if old.built_in != new.built_in:
        yield Note(now("the type", describe(old), describe(new)), not _is_wider(new, old))
    elif old.white_space != new.white_space:
        yield breaks(now("whiteSpace", old.white_space, new.white_space))
    if old.item and new.item:
        for note in compare_values(old.item, new.item):
            yield note._replace(text=f"in each item, {note.text}")
    yield from _members(old, new)
    yield from _counts(old.facets, new.facets)
    yield from _bound(old, new, "min")
    yield from _bound(old, new, "max")
    yield from _patterns(old.facets.patterns, new.facets.patterns)
    yield from compare_enumerations(old, new)


def describe(simple: SimpleType) -> str:
    if simple.item:
        return f"a list of {describe(simple.item)}"
    return " or ".join(dict.fromkeys(map(describe, simple.members))) or simple.built_in


def compare_enumerations(old: SimpleType, new: SimpleType) -> Iterator[Note]:
    before, after = _enumeration(old), _enumeration(new)
    if before and not after:
        yield keeps("no longer limited to a list of values")
    elif after and not before:
        yield breaks(f"now limited to {_listed(list(after.values()))}")
    else:
        if removed := [text for value, text in before.items() if value not in after]:
            yield breaks(f"no longer allows {_listed(removed)}")
        if added := [text for value, text in after.items() if value not in before]:
            yield keeps(f"now also allows {_listed(added)}")


def comparable(simple: SimpleType, text: str) -> Any:
    """The value of text from a schema, so that `1` and `01` are the same number."""
    value = value_of(replace(simple, facets=Facets(simple.facets.white_space)), text)
    return text if value is None else tuple(value) if isinstance(value, list) else value


def _enumeration(simple: SimpleType) -> dict[Hashable, str]:
    # A QName's namespace changes with the schema's version, which is reported once.
    return {
        local_name(text) if simple.holds_names else comparable(simple, text): text
        for text in simple.facets.enumeration
    }


def _listed(values: list[str]) -> str:
    return ", ".join(map(repr, values))


def _is_wider(new: SimpleType, old: SimpleType) -> bool:
    """Whether every text of the old built-in type is valid for the new one."""
    if old.built_in in INTEGER_RANGES:
        (old_low, old_high), (low, high) = (INTEGER_RANGES[t.built_in] for t in (old, new))
        stated_low, stated_high = _limit(old, "min"), _limit(old, "max")
        old_low = stated_low[0] if stated_low else old_low
        old_high = stated_high[0] if stated_high else old_high
        return (low is None or (old_low is not None and low <= old_low)) and (
            high is None or (old_high is not None and high >= old_high)
        )
    # White space that used to be dropped now counts against the facets.
    if old.white_space != new.white_space and replace(new.facets, min_length=None) != Facets():
        return False
    wider: str | None = old.built_in
    while wider and wider != new.built_in:
        wider = _WIDER_TEXT.get(wider)
    return wider is not None


def _members(old: SimpleType, new: SimpleType) -> Iterator[Note]:
    added = list(new.members)
    for member in old.members:
        alike = [each for each in added if python_type(each) == python_type(member)]
        if not alike:
            yield breaks(f"can no longer be {describe(member)}")
            continue
        closest = min(alike, key=lambda each: len(list(compare_values(member, each))))
        added.remove(closest)
        for note in compare_values(member, closest):
            yield note._replace(text=f"as {describe(member)}, {note.text}")
    for member in added:
        yield keeps(f"can now also be {describe(member)}")


def _counts(old: Facets, new: Facets) -> Iterator[Note]:
    def stated(facets: Facets) -> dict[str, int | None]:
        exact = facets.length
        return {
            "minLength": (facets.min_length if exact is None else exact) or None,
            "maxLength": facets.max_length if exact is None else exact,
            "totalDigits": facets.total_digits,
            "fractionDigits": facets.fraction_digits,
        }

    for (facet, before), after in zip(stated(old).items(), stated(new).values(), strict=True):
        if before == after:
            continue
        if before is None or after is None:
            yield Note(now(facet, before, after), after is not None)
        else:
            yield Note(now(facet, before, after), (after > before) == (facet == "minLength"))


def _limit(simple: SimpleType, end: str) -> tuple[Any, bool, str] | None:
    """The tightest bound at one end: its value, whether that is allowed, and how it reads."""
    step = 1 if end == "min" else -1
    limits = []
    if (text := getattr(simple.facets, f"{end}_inclusive")) is not None:
        words = "at least" if end == "min" else "at most"
        limits.append((comparable(simple, text), True, f"{words} {text}"))
    if (text := getattr(simple.facets, f"{end}_exclusive")) is not None:
        value, words = comparable(simple, text), f"{'above' if end == 'min' else 'below'} {text}"
        limits.append((value + step, True, words) if type(value) is int else (value, False, words))
    if len(limits) == 2 and not _allows_more(limits[1], limits[0], end):
        return limits[1]
    return limits[0] if limits else None


def _allows_more(new: tuple[Any, bool, str], old: tuple[Any, bool, str], end: str) -> bool:
    """False if it cannot be known, as for durations, or times with and without a zone."""
    if new[0] == old[0]:
        return new[1] or not old[1]
    try:
        return not isinstance(new[0], str) and bool((new[0] < old[0]) == (end == "min"))
    except TypeError:
        return False


def _bound(old: SimpleType, new: SimpleType, end: str) -> Iterator[Note]:
    before, after = _limit(old, end), _limit(new, end)
    if before and after:
        if before[:2] != after[:2]:
            yield Note(f"now {after[2]} (was {before[2]})", not _allows_more(after, before, end))
    elif after:
        yield breaks(f"now {after[2]}")
    elif before:
        yield keeps(f"no longer has to be {before[2]}")


def _patterns(old: tuple[str, ...], new: tuple[str, ...]) -> Iterator[Note]:
    """A changed pattern counts as breaking, unless it only gains alternatives."""
    removed = [each for each in old if each not in new]
    added = [each for each in new if each not in old]
    while removed or added:
        before, after = (side.pop(0) if side else None for side in (removed, added))
        is_wider = after is None or (
            before is not None and (after.startswith(f"{before}|") or after.endswith(f"|{before}"))
        )
        yield Note(now("the pattern", before, after), not is_wider)

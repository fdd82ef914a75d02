"""Checks one settings file for keys and value types."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from keyword import iskeyword
from typing import Any, NamedTuple

from epp_gen.conventions import VERBS
from epp_gen.faults import Fault, Place, suggest
from epp_gen.runtime import runtime_module
from epp_gen.settings.values import Helpers, Mark, PlainForm, Rule, Settings
from epp_gen.toml_files import TomlFile

_KINDS = ("object", "extension", "envelope")


class _Shape(NamedTuple):
    fits: Callable[[Any], bool]
    description: str


def _is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip())


def _is_texts(value: object) -> bool:
    return isinstance(value, list) and all(map(_is_text, value))


def _is_constant(value: object) -> bool:
    if isinstance(value, list):
        return all(map(_is_constant, value))
    return isinstance(value, str | int)


def _is_arguments(value: object) -> bool:
    return isinstance(value, dict) and all(
        name.isidentifier() and not iskeyword(name) and name != "frame" and _is_constant(constant)
        for name, constant in value.items()
    )


def _is_id(value: object) -> bool:
    return isinstance(value, str) and bool(re.fullmatch(r"[A-Za-z][A-Za-z0-9._-]*", value))


def _is_failure_code(value: object) -> bool:
    codes = runtime_module("base.codes")
    return type(value) is int and value in codes.RESULT_TEXTS and value >= codes.FIRST_FAILURE


def _tables(name: str) -> _Shape:
    return _Shape(
        lambda value: isinstance(value, list) and all(isinstance(one, dict) for one in value),
        f"written as [[{name}]], with two brackets",
    )


_TEXT = _Shape(_is_text, "text in quotes")
_TEXTS = _Shape(_is_texts, 'a list of names in quotes, such as ["a", "b"]')
_TEXT_OR_TEXTS = _Shape(
    lambda v: _is_text(v) or (_is_texts(v) and bool(v)), "a name in quotes, or a list of them"
)
_BOOLEAN = _Shape(lambda value: isinstance(value, bool), "true or false")
_TABLE = _Shape(lambda value: isinstance(value, dict), "a table")
_FILE_KEYS = {
    "namespace": _TEXT,
    "catalog": _BOOLEAN,
    "module": _TEXT,
    "kind": _Shape(lambda value: value in _KINDS, '"object", "extension" or "envelope"'),
    "secrets": _TEXTS,
    "disable": _TEXTS,
    "verbs": _TABLE,
    "helpers": _TABLE,
    "rule": _tables("rule"),
    "plain": _tables("plain"),
}
_HELPER_KEYS = {"template": _TEXT, "needs": _TEXTS}
_PLAIN_KEYS = {
    "type": _TEXT,
    "field": _TEXT,
    "key": _TEXT,
    "set": _Shape(
        lambda v: isinstance(v, dict) and all(isinstance(each, str | int) for each in v.values()),
        'a table from fields to text, whole numbers or booleans, such as { unit = "y" }',
    ),
    "contains": _Shape(lambda value: isinstance(value, str) and bool(value), "text in quotes"),
}
_RULE_KEYS = {
    "id": _Shape(
        _is_id, 'letters, digits and hyphens, starting with a letter, such as "acme-period"'
    ),
    "type": _TEXT_OR_TEXTS,
    "check": _TEXT,
    "each": _TEXT_OR_TEXTS,
    "fields": _TEXT_OR_TEXTS,
    "args": _Shape(
        _is_arguments,
        "a table from the check's keywords to text, whole numbers, booleans or lists of them",
    ),
    "frame": _BOOLEAN,
    "code": _Shape(_is_failure_code, "a failure code of RFC 5730, such as 2005 or 2306"),
    "source": _TEXT,
    "says": _TEXT,
}
_RULE_NEEDS = ("id", "type", "check", "code", "source")


class SettingsFile:
    def __init__(self, file: TomlFile, faults: list[Fault], *, bundled: bool) -> None:
        self._file = file
        self._faults = faults
        self._bundled = bundled
        self._data = self._valid_entries(file.data, _FILE_KEYS, file.place)

    @property
    def namespace(self) -> Mark | None:
        return self._mark("namespace")

    def place(self, key: str) -> Place:
        return self._file.place(key)

    def settings(self) -> Settings:
        rules = self._repeated_tables("rule", "rule", _RULE_KEYS, _RULE_NEEDS)
        forms = self._repeated_tables("plain", "plain form", _PLAIN_KEYS, ("type", "field"))
        return Settings(
            module=self._mark("module"),
            kind=self._mark("kind"),
            verbs=self._verbs(),
            secrets=self._marks("secrets"),
            disable=self._marks("disable"),
            rules=tuple(self._rule(*each) for each in rules),
            plain=tuple(self._plain_form(*each) for each in forms),
            helpers=self._helpers(),
            catalog=self._data.get("catalog"),
        )

    def _valid_entries(
        self, table: Mapping[str, Any], shapes: Mapping[str, _Shape], place: Callable[[str], Place]
    ) -> dict[str, Any]:
        """The entries that are known and of the right type; the rest are faults."""
        valid = {}
        for key, value in table.items():
            if key not in shapes:
                hint = suggest(key, shapes)
                if key in _FILE_KEYS:
                    hint = "Move it above the first heading in brackets."
                self._faults.append(Fault(place(key), f"there is no setting {key!r} here", hint))
            elif not shapes[key].fits(value):
                cause = f"{key} cannot be {value!r:.60}"
                self._faults.append(
                    Fault(place(key), cause, f"It must be {shapes[key].description}.")
                )
            else:
                valid[key] = value
        return valid

    def _mark(self, key: str) -> Mark | None:
        text = self._data.get(key)
        return Mark(text, self._file.place(key), self._bundled) if text else None

    def _marks(self, key: str) -> tuple[Mark, ...]:
        texts = self._data.get(key, ())
        return tuple(Mark(text, self._file.place(key), self._bundled) for text in texts)

    def _verbs(self) -> dict[Mark, tuple[str, ...]]:
        verbs = {}
        for element, listed in self._data.get("verbs", {}).items():
            place = self._file.place(element, "verbs")
            if _is_texts(listed) and set(listed) <= set(VERBS):
                verbs[Mark(element, place, self._bundled)] = tuple(dict.fromkeys(listed))
            else:
                cause = f"{listed!r:.60} is not a list of EPP commands"
                self._faults.append(Fault(place, cause, f"List some of {', '.join(VERBS)}."))
        return verbs

    def _helpers(self) -> Helpers | None:
        def place(key: str) -> Place:
            return self._file.place(key, "helpers")

        table = self._valid_entries(self._data.get("helpers", {}), _HELPER_KEYS, place)
        if "helpers" in self._data and "template" not in self._data["helpers"]:
            cause, hint = "these helpers have no template", 'Add template = "NAME".'
            self._faults.append(Fault(self._file.place("helpers"), cause, hint))
        if "template" not in table:
            return None
        template = Mark(table["template"], place("template"), self._bundled)
        return Helpers(template, tuple(table.get("needs", ())))

    def _repeated_tables(
        self, name: str, noun: str, shapes: Mapping[str, _Shape], needs: tuple[str, ...]
    ) -> Iterator[tuple[dict[str, Any], Callable[[str], Place]]]:
        """Each valid `[[name]]` table, and a function that finds the line of its keys."""
        text = self._file.text
        headings = re.finditer(rf"(?m)^[ \t]*\[\[[ \t]*{name}[ \t]*\]\]", text)
        starts = [heading.start() for heading in headings]
        for index, table in enumerate(self._data.get(name, ())):
            start = starts[index] if index < len(starts) else 0
            end = starts[index + 1] if index + 1 < len(starts) else None
            place = partial(self._place_between, start, end)
            valid = self._valid_entries(table, shapes, place)
            if missing := [key for key in needs if key not in table]:
                cause = f"this {noun} has no {', '.join(missing)}"
                self._faults.append(
                    Fault(place(name), cause, f"A {noun} needs {', '.join(needs)}.")
                )
            elif len(valid) == len(table):
                yield valid, place

    def _place_between(self, start: int, end: int | None, key: str) -> Place:
        found = replace(self._file, text=self._file.text[start:end]).place(key)
        return Place(found.file, self._file.text.count("\n", 0, start) + max(found.line, 1))

    def _plain_form(self, table: Mapping[str, Any], place: Callable[[str], Place]) -> PlainForm:
        if "key" in table and table.keys() & {"set", "contains"}:
            cause = "a plain form with a key cannot have set or contains"
            self._faults.append(Fault(place("key"), cause, "Remove one of them."))
        return PlainForm(
            type=table["type"],
            field=table["field"],
            key=table.get("key", ""),
            constants=table.get("set", {}),
            contains=table.get("contains", ""),
            place=place("plain"),
            bundled=self._bundled,
        )

    def _rule(self, valid: Mapping[str, Any], place: Callable[[str], Place]) -> Rule:
        return Rule(
            id=valid["id"],
            types=_listed(valid["type"]),
            check=valid["check"],
            each=_listed(valid.get("each", [])),
            fields=_listed(valid.get("fields", [])),
            args=valid.get("args", {}),
            frame=valid.get("frame", False),
            code=valid["code"],
            source=valid["source"],
            says=" ".join(valid.get("says", f"Rule {valid['id']} applies.").split()),
            places={key: place(key) for key in valid},
            folder=self._file.path.parent,
            bundled=self._bundled,
        )


def _listed(value: str | list[str]) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value)

"""Settings as data. Each remembers its place, and whether it came with epp-gen.

A bundled setting that an edited schema does not fit is left out. A user's own is an error.
"""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from epp_gen.faults import Place


@dataclass(frozen=True)
class Mark:
    """A word from a settings file, such as a secret field or a rule's id."""

    text: str
    place: Place = field(compare=False)
    bundled: bool = field(compare=False)


@dataclass(frozen=True)
class Rule:
    id: str
    types: tuple[str, ...]
    check: str
    each: tuple[str, ...]
    fields: tuple[str, ...]
    args: Mapping[str, object]
    frame: bool
    code: int
    source: str
    says: str = field(compare=False)
    """Not compared, so that a copy from a release with other wording still counts as bundled."""
    places: Mapping[str, Place] = field(compare=False)
    """The line of each key."""
    folder: Path = field(compare=False)
    """Where a check's own file is looked for."""
    bundled: bool = field(compare=False)


@dataclass(frozen=True)
class PlainForm:
    """A plain value that may stand for a type, or with `key`, a dict for a list of that type."""

    type: str
    field: str
    key: str
    constants: Mapping[str, str | int]
    contains: str
    place: Place = dataclasses.field(compare=False)
    bundled: bool = dataclasses.field(compare=False)


@dataclass(frozen=True)
class Helpers:
    """A bundled addition to the module, and the fields that its code relies on."""

    template: Mark
    needs: tuple[str, ...]


@dataclass(frozen=True)
class Settings:
    module: Mark | None = None
    kind: Mark | None = None
    verbs: Mapping[Mark, tuple[str, ...]] = field(default_factory=dict)
    secrets: tuple[Mark, ...] = ()
    disable: tuple[Mark, ...] = ()
    rules: tuple[Rule, ...] = ()
    plain: tuple[PlainForm, ...] = ()
    helpers: Helpers | None = None
    catalog: bool | None = None
    """Whether the catalog's settings lie beneath these, if the file says."""

    def under(self, own: "Settings") -> "Settings":
        """These bundled settings with a user's on top. An unchanged copy still counts as bundled."""
        changed = {rule.id for rule in own.rules if rule not in self.rules}
        kept = [
            replace(rule, says=own.rules[own.rules.index(rule)].says) if rule in own.rules else rule
            for rule in self.rules
            if rule.id not in changed or rule in own.rules
        ]
        redeclared = {
            form.type
            for form in own.plain
            if own._plain_for(form.type) != self._plain_for(form.type)
        }
        return Settings(
            module=own.module or self.module,
            kind=own.kind or self.kind,
            verbs={**self.verbs, **own.verbs},
            secrets=tuple(dict.fromkeys(self.secrets + own.secrets)),
            disable=self.disable + own.disable,
            rules=(*kept, *(rule for rule in own.rules if rule not in self.rules)),
            plain=(
                *(form for form in self.plain if form.type not in redeclared),
                *(form for form in own.plain if form.type in redeclared),
            ),
            helpers=self.helpers if own.helpers in (None, self.helpers) else own.helpers,
            catalog=self.catalog if own.catalog is None else own.catalog,
        )

    def _plain_for(self, type_name: str) -> list[PlainForm]:
        return [form for form in self.plain if form.type == type_name]

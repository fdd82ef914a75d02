"""Puts the decisions together, and checks each settings file against its schema."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import product

from epp_gen.bind.classes import Classes
from epp_gen.bind.envelope import EnvelopeShape
from epp_gen.bind.family import Family
from epp_gen.bind.kinds import kind_of, verbs_of
from epp_gen.bind.lookup import NotFound, find_class, find_field, find_own_type, follow
from epp_gen.bind.modules import module_names
from epp_gen.bind.plain import PlainForms
from epp_gen.bind.prefixes import Prefixes
from epp_gen.bind.rules import BoundRule, RuleBinder, RuleMismatch
from epp_gen.bind.secrets import Secrets
from epp_gen.conventions import EPP
from epp_gen.faults import Fault, Faults, Place, suggest
from epp_gen.model import Element, Model, local_name, namespace_of
from epp_gen.settings import Mark, Settings


@dataclass
class Package:
    model: Model
    settings: Mapping[str, Settings]
    family: Family
    classes: Classes
    modules: Mapping[str, str]
    """The module of each namespace."""
    kinds: Mapping[str, str]
    envelope: str
    """The namespace of the envelope that builders use."""
    prefixes: Prefixes
    secrets: Secrets
    plain: PlainForms
    rules: dict[str, list[BoundRule]] = field(default_factory=lambda: defaultdict(list))
    """By the name of their type."""
    helpers: dict[str, Mark] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
    shapes: dict[str, EnvelopeShape] = field(default_factory=dict)
    """The envelopes that are close enough to RFC 5730's for commands and responses."""
    warnings: list[Fault] = field(default_factory=list)

    def verbs(self, element: Element) -> tuple[str, ...] | None:
        uri = namespace_of(element.name)
        return verbs_of(element, self.kinds[uri], self.settings[uri])

    def rules_in(self, uri: str) -> list[BoundRule]:
        names = self.model.namespaces[uri].types
        return [bound for name in names for bound in self.rules.get(name, ())]


def bind(model: Model, settings: Mapping[str, Settings], disabled: Collection[str]) -> Package:
    faults: list[Fault] = []
    family = Family(model)
    modules = module_names(model, settings, faults)
    kinds = {uri: kind_of(model, each, settings[uri]) for uri, each in model.namespaces.items()}
    envelopes = [uri for uri, kind in kinds.items() if kind == "envelope"]
    if not envelopes:
        cause = "this schema has no <epp> element with a command and a response"
        hint = "Restore it, or remove the file to use the bundled one."
        raise Faults([*faults, Fault(model.namespaces[EPP].place, cause, hint)])
    classes = Classes(model, family)
    package = Package(
        model,
        settings,
        family,
        classes,
        modules,
        kinds,
        # A registry that ships an envelope of its own wants it to be used.
        envelope=max(envelopes, key=lambda uri: (_is_chosen(settings[uri]), uri != EPP, uri)),
        prefixes=Prefixes(model, family, modules, envelopes),
        secrets=Secrets(model),
        plain=PlainForms(classes, family),
    )
    for uri in envelopes:
        _find_shape(package, uri)
    disabled_ids = _disabled_ids(settings, disabled, faults)
    for uri in model.namespaces:
        _Applier(package, uri, faults).apply(disabled_ids)
    if faults:
        raise Faults(faults)
    return package


def _find_shape(package: Package, uri: str) -> None:
    module = package.modules[uri]
    try:
        shape = EnvelopeShape(package.model, package.family, package.classes, uri)
    except NotFound as error:
        cause = f"this envelope is too different from RFC 5730's for Command and Response: {error.cause}"
        hint = f"Restore that part, or read and write its frames as {module}.Epp."
        package.warnings.append(Fault(package.model.namespaces[uri].place, cause, hint))
        return
    package.shapes[uri] = shape
    if uri == package.envelope:
        package.left_out += [f"{module}: {name}(), since {x}" for name, x in shape.lacking.items()]


def _is_chosen(settings: Settings) -> bool:
    return settings.kind is not None and settings.kind.text == "envelope"


def _disabled_ids(
    settings: Mapping[str, Settings], disabled: Collection[str], faults: list[Fault]
) -> set[str]:
    known = sorted({rule.id for each in settings.values() for rule in each.rules})
    marks = [mark for each in settings.values() for mark in each.disable]
    marks += [Mark(rule_id, Place("--disable-rule"), False) for rule_id in disabled]
    for mark in marks:
        if mark.text not in known:
            faults.append(
                Fault(mark.place, f"there is no rule {mark.text}", suggest(mark.text, known))
            )
    return {mark.text for mark in marks}


class _Applier:
    """Applies one namespace's settings."""

    def __init__(self, package: Package, uri: str, faults: list[Fault]) -> None:
        self._package = package
        self._classes = package.classes
        self._uri = uri
        self._settings = package.settings[uri]
        self._faults = faults

    def apply(self, disabled_ids: set[str]) -> None:
        self._check_elements()
        self._mark_secrets()
        self._bind_rules(disabled_ids)
        self._declare_plain_forms()
        self._choose_helpers()

    def _mismatch(self, what: str, place: Place, bundled: bool, cause: str, hint: str) -> None:
        if bundled:
            sentence = f"{self._package.modules[self._uri]}: {what}, since {cause}"
            if sentence not in self._package.left_out:
                self._package.left_out.append(sentence)
        else:
            self._faults.append(Fault(place, cause, hint))

    def _check_elements(self) -> None:
        namespace = self._package.model.namespaces[self._uri]
        known = [local_name(element.name) for element in namespace.elements]
        for mark in self._settings.verbs:
            if mark.text not in known:
                cause = f"the schema has no global element {mark.text}"
                self._mismatch(
                    "a list of verbs", mark.place, mark.bundled, cause, suggest(mark.text, known)
                )
        kind = self._settings.kind
        if kind and _is_chosen(self._settings) != (self._package.kinds[self._uri] == "envelope"):
            cause = "only a schema with an <epp> element is an envelope, and it always is one"
            self._faults.append(Fault(kind.place, cause, "Change or remove this line."))

    def _mark_secrets(self) -> None:
        for mark in self._settings.secrets:
            type_name, _, field_name = mark.text.partition(".")
            try:
                cls = find_class(self._classes, self._uri, type_name)
                self._package.secrets.mark(cls, find_field(cls, field_name) if field_name else None)
            except NotFound as error:
                what = f"the secret mark {mark.text}"
                self._mismatch(what, mark.place, mark.bundled, error.cause, error.hint)

    def _bind_rules(self, disabled_ids: set[str]) -> None:
        binder = RuleBinder(self._package.model, self._package.family, self._classes, self._uri)
        for rule in self._settings.rules:
            if rule.id in disabled_ids:
                continue
            if rule.frame and rule.bundled and self._package.envelope not in self._package.shapes:
                cause = "it looks at a Command or a Response"
                self._mismatch(f"the rule {rule.id}", rule.places["check"], True, cause, "")
                continue
            for type_name, each in product(rule.types, rule.each or (None,)):
                try:
                    for bound in binder.bind(rule, type_name, each):
                        # A rule may name a type and also the one that it derives from.
                        if bound not in (calls := self._package.rules[bound.cls.type.name]):
                            calls.append(bound)
                except RuleMismatch as error:
                    part = f" on {type_name}" if len(rule.types) > 1 else ""
                    what, place = f"the rule {rule.id}{part}", rule.places[error.key]
                    self._mismatch(what, place, rule.bundled, error.cause, error.hint)

    def _declare_plain_forms(self) -> None:
        for form in self._settings.plain:
            try:
                self._package.plain.declare(
                    find_own_type(self._classes, self._uri, form.type), form
                )
            except NotFound as error:
                what = f"a plain form of {form.type}"
                self._mismatch(what, form.place, form.bundled, error.cause, error.hint)

    def _choose_helpers(self) -> None:
        if not (helpers := self._settings.helpers):
            return
        mark = helpers.template
        try:
            for need in helpers.needs:
                follow(self._classes, self._uri, need)
        except NotFound as error:
            self._mismatch(
                "the helper functions", mark.place, mark.bundled, error.cause, error.hint
            )
        else:
            self._package.helpers[self._uri] = mark

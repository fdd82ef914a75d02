"""Adds the bundled schemas for the namespaces that a folder lacks."""

from epp_gen.faults import Place
from epp_gen.load.assembly import Namespaces
from epp_gen.load.bundled import CORE, core_schema, xml_schema
from epp_gen.load.components import resolve
from epp_gen.load.names import XML
from epp_gen.load.sources import Part, Report

_ENVELOPE = "urn:ietf:params:xml:ns:epp-1.0"


def fill_in(namespaces: Namespaces, report: Report) -> None:
    used = {name for parts in namespaces.values() for part in parts for name in part.uses}
    missing = [name for name in CORE if name not in namespaces and name not in report.incomplete]
    added = {name: Part(core_schema(name), name, {}) for name in missing}
    namespaces.update({name: [part] for name, part in added.items()})
    if XML in used and XML not in namespaces:
        namespaces[XML] = [Part(xml_schema(), XML, {})]
    if 0 < len(added) < len(CORE):
        needed = _with_their_uses({_ENVELOPE, *used} & added.keys(), added)
        _drop_incompatible(
            [added[name] for name in missing if name not in needed], namespaces, report
        )


def _with_their_uses(names: set[str], added: dict[str, Part]) -> set[str]:
    more = {used for name in names for used in added[name].uses if used in added} - names
    return _with_their_uses(names | more, added) if more else names


def _drop_incompatible(optional: list[Part], namespaces: Namespaces, report: Report) -> None:
    """A registry that has no hosts, say, may have removed what they need from its own eppcom."""
    while optional:
        trial = Report()
        trial.incomplete |= report.incomplete
        resolve({name: namespaces[name] for name in CORE if name in namespaces}, trial)
        causes = {fault.place.file: fault.cause for fault in reversed(trial.faults)}
        incompatible = [part for part in optional if part.source.file in causes]
        if not incompatible:
            return
        for part in incompatible:
            optional.remove(part)
            del namespaces[part.namespace]
            report.warn(
                Place(part.source.file),
                f"left out, as it does not fit the folder's own core: {causes[part.source.file]}",
                f"If you need {part.namespace}, add the registry's own schema for it.",
            )

"""Stops a build that would change what a module's name means to the code that imports it."""

from collections.abc import Iterator, Mapping, Sequence

from epp_gen.build import ModuleSummary, NameSetting
from epp_gen.faults import Fault, Faults

_FORCE = "To accept the change, use --force."


def refuse_to_rename(
    old: Sequence[ModuleSummary], new: Sequence[ModuleSummary], settings: Mapping[str, NameSetting]
) -> None:
    """Raises `Faults`, each with the setting that keeps a name as it is in the old package."""
    names = {each.namespace: each.module for each in new}
    if faults := [fault for each in old for fault in _changes(each, names, settings)]:
        raise Faults(faults)


def _changes(
    old: ModuleSummary, names: Mapping[str, str], settings: Mapping[str, NameSetting]
) -> Iterator[Fault]:
    new_name = names.get(old.namespace)
    taker = next((uri for uri, name in names.items() if name == old.module), None)
    if taker == old.namespace:
        return
    causes, edits = [], []
    if new_name:
        causes.append(f"rename the module {old.module} ({old.namespace}) to {new_name}")
        edits.append(_edit(settings[old.namespace], old.module))
    if taker is not None:
        was = "" if new_name else f", which is {old.namespace} now,"
        causes.append(f"give the name {old.module}{was} to {taker}")
        # Pinning the old name moves the other module aside, unless that one is pinned too.
        if settings[taker].is_set or not new_name:
            edits.append(_edit(settings[taker], settings[taker].spare_name))
    if causes:
        place = settings[old.namespace if new_name else taker or ""].place
        goal = "To keep the name" if new_name else "To give the new schema another name"
        cause = f"this build would {', and '.join(causes)}"
        yield Fault(place, cause, f"{goal}, {', and '.join(edits)}. {_FORCE}")


def _edit(setting: NameSetting, name: str) -> str:
    if setting.place.line:
        return f'change {setting.place} to module = "{name}"'
    return f'put module = "{name}" at the top of {setting.place.file}'

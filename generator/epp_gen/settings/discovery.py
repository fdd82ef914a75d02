"""Finds the settings of each namespace: the bundled or the catalog's, with the folder's own on top."""

from collections.abc import Collection, Iterator
from pathlib import Path

from epp_gen.catalog_index import catalog_schema
from epp_gen.conventions import EPP
from epp_gen.faults import Fault, Faults, Place, suggest
from epp_gen.load.documents import SchemaSet
from epp_gen.resources import SCHEMAS
from epp_gen.settings.parsing import SettingsFile
from epp_gen.settings.values import Settings
from epp_gen.toml_files import read_toml

_NOT_SETTINGS = ("pyproject.toml",)


def read_settings(
    folder: Path, schemas: SchemaSet, envelopes: Collection[str], warnings: list[Fault]
) -> dict[str, Settings]:
    faults: list[Fault] = []
    namespaces = {document.namespace for document in schemas.documents}
    bundled, owners = {}, {}
    for path in sorted(SCHEMAS.glob("*.toml")):
        file = SettingsFile(read_toml(path), faults, bundled=True)
        assert file.namespace
        bundled[file.namespace.text] = file.settings()
        owners[folder / path.name] = file.namespace.text
    own = [(d.path, d.namespace) for d in schemas.documents if d.path and not d.bundled]
    # If a.xsd imports a.xml, then a.toml is for the first.
    own.sort(key=lambda each: each[0].suffix.lower() == ".xsd")
    beside = {path.with_suffix(".toml"): namespace for path, namespace in own}
    found = {uri: bundled.get(EPP if uri in envelopes else uri, Settings()) for uri in namespaces}
    layers: list[tuple[str, Settings]] = []
    for path in _settings_files({folder, *(path.parent for path, _ in own)}):
        if path not in beside and _has_schema(path):
            continue  # Its schema was excluded.
        try:
            file = SettingsFile(read_toml(path), pending := list[Fault](), bundled=False)
        except Faults as error:
            faults += error.faults
            continue
        stated = file.namespace
        namespace = beside.get(path, stated.text if stated else owners.get(path))
        if namespace is None or namespace not in namespaces:
            stems = sorted(each.name for each in beside)
            hint = (
                f'Name it after its schema, or set namespace = "...". {suggest(path.name, stems)}'
            )
            warnings.append(Fault(Place(str(path)), "these settings belong to no schema", hint))
            continue
        if stated and stated.text != namespace:
            cause = f"the schema of this name has the namespace {namespace}"
            faults.append(Fault(stated.place, cause, "Remove this line, or rename the file."))
        settings = file.settings()
        if settings.catalog:
            found[namespace] = _from_catalog(namespace, file.place("catalog"), faults)
        layers.append((namespace, settings))
        faults += pending
    if faults:
        raise Faults(faults)
    for namespace, settings in layers:
        found[namespace] = found[namespace].under(settings)
    return found


def _from_catalog(namespace: str, asked_at: Place, faults: list[Fault]) -> Settings:
    if (schema := catalog_schema(namespace)) and schema.settings:
        return SettingsFile(read_toml(schema.settings), faults, bundled=True).settings()
    cause = f"the catalog has no settings for {namespace}"
    faults.append(Fault(asked_at, cause, "Remove this line."))
    return Settings()


def _settings_files(folders: set[Path]) -> Iterator[Path]:
    for folder in sorted(folders):
        for path in sorted(folder.glob("*.toml")):
            if path.name not in _NOT_SETTINGS and not path.name.startswith("."):
                yield path


def _has_schema(path: Path) -> bool:
    return any(path.with_suffix(suffix).exists() for suffix in (".xsd", ".XSD"))

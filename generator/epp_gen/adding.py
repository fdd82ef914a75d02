"""Copies entries of the catalog into a folder of schemas. It never replaces a file."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from epp_gen.catalog_index import CatalogSchema, entries
from epp_gen.extract.file_names import target_namespace
from epp_gen.extract.saving import write_files
from epp_gen.faults import Place, fail
from epp_gen.load import schema_files
from epp_gen.output.inputs import source_files
from epp_gen.output.starter import copy_starter, has_content
from epp_gen.toml_files import read_toml

_POINTER = """\
# Applies the catalog's settings for this namespace, beneath those in {own}.
namespace = "{namespace}"
catalog = true
"""


@dataclass
class Addition:
    entry: str
    written: dict[Path, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    """A sentence for each file of the user's that was kept."""

    def copy(self, source: Path, target: Path) -> None:
        if not os.path.lexists(target):
            self.written[target] = source.read_text(encoding="utf-8")
        elif not has_content(target, source.read_bytes()):
            self.notes.append(f"Kept {target}, which differs from the catalog's.")


def start_with(names: Iterable[str], folder: Path) -> Path:
    """Fills a new folder as `init` and then `add` would, and returns it."""
    copy_starter(folder)
    add_entries(list(names), folder, ())
    return folder


def add_entries(names: Sequence[str], folder: Path, exclude: Sequence[str]) -> list[Addition]:
    """Writes every entry, or raises `Faults` and writes none."""
    has_schemas = any(path.suffix.lower() == ".xsd" for path in source_files(folder))
    paths = schema_files(folder, exclude) if has_schemas else []
    namespaces = {path: target_namespace(path) for path in paths}
    additions = [Addition(name) for name in names]
    for addition in additions:
        for schema in entries()[addition.entry].schemas:
            xsd = _add_schema(addition, schema, folder, namespaces)
            if schema.settings:
                own = _own_settings(schema.namespace, xsd, folder, namespaces)
                _add_settings(addition, schema.settings, schema.namespace, xsd, own)
    write_files({p: text for each in additions for p, text in each.written.items()}, force=False)
    return additions


def _add_schema(
    addition: Addition, schema: CatalogSchema, folder: Path, namespaces: Mapping[Path, str]
) -> Path:
    """The file that defines the namespace: the folder's own, or else a new copy."""
    target = folder / schema.xsd.name
    own = [path for path, namespace in namespaces.items() if namespace == schema.namespace]
    if own and not has_content(own[0], schema.xsd.read_bytes()):
        addition.notes.append(f"Kept {own[0]} as the schema of {schema.namespace}.")
        return own[0]
    if not own and os.path.lexists(target):
        cause = f"this is not in the build as the schema of {schema.namespace}"
        hint = f"Rename it, so that {schema.entry} can have this name. Nothing was written."
        raise fail(Place(str(target)), cause, hint)
    target = own[0] if own else target
    addition.copy(schema.xsd, target)
    for example in schema.examples:
        addition.copy(example, folder / "examples" / target.stem / example.name)
    return target


def _own_settings(
    namespace: str, xsd: Path, folder: Path, namespaces: Mapping[Path, str]
) -> list[Path]:
    """The files that a build would read for the namespace."""
    beside = {path.with_suffix(".toml"): uri for path, uri in namespaces.items()}
    beside[xsd.with_suffix(".toml")] = namespace
    folders = {folder, *(path.parent for path in beside)}
    return [
        path
        for path in sorted(path for each in folders for path in each.glob("[!.]*.toml"))
        if beside.get(path) == namespace
        or (path not in beside and read_toml(path).data.get("namespace") == namespace)
    ]


def _add_settings(
    addition: Addition, source: Path, namespace: str, xsd: Path, own: Sequence[Path]
) -> None:
    stated = {path: read_toml(path).data.get("catalog") for path in own}
    if refusing := [path for path, value in stated.items() if value is False]:
        hint = f"Remove that line to add {addition.entry}. Nothing was written."
        raise fail(read_toml(refusing[0]).place("catalog"), "this says catalog = false", hint)
    target = xsd.with_suffix(".toml")
    if not own or stated.get(target):
        addition.copy(source, target)
    elif not any(stated.values()):
        # A second full copy could override what the user's own file says.
        pointer = xsd.with_suffix(".catalog.toml")
        addition.written[pointer] = _POINTER.format(own=own[0].name, namespace=namespace)
        addition.notes.append(f"Kept {own[0]}, which applies on top of the catalog's settings.")

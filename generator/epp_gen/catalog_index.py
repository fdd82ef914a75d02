"""The standard extensions that `epp-gen add` can copy."""

import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from epp_gen.resources import CATALOG

CHECKS = CATALOG / "checks"
"""The checks that only the catalog's rules name. A package gets a file if it uses one of them."""


@dataclass(frozen=True)
class CatalogSchema:
    entry: str
    namespace: str
    stem: str

    @property
    def xsd(self) -> Path:
        return CATALOG / self.entry / f"{self.stem}.xsd"

    @property
    def settings(self) -> Path | None:
        """A schema that an entry only imports has none."""
        path = self.xsd.with_suffix(".toml")
        return path if path.is_file() else None

    @property
    def examples(self) -> list[Path]:
        return sorted((CATALOG / self.entry / "examples" / self.stem).glob("*.xml"))


@dataclass(frozen=True)
class Entry:
    about: str
    schemas: tuple[CatalogSchema, ...]


@cache
def entries() -> Mapping[str, Entry]:
    index = tomllib.loads((CATALOG / "index.toml").read_text(encoding="utf-8"))
    return {
        name: Entry(
            table["about"],
            tuple(CatalogSchema(name, uri, stem) for stem, uri in table["schemas"].items()),
        )
        for name, table in index.items()
    }


def catalog_schema(namespace: str) -> CatalogSchema | None:
    schemas = (schema for entry in entries().values() for schema in entry.schemas)
    return next((each for each in schemas if each.namespace == namespace and each.settings), None)


def entries_with(namespaces: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted({each.entry for each in map(catalog_schema, namespaces) if each}))


def add_command(names: Iterable[str], folder: str) -> str:
    from shlex import quote  # For start-up time.

    return f"epp-gen add {' '.join(names)} --into {quote(folder)}"

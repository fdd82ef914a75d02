"""What the load stage produces: schema documents that libxml2 has compiled as a set."""

from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from epp_gen.faults import Fault


@dataclass(frozen=True, eq=False)
class Document:
    """One schema file, as a part of one namespace."""

    file: str
    """The name to show in a fault."""
    path: Path | None
    """`None` for the built-in schema of the `xml:` attributes."""
    bundled: bool
    """Whether it came with epp-gen, and not from the user's folder."""
    namespace: str
    """The target namespace, or the includer's for a chameleon include; empty for none."""
    root: etree._Element
    """The tree with its comments and line numbers, entities expanded."""


@dataclass(frozen=True)
class SchemaSet:
    documents: tuple[Document, ...]
    """Sorted by namespace. Within one, a document follows those that it includes or redefines."""
    warnings: tuple[Fault, ...]

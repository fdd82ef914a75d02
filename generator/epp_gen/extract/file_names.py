"""Decides which file each schema and example goes to."""

import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from lxml import etree

from epp_gen.extract.captions import slugs
from epp_gen.extract.defects import XSD, safe_parser
from epp_gen.extract.specification import Specification

UNUSABLE_SUFFIX = ".unusable"
_LONGEST_NAME = 80
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)", re.IGNORECASE)


def schema_paths(spec: Specification, into: Path) -> list[Path]:
    """A path for each schema: the file that has its namespace already, or a new one."""
    existing = _existing_schemas(into)
    # A file that holds another namespace is never replaced, even with --force.
    taken = {path.stem.lower() for path, namespace in existing.items() if namespace}
    paths = []
    for schema in spec.schemas:
        name = _name(schema.namespace) or _safe(Path(spec.file).stem) or "schema"
        same = [path for path, uri in existing.items() if uri and uri == schema.namespace]
        if same:
            paths.append(min(same, key=lambda path: (path.stem != name, len(path.parts), path)))
        else:
            paths.append(into / f"{_claim(name, taken)}.xsd")
    return paths


def unusable_path(path: Path) -> Path:
    """Where an unusable schema is saved for correction. `build` does not read it."""
    return path.with_name(path.name + UNUSABLE_SUFFIX)


def example_paths(spec: Specification, schemas: list[Path], into: Path) -> list[Path]:
    """A path for each example, in the folder of the schema that it shows."""
    folders = {s.namespace: path.stem for s, path in zip(spec.schemas, schemas, strict=True)}
    default = next(iter(folders.values()), _safe(Path(spec.file).stem) or "specification")
    taken: dict[str, set[str]] = {}
    paths = []
    names = slugs([example.words for example in spec.examples])
    for example, slug in zip(spec.examples, names, strict=True):
        folder = next((folders[uri] for uri in example.namespaces if uri in folders), default)
        name = _claim(_safe(slug), taken.setdefault(folder, set()))
        paths.append(into / "examples" / folder / f"{name}.xml")
    return paths


def _name(namespace: str) -> str:
    """The namespace's last part, with the one before it if that is only a version."""
    parts = [part for part in re.split(r"[:/#]", namespace.removesuffix(".xsd")) if part]
    only_version = bool(parts) and re.fullmatch(r"v?[\d.-]+", parts[-1])
    return _safe("-".join(parts[-2:] if only_version else parts[-1:]))


def _safe(name: str) -> str:
    """A name that every common file system takes, and that stays inside its folder."""
    name = re.sub(r"[^A-Za-z0-9._-]+", "-", name)[:_LONGEST_NAME].strip(".-")
    return f"x-{name}" if _DEVICE.match(name) else name


def _claim(name: str, taken: set[str]) -> str:
    """The name, numbered if necessary. Some file systems ignore case."""
    free = next(option for option in _numbered(name) if option.lower() not in taken)
    taken.add(free.lower())
    return free


def _numbered(name: str) -> Iterator[str]:
    yield name
    for number in count(2):
        yield f"{name}-{number}"


def _existing_schemas(into: Path) -> dict[Path, str]:
    paths = sorted(path for path in into.rglob("*") if path.suffix.lower() == ".xsd")
    return {path: target_namespace(path) for path in paths if path.is_file()}


def target_namespace(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError:
        return ""
    try:
        root = etree.fromstring(data, safe_parser())
    except etree.XMLSyntaxError:
        # A file that is being edited still owns its namespace.
        target = re.search(rb"""targetNamespace\s*=\s*["']([^"']*)""", data)
        return target[1].decode(errors="replace").strip() if target else ""
    return root.get("targetNamespace", "").strip() if root.tag == f"{{{XSD}}}schema" else ""

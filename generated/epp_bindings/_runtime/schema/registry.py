"""Finds what the schemas declare, importing a namespace's code when it is first needed."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from threading import RLock
from types import ModuleType
from typing import TYPE_CHECKING, Any

from ..._index import NAMESPACES
from ..base.names import split
from ..base.package import PACKAGE
from ..values import Simple

if TYPE_CHECKING:
    from .declarations import Declaration, SchemaType

ELEMENTS: dict[str, Declaration] = {}
"""The global elements of the loaded namespaces, by tag."""
ABSTRACT: set[str] = set()
"""The tags of those that have no class, since only their substitutes may occur."""
CLASSES: dict[type, Declaration] = {}
"""The elements by class, with the local elements that have a class of their own."""
FRAME_WRITERS: dict[type, tuple[str, Callable[..., str], str, str]] = {}
"""For a frame whose envelope adds nothing to it: the start tag, writer, name and end tag."""
TYPES: dict[str, SchemaType] = {}
"""The types by name. XSD's own are added by the codec."""

_class_types: dict[type, SchemaType] = {}
_attributes: dict[str, Simple[Any]] = {}
_loaded: set[str] = set()
_NAMESPACE_OF_MODULE = {f"{PACKAGE}.{each.module}": uri for uri, each in NAMESPACES.items()}
# Namespaces may import each other, and two threads must not enter such a cycle at once.
_loading = RLock()


def _load(namespace: str | None) -> None:
    if namespace in _loaded or namespace not in NAMESPACES:
        return
    with _loading:
        codec = import_module(f"{PACKAGE}._codec.{NAMESPACES[namespace].module}")
        for schema_type in codec.TYPES:
            TYPES[schema_type.name] = schema_type
            if schema_type.cls:
                _class_types[schema_type.cls] = schema_type
        for declaration in codec.ELEMENTS:
            CLASSES[declaration.cls] = declaration
            if not declaration.local:
                ELEMENTS[declaration.tag] = declaration
        _attributes.update(getattr(codec, "ATTRIBUTES", {}))
        ABSTRACT.update(getattr(codec, "ABSTRACT", ()))
        FRAME_WRITERS.update(getattr(codec, "FRAME_WRITERS", {}))
        _loaded.add(namespace)


def find_element(tag: str) -> Declaration | None:
    _load(split(tag)[0])
    return ELEMENTS.get(tag)


def find_attribute(name: str) -> Simple[Any] | None:
    _load(split(name)[0])
    return _attributes.get(name)


def find_type(name: str) -> SchemaType | None:
    _load(split(name)[0])
    return TYPES.get(name)


def declaration_of(cls: type) -> Declaration | None:
    """The element that a class, or a user's subclass of one, stands for."""
    for ancestor in cls.__mro__:
        _load(_NAMESPACE_OF_MODULE.get(ancestor.__module__))
        if ancestor in CLASSES or ancestor in _class_types:
            return CLASSES.get(ancestor)
    return None


def type_of(cls: type) -> SchemaType | None:
    """The schema type that a class, or a subclass of one, holds."""
    for ancestor in cls.__mro__:
        _load(_NAMESPACE_OF_MODULE.get(ancestor.__module__))
        if ancestor in _class_types:
            return _class_types[ancestor]
    return None


def elements_of(namespace: str) -> list[str]:
    _load(namespace)
    return sorted(tag for tag in tuple(ELEMENTS) if split(tag)[0] == namespace)


class LazyModule(ModuleType):
    """Stands in for a module of the package that cannot be imported yet, because of a cycle."""

    def __getattr__(self, name: str) -> Any:
        with _loading:
            return getattr(import_module(f"{PACKAGE}.{self.__name__}"), name)

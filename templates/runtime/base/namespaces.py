"""What the package's index says about a name: whether it is secret, and its prefix."""

from ..._index import NAMESPACES, SECRET_NAMES, SECRETS
from .names import split


def is_secret(tag: str) -> bool:
    """In a namespace that no schema covers, the usual names of passwords count as secret."""
    namespace, local = split(tag)
    return tag in SECRETS or (local in SECRET_NAMES and namespace not in NAMESPACES)


def prefixed(name: str) -> str:
    """A name with its schema's own prefix, for messages."""
    namespace, local = split(name)
    if namespace not in NAMESPACES:
        return name
    prefix = NAMESPACES[namespace].prefix
    return f"{prefix}:{local}" if prefix else local

"""Names each namespace's module."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from epp_gen.bind.names import assign, snake
from epp_gen.conventions import CORE
from epp_gen.faults import Fault
from epp_gen.model import Model, Namespace
from epp_gen.settings import Settings

_PACKAGE_NAMES = """annotations built_in client command error_response framing from_dict greeting
hello import_module login logout parse parse_command parse_response poll redact response serialize
tag_of to_dict validate"""
# Written out, since the output must not depend on the version of Python.
_BUILT_INS = """abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr
classmethod compile complex delattr dict dir divmod enumerate eval exec filter float format
frozenset getattr globals hasattr hash hex id input int isinstance issubclass iter len list locals
map max memoryview min next object oct open ord pow print property range repr reversed round set
setattr slice sorted staticmethod str sum super tuple type vars zip"""
# Windows cannot hold a file with one of these names, whatever its suffix.
_DEVICES = [
    "aux",
    "con",
    "nul",
    "prn",
    *(f"{kind}{n}" for kind in ("com", "lpt") for n in range(10)),
]

RESERVED = frozenset([*_PACKAGE_NAMES.split(), *_BUILT_INS.split(), *_DEVICES])
"""What a module cannot be called."""

_LONGEST = 64
_VERSION = re.compile(r"[-_:/.]v?(\d+(?:\.\d+)*)(?:\.xsd)?[/#]?$")
_MEANINGLESS_PREFIXES = re.compile(r"tns|ns\d*|this|target|xs|xsd")


def module_names(
    model: Model, settings: Mapping[str, Settings], faults: list[Fault]
) -> dict[str, str]:
    names: dict[str, str] = {}
    for uri in model.namespaces:
        if mark := settings[uri].module:
            if not mark.text.isascii() or snake(mark.text, RESERVED) != mark.text:
                cause = f"{mark.text!r} is reserved, or is not a lower-case Python name"
                faults.append(Fault(mark.place, cause, "Choose another name for the module."))
            elif holder := next((each for each in names if names[each] == mark.text), None):
                other = settings[holder].module or mark
                cause = f"{other.place} also gives the name {mark.text!r}, to {holder}"
                faults.append(Fault(mark.place, cause, "Choose another name for one of the two."))
            names[uri] = mark.text
    taken = set(names.values())
    core = {uri: stem(uri) for uri in CORE if uri in model.namespaces and uri not in names}
    names |= assign(core, taken)
    rest = [model.namespaces[uri] for uri in sorted(model.namespaces) if uri not in names]
    preferred_names = _distinguish(rest, taken, [_by_prefix, _by_stem, _by_owner])
    return names | assign({each.uri: preferred_names[each.uri] for each in rest}, taken)


def _distinguish(
    namespaces: Iterable[Namespace], taken: set[str], ways: list[Callable[[Namespace], str]]
) -> dict[str, str]:
    """Uses the first way of naming under which only versions of one schema share a name."""
    groups: dict[str, list[Namespace]] = defaultdict(list)
    for namespace in namespaces:
        groups[ways[0](namespace)].append(namespace)
    names, ambiguous = {}, []
    for name, group in groups.items():
        families = {without_version(namespace.uri) for namespace in group}
        if ways[1:] and (len(families) > 1 or name in taken):
            ambiguous += group
            continue
        for namespace in group:
            version = _VERSION.search(namespace.uri)
            several = version and (len(group) > 1 or name in taken)
            full = f"{name}_{version[1]}" if version and several else name
            names[namespace.uri] = snake(full, RESERVED)
    if ambiguous:
        names |= _distinguish(ambiguous, taken | set(names.values()), ways[1:])
    return names


def spare_name(namespace: Namespace, names: Mapping[str, str]) -> str:
    """A name for the module other than the one that it has."""
    own, version = names[namespace.uri], version_of(namespace.uri)
    wish = snake("_".join([own, *map(str, version)])) if version else _by_owner(namespace)
    return assign({own: snake(wish, RESERVED)}, set(names.values()))[own]


def version_of(uri: str) -> tuple[int, ...]:
    version = _VERSION.search(uri)
    return tuple(map(int, version[1].split("."))) if version else ()


def without_version(uri: str) -> str:
    # The IETF moved its EPP namespaces under "epp:" between versions of one extension.
    return _VERSION.sub("", uri).replace(":ns:epp:", ":ns:")


def stem(uri: str) -> str:
    """The last part of a namespace, without its version."""
    parts = re.split(r"[:/#]", _VERSION.sub("", uri).removesuffix(".xsd"))
    return next((part for part in reversed(parts) if part), "unqualified")


def _by_prefix(namespace: Namespace) -> str:
    if namespace.prefix and not _MEANINGLESS_PREFIXES.fullmatch(namespace.prefix):
        return _file_name(namespace.prefix)
    return _by_stem(namespace)


def _by_stem(namespace: Namespace) -> str:
    return _file_name(stem(namespace.uri))


def _by_owner(namespace: Namespace) -> str:
    """Puts the owner first, as in `example_idn`. The IETF's namespaces need none."""
    if host := re.match(r"\w+://([^/:]+)", namespace.uri):
        labels = [label for label in host[1].split(".")[:-1] if label not in ("co", "com", "org")]
        owner = labels[-1] if labels else ""
    else:
        owner = "".join(namespace.uri.split(":")[1:2])
    return _file_name(f"{'' if owner == 'ietf' else owner} {stem(namespace.uri)}")


def _file_name(text: str) -> str:
    """In ASCII, since systems disagree on how to store any other name, and short enough for all."""
    letters = (
        c for c in unicodedata.normalize("NFKD", snake(text)) if not unicodedata.combining(c)
    )
    plain = "".join(c if c.isascii() else f" u{ord(c):04x} " for c in letters)
    return snake(plain)[:_LONGEST].rstrip("_")

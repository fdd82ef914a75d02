"""The names that each type's reader, writer and constant have in the private codec modules."""

from collections import defaultdict

from epp_gen.bind import Package
from epp_gen.bind.names import assign, snake, without_type
from epp_gen.model import XS_NAMESPACE, ComplexType, Element, SimpleType, local_name, namespace_of

# With `read_` or `write_` before them, or in capitals, these are in use already.
_RESERVED = "any attributes elements marker messages namespace own space types unread utc"


class CodecNames:
    def __init__(self, package: Package) -> None:
        self.modules = {**package.modules, XS_NAMESPACE: "built_in"}
        self.leaves: set[str] = set()
        """The simple types that some local element has, and so need a reader and a writer."""
        used: dict[str, SimpleType] = {}
        for each in package.model.types.values():
            if isinstance(each, ComplexType):
                used |= {s.name: s for s in (each.text, *(a.type for a in each.attributes)) if s}
                terms = (leaf for leaf in each.leaves() if isinstance(leaf, Element))
                self.leaves.update(term.type for term in terms)
        for namespace in package.model.namespaces.values():
            used |= {each.type.name: each.type for each in namespace.attributes}
        declared = self.leaves | {each.type for each in package.model.elements.values()}
        for name, each in package.model.types.items():
            is_built_in = namespace_of(name) == XS_NAMESPACE
            is_named = not is_built_in and "#" not in local_name(name)
            wanted = name in (self.leaves if is_built_in else declared) or is_named
            if isinstance(each, SimpleType) and wanted:
                used[name] = each
        self.simple_types: dict[str, list[SimpleType]] = defaultdict(list)
        for name in sorted(used):
            self.simple_types[namespace_of(name)].append(used[name])
        self.of: dict[str, str] = {}
        """A snake-case name for each type, unique in its module."""
        for uri in self.modules:
            held = (cls for cls in package.classes.in_module[uri] if cls.holds_type)
            preferred_names = {cls.type.name: snake(cls.name).rstrip("_") for cls in held}
            for simple in self.simple_types[uri]:
                steps = map(without_type, local_name(simple.name).split("/"))
                preferred_names[simple.name] = snake(" ".join(steps)).rstrip("_")
            # Two names that differ may not once they are in capitals, as constants are.
            preferred_names = {
                key: preferred.upper().lower() for key, preferred in preferred_names.items()
            }
            reserved = set(_RESERVED.split())
            preferred_names = {
                key: f"{w}_type" if w in reserved else w for key, w in preferred_names.items()
            }
            self.of |= assign(preferred_names, reserved)

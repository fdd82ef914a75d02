"""What the schemas say about an element, read straight from their XML.

The generator's own model is not used, so that a mistake in it cannot hide from the comparison.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from lxml import etree

from epp_gen.load import load
from epp_gen.verify.canonical import Prefixes, Simple, built_in, expanded_name
from epp_gen.verify.matching import Declaration, Leaf, Particle, declarations

XS = "{http://www.w3.org/2001/XMLSchema}"

_Node = etree._Element
_SPACES = {XS + "simpleType": "type", XS + "complexType": "type"}
_PARTICLES = [XS + name for name in ("sequence", "choice", "all", "group", "element", "any")]
_WRAPPERS = [XS + name for name in ("sequence", "choice", "all", "simpleContent", "complexContent")]


@dataclass(frozen=True)
class Default:
    text: str
    prefixes: Prefixes


@dataclass(frozen=True)
class Attribute:
    value: Simple
    default: Default | None


@dataclass
class Shape:
    """What a type allows. The empty shape is anyType's."""

    value: Simple | None = None
    attributes: dict[str, Attribute] = field(default_factory=dict)
    children: dict[str, _Node] = field(default_factory=dict)
    """The last declaration of each tag, for children that do not fit `content`."""
    content: list[Particle] = field(default_factory=list)
    unordered: bool = False


class Grammar:
    """The schemas of a folder. Raises `Faults` if they do not compile."""

    def __init__(self, folder: Path, exclude: Sequence[str] = ()) -> None:
        self._namespaces: dict[_Node, str] = {}
        # A list for each name, because a redefinition refers to the definition before it.
        self._globals: dict[tuple[str, str], list[_Node]] = {}
        self._shapes: dict[_Node, Shape] = {}
        for document in load(folder, exclude).documents:
            self._namespaces[document.root] = document.namespace
            for node in (*document.root.iterfind(f"{XS}redefine/*"), *document.root):
                if isinstance(node.tag, str) and node.get("name"):
                    key = _SPACES.get(node.tag, node.tag.removeprefix(XS)), self._name(node)
                    self._globals.setdefault(key, []).append(node)

    def element(self, tag: str) -> _Node | None:
        return self._global("element", tag)

    def child_declarations(self, shape: Shape, tags: Sequence[str]) -> list[Declaration]:
        matched = declarations(Particle(tuple(shape.content)), tags)
        return matched or [shape.children.get(tag, self.element(tag)) for tag in tags]

    def attribute(self, name: str) -> Attribute | None:
        node = self._global("attribute", name)
        return None if node is None else self._attribute(node, node)

    def type_name(self, declaration: _Node) -> str | None:
        return self._reference(declaration, declaration.get("type", "")) or None

    def named_shape(self, name: str, user: _Node | None = None) -> Shape:
        if (node := self._global("type", name, user)) is not None:
            return self._shape(node)
        if name.startswith(XS) and name != XS + "anyType":
            return Shape(built_in(name.removeprefix(XS)))
        return Shape()

    def declared_shape(self, node: _Node, attribute: str = "type") -> Shape:
        """The type that a node names in an attribute, holds, or takes from its group's head."""
        if name := node.get(attribute):
            return self.named_shape(self._reference(node, name), node)
        for inline in node.iterchildren(*_SPACES):
            return self._shape(inline)
        head = self.element(self._reference(node, node.get("substitutionGroup", "")))
        return Shape() if head is None else self.declared_shape(head)

    def _shape(self, node: _Node) -> Shape:
        if node not in self._shapes:
            self._shapes[node] = shape = Shape()
            self._gather(node, shape)
        return self._shapes[node]

    def _gather(self, parent: _Node, shape: Shape) -> None:
        for node in parent.iterchildren(etree.Element):
            kind = str(node.tag).removeprefix(XS)
            shape.unordered |= kind == "all"
            if node.tag in _PARTICLES and parent.tag not in _PARTICLES:
                shape.content.append(self._particle(node))
            if node.tag in _WRAPPERS:
                self._gather(node, shape)
            elif kind in ("extension", "restriction"):
                self._inherit(node, shape)
                self._gather(node, shape)
            elif kind in ("group", "attributeGroup"):
                self._gather(self._referred(node, kind), shape)
            elif kind == "element":
                declaration = self._referred(node, kind)
                shape.children[self._name(declaration)] = declaration
            elif kind == "attribute":
                declaration = self._referred(node, kind)
                shape.attributes[self._name(declaration)] = self._attribute(node, declaration)
            elif kind == "whiteSpace" and shape.value:
                shape.value = replace(shape.value, white_space=node.get("value", "").strip())
            elif kind == "simpleType":
                shape.value = self._shape(node).value
            elif kind == "list":
                shape.value = Simple(item=self.declared_shape(node, "itemType").value)
            elif kind == "union":
                shape.value = Simple(members=tuple(self._members(node)))

    def _particle(self, node: _Node) -> Particle:
        kind = str(node.tag).removeprefix(XS)
        least, limit = int(node.get("minOccurs", "1")), node.get("maxOccurs", "1").strip()
        most = None if limit == "unbounded" else int(limit)
        if kind in ("element", "any"):
            leaf = self._wildcard(node) if kind == "any" else self._element_leaf(node)
            return Particle(leaf, least=least, most=most)
        parts = tuple(map(self._particle, self._referred(node, "group").iterchildren(*_PARTICLES)))
        if kind == "all":  # Its counts do not decide which declaration a child has.
            return Particle(parts, is_choice=True, least=0, most=None)
        return Particle(parts, is_choice=kind == "choice", least=least, most=most)

    def _element_leaf(self, use: _Node) -> Leaf:
        declaration = self._referred(use, "element")
        name = self._name(declaration)
        if declaration is use:
            return Leaf(lambda tag: tag == name, lambda tag: declaration)

        def substitutes(tag: str) -> bool:
            while tag != name and (member := self.element(tag)) is not None:
                tag = self._reference(member, member.get("substitutionGroup", ""))
            return tag == name

        return Leaf(substitutes, self.element)

    def _wildcard(self, node: _Node) -> Leaf:
        own = self._namespaces[node.getroottree().getroot()]
        words = node.get("namespace", "##any").split()
        listed = [{"##targetNamespace": own, "##local": ""}.get(word, word) for word in words]

        def allows(tag: str) -> bool:
            namespace = tag.rpartition("}")[0][1:]
            is_other = words == ["##other"] and namespace not in (own, "")
            return words == ["##any"] or is_other or namespace in listed

        return Leaf(allows, self.element)

    def _inherit(self, derivation: _Node, shape: Shape) -> None:
        base = self.declared_shape(derivation, "base")
        shape.value = base.value
        shape.attributes |= base.attributes
        if derivation.tag == XS + "extension":  # a restriction restates its children
            shape.children |= base.children
            shape.content += base.content
            shape.unordered |= base.unordered

    def _members(self, union: _Node) -> Iterator[Simple]:
        names = (self._reference(union, name) for name in union.get("memberTypes", "").split())
        shapes = [self.named_shape(name, union) for name in names]
        shapes += map(self._shape, union.iterchildren(XS + "simpleType"))
        return (shape.value for shape in shapes if shape.value)

    def _attribute(self, use: _Node, declaration: _Node) -> Attribute:
        default = None if use.get("use") == "prohibited" else default_of(use, declaration)
        return Attribute(self.declared_shape(declaration).value or Simple(), default)

    def _referred(self, node: _Node, space: str) -> _Node:
        found = self._global(space, self._reference(node, node.get("ref", "")), node)
        return node if found is None else found

    def _global(self, space: str, name: str, user: _Node | None = None) -> _Node | None:
        definitions = self._globals.get((space, name), [])
        if user is not None and user.tag != XS + "element":
            for ancestor in user.iterancestors():
                if ancestor.tag == XS + "element":
                    break
                if ancestor in definitions[1:]:
                    return definitions[definitions.index(ancestor) - 1]
        return definitions[-1] if definitions else None

    def _reference(self, node: _Node, name: str) -> str:
        root = node.getroottree().getroot()
        expanded = expanded_name(name, node.nsmap) if name else ""
        if expanded and not expanded.startswith("{") and not root.get("targetNamespace"):
            return _tag(self._namespaces[root], expanded)  # a chameleon include
        return expanded or ""

    def _name(self, node: _Node) -> str:
        root, parent = node.getroottree().getroot(), node.getparent()
        top_level = parent is root or (parent is not None and parent.tag == XS + "redefine")
        form = node.get("form") or root.get(f"{etree.QName(node).localname}FormDefault", "")
        qualified = top_level or form.strip() == "qualified"
        return _tag(self._namespaces[root] if qualified else "", node.get("name", "").strip())


def default_of(*nodes: _Node) -> Default | None:
    """The first default or fixed value among these declarations."""
    for node in nodes:
        if (text := node.get("default", node.get("fixed"))) is not None:
            return Default(text, node.nsmap)
    return None


def _tag(namespace: str, name: str) -> str:
    return f"{{{namespace}}}{name}" if namespace else name

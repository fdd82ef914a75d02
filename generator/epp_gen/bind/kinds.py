"""What part a namespace plays in EPP, and which commands each of its elements goes with."""

import re

from epp_gen.conventions import OBJECT_VERBS, VERBS
from epp_gen.model import ComplexType, Element, Model, Namespace, local_name
from epp_gen.settings import Settings

_IDENTIFIERS = ("name", "id", "roid")
_RESPONSE_DATA = re.compile("(chk|cre|del|inf|pan|ren|trn|up|upd)Data")
_EXTENDS_AN_OBJECT = re.compile(
    r"extension (schema )?for (the )?(domain|contact|host)|(domain( name)?|contact|host) extension",
    re.IGNORECASE,
)


def is_envelope(model: Model, namespace: Namespace) -> bool:
    return any(
        local_name(element.name) == "epp"
        and {"command", "response"} <= {*_children(model, element)}
        for element in namespace.elements
    )


def kind_of(model: Model, namespace: Namespace, settings: Settings) -> str:
    if is_envelope(model, namespace):
        return "envelope"
    if settings.kind and settings.kind.text != "envelope":
        return settings.kind.text
    if not namespace.elements:
        return "types"
    return "object" if _looks_like_an_object(model, namespace) else "extension"


def _looks_like_an_object(model: Model, namespace: Namespace) -> bool:
    """An object mapping's commands say which object they mean; an extension's need not."""
    children = {local_name(each.name): _children(model, each) for each in namespace.elements}
    verbs = {name: children[name] for name in OBJECT_VERBS if name in children}
    identified = {verb for verb, names in verbs.items() if names and names[0] in _IDENTIFIERS}
    says_it_extends = bool(_EXTENDS_AN_OBJECT.search(" ".join(namespace.doc.split())))
    # An extension may refer to the object that it extends, but its create names no new one.
    names_nothing = "create" in verbs and "create" not in identified
    if names_nothing and (
        says_it_extends or ("check" not in verbs and _creates_from_nothing(model, namespace))
    ):
        return False
    if verbs and "roid" in children.get("infData", ()) and identified:
        return True
    if "create" in verbs and "delete" in identified and identified & {"check", "info"}:
        return True
    if any("authInfo" in verbs[verb] for verb in identified):
        return True
    # A query service, such as a balance, has nothing to identify.
    requests = [name for name in children if not is_response_name(name)]
    asks = requests == ["info"] and "infData" in children
    return asks and not says_it_extends


def _creates_from_nothing(model: Model, namespace: Namespace) -> bool:
    """Whether its `create` needs no child."""
    create = next(each for each in namespace.elements if local_name(each.name) == "create")
    declared = model.types[create.type]
    content = declared.content if isinstance(declared, ComplexType) else None
    return content is None or content.can_be_empty


def _children(model: Model, element: Element) -> list[str]:
    content = model.types[element.type]
    leaves = content.leaves() if isinstance(content, ComplexType) else []
    return [local_name(leaf.name) for leaf in leaves if isinstance(leaf, Element)]


def is_response_name(name: str) -> bool:
    return name.endswith(("Data", "Response")) or name == "response"


def verbs_of(element: Element, kind: str, settings: Settings) -> tuple[str, ...] | None:
    """The commands that a global element goes with; `None` is all of them."""
    name = local_name(element.name)
    for mark, verbs in settings.verbs.items():
        if mark.text == name:
            return verbs
    if name in VERBS:
        return (name,)
    # An extension's other names, such as rrExDateData, may go both ways.
    is_response = is_response_name(name) if kind == "object" else _RESPONSE_DATA.fullmatch(name)
    return () if is_response else None

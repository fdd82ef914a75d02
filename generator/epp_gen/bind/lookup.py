"""Finds the types and fields that a settings file names."""

from epp_gen.bind.classes import Class, Classes
from epp_gen.bind.family import Family
from epp_gen.bind.layout import Field
from epp_gen.faults import suggest
from epp_gen.model import Element, local_name, qualified


class NotFound(Exception):
    def __init__(self, cause: str, hint: str = "") -> None:
        self.cause = cause
        self.hint = hint


def find_class(classes: Classes, uri: str, name: str) -> Class:
    """The class that holds a named type, or else a global element's or an anonymous type's."""
    for key in (qualified(uri, name), qualified(uri, f"#{name}")):
        if key in classes.of_type:
            return classes.of_type[key]
    if element := classes.of_element.get(qualified(uri, name)):
        return classes.of_type.get(element.type.name, element)
    own = classes.in_module[uri]
    known = dict.fromkeys(owner_name(cls) for cls in own if cls.holds_type)
    known |= {local_name(c.element.name): None for c in own if c.element and c.element.is_global}
    raise NotFound(f"the schema has no complex type or element {name}", suggest(name, known))


def find_field(cls: Class, name: str) -> Field:
    if field := cls.layout.field(name):
        return field
    known = (field.xml_name for field in cls.layout.fields)
    raise NotFound(f"{owner_name(cls)} has no field {name}", suggest(name, known))


def owner_name(cls: Class) -> str:
    return local_name(cls.type.name if cls.holds_type else cls.name).lstrip("#")


def class_in(classes: Classes, field: Field) -> Class | None:
    """The class of a field's values, if they are of one complex type."""
    term = field.slots[0].term if field.role == "element" else None
    return classes.of_type.get(term.type) if isinstance(term, Element) else None


def varies(family: Family, field: Field) -> bool:
    """Whether a field's value may be something other than what its declared type reads as."""
    elements = [slot.term for slot in field.slots if isinstance(slot.term, Element)]
    if len({element.type for element in elements}) > 1:
        return True
    return any(
        element.nillable
        or family.is_polymorphic(element.type)
        or (element.is_global and family.substitutes(element) != [element])
        for element in elements
    )


def find_path(classes: Classes, cls: Class, path: str) -> list[Field]:
    """The fields along a path such as `add.status.s`."""
    fields: list[Field] = []
    for name in path.split("."):
        owner = class_in(classes, fields[-1]) if fields else cls
        if owner is None:
            raise NotFound(f"{fields[-1].xml_name} has no field {name}", "End the path there.")
        fields.append(find_field(owner, name))
    return fields


def follow(classes: Classes, uri: str, path: str) -> tuple[Class, list[Field]]:
    """The class and the fields of a path that starts with a type, such as `infData.status.s`."""
    type_name, _, rest = path.partition(".")
    cls = find_class(classes, uri, type_name)
    return cls, find_path(classes, cls, rest) if rest else []


def find_own_type(classes: Classes, uri: str, name: str) -> Class:
    """The class of a complex type that this schema defines."""
    cls = find_class(classes, uri, name)
    if not cls.holds_type:
        raise NotFound(f"{name} has no complex type", "Restrict its value in the schema.")
    if cls.namespace != uri:
        raise NotFound(
            f"{name} has a type of another schema", "Put this in that schema's settings."
        )
    return cls

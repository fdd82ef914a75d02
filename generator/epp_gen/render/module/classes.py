"""The dataclasses of a namespace's module, ready for their template."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.names import ANNOTATION_BUILT_INS, snake
from epp_gen.model import ANY_TYPE, ComplexType, Element, local_name
from epp_gen.render.module.describe import describe_class, describe_field
from epp_gen.render.module.plain_values import PlainValues
from epp_gen.render.source.spelling import Spelling
from epp_gen.render.source.text import call, literal


@dataclass(frozen=True)
class FieldView:
    name: str
    annotation: str
    default: str | None
    doc: str


@dataclass(frozen=True)
class Selection:
    """A property that picks one element out of an ordered list."""

    name: str
    cls: str
    field: str


@dataclass(frozen=True)
class ClassView:
    name: str
    decorator: str
    bases: list[str]
    doc: str
    tag: str | None
    fields: list[FieldView]
    selections: list[Selection]
    has_text: bool
    """Whether it is mixed content, and gets a `text` property."""
    has_constructor: bool


def in_definition_order(spelling: Spelling) -> list[Class]:
    """As the schema has them, but with each base class before its first use."""
    classes = spelling.package.classes
    ordered: dict[Class, None] = {}
    for cls in classes.in_module[spelling.uri]:
        line = [cls]
        while (base := classes.base(line[-1])) and base.namespace == cls.namespace:
            line.append(base)
        ordered.update(dict.fromkeys(reversed(line)))
    return list(ordered)


def class_view(spelling: Spelling, plain: PlainValues, cls: Class, root: str | None) -> ClassView:
    """`root` is a base class of the runtime's that takes the place of `Binding`."""
    package = spelling.package
    base = package.classes.base(cls)
    is_untyped = cls.type.name == ANY_TYPE
    inherited = {field.name for field in base.layout.fields} if base else set()
    own = [f for f in cls.layout.fields if f.name not in inherited and not is_untyped]
    bases = [spelling.cls(base)] if base else []
    bases += [spelling.runtime("schema.bindings", "AnyContent")] * is_untyped + (
        [root] if root else []
    )
    bases += [spelling.runtime("schema.bindings", name) for name in _markers(spelling, cls)]
    taken = {field.name for field in cls.layout.fields}
    is_mixed = isinstance(cls.type, ComplexType) and cls.type.mixed
    return ClassView(
        name=cls.name,
        decorator=spelling.scope.use("dataclasses", "dataclass"),
        bases=bases or [spelling.runtime("base.binding", "Binding")],
        doc=describe_class(package, cls),
        tag=literal(cls.element.name) if cls.element else None,
        fields=[_field_view(spelling, cls, field) for field in own],
        selections=[each for field in own for each in _selections(spelling, cls, field, taken)],
        has_text=is_mixed and "text" not in taken and any(f.name == "content" for f in own),
        has_constructor=plain.converts(cls),
    )


def _markers(spelling: Spelling, cls: Class) -> list[str]:
    """The base classes by which a type checker knows where an element may go."""
    if cls.element is None:
        return []
    if not cls.element.is_global or spelling.package.kinds[cls.namespace] != "extension":
        return ["Element"]
    verbs = spelling.package.verbs(cls.element)
    return [f"{verb.capitalize()}Extension" for verb in sorted(verbs or ("any",))]


def names_in(cls: Class) -> set[str]:
    """What the class's body defines, and so hides from its annotations."""
    ordered = (field for field in cls.layout.fields if field.role == "ordered")
    terms = (slot.term for field in ordered for slot in field.slots)
    selected = {_selection_name(term) for term in terms if isinstance(term, Element)}
    return {"text", *selected, *(field.name for field in cls.layout.fields)}


def _selection_name(element: Element) -> str:
    return snake(local_name(element.name), ANNOTATION_BUILT_INS | {"problems"})


def _selections(spelling: Spelling, cls: Class, field: Field, taken: set[str]) -> list[Selection]:
    found = []
    for slot in field.slots if field.role == "ordered" else ():
        if isinstance(slot.term, Element) and (name := _selection_name(slot.term)) not in taken:
            taken.add(name)
            found.append(Selection(name, " | ".join(spelling.item(cls, slot.term)), field.name))
    return found


def _field_view(spelling: Spelling, cls: Class, field: Field) -> FieldView:
    options: dict[str, str] = {}
    plain = None
    if field.attribute and (default := spelling.default(field.attribute)):
        if default.is_computed:
            options["default_factory"] = f"lambda: {default.expression}"
        elif default.is_implied:
            options["default"] = default.expression
        else:
            plain = default.expression
    elif field.role == "text":
        plain = '""' if cls.has_optional_text else None
        options["kw_only"] = "False"
    elif field.role == "any_attributes":
        options["default_factory"] = "dict"
    elif field.is_list and not field.required:
        options["default_factory"] = "list"
    elif not field.required:
        plain = "False" if spelling.package.classes.is_marker(field) else "None"
    if spelling.package.secrets.hides(cls, field):
        options["repr"] = "False"
    if options:
        options = {"default": plain, **options} if plain else options
        plain = call(spelling.scope.use("dataclasses", "field"), **options)
    doc = describe_field(spelling.package, cls, field)
    return FieldView(field.name, spelling.annotation(cls, field), plain, doc)

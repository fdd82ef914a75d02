"""The sentences of the generated docstrings."""

from collections import Counter
from collections.abc import Mapping

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.values import python_type
from epp_gen.model import (
    ANY_TYPE,
    ComplexType,
    Element,
    SimpleType,
    is_anonymous,
    local_name,
    namespace_of,
)
from epp_gen.render.source.text import call, literal

_UNITS = {"bytes": "bytes", "list": "items"}


def describe_module(package: Package, uri: str) -> str:
    summary = package.model.namespaces[uri].doc
    summary = summary or f"The bindings of the {package.modules[uri]} schema."
    if shared := _shared_rules(package, uri):
        return "\n".join(
            [summary, "", "Shared rules, which classes and builders refer to by id:", *shared]
        )
    return summary


def describe_class(package: Package, cls: Class) -> str:
    own = cls.element.doc if cls.element else ""
    inherited = cls.type.doc if cls.holds_type or not own else ""
    paragraphs = [own or inherited or _name_of(package, cls)]
    paragraphs += [describe_choices(cls), _plain_forms(package, cls)]
    paragraphs += [describe_rules(package, cls) if cls.holds_type else ""]
    return "\n\n".join(filter(None, paragraphs))


def _name_of(package: Package, cls: Class) -> str:
    if cls.element:
        return f"The `<{package.prefixes.tag(cls.element)}>` element."
    name = local_name(cls.type.name)
    if is_anonymous(cls.type.name):
        return f"The content of `{name.lstrip('#')}`."
    return f"The schema's `{name}`."


def _plain_forms(package: Package, cls: Class) -> str:
    if cls not in package.plain.in_fields:
        return ""
    forms = package.plain.of(cls)
    sentences: list[str] = []
    for form in forms.values:
        subject = "Any other" if sentences else "A"
        condition = f" that contains `{form.contains}`" if form.contains else ""
        constants = {name: literal(value) for name, value in form.constants.items()}
        means = describe_call(cls, {form.field: "x"}, constants)
        sentences.append(f"{subject} plain value `x`{condition} stands for `{means}`.")
    if forms.pair:
        means = describe_call(cls, {forms.pair.key: "k", forms.pair.value: "v"}, {})
        sentences.append(f"A dict `{{k: v}}` stands for a list of `{means}`.")
    return " ".join(sentences)


def describe_argument(package: Package, cls: Class, field: Field) -> str:
    """A builder also says what a plain value leaves unsaid, such as the unit of a period."""
    doc, inner = describe_field(package, cls, field), package.plain.class_in(cls, field)
    if inner and any(form.constants for form in package.plain.of(inner).values):
        return f"{doc} {_plain_forms(package, inner)}".strip()
    return doc


def describe_call(cls: Class, given: Mapping[Field, str], more: Mapping[str, str]) -> str:
    """A call of the class's constructor."""
    text = [value for field, value in given.items() if field.role == "text"]
    named = [f"{field.name}={value}" for field, value in given.items() if field.role != "text"]
    return call(cls.name, *text, *named, *(f"{name}={value}" for name, value in more.items()))


def describe_choices(cls: Class) -> str:
    sentences = [
        f"Give {'exactly' if choice.required else 'at most'} one of "
        + ", ".join(f"`{name}`" for name in choice.fields)
        + "."
        for choice in cls.layout.choices
    ]
    if not cls.layout.is_flat and cls.layout.grammar:
        sentences.append(f"The children must follow `{cls.layout.grammar}`.")
    return " ".join(sentences)


def describe_rules(package: Package, cls: Class) -> str:
    rules, shared = _rules(package, cls.type.name), _shared_rules(package, cls.namespace)
    lines = [line for line in rules if line not in shared]
    ids = dict.fromkeys(f"`{rules[line]}`" for line in rules if line in shared)
    lines = ["Rules:", *lines] if lines else []
    return "\n".join([*lines, f"Shared rules: {', '.join(ids)}."] if ids else lines)


def _rules(package: Package, type_name: str) -> dict[str, str]:
    """The id of each of a type's rules, by the line that states the rule."""
    rules = (bound.rule for bound in package.rules.get(type_name, ()))
    return {f"- {r.says} ({r.source}; `{r.id}`, {r.code})": r.id for r in rules}


def _shared_rules(package: Package, uri: str) -> list[str]:
    """The rules of several classes, which the module's docstring states once."""
    names = package.model.namespaces[uri].types
    uses = Counter(
        line for name in names if name in package.rules for line in _rules(package, name)
    )
    return [line for line, count in uses.items() if count > 1]


def describe_field(package: Package, cls: Class, field: Field) -> str:
    if field.role == "any_attributes":
        return "Other attributes, by `{namespace}name`."
    if field.role == "ordered":
        mixed = isinstance(cls.type, ComplexType) and cls.type.mixed
        return "The text and the children, in order." if mixed else "These children, in order."
    doc, declared = "", cls.text
    if field.attribute:
        doc, declared = field.attribute.doc, field.attribute.type
    elif field.slots:
        term = field.slots[0].term
        content = package.model.types[term.type if isinstance(term, Element) else ANY_TYPE]
        doc, declared = term.doc, content if isinstance(content, SimpleType) else None
    # A shared type's text is about all of its uses, and the class's own text is about this one.
    is_shared = field.role == "text" and declared and namespace_of(declared.name) != cls.namespace
    sentences = [doc or (declared.doc if declared and not (is_shared and cls.type.doc) else "")]
    if declared and (limits := _limits(declared)):
        sentences.append(f"Each is {limits[0].lower()}{limits[1:]}" if field.is_list else limits)
    if field.is_list and (field.least > 1 or field.most):
        sentences.append(_between(field.least or None, field.most, " in the list"))
    return " ".join(" ".join(map(_closed, filter(None, sentences))).split())


def _closed(sentence: str) -> str:
    return sentence if sentence[-1] in ".!?" else f"{sentence}."


def _limits(simple: SimpleType) -> str:
    facets = simple.facets
    if facets.enumeration:
        return ""
    unit = " " + _UNITS.get(python_type(simple), "characters")
    if 1 in (facets.length, facets.max_length):
        unit = unit.removesuffix("s")
    if facets.length is not None:
        return f"Exactly {facets.length}{unit}."
    if (facets.min_length, facets.max_length) == (1, None):
        return "Not empty."
    return _between(facets.min_length or None, facets.max_length, unit) or _between(
        facets.min_inclusive, facets.max_inclusive, ""
    )


def _between(least: object, most: object, unit: str) -> str:
    if least is None:
        return "" if most is None else f"At most {most}{unit}."
    return f"At least {least}{unit}." if most is None else f"From {least} to {most}{unit}."

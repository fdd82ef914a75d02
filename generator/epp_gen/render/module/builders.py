"""The builder functions of a namespace's module, ready for their template."""

from dataclasses import dataclass, replace

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.envelope import EnvelopeShape
from epp_gen.bind.kinds import is_response_name
from epp_gen.bind.layout import Field
from epp_gen.bind.names import ANNOTATION_BUILT_INS, assign, snake
from epp_gen.model import ComplexType, Element, local_name
from epp_gen.render.module.describe import describe_argument, describe_choices, describe_rules
from epp_gen.render.module.plain_values import PlainValues
from epp_gen.render.source.spelling import Spelling, union
from epp_gen.render.source.text import call

COMMAND_ARGUMENTS = {
    "op": "What to do with the transfer.",
    "extensions": "Extension elements, in the order to send them.",
    "cl_trid": "The client's transaction id, which the server echoes.",
}


@dataclass(frozen=True)
class Argument:
    name: str
    annotation: str
    default: str | None
    doc: str


@dataclass(frozen=True)
class BuilderView:
    name: str
    arguments: list[Argument]
    positional: int
    """How many of the arguments may be given by position."""
    returns: str
    doc: str
    element: str
    """The expression that makes the element."""
    variable: str
    result: str
    """The expression that checks the element in `variable`, and wraps it if it is a command."""


def builder_names(package: Package, uri: str) -> dict[Class, str]:
    """A global element has a builder unless it is a response, or only a part of another element."""
    if package.kinds[uri] == "envelope":
        return {}
    namespace = package.model.namespaces[uri]
    types = (package.model.types[name] for name in namespace.types)
    leaves = (leaf for each in types if isinstance(each, ComplexType) for leaf in each.leaves())
    parts = {leaf.name for leaf in leaves if isinstance(leaf, Element) and leaf.is_global}
    preferred_names = {}
    for element in namespace.elements:
        name = local_name(element.name)
        is_part = element.name in parts or element.head or is_response_name(name)
        if not element.abstract and (package.verbs(element) or not is_part):
            cls = package.classes.of_element[element.name]
            if not (isinstance(cls.type, ComplexType) and cls.type.abstract):
                preferred_names[cls] = snake(name, ANNOTATION_BUILT_INS | {"annotations"})
    return assign(preferred_names, {cls.name for cls in package.classes.in_module[uri]})


def builder_view(spelling: Spelling, plain: PlainValues, cls: Class, name: str) -> BuilderView:
    package = spelling.package
    assert cls.element
    verbs = package.verbs(cls.element) or ()
    envelope = package.shapes.get(package.envelope)
    is_object = package.kinds[cls.namespace] == "object"
    extra = []
    if envelope and is_object and verbs and verbs[0] in envelope.verbs:
        extra = _command_arguments(spelling, envelope, verbs[0])
    reserved = {argument.name for argument in extra}
    preferred_names = {
        field: snake(field.name, reserved | ANNOTATION_BUILT_INS) for field in cls.layout.fields
    }
    arguments, values = [], {}
    for field, variable in assign(preferred_names, reserved).items():
        argument, values[field.name] = _argument(spelling, plain, cls, field, variable)
        arguments.append(argument)
    variable = assign({None: "element"}, reserved)[None]
    skip = _skip_rules(spelling, {argument.name for argument in arguments})
    checked = call(spelling.runtime("protocol.validation", "checked"), variable, skip.name)
    if envelope and extra:
        keywords = {argument.name: argument.name for argument in extra} | {"skip_rules": skip.name}
        returns = spelling.cls(envelope.command)
        body = checked if envelope.skips_content(verbs[0]) else variable
        result = call(spelling.in_module(package.envelope, "command"), body, **keywords)
    else:
        returns, result = cls.name, checked
    view = BuilderView(
        name=name,
        arguments=[*arguments, *extra, skip],
        positional=min(len(arguments), 1),
        returns=returns,
        doc="",
        element=f"{cls.name}({', '.join(f'{key}={value}' for key, value in values.items())})",
        variable=variable,
        result=result,
    )
    return replace(view, doc=_describe(package, cls, view))


def _argument(
    spelling: Spelling, plain: PlainValues, cls: Class, field: Field, variable: str
) -> tuple[Argument, str]:
    """The argument, and the expression that passes it to the constructor, which converts it."""
    annotation, default, value = plain.parameter(cls, field, variable)
    if field.role == "any_attributes":
        value = f"dict({variable} or {{}})"
    elif field.is_list:
        value = call(spelling.runtime("schema.plain", "unshared"), variable)
    elif plain.converts(cls):
        value = variable
    doc = describe_argument(spelling.package, cls, field)
    return Argument(variable, annotation, default, doc), value


def _command_arguments(spelling: Spelling, envelope: EnvelopeShape, verb: str) -> list[Argument]:
    marker = spelling.runtime("schema.bindings", f"{verb.capitalize()}Extension")
    annotations = {
        "extensions": (f"{spelling.scope.use('collections.abc', 'Iterable')}[{marker}]", "()"),
        "cl_trid": ("str | None", "None"),
    }
    found = [Argument(name, *rest, COMMAND_ARGUMENTS[name]) for name, rest in annotations.items()]
    if op := envelope.op_of(verb):
        found.insert(0, Argument("op", union(*spelling.simple(op)), None, COMMAND_ARGUMENTS["op"]))
    return found


def _skip_rules(spelling: Spelling, taken: set[str]) -> Argument:
    """A field of that name keeps it."""
    name = "skip_rules_" if "skip_rules" in taken else "skip_rules"
    iterable = spelling.scope.use("collections.abc", "Iterable")
    rule_id = spelling.scope.use("._index", "RuleId")
    return Argument(name, f"{iterable}[{rule_id}]", "()", "The ids of prose rules not to apply.")


def _describe(package: Package, cls: Class, view: BuilderView) -> str:
    assert cls.element
    summary = cls.element.doc or f"Builds `<{package.prefixes.tag(cls.element)}>`."
    documented = [f"    {each.name}: {each.doc}" for each in view.arguments if each.doc]
    paragraphs = [
        summary,
        describe_choices(cls),
        "\n".join(["Args:", *documented]) if documented else "",
        describe_rules(package, cls),
    ]
    return "\n\n".join(filter(None, paragraphs))

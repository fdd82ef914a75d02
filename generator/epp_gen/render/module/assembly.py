"""Joins a module's template, its additions and its constructors into one file.

Members and constructors are added after the class template has run, so that they also work with a
user's own class template. The bundled helpers' functions go beside the builders, where readers look.
"""

from collections.abc import Mapping
from dataclasses import replace

from epp_gen.bind import Package
from epp_gen.faults import fail
from epp_gen.render.environment import ADDITIONS, Templates
from epp_gen.render.module.view import ModuleView
from epp_gen.render.source.class_bodies import (
    ClassBodies,
    Member,
    take_members,
    take_public_functions,
)
from epp_gen.render.source.imports import organize
from epp_gen.render.source.old_imports import implied_imports
from epp_gen.render.source.top_level import avoiding
from epp_gen.resources import TEMPLATES

_PROTOCOL_EXTENSION = "modules/envelope/protocol_extension_class.py.jinja"


def render_module(package: Package, templates: Templates, module: ModuleView) -> str:
    context = {"module": module, "modules": package.modules}
    bodies = ClassBodies(templates.render("module.py.jinja", **context))
    classes = [cls.name for cls in module.classes if cls.name in bodies]
    additions: list[str] = []
    if module.envelope and module.envelope.has_protocol_extension:  # It must follow its base class.
        additions.append(templates.render(_PROTOCOL_EXTENSION, **context))
    members: list[Member] = []
    functions: list[str] = []
    for name in _helpers(package, module):
        rest, bundled = take_members(templates.render(name, **context), classes)
        rest, functions = take_public_functions(rest)
        additions.append(rest)
        # An edited schema, or a user's class template, may already use the name.
        members += [
            each
            for each in bundled
            if each.name not in module.reserved(each.cls) | bodies.functions(each.cls)
        ]
    addition, own = _users_addition(templates, module, classes, context)
    replaced = {(each.cls, each.name or "") for each in own}
    members = [each for each in members if (each.cls, each.name) not in replaced] + own
    endings = {}
    for cls in classes:
        added = [each for each in members if each.cls == cls]
        defined = bodies.functions(cls) | {each.name for each in added}
        view = module.constructors[cls]
        if view.is_inherited and bodies.declines_init(cls) and "__post_init__" not in defined:
            view = replace(view, parameters=[], assignments=[])
        constructor = templates.render_part(
            "module/constructor.py.jinja", constructor=view, defined=defined
        )
        endings[cls] = f"\n{constructor}".rstrip("\n") + "".join(f"\n\n{one.text}" for one in added)
    source = _joined(bodies.extended(endings, functions), *additions)
    if addition.strip():
        source = _joined(avoiding(addition, source, replaced), addition)
    return organize(source)


def _joined(*parts: str) -> str:
    return "\n\n\n".join(part.strip("\n") for part in parts if part.strip()) + "\n"


def _users_addition(
    templates: Templates, module: ModuleView, classes: list[str], context: Mapping[str, object]
) -> tuple[str, list[Member]]:
    """What goes at the end of the module, and the members for its classes."""
    if not (name := templates.addition(module.name)):
        return "", []
    text = templates.render(name, **context)
    rest, members = take_members(text, classes)
    for each in members:
        _check(each, module, templates, name)
    return "\n".join([*implied_imports(text), rest]), members


def _helpers(package: Package, module: ModuleView) -> list[str]:
    if not (mark := package.helpers.get(module.namespace)):
        return []
    name = f"{ADDITIONS}/{mark.text}.py.jinja"
    if not (TEMPLATES / name).is_file():
        raise fail(mark.place, f"epp-gen has no helpers {mark.text}", "Remove this setting.")
    return [f"bundled/{name}"]


def _check(member: Member, module: ModuleView, templates: Templates, template: str) -> None:
    if member.name is None:
        place = templates.place_of(member.text.split("\n")[-1], template)
        cause = f"only methods and properties can be added to {member.cls}"
        raise fail(place, cause, "Move this line out of the class.")
    if member.name in module.reserved(member.cls):
        place = templates.place_of(f"def {member.name}(self", template)
        raise fail(place, f"{member.cls} already has {member.name}", "Choose another name.")

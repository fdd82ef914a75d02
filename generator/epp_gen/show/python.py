"""A frame as the Python that builds it."""

import ast
from collections.abc import Iterator, Sequence
from types import ModuleType
from typing import Any

import black

from epp_gen.show.documents import runtime
from epp_gen.show.expressions import STANDARD_NAMES, Code, Expressions, Forms, NoExpression


def as_python(
    package: ModuleType, text: str, package_name: str, notes: Sequence[str], *, masked: bool
) -> str:
    """A module that assigns `frame`. `notes` become its comments, and are not from the frame."""
    frame = package.parse(text, strict=False)
    expressions = Expressions(package, masked=masked)
    try:
        extras = runtime(package, "base.binding").lenient_result(frame).extras
        if extras or isinstance(frame, package.RawElement):
            raise NoExpression
        source = next(filter(None, _calls(expressions, frame))).source
        ast.parse(source)
        notes = [*notes, *expressions.notes]
    except (NoExpression, RecursionError, SyntaxError):  # The last two are for deep nesting.
        lines = (package.redact(text) if masked else text).splitlines(keepends=True)
        source = f"epp.parse({' '.join(map(repr, lines))}{', strict=False' * bool(frame.problems)})"
        notes = [*notes, "No builder or constructor gives all of this frame."]
    if masked and expressions.mask in source:
        notes = [*notes, "Secrets are masked; --show-secrets prints them."]
    parts = [*_imports(source, package_name), "", *(f"# {note}" for note in notes)]
    module = "\n".join([*parts, f"frame = {source}"])
    return black.format_str(module, mode=black.Mode()).strip("\n")


def _calls(expressions: Expressions, frame: Any) -> Iterator[Code | None]:
    """The builders that may give the frame, and at last its constructor."""
    package = expressions.package

    def attempt(name: str, **values: Any) -> Code | None:
        if not hasattr(package, name):  # An edited envelope may lack a command.
            return None
        forms = {key: expressions.forms(value, secret="pw" in key) for key, value in values.items()}
        # Their defaults depend on the package's schemas, so the reader's may differ.
        return expressions.called(getattr(package, name), frame, forms, ("obj_uri", "ext_uri"))

    def fields_of(binding: Any, *names: str) -> dict[str, Any]:
        return {name: getattr(binding, name, None) for name in names}

    frames = runtime(package, "protocol.frames")
    if isinstance(frame, frames.BaseCommand):
        body, shared = frame.body, fields_of(frame, "extensions", "cl_trid")
        if frame.verb == "login":
            yield attempt(
                "login",
                **fields_of(body, "cl_id", "pw", "new_pw"),
                **fields_of(getattr(body, "options", None), "lang", "version"),
                **_services(body),
                **shared,
            )
        elif frame.verb in ("hello", "logout", "poll"):
            yield attempt(frame.verb, **fields_of(body, "op", "msg_id"), **shared)
        elif isinstance(body, package.Element):
            shared |= {"op": frame.op} if frame.op else {}
            more: dict[str, Forms] = {key: expressions.forms(each) for key, each in shared.items()}
            yield expressions.built(body, frame, expressions.field_forms(body), **more)
            yield attempt("command", element=body, verb=frame.verb, **shared)
    elif isinstance(frame, frames.BaseResponse) and frame.results:
        data = frame.data[0] if len(frame.data) == 1 else frame.data
        parts = fields_of(frame, "sv_trid", "cl_trid", "code", "extensions", "msg_q")
        yield attempt("response", data=data, msg=frame.results[0].msg, **parts)
    elif isinstance(frame, package.Frame):
        lang = getattr(getattr(frame, "svc_menu", None), "lang", None)
        parts = fields_of(frame, "sv_id", "sv_date", "dcp")
        yield attempt("greeting", lang=lang, **parts, **_services(frame))
    elif elements := getattr(getattr(frame, "extension", None), "any", None):
        yield attempt("protocol_extension", element=elements[0] if len(elements) == 1 else elements)
    yield expressions.forms(frame)[-1]


def _services(binding: Any) -> dict[str, list[str]]:
    return {name: getattr(binding, f"{name}s", []) for name in ("obj_uri", "ext_uri")}


def _imports(source: str, package_name: str) -> list[str]:
    used = {node.id for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Name)}
    standard = [
        f"from {module} import {', '.join(names)}"
        for module in dict.fromkeys(STANDARD_NAMES.values())
        if (names := sorted(name for name in used if STANDARD_NAMES.get(name) == module))
    ]
    own = [f"import {package_name}{' as epp' * (package_name != 'epp')}"] * ("epp" in used)
    if modules := sorted(used - {*STANDARD_NAMES, "epp", "float"}):
        own.append(f"from {package_name} import {', '.join(modules)}")
    return [*standard, "", *own]

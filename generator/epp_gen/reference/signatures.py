"""Shows annotations as the source has them.

pdoc expands every alias, which puts all the rule ids in the signature of each builder.
"""

import inspect
import re
from collections.abc import Mapping
from typing import Any, get_origin

from pdoc.doc import Doc, Function, Module, Namespace

_NAME_OR_STRING = re.compile(r""""[^"]*"|'[^']*'|(?<![\w.])(?:(\w+)\.)?([A-Z]\w*)""")


class _Verbatim(str):
    def __repr__(self) -> str:
        return str(self)


def keep_aliases(doc: Doc[Any], pages: Mapping[str, Module]) -> None:
    if isinstance(doc, Namespace):
        for member in doc.members.values():
            keep_aliases(member, pages)
    elif isinstance(doc, Function) and inspect.isfunction(function := inspect.unwrap(doc.obj)):

        def written(name: str, evaluated: object) -> object:
            source = function.__annotations__.get(name)
            if not isinstance(source, str) or evaluated is inspect.Signature.empty:
                return evaluated
            names = function.__globals__
            return _Verbatim(_NAME_OR_STRING.sub(lambda n: _linked(n, names, pages), source))

        doc.signature = doc.signature.replace(
            parameters=[
                each.replace(annotation=written(name, each.annotation))
                for name, each in doc.signature.parameters.items()
            ],
            return_annotation=written("return", doc.signature.return_annotation),
        )


def _linked(found: re.Match[str], names: Mapping[str, Any], pages: Mapping[str, Module]) -> str:
    """A public name in full, which pdoc makes a link. A private alias has no page, so is expanded."""
    module, name = found.groups()
    package = names["__name__"].partition(".")[0]
    if module:
        homes = [package if module == "epp" else f"{package}.{module}"]
    else:
        homes = [names["__name__"], package]
    for home in homes:
        if home in pages and name in pages[home].members:
            return f"{home}.{name}"
    value = names.get(found[0])
    is_alias = get_origin(value) and not getattr(value, "__parameters__", ())
    return inspect.formatannotation(value) if is_alias else found[0]

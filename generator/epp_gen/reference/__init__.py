"""Writes a generated package's class reference with pdoc.

Run alone, pdoc misses the names that the package imports on first use and the members of private
base classes, such as `Client.send`. It also takes `<domain:name>` in a schema's text for HTML.
"""

import ast
import inspect
import re
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import pdoc
from pdoc.doc import Class, Doc, Module, Namespace

from epp_gen.reference.signatures import keep_aliases

_CODE_OR_MARKUP = re.compile(r"(?<!`)(`[^`\n]+(?:\n[^`\n]+)?`)(?!`)|[<&\[*`\\@]|\.(?=\. )")
# Markdown would join the line after a list to its last item.
_END_OF_LIST = re.compile(r"^- .*\n(?: .*\n)*(?=[^-\s])", re.MULTILINE)


def write_reference(package: Path, into: Path) -> None:
    """Imports the package in this folder, and changes it. Call this once in a process."""
    sys.path.insert(0, str(package.parent))
    # The envelope's module is left out, because the package itself exports its names.
    names = sorted(path.stem for path in package.glob("[!_]*.py") if path.stem != "epp")
    modules = [import_module(package.name), *(import_module(f"{package.name}.{n}") for n in names)]
    for module in modules:
        for name in getattr(module, "__all__", ()):
            setattr(module, name, getattr(module, name))
    for name, module in list(sys.modules.items()):
        if name.startswith(f"{package.name}._runtime.") and hasattr(module, "__file__"):
            _restore_class_modules(module)

    pages = [Module.from_name(module.__name__) for module in modules]
    classes = [each for page in pages for each in page.members.values() if isinstance(each, Class)]
    public = {each.obj: each for each in reversed(classes)}
    for each in classes:
        _hide_private_bases(each, public)
    for page in pages:
        _escape_markup(page)
        keep_aliases(page, {each.modulename: each for each in pages})
    pdoc.render.configure(docformat="google", template_directory=Path(__file__).parent)
    pdoc.pdoc(
        *(page.modulename for page in pages if _is_unlisted(page, modules[0])),
        output_directory=into,
    )


def _is_unlisted(page: Module, package: ModuleType) -> bool:
    """pdoc finds the modules in `__all__` itself, and warns if it is given them again."""
    return page.obj is package or page.name not in package.__all__


def _restore_class_modules(module: ModuleType) -> None:
    """Some classes name a public module, for pickle. pdoc needs the one that has their source."""
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.ClassDef):
            getattr(module, node.name).__module__ = module.__name__


def _hide_private_bases(cls: Class, public: dict[type, Class]) -> None:
    """Lists inherited members as the class's own, and shows only bases that have a page."""
    package = cls.modulename.partition(".")[0]
    # Every binding has `problems`, but it matters only on the frames, which are on the top page.
    omitted = () if cls.modulename == package else ("problems",)
    cls.own_members = [
        member
        for name, member in cls.members.items()
        if member.taken_from[0].partition(".")[0] == package and name not in omitted
    ]
    cls.inherited_members = {}
    ancestors = [base for base in cls.obj.__mro__[1:] if base in public]
    nearest = [
        public[base]
        for base in ancestors
        if not any(base in other.__mro__[1:] for other in ancestors)
    ]
    cls.bases = [(base.modulename, base.qualname, base.qualname) for base in nearest]


def _escape_markup(doc: Doc[Any]) -> None:
    """Keeps `code` and lists, and makes everything else in a docstring plain text."""
    doc.docstring = _CODE_OR_MARKUP.sub(
        lambda found: " ".join(found[1].split()) if found[1] else f"&#{ord(found[0])};",
        _END_OF_LIST.sub(r"\g<0>\n", doc.docstring),
    )
    if isinstance(doc, Namespace):
        for member in doc.members.values():
            _escape_markup(member)

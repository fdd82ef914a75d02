"""Every file of a package."""

import textwrap
from pathlib import Path

from epp_gen import __version__
from epp_gen.bind import Package
from epp_gen.bind.rule_functions import read_source
from epp_gen.conventions import SECRET_NAMES
from epp_gen.faults import Fault, Place, fail
from epp_gen.render.codec.names import CodecNames
from epp_gen.render.codec.view import CodecView
from epp_gen.render.environment import Templates
from epp_gen.render.index import IndexView
from epp_gen.render.module.assembly import render_module
from epp_gen.render.module.view import ModuleView, break_cycles
from epp_gen.render.source.imports import organize
from epp_gen.resources import TEMPLATES

Files = dict[str, str]

_RUNTIME = TEMPLATES / "runtime"
_NEED_A_SESSION = ("client/", "public/client.py", "testing/transport.py")


def render(package: Package, own: Path | None, warnings: list[Fault]) -> tuple[Files, Files]:
    """The Python files that still need formatting, and the files that are finished."""
    templates = Templates(own)
    warnings += templates.unused(sorted(package.modules.values()))
    modules = [ModuleView(package, uri) for uri in package.model.namespaces]
    break_cycles(modules)
    rendered = {
        f"{module.name}.py": render_module(package, templates, module) for module in modules
    }
    names = CodecNames(package)
    for uri, name in names.modules.items():
        codec = templates.render("codec.py.jinja", codec=CodecView(package, names, uri))
        rendered[f"_codec/{name}.py"] = organize(codec)
    index = IndexView(package, modules)
    context = {"package": index, "version": __version__, "secret_names": SECRET_NAMES}
    rendered["__init__.py"] = organize(templates.render("init.py.jinja", **context), prune=False)
    rendered["_index.py"] = templates.render("index.py.jinja", **context)
    if index.has_session:
        rendered["_envelope.py"] = templates.render("envelope.py.jinja", **context)
    copied = {
        "_codec/__init__.py": '"""The generated readers and writers, one module a namespace."""\n',
        "py.typed": "",
        "NOTICE": templates.render("notice.txt.jinja", credits=_credits(package), **context),
        **_runtime(index),
        **_own_checks(package),
    }
    return rendered, copied


def _runtime(index: IndexView) -> Files:
    """The runtime goes under `_runtime/`, and what is in its `public/` at the package's top."""
    files = {}
    for path in sorted(_RUNTIME.rglob("*.py")):
        name = path.relative_to(_RUNTIME).as_posix()
        if index.has_session or not name.startswith(_NEED_A_SESSION):
            place = (
                name.removeprefix("public/") if name.startswith("public/") else f"_runtime/{name}"
            )
            files[place] = path.read_text(encoding="utf-8")
    lines = files.pop("testing.py").splitlines(keepends=True)
    kept = (line for line in lines if index.has_session or "MockTransport" not in line)
    files[f"{index.testing}.py"] = "".join(kept)
    return files


def _own_checks(package: Package) -> Files:
    paths = {bound.check.file for rules in package.rules.values() for bound in rules}
    files: Files = {}
    for path in sorted(filter(None, paths)):
        source = read_source(path)
        if files.setdefault(f"_checks/{path.name}", source) != source:
            raise fail(Place(str(path)), "another file of checks has this name", "Rename one.")
    if files:
        files["_checks/__init__.py"] = (
            '"""Copies of the files of checks that the settings name."""\n'
        )
    return files


def _credits(package: Package) -> list[tuple[str, str]]:
    credits = []
    for uri, namespace in package.model.namespaces.items():
        for text in namespace.credits:
            first, _, rest = text.partition("\n")
            lines = f"{first.strip()}\n{textwrap.dedent(rest)}".strip().splitlines()
            credits.append((uri, "\n".join(line.rstrip() for line in lines)))
    return credits

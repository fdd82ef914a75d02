"""Jinja2, with a user's templates before the bundled ones, and its errors as faults."""

import re
import traceback
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path

import jinja2

from epp_gen.faults import Fault, Faults, Place, fail, suggest
from epp_gen.render.source.imports import organize
from epp_gen.render.source.old_imports import NotInRuntime, with_current_imports
from epp_gen.render.source.text import docstring, literal
from epp_gen.resources import TEMPLATES

ADDITIONS = "modules"


class Templates:
    def __init__(self, own: Path | None) -> None:
        if own and not own.is_dir():
            raise fail(Place(str(own)), "there is no such folder of templates", "Check the path.")
        self._own = own
        bundled = jinja2.FileSystemLoader(TEMPLATES)
        loaders = [jinja2.PrefixLoader({"bundled": bundled}), bundled]
        if own:
            loaders.insert(1, jinja2.FileSystemLoader(own, encoding="utf-8-sig"))
        self._environment = jinja2.Environment(
            loader=jinja2.ChoiceLoader(loaders),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self._environment.filters.update(docstring=docstring, literal=literal)

    def addition(self, module: str) -> str | None:
        """The user's template that adds to a module, if there is one."""
        name = f"{ADDITIONS}/{module}.py.jinja"
        return name if self._own and (self._own / name).is_file() else None

    def unused(self, modules: list[str]) -> Iterator[Fault]:
        """Warnings for the user's templates that do not do what they seem to."""
        if not self._own:
            return
        known = [path.relative_to(TEMPLATES).as_posix() for path in TEMPLATES.rglob("*.jinja")]
        known = sorted(n for n in known if Path(n).parent.name != ADDITIONS)
        known += [f"{ADDITIONS}/{module}.py.jinja" for module in modules]
        for path in sorted(self._own.rglob("*")):
            name = path.relative_to(self._own).as_posix()
            is_template = path.suffix in (".jinja", ".jinja2", ".j2", ".py") and path.is_file()
            if is_template and name not in known and not re.search(r"(^|/)[_.]", name):
                cause = "this template overrides nothing and adds to no module"
                yield Fault(Place(str(path)), cause, suggest(name, known))
        for place, line in self._own_lines():
            if re.search(r"\{%[-+\s]*extends\s+.bundled/", line):
                cause = "the bundled templates have no blocks, so what follows this line is lost"
                yield Fault(place, cause, "Write include in place of extends.")

    def render(self, name: str, **context: object) -> str:
        text = self.render_part(name, **context)
        if self._own and name.endswith(".py.jinja"):
            self._check_syntax(organize(text), name)
            try:
                return with_current_imports(text)
            except NotInRuntime as error:
                raise self._missing_import(str(error), name) from None
        return text

    def render_part(self, name: str, **context: object) -> str:
        """For text that is not valid Python by itself."""
        try:
            return self._environment.get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            place = Place(error.filename or name, error.lineno)
            raise fail(place, error.message or "bad syntax", "Correct the template.") from None
        except Exception as error:
            if not self._own or isinstance(error, Faults):
                raise
            raise _explain(error, name) from None

    def place_of(self, written: str, name: str) -> Place:
        """Jinja2 keeps no map from output to source, so this is the user's most similar line."""
        places = {line.strip(): place for place, line in reversed([*self._own_lines()])}
        similar = get_close_matches(written.strip(), places, n=1, cutoff=0)
        return places[similar[0]] if similar else Place(name)

    def _check_syntax(self, source: str, name: str) -> None:
        try:
            compile(source, name, "exec", dont_inherit=True)
        except (SyntaxError, ValueError) as error:
            written = source.split("\n")[(getattr(error, "lineno", 0) or 1) - 1].strip()
            cause = f"the template writes code that is not Python: {getattr(error, 'msg', error)}"
            place = self.place_of(written, name)
            raise fail(place, cause, f"Correct what becomes: {written}") from None

    def _missing_import(self, imported: str, name: str) -> Faults:
        pattern = re.compile(rf"_runtime.*\b{imported}\b")
        places = (place for place, line in self._own_lines() if pattern.search(line))
        cause = f"the runtime has no {imported} to import"
        hint = "If this is a copy of a bundled template, redo your edits on a new copy."
        return fail(next(places, None) or self.place_of(imported, name), cause, hint)

    def _own_lines(self) -> Iterator[tuple[Place, str]]:
        for path in sorted(self._own.rglob("*.jinja")) if self._own else ():
            lines = _read(path).split("\n") if path.is_file() else []
            yield from ((Place(str(path), number), line) for number, line in enumerate(lines, 1))


def _read(path: Path) -> str:
    try:
        return path.read_bytes().decode("utf-8-sig")
    except UnicodeDecodeError as error:
        place = Place(str(path), error.object.count(b"\n", 0, error.start) + 1)
        raise fail(place, "this template is not in UTF-8", "Save it as UTF-8.") from None
    except OSError as error:
        raise fail(Place(str(path)), f"cannot be read: {error.strerror}") from None


def _explain(error: Exception, name: str) -> Faults:
    frames = traceback.extract_tb(error.__traceback__)
    inside = [Place(f.filename, f.lineno or 0) for f in frames if f.filename.endswith(".jinja")]
    if isinstance(error, RecursionError) and inside:
        hint = 'To use the one that it replaces, write {% include "bundled/NAME" %}.'
        return fail(
            max(inside, key=inside.count), "this template includes itself in an endless loop", hint
        )
    place = inside[-1] if inside else Place(name)
    if isinstance(error, jinja2.TemplateNotFound):
        hint = "Give its path from the folder of templates, or from bundled/."
        return fail(place, f"there is no template {error.name}", hint)
    cause = f"the template failed: {type(error).__name__}: {error}"
    return fail(place, cause, "See docs/templates.md for what it is given.")

"""Jinja2, with a user's templates before the bundled ones, and its errors as faults."""

import traceback
from collections.abc import Iterator
from pathlib import Path

import jinja2

from epp_gen.faults import Fault, Place, fail, suggest
from epp_gen.render.text import docstring, literal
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

    def additions(self, module: str) -> list[str]:
        """The user's template that adds to a module, if there is one."""
        name = f"{ADDITIONS}/{module}.py.jinja"
        return [name] if self._own and (self._own / name).is_file() else []

    def unused(self, modules: list[str]) -> Iterator[Fault]:
        """Warnings for the user's templates whose names suggest a slip."""
        if not self._own:
            return
        known = [path.relative_to(TEMPLATES).as_posix() for path in TEMPLATES.rglob("*.jinja")]
        known = sorted(n for n in known if Path(n).parent.name != ADDITIONS)
        known += [f"{ADDITIONS}/{module}.py.jinja" for module in modules]
        for path in sorted(self._own.rglob("*.py.jinja")):
            name = path.relative_to(self._own).as_posix()
            if name not in known and not path.name.startswith("_"):
                cause = "this template overrides nothing and adds to no module"
                yield Fault(Place(str(path)), cause, suggest(name, known))

    def render(self, name: str, **context: object) -> str:
        try:
            return self._environment.get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            place = Place(error.filename or name, error.lineno)
            raise fail(place, error.message or "bad syntax", "Correct the template.") from None
        except Exception as error:
            if not self._own:
                raise
            frames = traceback.extract_tb(error.__traceback__)
            inside = [frame for frame in frames if frame.filename.endswith(".jinja")]
            place = Place(inside[-1].filename, inside[-1].lineno or 0) if inside else Place(name)
            cause = f"the template failed: {type(error).__name__}: {error}"
            raise fail(place, cause, "See docs/templates.md for what it is given.") from None

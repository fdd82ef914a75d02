"""The `[tool.epp-gen]` table of the nearest pyproject.toml."""

import keyword
import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from epp_gen.faults import Fault, Faults, fail, suggest
from epp_gen.toml_files import TomlFile, read_toml

_TEXTS = ("xsd", "out", "package", "templates")
_LISTS = ("exclude", "disable-rules")


@dataclass(frozen=True)
class Config:
    """A project's options, with paths that are valid from the working directory."""

    xsd: Path | None = None
    out: Path = Path("generated")
    package: str = "epp_bindings"
    exclude: tuple[str, ...] = ()
    templates: Path | None = None
    disable_rules: tuple[str, ...] = ()


def read_config() -> Config:
    """The options of the project around the working directory, or else the defaults."""
    path = _nearest_pyproject()
    # A project that never mentions epp-gen is not checked.
    if path is None or not re.search(rb"(?i)epp.?gen", path.read_bytes().replace(b"\0", b"")):
        return Config()
    file = read_toml(path)
    table = _table(file)
    if table is None:
        return Config()
    if faults := [fault for key in table if (fault := _mistake(file, key, table[key]))]:
        raise Faults(faults)
    return Config(
        xsd=path.parent / table["xsd"] if "xsd" in table else None,
        out=path.parent / table.get("out", Config.out),
        package=table.get("package", Config.package),
        exclude=tuple(table.get("exclude", ())),
        templates=path.parent / table["templates"] if "templates" in table else None,
        disable_rules=tuple(table.get("disable-rules", ())),
    )


def package_name_mistake(name: str) -> tuple[str, str] | None:
    """The cause and the hint, if `import NAME` would not find a folder of this name."""
    # Python normalises the name in an import statement, but not the names of folders.
    plain = unicodedata.normalize("NFKC", name)
    if name == plain and name.isidentifier() and not keyword.iskeyword(name):
        return None
    cause = f"{name!r} is not a name that Python can import as one folder"
    *parents, last = re.split(r"[./\\]", plain)
    if parents and all(part.isidentifier() for part in (*parents, last)):
        return cause, f"Name the package {last}, and end the output folder in {'/'.join(parents)}."
    better = re.sub(r"\W+", "_", plain).strip("_")
    if not better.isidentifier() or keyword.iskeyword(better):
        better = f"epp_{better or 'bindings'}"
    return cause, f"Use letters, digits and underscores, as in {better}."


def _nearest_pyproject() -> Path | None:
    here = Path.cwd()
    for folder in (here, *here.parents):
        if os.path.isfile(folder / "pyproject.toml"):
            return Path(os.path.relpath(folder), "pyproject.toml")
    return None


def _table(file: TomlFile) -> dict[str, Any] | None:
    tools = file.data.get("tool")
    if not isinstance(tools, dict):
        return None
    for name, value in tools.items():
        misspelled = name != "epp-gen" and re.fullmatch(r"(?i)epp.?gen", name)
        if misspelled or (name == "epp-gen" and not isinstance(value, dict)):
            cause = f"epp-gen cannot read its options from this tool.{name}"
            raise fail(file.place(name, f"tool.{name}"), cause, "Put them under [tool.epp-gen].")
    return tools.get("epp-gen")


def _mistake(file: TomlFile, key: str, value: object) -> Fault | None:
    place = file.place(key, "tool.epp-gen")
    if key in _LISTS:
        if isinstance(value, list) and all(isinstance(item, str) for item in value):
            return None
        example = value if isinstance(value, str) else "..."
        return Fault(place, f"{key} must be a list of strings", f'Write {key} = ["{example}"].')
    if key not in _TEXTS:
        return Fault(place, f"[tool.epp-gen] has no option {key!r}", suggest(key, _TEXTS + _LISTS))
    if not isinstance(value, str) or not value or "\0" in value:
        return Fault(place, f"{key} must be a name in quotes", f'Write {key} = "...".')
    if key == "package" and (mistake := package_name_mistake(value)):
        return Fault(place, *mistake)
    return None

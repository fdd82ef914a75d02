"""A scratch folder with every library's generated code in it."""

import re
import shutil
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from benchmarks.timing import Cost, run

ROOT = Path(__file__).resolve().parents[1]
SCHEMAS = ROOT / "xsd"
HEADLINE = SCHEMAS / "examples" / "orgext-1.0" / "info-response-two-orgs.xml"
_BIN = Path(sys.executable).parent


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        sys.path.insert(0, str(folder))
        self.build(SCHEMAS, "ours")
        self.generate_with_xsdata()

    def load(self, module: str) -> Any:
        return import_module(module)

    def build(self, schemas: Path, package: str, *, cold: bool = True) -> Cost:
        if cold:
            shutil.rmtree(self.folder / package, ignore_errors=True)
        command = [_BIN / "epp-gen", "build", schemas, "--out", self.folder, "--package", package]
        return run([str(part) for part in command], self.folder)

    def generate_with_xsdata(self) -> Cost:
        shutil.rmtree(self.folder / "with_xsdata", ignore_errors=True)
        return run([_BIN / "xsdata", "generate", SCHEMAS, "--package", "with_xsdata"], self.folder)

    def generate_with_pyxb(self) -> Any:
        """Returns the envelope's module, with every other one imported."""
        modules = {path: re.sub(r"[^a-z]", "", path.stem) for path in sorted(SCHEMAS.glob("*.xsd"))}
        arguments = [
            word for path, name in modules.items() for word in ("-u", str(path), "-m", name)
        ]
        run([_BIN / "pyxbgen", *arguments, "--module-prefix", "with_pyxb"], self.folder)
        return {name: self.load(f"with_pyxb.{name}") for name in modules.values()}["epp"]

    def with_catalog(self) -> Path:
        """The bundled schemas, and every standard extension."""
        folder = self.folder / "xsd-and-catalog"
        shutil.copytree(SCHEMAS, folder)
        listed = run([_BIN / "epp-gen", "add", "--list"], self.folder).output
        names = [line.split()[0] for line in listed.splitlines()]
        run([_BIN / "epp-gen", "add", *names, "--into", folder], self.folder)
        return folder

    def schemas(self, count: int) -> Path:
        """The bundled nine, and as many copies of them under other namespaces as make `count`."""
        folder = self.folder / f"xsd{count}"
        shutil.copytree(SCHEMAS, folder, ignore=shutil.ignore_patterns("examples"))
        originals = sorted(SCHEMAS.glob("*.xsd"))
        for number in range(count - len(originals)):
            copy, index = divmod(number, len(originals))
            text = originals[index].read_text(encoding="utf-8")
            text = text.replace("urn:ietf:params:xml:ns:", f"urn:copy{copy}:")
            # One envelope is enough; its copies keep their types under another root.
            text = text.replace('<element name="epp"', '<element name="frame"')
            (folder / f"copy{copy}-{originals[index].name}").write_text(text, encoding="utf-8")
        return folder

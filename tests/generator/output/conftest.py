"""These tests are about the disk, so a hand-made build replaces the pipeline."""

import sys
from types import ModuleType

import pytest
from support.running import cli, write

from epp_gen.build import Build, ModuleSummary

__all__ = ["cli"]


class Pipeline(ModuleType):
    def __init__(self):
        super().__init__("epp_gen.pipeline")
        self.files = {"__init__.py": "one = 1\n", "sub/two.py": "two = '二'\n", "py.typed": ""}
        self.warnings = ()
        self.left_out = ()
        self.error = None
        self.runs = []

    def generate(self, options, progress=None):
        self.runs.append(options)
        if progress:
            progress("rendering", 1, 2)
        if self.error:
            raise self.error
        modules = (ModuleSummary("shop", "urn:example:shop-1.0", "object", 12, 3),)
        return Build(dict(self.files), modules, self.warnings, self.left_out)


@pytest.fixture(autouse=True)
def pipeline(cli, monkeypatch):
    write("xsd/shop.xsd", "<schema/>\n")
    monkeypatch.setitem(sys.modules, "epp_gen.pipeline", fake := Pipeline())
    return fake

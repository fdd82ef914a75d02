from pathlib import Path

import pytest

from epp_gen.faults import Faults
from epp_gen.load import load


class Folder:
    """The folder `xsd` in a scratch working directory."""

    path = Path("xsd")

    @staticmethod
    def schema(body='<element name="e"/>', namespace="urn:a"):
        """A schema whose body begins on line 2, with the prefix `t` for its own namespace."""
        target = f' targetNamespace="{namespace}" xmlns:t="{namespace}"' if namespace else ""
        return f'<schema xmlns="http://www.w3.org/2001/XMLSchema"{target}>\n{body}\n</schema>\n'

    def write(self, name, content):
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)

    def add(self, name, *arguments, **keywords):
        self.write(name, self.schema(*arguments, **keywords))

    def load(self, *exclude):
        return load(self.path, exclude)

    def own(self, *exclude):
        return [document for document in self.load(*exclude).documents if not document.bundled]

    def layout(self, *exclude):
        return [(d.namespace, d.file.removeprefix("xsd/")) for d in self.own(*exclude)]

    def fault(self, *exclude):
        with pytest.raises(Faults) as caught:
            self.load(*exclude)
        (fault,) = caught.value.faults
        return str(fault)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Folder.path.mkdir()
    return Folder()

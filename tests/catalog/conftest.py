import shutil

import pytest
from lxml import etree
from support.components import XS
from support.packages import build_package
from support.running import ROOT

from epp_gen.adding import add_entries
from epp_gen.catalog_index import entries


@pytest.fixture(scope="session")
def catalog_folder(tmp_path_factory):
    """Every entry, beside the core schemas that their imports name."""
    folder = tmp_path_factory.mktemp("catalog") / "xsd"
    add_entries(list(entries()), folder, ())
    for name in ("epp", "eppcom", "domain", "host", "contact"):
        shutil.copy(ROOT / "xsd" / f"{name}-1.0.xsd", folder)
    return folder


@pytest.fixture(scope="session")
def epp(catalog_folder):
    return build_package(catalog_folder, catalog_folder.parent)


@pytest.fixture(scope="session")
def libxml2(catalog_folder):
    driver = etree.Element(f"{XS}schema")
    for path in sorted(catalog_folder.glob("*.xsd")):
        namespace = etree.parse(path).getroot().get("targetNamespace")
        etree.SubElement(driver, f"{XS}import", namespace=namespace, schemaLocation=path.as_uri())
    return etree.XMLSchema(driver)


@pytest.fixture(scope="session")
def example(catalog_folder):
    """The text of an example, such as `fee/check-response`."""

    def text(name):
        schema, _, stem = name.partition("/")
        (path,) = catalog_folder.glob(f"examples/{schema}-1.?/{stem}.xml")
        return path.read_text(encoding="utf-8")

    return text

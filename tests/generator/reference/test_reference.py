"""`epp-gen docs`: field docs, signatures and links, as a browser gets them."""

from urllib.parse import urlsplit

import pytest
from lxml import html
from support.running import cli, spawn, write

__all__ = ["cli"]

MARKUP = "Send <shop:order> with *two* [items](javascript:alert(1)) & <script>x</script>. @private"
SHOP = """<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:shop="urn:example:shop"
  targetNamespace="urn:example:shop" elementFormDefault="qualified">
  <element name="create">
    <annotation><documentation><![CDATA[{}]]></documentation></annotation>
    <complexType><sequence><element name="item" type="token">
      <annotation><documentation>.. include:: {}</documentation></annotation>
    </element></sequence></complexType>
  </element>
</schema>"""


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    write(
        project / "pyproject.toml", '[tool.epp-gen]\nxsd = "xsd"\nout = "src"\npackage = "acme"\n'
    )
    write(project / "src/acme_notes.txt", "not for publication")
    write(project / "xsd/shop.xsd", SHOP.format(MARKUP, "../acme_notes.txt"))
    for command in ("build", "docs"):
        done = spawn(command, cwd=project)
        assert (done.returncode, done.stderr) == (0, b"")
    assert "not for publication" not in (project / "reference/search.js").read_text("utf-8")
    return {path: html.parse(path) for path in (project / "reference").rglob("*.html")}


def entry(pages, page, name):
    (tree,) = (tree for path, tree in pages.items() if path.stem == page)
    (found,) = tree.xpath("//*[@id=$name]", name=name)
    return found


def text(entry, part):
    return " ".join(
        entry.xpath("div[starts-with(@class, $part)]", part=part)[0].text_content().split()
    )


def test_every_link_leads_somewhere(pages):
    ids = {path: {"", *tree.xpath("//@id")} for path, tree in pages.items()}
    for path, tree in pages.items():
        for link in map(urlsplit, tree.xpath("//a/@href")):
            if link.scheme != "https":
                target = (path.parent / link.path).resolve() if link.path else path
                assert link.fragment in ids[target], (path, link)


@pytest.mark.parametrize(
    ("page", "name"),
    [
        ("domain", "InfData.ex_date"),
        ("domain", "Check.name"),  # inherited
        ("acme", "Client.send"),  # imported on first use, and from a private base class
        ("acme", "Response.get"),
        ("acme", "Problem.code"),  # its class names a public module, for pickle
        ("testing", "sample"),
    ],
)
def test_a_member_has_its_documentation(pages, page, name):
    assert text(entry(pages, page, name), "docstring")


def test_a_builder_lists_its_arguments_and_links_their_types(pages):
    create = entry(pages, "domain", "create")
    assert {"name:", "period:", "auth_info:"} <= set(create.xpath(".//li/strong/text()"))
    assert {"#Period", "../acme.html#Command"} <= set(create.xpath("div[1]//a/@href"))


def test_a_signature_names_an_alias_and_links_it(pages):
    create = entry(pages, "domain", "create")
    assert "skip_rules: Iterable[acme.RuleId] = ()" in text(create, "attr")
    links = {"#ContactAttr", "../acme.html#RuleId", "eppcom.html#PwAuthInfo"}
    assert links <= set(create.xpath("div[1]//a/@href"))
    for name in ("Client.__init__", "Client.send", "Pool.__init__"):
        assert "_runtime" not in text(entry(pages, "acme", name), "attr")


def test_a_class_shows_its_public_base(pages):
    assert text(entry(pages, "domain", "Create"), "attr").count("class Create(Element):") == 1
    assert "../acme.html#Element" in entry(pages, "domain", "Create").xpath("div[1]//a/@href")


def test_a_list_of_rules_ends_where_it_should(pages):
    paragraphs = entry(pages, "domain", "InfData").xpath("div[@class='docstring']/p/text()")
    assert "Shared rules: " in paragraphs


def test_a_schemas_text_stays_text(pages):
    assert text(entry(pages, "shop", "Create"), "docstring") == MARKUP
    assert text(entry(pages, "shop", "Create.item"), "docstring").startswith(".. include:: ")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "not a generated package"),
        (["json"], "cannot be imported as json"),
        (["my-epp"], "cannot be imported as my-epp"),
        (["acme", "--into", "acme/html"], "inside the package"),
    ],
)
def test_wrong_arguments(cli, arguments, cause):
    for name in ("json", "my-epp", "acme"):
        write(f"{name}/epp-gen.json", "{}")
    result = cli("docs", *arguments)
    assert result.status == 1 and cause in result.err

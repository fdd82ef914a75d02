"""A server's turn: read a domain create, validate it, and write the answer."""

from collections.abc import Iterator

from lxml import etree

from benchmarks.results import Ratio, within
from benchmarks.timing import race
from benchmarks.workspace import SCHEMAS, Workspace

_EXAMPLES = SCHEMAS / "examples" / "domain-1.0"
# The schemas import by namespace alone, so each must come after those that it uses.
_IN_ORDER = ("eppcom-1.0", "epp-1.0", "host-1.0", "domain-1.0")


def measure(workspace: Workspace) -> Iterator[Ratio]:
    epp, schema = workspace.load("ours"), _schema()
    received = (_EXAMPLES / "create-command.xml").read_bytes()
    created = epp.parse((_EXAMPLES / "create-response.xml").read_bytes())[epp.domain.CreData]

    def ours() -> bytes:
        command = epp.parse_command(received)
        name = command[epp.domain.Create].name
        data = epp.domain.CreData(name=name, cr_date=created.cr_date, ex_date=created.ex_date)
        return bytes(epp.serialize(epp.response(data, sv_trid="XYZ-1", cl_trid=command.cl_trid)))

    answer = etree.fromstring(ours())

    def with_lxml() -> bytes:
        """The answer's tree is ready made, and nothing is read from the command's."""
        schema.assertValid(etree.fromstring(received))
        schema.assertValid(answer)
        return etree.tostring(answer)

    taken = race({"ours": ours, "lxml": with_lxml}, 41)
    work = "a server's turn: `parse_command`, `response`, `serialize`"
    yield within(work, "lxml's parse, XSD validation and `tostring`", taken["ours"], taken["lxml"])


def _schema() -> etree.XMLSchema:
    imports = "".join(
        f'<import namespace="urn:ietf:params:xml:ns:{name}"'
        f' schemaLocation="{SCHEMAS.as_uri()}/{name}.xsd"/>'
        for name in _IN_ORDER
    )
    driver = f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'
    return etree.XMLSchema(etree.fromstring(driver))

"""Reading, writing and building frames in one process."""

import logging
from collections.abc import Callable, Iterator
from typing import Any

import xmlschema
from lxml import etree
from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.handlers import LxmlEventHandler
from xsdata.formats.dataclass.serializers import XmlSerializer
from xsdata.formats.dataclass.serializers.writers import LxmlEventWriter

from benchmarks.results import Ratio, Times, faster, within
from benchmarks.timing import race
from benchmarks.workspace import SCHEMAS, Workspace

Step = Callable[[Any], Any]


class Libraries:
    def __init__(self, workspace: Workspace) -> None:
        self.ours = workspace.load("ours")
        self.xsdata = workspace.load("with_xsdata")
        context = XmlContext()
        parser = XmlParser(context=context, handler=LxmlEventHandler)
        self._serializer = XmlSerializer(context=context, writer=LxmlEventWriter)
        logging.getLogger("pyxb").setLevel(logging.ERROR)
        pyxb = workspace.generate_with_pyxb()
        schema = xmlschema.XMLSchema([str(path) for path in sorted(SCHEMAS.glob("*.xsd"))])
        self.readers: dict[str, Step] = {
            "lxml": etree.fromstring,
            "lxml, walked": _walk,
            "epp-gen": self.ours.parse,
            "xsdata": lambda data: parser.from_bytes(data, self.xsdata.Epp),
            "xmlschema": schema.decode,
            "PyXB-X": pyxb.CreateFromDocument,
        }
        self.writers: dict[str, Step] = {
            "lxml": etree.tostring,
            "epp-gen": self.ours.serialize,
            "xsdata": lambda frame: self._serializer.render(frame).encode(),
            "PyXB-X": lambda frame: frame.toxml("utf-8"),
        }

    def build_ours(self) -> object:
        epp = self.ours
        command = epp.domain.create(
            "example.com",
            period=epp.domain.Period(3, unit="y"),
            ns=["ns1.example.com"],
            registrant="jd1234",
            contact=[epp.domain.Contact("sh8013", type="tech")],
            auth_info="fooBAR",
            extensions=[
                epp.orgext.create({"reseller": "reseller1523"}),
                epp.coa.create({"KEY1": "value1"}),
            ],
            cl_trid="ABC-12345",
        )
        return epp.serialize(command)

    def build_with_xsdata(self) -> object:
        x = self.xsdata
        domain, orgext, coa = x.domain_1_0, x.orgext_1_0, x.coa_1_0
        create = domain.Create(
            name="example.com",
            period=domain.PeriodType(value=3, unit=domain.PUnitType.Y),
            ns=domain.NsType(host_obj=["ns1.example.com"]),
            registrant="jd1234",
            contact=[domain.ContactType(value="sh8013", type_value=domain.ContactAttrType.TECH)],
            auth_info=domain.AuthInfoType(pw=x.PwAuthInfoType(value="fooBAR")),
        )
        extensions = [
            orgext.Create(id=[orgext.OrgIdType(value="reseller1523", role="reseller")]),
            coa.Create(attr=[coa.AttrType(key="KEY1", value="value1")]),
        ]
        command = x.CommandType(
            create=x.ReadWriteType(other_element=create),
            extension=x.ExtAnyType(other_element=extensions),
            cl_trid="ABC-12345",
        )
        return self._serializer.render(x.Epp(command=command)).encode()


def _walk(data: bytes) -> None:
    """Asks lxml for what any validating reader must see of each element, and does nothing with it."""
    for node in etree.fromstring(data).iter():
        _ = node.tag, node.text, node.tail, node.items(), len(node)


def measure(workspace: Workspace, times: Times) -> Iterator[Ratio]:
    libraries = Libraries(workspace)
    examples = [path.read_bytes() for path in sorted(SCHEMAS.glob("examples/*/*.xml"))]
    frames = [data for data in examples if not libraries.ours.validate(data, rules=False)]
    label = f"all {len(frames)} valid examples"
    inputs = dict.fromkeys(libraries.readers, frames)
    read = times[f"parse, {label}"] = _race(libraries.readers, inputs)
    yield faster(f"`parse`, {label}", "xsdata", read["epp-gen"], read["xsdata"])
    yield within(f"`parse`, {label}", "bare lxml", read["epp-gen"], read["lxml"])
    objects = {name: [*map(libraries.readers[name], frames)] for name in libraries.writers}
    wrote = times[f"serialize, {label}"] = _race(libraries.writers, objects)
    yield faster(f"`serialize`, {label}", "xsdata", wrote["epp-gen"], wrote["xsdata"])
    builders = {"epp-gen": libraries.build_ours, "xsdata": libraries.build_with_xsdata}
    assert len({repr(libraries.ours.parse(build())) for build in builders.values()}) == 1
    built = race(builders, 41)
    work = "builders and `serialize`, domain create with two extensions"
    yield faster(work, "xsdata", built["epp-gen"], built["xsdata"])


def _race(steps: dict[str, Step], inputs: dict[str, list[Any]]) -> dict[str, float]:
    """The mean seconds a frame. A peer that fails on some frames is timed on the others."""

    def over(step: Step, items: list[Any]) -> Callable[[], None]:
        def work() -> None:
            for item in items:
                step(item)

        return work

    able = {name: [i for i in inputs[name] if _succeeds(steps[name], i)] for name in steps}
    assert able["epp-gen"] == inputs["epp-gen"]
    totals = race({name: over(steps[name], able[name]) for name in steps})
    return {name: total / len(able[name]) for name, total in totals.items()}


def _succeeds(step: Step, item: object) -> bool:
    try:
        step(item)
    except Exception:
        return False
    return True

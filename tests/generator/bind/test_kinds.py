"""Whether a schema with no settings is taken for an object mapping or for an extension."""

from support.packages import write_files
from support.schemas import element, schema

from epp_gen.bind.kinds import kind_of
from epp_gen.load import load
from epp_gen.lower import lower
from epp_gen.settings import Settings

EXTENDS = "<annotation><documentation>A domain name extension.</documentation></annotation>"
CASES = {
    "types": [""],
    "object": [
        "info:name infData:name,roid",
        "create:name delete:name info:name",
        "check:name create:zone delete:name info:all,name",
        "create:name,authInfo",
        "info: infData:balance",
    ],
    "extension": [
        "create:id update:add,rem infData:id",
        "create:domain delete:name info: infData:group",
        "check:name chkData:cd",
        "token:",
        "EXTENDS info: infData:quality",
    ],
}


def test_the_inferred_kind(tmp_path):
    expected = {case: kind for kind, cases in CASES.items() for case in cases}
    files = {}
    for number, case in enumerate(expected):
        body = EXTENDS * ("EXTENDS" in case) + '<complexType name="unused"/>'
        for name, children in (part.split(":") for part in case.split() if ":" in part):
            body += element(name, *filter(None, children.split(",")))
        files[f"{number}.xsd"] = schema(body, "t", f"urn:x:{number}")
    model = lower(load(write_files(tmp_path, files), ()))
    found = [kind_of(model, model.namespaces[f"urn:x:{n}"], Settings()) for n in range(len(files))]
    assert dict(zip(expected, found, strict=True)) == expected

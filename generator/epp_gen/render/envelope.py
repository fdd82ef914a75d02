"""Finds the parts of an EPP envelope, in a schema that a registry may have edited."""

from functools import cached_property

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import NotFound, class_in, find_path
from epp_gen.faults import fail
from epp_gen.model import SimpleType, Wildcard, local_name, qualified

# The fields that the envelope's templates set or read, by the path to their class. `*` is a list.
_FRAMES = {
    "": "command response",
    "command": "extension clTRID",
    "command.extension": "any*",
    "response": "result* msgQ resData extension trID",
    "response.result": "msg code",
    "response.result.msg": "value",
    "response.resData": "any*",
    "response.extension": "any*",
    "response.trID": "clTRID svTRID",
}
_FUNCTIONS = {
    "hello": {"": "hello"},
    "logout": {"command": "logout"},
    "poll": {"command.poll": "op msgID"},
    "login": {
        "command.login": "clID pw newPW options svcs",
        "command.login.options": "version lang",
        "command.login.svcs": "objURI* svcExtension",
        "command.login.svcs.svcExtension": "extURI*",
    },
    "greeting": {
        "greeting": "svID svDate svcMenu dcp",
        "greeting.svcMenu": "version* lang* objURI* svcExtension",
        "greeting.svcMenu.svcExtension": "extURI*",
        "greeting.dcp": "access statement*",
        "greeting.dcp.access": "all",
        "greeting.dcp.statement": "purpose recipient retention",
        "greeting.dcp.statement.purpose": "admin prov",
        "greeting.dcp.statement.recipient": "ours*",
        "greeting.dcp.statement.recipient.ours": "",
        "greeting.dcp.statement.retention": "stated",
    },
}


class EnvelopeShape:
    def __init__(self, package: Package, uri: str) -> None:
        self._package = package
        self.uri = uri
        self.root = package.classes.of_element[qualified(uri, "epp")]
        if misfit := self._misfit(_FRAMES):
            place = package.model.namespaces[uri].place
            cause = f"this envelope is too far from RFC 5730's to carry frames: {misfit}"
            raise fail(place, cause, "Restore that part, or exclude the file.")
        self.command = self.cls("command")
        self.lacking = {
            name: misfit for name, needs in _FUNCTIONS.items() if (misfit := self._misfit(needs))
        }
        """Why each session function that cannot be written cannot."""

    def cls(self, path: str) -> Class:
        """The class of the element at a path below `epp`."""
        if not path:
            return self.root
        found = class_in(self._package.classes, self.field(path))
        if found is None:
            raise NotFound(f"{path} has no type of its own")
        return found

    def field(self, path: str) -> Field:
        return find_path(self._package.classes, self.root, path)[-1]

    def has(self, path: str) -> bool:
        try:
            return bool(self.field(path))
        except NotFound:
            return False

    def _misfit(self, needs: dict[str, str]) -> str | None:
        for path, names in needs.items():
            try:
                layout = self.cls(path).layout
            except NotFound as error:
                return error.cause
            used = []
            for name in names.split():
                field = layout.field(name.rstrip("*"))
                if field is None or field.is_list != name.endswith("*"):
                    return f"{path or 'epp'} lacks the standard {name.rstrip('*')}"
                used.append(field)
            if more := [each for each in layout.fields if each.required and each not in used]:
                return f"{path or 'epp'} also requires {more[0].xml_name}"
        return None

    @cached_property
    def branches(self) -> list[Field]:
        """The fields of a command that say which command it is."""
        others = (self.field("command.extension"), self.field("command.clTRID"))
        fields = self.command.layout.fields
        return [field for field in fields if field.role == "element" and field not in others]

    @cached_property
    def verbs(self) -> dict[str, Class]:
        """The commands that wrap an object's element, with the class that wraps it."""
        found = {}
        for field in self.branches:
            cls = class_in(self._package.classes, field)
            slots = cls.layout.slots if cls and not field.is_list else []
            if cls and len(slots) == 1 and isinstance(slots[0].term, Wildcard):
                required = {each.name for each in cls.layout.fields if each.required}
                if cls.layout.field("any") and required <= {"any", "op"}:
                    found[local_name(field.xml_name)] = cls
        return found

    def op_of(self, verb: str) -> SimpleType | None:
        op = self.verbs[verb].layout.field("@op") if verb in self.verbs else None
        return op.attribute.type if op and op.attribute else None

"""Finds the parts of an EPP envelope, in a schema that a registry may have edited."""

from functools import cached_property

from epp_gen.bind.classes import Class, Classes
from epp_gen.bind.family import Family
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import NotFound, class_in, find_path
from epp_gen.bind.values import literal_values, python_type
from epp_gen.model import (
    ANY_TYPE,
    ComplexType,
    Element,
    Model,
    SimpleType,
    Wildcard,
    local_name,
    namespace_of,
    qualified,
)

# The fields that the envelope's templates set or read, by the path to their class. `*` is a list.
_FRAMES = {
    "": "command response",
    "command": "extension clTRID",
    "command.extension": "any*",
    "response": "result* resData extension trID",
    "response.result": "msg code",
    "response.resData": "any*",
    "response.extension": "any*",
    "response.trID": "clTRID svTRID",
}
_FUNCTIONS = {
    "hello": {"": "hello"},
    "logout": {"command": "logout clTRID"},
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
# What the templates expect some of those fields to hold. An `empty` element is a marker.
_VALUES = {
    **dict.fromkeys(("clTRID", "svTRID", "clID", "pw", "newPW", "svID", "value"), "str"),
    **dict.fromkeys(("lang", "objURI", "extURI"), "str"),
    **dict.fromkeys(("hello", "logout", "all", "admin", "prov", "stated"), "empty"),
    "code": "int",
    "svDate": "datetime",
}
_OPTIONAL = ("extension", "resData", "newPW", "svcExtension", "msgID")


class EnvelopeShape:
    """Raises `NotFound` for an envelope that lacks what commands and responses need."""

    def __init__(self, model: Model, family: Family, classes: Classes, uri: str) -> None:
        self._model = model
        self._family = family
        self._classes = classes
        self.uri = uri
        root = classes.of_element.get(qualified(uri, "epp"))
        if root is None:
            raise NotFound("epp is abstract")
        self.root = root
        if mismatch := self._mismatch(_FRAMES) or self._mismatch_of_message():
            raise NotFound(mismatch)
        self.command = self.cls("command")
        self.lacking = {
            name: mismatch
            for name, needs in _FUNCTIONS.items()
            if (mismatch := self._mismatch(needs))
        }
        """The session functions that cannot be generated, each with the reason."""

    @cached_property
    def has_protocol_extension(self) -> bool:
        """Whether `epp` can hold an extension in place of a command (RFC 5730 §2.7.1)."""
        taken = any(cls.name == "ProtocolExtension" for cls in self._classes.in_module[self.uri])
        if taken or self._mismatch({"": "extension", "extension": "any*"}):
            return False
        return self.cls("extension") is self.cls("command.extension")

    def cls(self, path: str) -> Class:
        """The class of the element at a path below `epp`."""
        if not path:
            return self.root
        found = class_in(self._classes, self.field(path))
        if found is None:
            raise NotFound(f"{path} has no type of its own")
        return found

    def field(self, path: str) -> Field:
        return find_path(self._classes, self.root, path)[-1]

    def has(self, path: str) -> bool:
        try:
            return bool(self.field(path))
        except NotFound:
            return False

    def _mismatch(self, needs: dict[str, str]) -> str | None:
        for path, names in needs.items():
            try:
                layout = self.cls(path).layout
            except NotFound as error:
                return error.cause
            used = []
            for wanted in names.split():
                name = wanted.rstrip("*")
                field = layout.field(name)
                if field is None:
                    return f"{path or 'epp'} lacks the standard {name}"
                if field.is_list != wanted.endswith("*"):
                    return (
                        f"{name} in {path or 'epp'} {'may' if field.is_list else 'cannot'} repeat"
                    )
                if field.required and name in _OPTIONAL:
                    return f"{path or 'epp'} requires {name}"
                if not self._is_standard(self.cls(path), field, name):
                    return f"{name} in {path or 'epp'} does not have the standard type"
                used.append(field)
            if more := [each for each in layout.fields if each.required and each not in used]:
                return f"{path or 'epp'} also requires {more[0].xml_name}"
        return None

    def _mismatch_of_message(self) -> str | None:
        """A result's message is text, with or without attributes."""
        field = self.field("response.result.msg")
        if class_in(self._classes, field):
            return self._mismatch({"response.result.msg": "value"})
        is_text = self._is_standard(self.cls("response.result"), field, "value")
        return None if is_text else "msg in response.result is not text"

    def _is_standard(self, owner: Class, field: Field, name: str) -> bool:
        held: ComplexType | SimpleType | None = owner.text
        if field.attribute:
            held = field.attribute.type
        elif field.slots and isinstance(term := field.slots[0].term, Element):
            if not self._is_plain(term):
                return False
            held = self._model.types[term.type]
        if name not in _VALUES:
            return True
        if _VALUES[name] == "empty":
            if not isinstance(held, ComplexType) or field.required:
                return False
            return held.name == ANY_TYPE or not self._classes.layouts[held.name].fields
        if not isinstance(held, SimpleType) or python_type(held) != _VALUES[name]:
            return False
        return name == "code" or not literal_values(held)

    def _is_plain(self, element: Element) -> bool:
        """Whether its field holds what its type reads as, and nothing else."""
        if element.nillable or namespace_of(element.name) != self.uri:
            return False
        if not self._family.is_dispatched(element):
            return True
        is_alone = self._family.substitutes(element) == [element]
        return is_alone and self._classes.of_element[element.name].holds_type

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
            cls = class_in(self._classes, field)
            term = field.slots[0].term
            is_plain = isinstance(term, Element) and self._is_plain(term) and not field.is_list
            slots = cls.layout.slots if cls and is_plain else []
            if cls and len(slots) == 1 and isinstance(slots[0].term, Wildcard):
                required = {each.name for each in cls.layout.fields if each.required}
                if cls.layout.field("any") and required <= {"any", "op"}:
                    found[local_name(field.xml_name)] = cls
        return found

    def skips_content(self, verb: str) -> bool:
        """Whether the schema leaves the object's element unchecked in this command."""
        term = self.verbs[verb].layout.slots[0].term
        return isinstance(term, Wildcard) and term.process == "skip"

    def op_of(self, verb: str) -> SimpleType | None:
        op = self.verbs[verb].layout.field("@op") if verb in self.verbs else None
        return op.attribute.type if op and op.attribute else None

"""What the envelope's templates are given."""

from dataclasses import dataclass

from epp_gen.bind.classes import Class
from epp_gen.bind.envelope import EnvelopeShape
from epp_gen.bind.names import snake
from epp_gen.bind.values import literal_values
from epp_gen.model import Element, SimpleType
from epp_gen.render.source.spelling import Spelling, union
from epp_gen.render.source.text import call, literal

# The classes that get methods from a template of that name, and their base in the runtime.
_ROLES = {
    "": ("epp", "protocol.parsing", "Envelope"),
    "command": ("command", "protocol.frames", "BaseCommand"),
    "response": ("response", "protocol.frames", "BaseResponse"),
    "greeting": ("greeting", "protocol.frames", "BaseGreeting"),
}


@dataclass(frozen=True)
class Wrapping:
    verb: str
    field: str
    expression: str
    """Wraps `element`, with `op` if the verb takes one."""
    takes_op: bool
    content: str
    """Unwraps `self.<field>`."""
    is_restricted: bool


class EnvelopeView:
    def __init__(self, spelling: Spelling, shape: EnvelopeShape) -> None:
        self._spelling = spelling
        self._shape = shape
        self.has = shape.has
        self.lacking = shape.lacking
        self.has_protocol_extension = shape.has_protocol_extension
        self.branches = {field.xml_name: field.name for field in shape.branches}
        self.wrappings = [self._wrapping(verb, cls) for verb, cls in shape.verbs.items()]
        self.plain_branches = [
            f"self.{name}"
            for verb, name in self.branches.items()
            if verb not in (*shape.verbs, "logout")
        ]
        self.branches_with_op = [
            f"self.{name}"
            for verb, name in self.branches.items()
            if shape.has(f"command.{verb}.@op")
        ]
        ops = filter(None, map(shape.op_of, shape.verbs))
        self.op_type = union(*(each for op in ops for each in spelling.simple(op))) or "str"

    def is_restricted(self, path: str) -> bool:
        """Whether `xsi:type` can put a class with other fields there."""
        owner = self._shape.cls(path.rpartition(".")[0])
        return len(self._spelling.one_of(owner, self._shape.field(path))) > 1

    def cls(self, path: str) -> str:
        return self._spelling.cls(self._shape.cls(path))

    def type(self, path: str) -> str:
        """The annotation of one value at a path."""
        owner = self._shape.cls(path.rpartition(".")[0])
        return union(*self._spelling.one_of(owner, self._shape.field(path)))

    def requires(self, path: str) -> bool:
        return self._shape.field(path).required

    def given(self, path: str, variable: str, plain: str) -> str:
        """A variable of type `plain` as the value of a field, which the writer will check."""
        owner = self._shape.cls(path.rpartition(".")[0])
        wanted = self._spelling.annotation(owner, self._shape.field(path))
        return variable if wanted == plain else call("cast", literal(wanted), variable)

    def new_command(self, **fields: str) -> str:
        """The expression for a command that does not have its transaction id yet."""
        cl_trid = '""' if self.requires("command.clTRID") else None
        return call(self.cls("command"), **fields, cl_trid=cl_trid)

    def version(self, path: str) -> object:
        """The first protocol version that the schema lists."""
        term = self._shape.field(path).slots[0].term
        declared = (
            self._spelling.package.model.types[term.type] if isinstance(term, Element) else None
        )
        listed = literal_values(declared) if isinstance(declared, SimpleType) else []
        return listed[0] if listed else "1.0"

    def role_of(self, cls: Class) -> tuple[str, str | None] | None:
        """The template with the class's methods, and the base class that they need."""
        for path, (template, module, base) in _ROLES.items():
            if (not path or self.has(path)) and self._shape.cls(path) is cls:
                return template, self._spelling.runtime(module, base)
        if "login" not in self.lacking and self._shape.cls("command.login") is cls:
            return "login_services", None
        return None

    def _wrapping(self, verb: str, cls: Class) -> Wrapping:
        wildcard = cls.layout.field("any")
        assert wildcard
        takes_op = self._shape.op_of(verb) is not None
        expression = call(
            self._spelling.cls(cls),
            any="[element]" if wildcard.is_list else "element",
            op="op" if takes_op else None,
        )
        field = self.branches.get(verb, snake(verb))
        content = f"self.{field}.any" + "[0]" * wildcard.is_list
        is_restricted = self.is_restricted(f"command.{verb}")
        return Wrapping(verb, field, expression, takes_op, content, is_restricted)

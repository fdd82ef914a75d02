"""The plainest Python expression for a binding.

Each spelling is tried on the package's own constructors and builders, and kept only if it gives an
equal value. No source is evaluated, and a frame's text only ever becomes a literal.
"""

import inspect
import re
from base64 import b64encode
from collections.abc import Callable, Collection, Mapping
from dataclasses import fields
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from types import ModuleType
from typing import Any, NamedTuple

from epp_gen.bind.names import ANNOTATION_BUILT_INS, snake
from epp_gen.model import local_name
from epp_gen.render.source.text import call
from epp_gen.show.documents import mask_quoted, runtime

STANDARD_NAMES = {
    **dict.fromkeys(("UTC", "date", "datetime", "time", "timedelta", "timezone"), "datetime"),
    "Decimal": "decimal",
}
"""What an expression may use besides the package, with the module to import it from."""


class Code(NamedTuple):
    source: str
    value: Any
    """What the source evaluates to, if no secret is masked in it."""
    is_call: bool = False
    """Whether it is, or has an item that is, a call of the package's."""


Forms = list[Code]
"""The spellings of one value, the plainest first. The last needs no conversion."""


class NoExpression(Exception):
    """Constructors cannot make this value."""


class Expressions:
    def __init__(self, package: ModuleType, *, masked: bool) -> None:
        self.package = package
        self._masked = masked
        self._plain = runtime(package, "schema.plain")
        self._values = runtime(package, "values")
        self._is_secret = runtime(package, "base.namespaces").is_secret
        self.mask: str = runtime(package, "document.redaction").MASK
        self.notes: dict[str, None] = {}
        """What the reader should know about the values that were met."""

    def forms(self, value: Any, *, secret: bool = False) -> Forms:
        if self._values.note_of(value) is not None:
            raise NoExpression  # A simple value with an xsi:type.
        if isinstance(value, self.package.RawElement):
            xml = self.mask if secret else self.package.redact(value.xml)
            source = repr(xml if self._masked else value.xml)
            return [Code(call("epp.RawElement", source), type(value)(value.xml), is_call=True)]
        if isinstance(value, self.package.Binding):
            return self._binding(value, secret=secret)
        if isinstance(value, list):
            return self._list(value, secret=secret)
        if isinstance(value, dict):
            items = {key: self.forms(item, secret=secret)[-1] for key, item in value.items()}
            return [_dict(items)]
        if note := _note(value, self._values.spelling(value) or ""):
            self.notes[note] = None
        value = self._values.plain(value)
        if self._masked and secret and value not in (None, "") and not isinstance(value, bool):
            return [Code(repr(self.mask.encode() if type(value) is bytes else self.mask), value)]
        if isinstance(value, str):
            shown = mask_quoted(self.package, value) if self._masked else str(value)
            return [Code(repr(shown), str(value))]
        if isinstance(value, bytes):
            spellings = (value.hex().upper(), b64encode(value).decode(), value)
            return [Code(repr(each), each) for each in spellings]
        return [Code(_scalar(value), value)]

    def field_forms(self, binding: Any, *, secret: bool = False) -> dict[str, Forms]:
        tag = getattr(binding, "_tag", None) or getattr(binding, "tag", None)
        secret = secret or (isinstance(binding, self.package.Element) and self._is_secret(tag))
        forms = {}
        for each in fields(binding):
            is_tag = each.name == "tag" and type(binding) is self.package.Tagged
            is_public = is_tag or each.name == "roid"
            hidden = (secret or not each.repr) and not is_public
            value = getattr(binding, each.name)
            forms[each.name] = self.forms(value, secret=hidden)
            match each.name, value:
                case "content", [str() as text]:  # Mixed content that is only text needs no list.
                    forms[each.name][:0] = self.forms(text, secret=hidden)
        return forms

    def _binding(self, value: Any, *, secret: bool) -> Forms:
        cls, inner = type(value), self.field_forms(value, secret=secret)
        plain = [
            code
            for form in cls._plain
            if isinstance(form, self._plain.Plain)
            for code in inner[form.field]
            if code.value is not None
            and self._gives(value, self._plain.as_binding, code.value, cls)
        ]
        whole = self.built(value, value, inner) or self.called(cls, value, inner)
        if whole is None:
            raise NoExpression
        return [*plain, whole]

    def _list(self, items: list[Any], *, secret: bool) -> Forms:
        each = [self.forms(item, secret=secret) for item in items]
        depths = range(max(map(len, each), default=1))
        found = [_list([forms[min(depth, len(forms) - 1)] for forms in each]) for depth in depths]
        if found[0].is_call and (pairs := self._pairs(items, secret=secret)):
            found.insert(0, pairs)
        return found

    def _pairs(self, items: list[Any], *, secret: bool) -> Code | None:
        """The dict that may stand for the list."""
        forms = getattr(items[0], "_plain", ())
        pair = next((form for form in forms if isinstance(form, self._plain.Pair)), None)
        if pair is None or secret or len(set(map(type, items))) > 1:
            return None
        groups: dict[Any, list[Code]] = {}
        for item in items:
            inner = self.field_forms(item)
            key = inner[pair.key][-1]
            if not isinstance(key.value, str) or key.source != repr(key.value):
                return None
            if getattr(item, pair.value) is None:  # It would work, but type checkers refuse it.
                return None
            groups.setdefault(key.value, []).append(inner[pair.value][0])
        return _dict(
            {key: _list(codes) if codes[1:] else codes[0] for key, codes in groups.items()}
        )

    def built(
        self, element: Any, target: Any, inner: Mapping[str, Forms], **more: Forms
    ) -> Code | None:
        """A call of the element's builder that gives `target`, if there is one."""
        name = snake(local_name(getattr(element, "_tag", "")), ANNOTATION_BUILT_INS)
        builder = getattr(inspect.getmodule(type(element)), name, None)
        if not (isinstance(element, self.package.Element) and inspect.isfunction(builder)):
            return None
        taken = inspect.signature(builder).parameters
        own = {
            key + "_" * (f"{key}_" in taken and f"{key}_" not in inner): inner[key] for key in inner
        }
        return self.called(builder, target, own | more)

    def called(
        self,
        function: Callable[..., Any],
        target: Any,
        arguments: Mapping[str, Forms],
        keep: Collection[str] = (),
    ) -> Code | None:
        """The plainest call that gives `target`. It leaves out no argument that is in `keep`."""
        parameters = inspect.signature(function).parameters
        chosen = {name: arguments[name][-1] for name in parameters if name in arguments}

        def works(trial: Mapping[str, Code]) -> bool:
            return self._gives(target, function, **{key: trial[key].value for key in trial})

        if not works(chosen):
            broken = sorted({each.rule for each in self.package.validate(target) if each.rule})
            if not (broken and "skip_rules" in parameters):
                return None
            chosen["skip_rules"] = Code(repr(broken), broken)
            if not works(chosen):
                return None
        for name in [name for name in chosen if name in arguments]:
            rest = {key: code for key, code in chosen.items() if key != name}
            if name not in keep and works(rest):
                chosen = rest
            else:
                chosen[name] = next(
                    code for code in arguments[name] if works(chosen | {name: code})
                )
        # Not `target`: its values remember their spelling, so a builder may take only those.
        made = function(**{name: code.value for name, code in chosen.items()})
        positional = []
        for name, each in parameters.items():
            is_natural = each.default is each.empty or name in ("value", "content", "data")
            if not (name in chosen and each.kind is each.POSITIONAL_OR_KEYWORD and is_natural):
                break
            positional.append(chosen.pop(name).source)
        keywords = (f"{name}={code.source}" for name, code in chosen.items())
        return Code(call(self._name(function), *positional, *keywords), made, is_call=True)

    def _gives(
        self, target: Any, function: Callable[..., Any], /, *args: Any, **kwargs: Any
    ) -> bool:
        try:
            return bool(function(*args, **kwargs) == target)
        except (self.package.InvalidFrame, TypeError, ValueError):
            return False

    def _name(self, function: Any) -> str:
        name = function.__name__
        if getattr(self.package, name, None) is function:
            return f"epp.{name}"
        module = function.__module__.rpartition(".")[2]
        is_taken = module in (*STANDARD_NAMES, "epp", "frame")
        return f"{'epp.' * is_taken}{module}.{name}"


def _list(items: list[Code]) -> Code:
    source = f"[{', '.join(item.source for item in items)}]"
    return Code(source, [item.value for item in items], any(item.is_call for item in items))


def _dict(items: Mapping[str, Code]) -> Code:
    source = ", ".join(f"{key!r}: {item.source}" for key, item in items.items())
    return Code(f"{{{source}}}", {key: item.value for key, item in items.items()})


def _note(value: object, spelling: str) -> str | None:
    """For a value that Python's own type cannot give back as it was written."""
    if isinstance(value, datetime) and value.tzinfo is None:
        return "A time has no zone. To serialize it, give it a tzinfo."
    if isinstance(value, datetime | time) and re.search(r"\.\d{6}0*[1-9]", spelling):
        return "A time is cut to microseconds."
    if isinstance(value, date) and re.fullmatch(r"[\d-]+[+-]\d\d:\d\d", spelling.strip()):
        return "The time zone of a date is left out."
    if isinstance(value, int) and re.match(r"\s*0\d", spelling):
        return "The leading zeros of a number are left out."
    return None


def _scalar(value: object) -> str:
    if isinstance(value, datetime | time):
        day = [value.year, value.month, value.day] if isinstance(value, datetime) else []
        clock = [value.hour, value.minute, value.second, value.microsecond]
        while len(clock) > 2 and not clock[-1]:
            clock.pop()
        numbers = map(str, day + clock)
        return call("datetime" if day else "time", *numbers, tzinfo=_zone(value.utcoffset()))
    if isinstance(value, date):
        return f"date({value.year}, {value.month}, {value.day})"
    if isinstance(value, Decimal):
        return f"Decimal('{value:f}')"
    if isinstance(value, float):
        return repr(value) if value - value == 0 else f"float('{value}')"
    if value is None or isinstance(value, int):
        return repr(value)
    raise NoExpression


def _zone(offset: timedelta | None) -> str | None:
    if not offset:
        return None if offset is None else "UTC"
    minutes = offset // timedelta(minutes=1)
    amount = f"minutes={minutes}" if minutes % 60 else f"hours={minutes // 60}"
    return f"timezone(timedelta({amount}))"

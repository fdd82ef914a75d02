"""Sends files in one session, for `epp-gen send`."""

from collections.abc import Callable, Mapping, Sequence
from types import ModuleType
from typing import Any

from epp_gen.faults import Fault, Faults, Place, fail
from epp_gen.show.documents import indented, text_of
from epp_gen.show.packages import namespaces_in
from epp_gen.validate.frame_files import read_input, unreadable

Frames = Sequence[tuple[str, bytes]]
"""Each file's name and content."""

_COMMAND = Place("epp-gen send")
_W3C = "http://www.w3.org/"


def read_frames(names: Sequence[str]) -> Frames:
    """All are read first, so that a mistyped name does not leave a job half done."""
    frames, faults = [], []
    for name in names:
        try:
            file, data = read_input(name)
        except OSError as error:
            faults.append(unreadable(name, error))
            continue
        if not data.strip():
            faults.append(Fault(Place(file), "this is empty"))
        frames.append((file, data))
    if faults:
        raise Faults(faults)
    return frames


def send_frames(
    package: ModuleType, frames: Frames, options: Mapping[str, Any], show: Callable[[str], None]
) -> None:
    """Shows each answer, with its secrets masked. Raises `Faults` at the first failure."""
    if not hasattr(package, "Client"):
        raise fail(_COMMAND, "these schemas have no login, so their package has no client")
    exchanges: list[Any] = []
    try:
        options = {**options, **_services(package, frames, options)}
        with package.Client(**options, on_exchange=exchanges.append) as client:
            for sent, (file, data) in enumerate(frames, 1):
                exchanges.clear()
                failure = _send(package, client, data)
                for exchange in exchanges:
                    if exchange.received:
                        show(_readable(package, exchange.received))
                if failure:
                    rest = ", ".join(name for name, _ in frames[sent:])
                    raise fail(Place(file), failure, rest and f"Not sent: {rest}.")
    except package.CommandFailed as error:
        raise fail(_COMMAND, f"the server refused the session: {_printable(error)}") from None
    except package.EppError as error:
        raise fail(_COMMAND, _printable(error)) from None


def _services(package: ModuleType, frames: Frames, options: Mapping[str, Any]) -> dict[str, Any]:
    """Adds to the login what the files use and the server offers, even if it has no schema."""
    used = namespaces_in(data for _, data in frames)
    unknown = {uri for uri in used - {"", *package._index.NAMESPACES} if not uri.startswith(_W3C)}
    if not unknown or (options["obj_uri"] and options["ext_uri"]):
        return {}
    client = package.Client(**options)  # Its services are fixed before it sees a greeting.
    try:
        greeting = client.connect()
    finally:
        client.close()
    wanted = {*package.OBJECT_URIS, *package.EXTENSION_URIS, *unknown} - {*options["exclude_uri"]}
    offered = {"obj_uri": greeting.obj_uris, "ext_uri": greeting.ext_uris}
    return {key: options[key] or [u for u in offered[key] if u in wanted] for key in offered}


def _send(package: ModuleType, client: Any, data: bytes) -> str | None:
    """Why it failed, if it did."""
    try:
        if _is_hello(package, data):
            client.hello()
        elif not (reply := client.send_xml(data)).ok:
            codes = ", ".join(str(result.code) for result in reply.results)
            return f"the server answered {codes}"
    except package.EppError as error:
        return _printable(error)
    return None


def _is_hello(package: ModuleType, data: bytes) -> bool:
    try:
        return getattr(package.parse(data, strict=False), "verb", None) == "hello"
    except package.InvalidFrame:
        return False


def _readable(package: ModuleType, answer: str) -> str:
    try:
        return indented(text_of(package, answer))
    except package.InvalidFrame:
        return _printable(answer)


def _printable(text: object) -> str:
    """A server's text must not control the terminal."""
    return "".join(c if c.isprintable() or c in "\t\n" else ascii(c)[1:-1] for c in str(text))

"""What may be shown of an exchange, in logs, in errors and to `on_exchange`."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..base.errors import InvalidFrame
from ..base.limits import OWN_XML
from ..base.namespaces import is_secret
from ..base.package import PACKAGE, make_public
from ..document import open_document
from ..document.redaction import MASK, redact

_ENTITIES = {"&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos"}


@dataclass(frozen=True, slots=True, kw_only=True)
class Exchange:
    """A frame that was sent, and its answer. It holds no secret."""

    verb: str
    """Such as `create`, `login` or `hello`; `greeting` for a connection's first frame."""
    cl_trid: str | None
    sv_trid: str | None
    code: int | None
    """The result code; `None` for a greeting, and if no answer was read."""
    seconds: float
    sent: str
    received: str
    """Empty if nothing came."""
    error: str | None
    """Why no answer was read."""


def shown(frame: bytes) -> str:
    # Without its NULs, the ASCII in a UTF-16 frame can be read, and searched for secrets.
    return redact(frame).decode(errors="backslashreplace").replace("\0", "")


def mask_quoted(text: str, command: bytes, passwords: Iterable[str]) -> str:
    """Masks the passwords and the command's secrets wherever they are in `text`, escaped or not.

    Some servers quote a password that they refuse, in free text that `redact` cannot know.
    """
    secrets = {secret.strip() for secret in (*passwords, *_secrets_in(command))}
    secrets |= {" ".join(secret.split()) for secret in secrets}  # As a server reads a token.
    longest_first = sorted(filter(None, secrets), key=len, reverse=True)
    pattern = "|".join("".join(map(_spellings, secret)) for secret in longest_first)
    return re.sub(pattern, MASK, text) if pattern else text


def _secrets_in(command: bytes) -> Iterator[str]:
    try:
        for node in open_document(command, OWN_XML)[0].iter():
            if is_secret(str(node.tag)):
                yield from map(str, node.itertext())
    except InvalidFrame:  # `send_xml` sends anything. Secret is the text that `redact` removes.
        text = command.decode(errors="backslashreplace").replace("\0", "")
        before, after = (set(re.split("[<>\r\n]", each)) for each in (text, shown(command)))
        yield from map(html.unescape, before - after)


def _spellings(character: str) -> str:
    # A server that quotes the XML as text escapes each "&" once more.
    named = f"{_ENTITIES[character]}|" if character in _ENTITIES else ""
    numbered = f"#0*{ord(character)}|#x0*(?i:{ord(character):x})"
    return f"(?:&(?:amp;)?(?:{named}{numbered});|{re.escape(character)})"


make_public(Exchange, module=f"{PACKAGE}.client")

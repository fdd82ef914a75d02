"""Some servers quote a password that they refuse, in free text that `redact` cannot know."""

from __future__ import annotations

import re

from ..base.limits import OWN_XML
from ..base.namespaces import is_secret
from ..document import open_document
from ..document.redaction import MASK

_ENTITIES = {"&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos"}


def mask_quoted(text: str, command: bytes) -> str:
    """Masks each secret of a serialized command wherever it stands in `text`, escaped or not."""
    secrets = {
        piece.strip()
        for node in open_document(command, OWN_XML)[0].iter()
        if is_secret(str(node.tag))
        for piece in map(str, node.itertext())
    }
    longest_first = sorted(filter(None, secrets), key=len, reverse=True)
    pattern = "|".join("".join(map(_spellings, secret)) for secret in longest_first)
    return re.sub(pattern, MASK, text) if pattern else text


def _spellings(character: str) -> str:
    named = f"&{_ENTITIES[character]};|" if character in _ENTITIES else ""
    numbered = f"&#0*{ord(character)};|&#x0*(?i:{ord(character):x});"
    return f"(?:{named}{numbered}|{re.escape(character)})"

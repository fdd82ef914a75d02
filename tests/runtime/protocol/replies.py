"""Made-up frames with the faults that registries' replies have."""

from pathlib import Path

import epp_bindings as epp

FRAMES = {path.stem: path.read_bytes() for path in (Path(__file__).parent / "frames").iterdir()}


def changed(name, old, new):
    assert old in FRAMES[name]
    return FRAMES[name].replace(old, new, 1)


def reply_of(name, **options):
    return epp.parse_response(FRAMES[name], **options)

"""Compares the packages that two folders of schemas would give, for `epp-gen diff`."""

from epp_gen.diff.changes import Change
from epp_gen.diff.modules import compare

__all__ = ["Change", "compare"]

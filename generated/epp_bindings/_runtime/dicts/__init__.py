"""Frames as JSON-ready dicts.

A dict spells out the frame's XML, with its order and namespace declarations, and names nothing in
Python. Turning it back into XML takes no schema, so a stored one outlives any rebuild.
"""

from .dumping import to_dict
from .loading import from_dict

__all__ = ["from_dict", "to_dict"]

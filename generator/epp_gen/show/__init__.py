"""Prints a frame as XML, JSON or Python, for `epp-gen show` and `epp-gen send`."""

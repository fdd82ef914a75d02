"""Measures epp-gen and its peers side by side. Run it with `nox -s bench`."""

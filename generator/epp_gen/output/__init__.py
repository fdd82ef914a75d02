"""Puts a build on disk safely, and tells when that is not needed. See `package.py`."""

"""Support for your own tests, which need no registry."""

__all__: list[str] = []

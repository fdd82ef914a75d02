"""The name under which the generated package was imported."""

PACKAGE = __name__.rsplit(".", 3)[0]


def make_public(*classes: type, module: str = PACKAGE) -> None:
    """Gives classes their public path, so that pickles and tracebacks name no private module."""
    for cls in classes:
        cls.__module__ = module

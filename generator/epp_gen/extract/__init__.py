"""Takes schemas and examples out of a specification. `run.extract` is the entry point."""

from support.running import cli

__all__ = ["cli"]

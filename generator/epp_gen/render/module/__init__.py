"""Views of a namespace's public module: its builders, its classes and their docstrings."""

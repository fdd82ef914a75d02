"""The checks that a rule can name.

Each returns `None`, or a short clause that says what it found. A value that breaks a facet of its
type still reaches them, so they rely on its Python type and on nothing more.
"""

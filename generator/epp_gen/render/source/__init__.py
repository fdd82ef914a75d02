"""Python source text: literals, type expressions and imports."""

"""From lxml trees to bindings, and from bindings to text."""

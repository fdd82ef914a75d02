"""The checks that a rule can name."""

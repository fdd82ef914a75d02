"""Support for users' tests. Nothing else in the package imports it."""

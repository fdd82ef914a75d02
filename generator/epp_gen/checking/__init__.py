"""Runs a generated package on frames, for `verify` and `validate`."""

"""Validates frames from files with a generated package, for `epp-gen validate`."""

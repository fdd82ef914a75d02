"""Checks that examples survive a round trip through a package, for `epp-gen verify`."""

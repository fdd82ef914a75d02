"""Checks of TTLs."""

from __future__ import annotations


def ordered_limits(lowest: int | None, default: int | None, highest: int | None) -> str | None:
    """Those of a server's limits and default that are given are in order."""
    if lowest is not None and highest is not None and lowest >= highest:
        return f"the min {lowest} is not below the max {highest}"
    if default is not None and lowest is not None and default < lowest:
        return f"the default {default} is below the min {lowest}"
    if default is not None and highest is not None and default > highest:
        return f"the default {default} is above the max {highest}"
    return None

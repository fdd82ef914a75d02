"""Checks of fees."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

from .._runtime.protocol.checks._inspection import quoted


def subphase_has_phase(subphase: object, phase: object) -> str | None:
    """A subphase means nothing without its phase."""
    if subphase is not None and phase is None:
        return f"the subphase {quoted(subphase)} has no phase"
    return None


def below_zero(amount: Decimal) -> str | None:
    """The schema allows a credit of zero."""
    return "the amount is zero" if amount == 0 else None


def refundable_in_grace(grace_period: object, refundable: object) -> str | None:
    """A fee with a grace period says that it is refundable."""
    if grace_period is not None and not refundable:
        return "there is a grace-period, and refundable is not true"
    return None


def priced_period(command: object, period: object, reason: object) -> str | None:
    """A price has its period. A command with a reason has no price."""
    if command != "restore" and period is None and reason is None:
        return f"{quoted(command)} has no period"
    return None


def reason_if_unpriced(
    avail: object, reason: object, command_reasons: Sequence[object]
) -> str | None:
    """An object whose prices are not all given has a reason, and no other's command has one."""
    if avail:
        return "avail is true, and a command has a reason" if command_reasons else None
    return "avail is false, and there is no reason" if not (reason or command_reasons) else None

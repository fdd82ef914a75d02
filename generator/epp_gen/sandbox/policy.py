"""The choices that the specifications leave to a registry."""

from calendar import monthrange
from datetime import datetime, timedelta

from .bindings import EppError, domain

ACCOUNTS = {"ClientX": "sandbox-x", "ClientY": "sandbox-y", "ClientZ": "sandbox-z"}
LOGIN_ATTEMPTS = 3

ZONES = ("com", "example", "net", "ngo", "ong", "org", "test", "tld")
PAIRED_ZONES = ("ngo", "ong")
# A few simplified Chinese characters, and under each its traditional form.
SIMPLIFIED = "实国网华东电书门马龙"
TRADITIONAL = "實國網華東電書門馬龍"

ORGANIZATIONS = frozenset({"reseller1523", "proxy2935"})
"""Those in the orgext examples. Any client may link to them, as well as to its own resellers."""

MAX_YEARS = 10
TRANSFER_WAIT = timedelta(days=5)
"""How long a sponsor has to answer a transfer request, before the server approves it."""


def expiry(start: datetime, period: domain.Period | None, now: datetime) -> datetime:
    """The end of a period, which by default is a year."""
    period = period or domain.Period(1, unit="y")
    end = add_months(start, period.value * (12 if period.unit == "y" else 1))
    if end > add_months(now, MAX_YEARS * 12):
        raise EppError(2306, f"a registration may end at most {MAX_YEARS} years from now")
    return end


def add_months(moment: datetime, months: int) -> datetime:
    year, month_index = divmod(moment.year * 12 + moment.month - 1 + months, 12)
    last_day = monthrange(year, month_index + 1)[1]
    return moment.replace(year=year, month=month_index + 1, day=min(moment.day, last_day))

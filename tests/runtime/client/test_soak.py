"""A short run of the soak test, which checks its own promises."""

import json
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_pools_survive_a_server_that_fails_in_every_way():
    command = [sys.executable, Path(__file__).with_name("soak.py"), "--commands", "1200"]
    printed = subprocess.check_output(command, text=True, timeout=300)
    reports = [json.loads(line) for line in printed.splitlines()]
    assert [report["pool"] for report in reports] == ["Pool", "AsyncPool"]
    for report in reports:
        assert report["outcomes"]["created"] > 1000
        assert report["outcomes"]["OutcomeUnknown"] > 0
        assert {"drop", "stall", "restart", "forget"} <= set(report["server"])

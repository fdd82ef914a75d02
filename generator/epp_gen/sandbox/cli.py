"""Runs the sandbox in a terminal."""

import logging
import signal
import sys
import time
from contextlib import suppress
from pathlib import Path

from .policy import ACCOUNTS
from .server import Sandbox


def serve(*, port: int, strict: bool, frames: bool, write_ca: Path | None = None) -> int:
    """Serves until Ctrl-C or SIGTERM, and returns the exit status."""
    level = logging.DEBUG if frames else logging.INFO
    logging.basicConfig(level=level, format="%(asctime)s %(message)s")
    try:
        sandbox = Sandbox(port, strict=strict, write_ca=write_ca)
    except (OSError, OverflowError) as error:
        hint = "Choose another with --port."
        print(f"cannot listen on port {port}: {error}. {hint}", file=sys.stderr)
        return 1

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), sandbox:
        print(banner(sandbox), flush=True)
        while True:
            time.sleep(1)
    return 0


def banner(sandbox: Sandbox) -> str:
    arguments = ", ".join(f"{name}={value!r}" for name, value in sandbox.client_options().items())
    lines = [
        "SANDBOX registry: for trying things out. Nothing is kept.",
        f"  address  {sandbox.host}:{sandbox.port}",
        f"  CA file  {sandbox.ca_file}",
        *(f"  account  {cl_id} {password}" for cl_id, password in ACCOUNTS.items()),
        "Connect from Python, where epp is your generated package:",
        f"  epp.Client({arguments})",
        "Press Ctrl-C to stop.",
    ]
    return "\n".join(lines)

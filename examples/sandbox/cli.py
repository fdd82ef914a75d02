"""The command line."""

import argparse
import logging
import signal
import sys
import time
from contextlib import suppress

from .policy import ACCOUNTS
from .server import Sandbox

DEFAULT_PORT = 7700


def main() -> None:
    parser = argparse.ArgumentParser(description="A sandbox EPP registry on 127.0.0.1.")
    parser.add_argument(
        "--port", type=int, default=DEFAULT_PORT, help="0 picks a free one (default: %(default)s)"
    )
    parser.add_argument("--frames", action="store_true", help="log each frame, secrets masked")
    options = parser.parse_args()
    level = logging.DEBUG if options.frames else logging.INFO
    logging.basicConfig(level=level, format="%(asctime)s %(message)s")

    try:
        sandbox = Sandbox(options.port)
    except (OSError, OverflowError) as error:
        sys.exit(f"cannot listen on port {options.port}: {error}. Choose another with --port.")

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), sandbox:
        print("SANDBOX registry: for trying things out. Nothing is kept.")
        print(f"  address  {sandbox.host}:{sandbox.port}")
        print(f"  CA file  {sandbox.ca_file}")
        for cl_id, password in ACCOUNTS.items():
            print(f"  account  {cl_id} {password}")
        print("Press Ctrl-C to stop.", flush=True)
        while True:
            time.sleep(1)

"""Starts the sandbox registry on `generated/epp_bindings`, without epp-gen installed."""

import argparse
import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "generated"))

    from sandbox import serve

    parser = argparse.ArgumentParser(description="A sandbox EPP registry on 127.0.0.1.")
    parser.add_argument("--port", type=int, default=7700, help="0 picks a free port")
    parser.add_argument("--frames", action="store_true", help="log each frame, secrets masked")
    parser.add_argument("--strict", action="store_true", help="reject unknown contacts and hosts")
    sys.exit(serve(**vars(parser.parse_args())))

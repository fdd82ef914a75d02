"""Starts the sandbox registry from a checkout: `python examples/run_sandbox.py`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    # A real project vendors the generated package, and has no need of this line.
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "generated"))

    from sandbox.cli import main

    main()

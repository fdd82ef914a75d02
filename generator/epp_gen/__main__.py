"""The entry point of `epp-gen` and of `python -m epp_gen`."""

import sys

_INTERRUPTED = 130


def main() -> None:
    try:
        # Imported here, so that Ctrl-C during the imports ends as quietly as it does later.
        from epp_gen import cli

        cli.main()
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)


if __name__ == "__main__":
    main()

"""`python -m epp_gen`."""

from epp_gen.cli import main

if __name__ == "__main__":
    main()

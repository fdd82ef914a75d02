"""How large a schema set may be. Each limit is far above what registries publish."""

MAX_FILES = 2_000
"""Schema files in a folder, subfolders included."""

MAX_FILE_BYTES = 4 * 1024 * 1024
"""The size of one file."""

MAX_ELEMENTS = 50_000
"""XML elements in one file. The compiler puts each on a line, and libxml2 counts to 65,535."""

MAX_NESTING = 64
"""XML elements inside one another in a file."""

MAX_INCLUDE_DEPTH = 32
"""Files in a chain of includes and redefines."""

MAX_CHAIN = 64
"""Types, groups, sequences, choices and substitution heads that are built on one another."""

MAX_EXPANSION = 500
"""Parts of one type or group, once its groups, base types and union members are expanded.

libxml2 takes cubic time over a sequence of optional elements.
"""

MAX_TOTAL_EXPANSION = 500_000
"""The same parts, summed over the set."""

"""Does what one page says, in the working directory: `python -m docs.follow PAGE [--commands]`.

The `python` blocks run in order, in one namespace. One whose title is "sketch" is only compiled.
With `--commands`, a block whose title is a path is saved there, and each `$` line of a `console`
block is run and must print the lines that follow it.
"""

import ast
import doctest
import importlib
import re
import subprocess
import sys
import types
from pathlib import Path

from docs.pages import blocks


def follow(page, with_commands):
    module = sys.modules["manual"] = types.ModuleType("manual")  # dataclasses and pickle look here.
    for block in blocks(page):
        source = "\n" * block.line + block.text
        if block.title == "sketch":
            if block.language == "python":
                compile(source, page, "exec", ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)
        elif with_commands and block.title:
            Path(block.title).parent.mkdir(parents=True, exist_ok=True)
            Path(block.title).write_text(block.text, encoding="utf-8")
        elif with_commands and block.language == "console":
            for step in re.split(r"^\$ ", block.text, flags=re.MULTILINE)[1:]:
                _run(*step.split("\n", 1), place=f"{page}:{block.line}")
        elif block.language == "python":
            exec(compile(source, page, "exec"), vars(module))


def _run(command, expected, place):
    """A command must succeed, unless it ends in `# exits N`. `...` stands for any output."""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run(command, shell=True, encoding="utf-8", check=False, **streams)
    status = int(stated[1]) if (stated := re.search(r"# exits (\d+)$", command)) else 0
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    matches = not expected or doctest.OutputChecker().check_output(expected, done.stdout, flags)
    if done.returncode != status or not matches:
        sys.exit(f"{place}: `{command}` exited {done.returncode} and printed:\n{done.stdout}")
    # Python remembers that a folder on its path was missing, or what it held.
    sys.path_importer_cache.clear()
    importlib.invalidate_caches()


if __name__ == "__main__":
    follow(sys.argv[1], "--commands" in sys.argv)

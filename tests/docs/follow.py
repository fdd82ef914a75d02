"""Does what one page says, in the working directory: `python -m docs.follow PAGE [--commands]`.

The `python` blocks run in order, in one namespace. One whose title is "sketch" is only compiled.
With `--commands`, a block whose title is a path is saved there, and each `$` line of a `console`
block is run and must print the lines that follow it. One that ends in `# leave this running` runs
in the background.
"""

import ast
import doctest
import importlib
import re
import shlex
import subprocess
import sys
import types
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from docs.pages import blocks

_OPTIONS = {
    "shell": True,
    "encoding": "utf-8",
    "stdout": subprocess.PIPE,
    "stderr": subprocess.STDOUT,
}


def follow(page, with_commands):
    module = sys.modules["manual"] = types.ModuleType("manual")  # dataclasses and pickle look here.
    with ExitStack() as cleanup:
        shell = Shell(cleanup)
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
                    shell.run(*step.split("\n", 1), place=f"{page}:{block.line}")
            elif block.language == "python":
                exec(compile(source, page, "exec"), vars(module))


class Shell:
    """Runs commands as one terminal would: each keeps the variables and folder of the last."""

    def __init__(self, cleanup):
        self._cleanup = cleanup
        self._state = Path(cleanup.enter_context(TemporaryDirectory()), "state.sh")
        self._state.touch()

    def run(self, command, expected, place):
        """A command must succeed, unless it ends in `# exits N`. `...` stands for any output."""
        state = shlex.quote(str(self._state))
        restore = f'. {state}; cd "$PWD"\n'
        if command.endswith("# leave this running"):
            status, output = self._start(f"{restore}exec {command}", expected.splitlines()[-1])
        else:
            script = f"{restore}trap {shlex.quote(f'export -p > {state}')} EXIT\n{command}"
            done = subprocess.run(script, check=False, **_OPTIONS)
            status, output = done.returncode, done.stdout
        wanted = int(stated[1]) if (stated := re.search(r"# exits (\d+)$", command)) else 0
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        matches = not expected or doctest.OutputChecker().check_output(expected, output, flags)
        if status != wanted or not matches:
            sys.exit(f"{place}: `{command}` exited {status} and printed:\n{output}")
        # Python remembers that a folder on its path was missing, or what it contained.
        sys.path_importer_cache.clear()
        importlib.invalidate_caches()

    def _start(self, script, last_line):
        """Waits until a server prints `last_line`, and stops it at the end of the page."""
        process = self._cleanup.enter_context(subprocess.Popen(script, **_OPTIONS))
        self._cleanup.callback(process.terminate)
        output = ""
        for line in process.stdout:
            output += line
            if line.strip() == last_line.strip():
                return 0, output
        return process.wait(), output


if __name__ == "__main__":
    follow(sys.argv[1], "--commands" in sys.argv)

"""The project's tasks. Plain `nox` runs lint, types and tests."""

import shutil
import subprocess
import sys

import nox

nox.options.sessions = ["lint", "types", "tests"]
nox.options.reuse_venv = "yes"

HANDWRITTEN = ["generator", "templates", "catalog", "tests", "examples", "benchmarks", "noxfile.py"]


@nox.session
def tests(session: nox.Session) -> None:
    """Run the test suite. Arguments after `--` go to pytest."""
    session.install("-e", ".[dev]")
    session.run("pytest", *(session.posargs or ["-n", "auto", "--dist", "loadfile"]))


def newest_python() -> str:
    for minor in range(20, sys.version_info.minor, -1):
        found = shutil.which(f"python3.{minor}")
        # A version manager's shim can be on the path and still not run.
        if found and subprocess.run([found, "-V"], capture_output=True).returncode == 0:
            return found
    return sys.executable


def run_version_sensitive_tests(session: nox.Session, *pins: str) -> None:
    session.install("-e", ".", "httpx", "hypothesis", "pytest", "trustme", *pins)
    session.run("pytest", "tests/runtime/client", "tests/generator/commands", *session.posargs)


@nox.session(python=newest_python(), tags=["versions"])
def newest(session: nox.Session) -> None:
    """Run the client's and the command line's tests on the newest Python on the path."""
    run_version_sensitive_tests(session)


@nox.session(tags=["versions"])
def lowest(session: nox.Session) -> None:
    """Run the same tests with the lowest version of each dependency."""
    needs = nox.project.load_toml("pyproject.toml")["project"]["dependencies"]
    run_version_sensitive_tests(session, *(each.replace(">=", "==") for each in needs))


@nox.session
def lint(session: nox.Session) -> None:
    """Run ruff and black on all code, generated code included, and check the import layers."""
    session.install("-e", ".[dev]")
    session.run("ruff", "check", *HANDWRITTEN, "generated")
    session.run("black", "--check", "--quiet", "--diff", *HANDWRITTEN, "generated")
    session.run("lint-imports", "--no-cache", env={"PYTHONPATH": "generated"})


@nox.session
def types(session: nox.Session) -> None:
    """Run mypy --strict, and pyright on the generated package, which has a copy of the runtime."""
    session.install("-e", ".[dev,bench]")
    sources = ["generator/epp_gen", "generated/epp_bindings", "examples", "benchmarks"]
    session.run("mypy", "--strict", *sources, "noxfile.py")
    session.run("basedpyright", "generated/epp_bindings")


@nox.session
def generate(session: nox.Session) -> None:
    """Regenerate generated/epp_bindings from xsd/."""
    session.install("-e", ".")
    session.run("epp-gen", "build", "xsd/", *session.posargs)


@nox.session
def bench(session: nox.Session) -> None:
    """Measure epp-gen and its peers. `-- --write` updates docs/performance.md."""
    session.install("-e", ".[bench]")
    session.run("python", "-m", "benchmarks", *session.posargs)


@nox.session
def sandbox(session: nox.Session) -> None:
    """Start the sandbox registry on 127.0.0.1. Arguments after `--` go to it."""
    session.install("-e", ".[sandbox]")
    session.run("epp-gen", "sandbox", *session.posargs)


@nox.session
def docs(session: nox.Session) -> None:
    """Write the class reference of generated/epp_bindings to reference/, with pdoc."""
    session.install("-e", ".[docs]")
    session.run("epp-gen", "docs", *session.posargs)

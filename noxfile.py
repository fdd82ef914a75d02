"""The project's tasks. Plain `nox` runs lint, types and tests."""

import nox

nox.options.sessions = ["lint", "types", "tests"]
nox.options.reuse_venv = "yes"

HANDWRITTEN = ["generator", "templates", "catalog", "tests", "examples", "benchmarks", "noxfile.py"]


@nox.session
def tests(session: nox.Session) -> None:
    """Run the test suite. Arguments after `--` go to pytest."""
    session.install("-e", ".[dev]")
    session.run("pytest", *(session.posargs or ["-n", "auto", "--dist", "loadfile"]))


@nox.session
def lint(session: nox.Session) -> None:
    """Run ruff and black on all code, generated code included, and check the import layers."""
    session.install("-e", ".[dev]")
    session.run("ruff", "check", *HANDWRITTEN, "generated")
    session.run("black", "--check", "--quiet", "--diff", *HANDWRITTEN, "generated")
    session.run("lint-imports", "--no-cache", env={"PYTHONPATH": "generated"})


@nox.session
def types(session: nox.Session) -> None:
    """Run mypy --strict. The runtime is checked as the copy in the generated package."""
    session.install("-e", ".[dev,bench]")
    sources = ["generator/epp_gen", "generated/epp_bindings", "examples", "benchmarks"]
    session.run("mypy", "--strict", *sources, "noxfile.py")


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
    """Start the example registry on 127.0.0.1. Arguments after `--` go to it."""
    session.install("lxml", "trustme")
    session.run("python", "examples/run_sandbox.py", *session.posargs)

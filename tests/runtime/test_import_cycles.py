"""Import cycles in the runtime stay small. import-linter checks the order of its layers."""

import ast

import grimp
from support.examples import ROOT

RUNTIME = "epp_bindings._runtime"


def test_no_cycle_crosses_a_folder_or_has_more_than_three_files():
    graph = grimp.build_graph("epp_bindings", cache_dir=None)
    for module in graph.find_descendants(RUNTIME):
        cycle = graph.find_upstream_modules(module) & graph.find_downstream_modules(module)
        cycle.add(module)
        assert len(cycle) <= 3, cycle
        assert len({name.rpartition(".")[0] for name in cycle}) == 1, cycle


def test_an_import_inside_a_function_says_why():
    for path in (ROOT / "templates" / "runtime").rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        lines = source.splitlines()
        for function in ast.walk(ast.parse(source)):
            if isinstance(function, ast.FunctionDef | ast.AsyncFunctionDef):
                for node in ast.walk(function):
                    if isinstance(node, ast.Import | ast.ImportFrom):
                        statement = "".join(lines[node.lineno - 1 : node.end_lineno])
                        assert "start-up time" in statement, f"{path}:{node.lineno}"

"""A module's top-level names, and keeping an addition's names apart from the runtime's."""

import ast
from collections.abc import Collection, Iterator

_Function = ast.FunctionDef | ast.AsyncFunctionDef


def defined_names(scope: ast.AST) -> set[str]:
    """What a module or a function defines, assigns or takes as a parameter."""
    names = set()
    for node in ast.iter_child_nodes(scope):
        if isinstance(node, _Function | ast.ClassDef):
            names.add(node.name)
        elif isinstance(node, ast.arg):
            names.add(node.arg)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
        elif not isinstance(node, ast.Lambda | ast.comprehension):
            names |= defined_names(node)
    return names


def undefined_names(source: str) -> set[str]:
    """The global names that the source uses, but does not define or import."""
    tree = ast.parse(source)
    used = {node.id for node in _global_uses(tree)}
    return used - defined_names(tree) - {name for name, _, _ in _imports(tree)}


def avoiding(addition: str, source: str, own_members: Collection[tuple[str, str]]) -> str:
    """Gives an alias to each of the source's runtime imports whose name the addition takes.

    `own_members` are the addition's members in the source, by class. They keep the addition's names.
    """
    theirs, tree = ast.parse(addition), ast.parse(source)
    taken = defined_names(theirs) | {name for name, _, private in _imports(theirs) if not private}
    clashes = [(name, node) for name, node, private in _imports(tree) if private and name in taken]
    aliases = {name: f"_runtime_{name}" for name, _ in clashes}
    for cls in (node for node in tree.body if isinstance(node, ast.ClassDef)):
        cls.body = [n for n in cls.body if (cls.name, getattr(n, "name", "")) not in own_members]
    edits: list[tuple[ast.alias | ast.Name, str]] = []
    edits += [(node, f"{node.name} as {aliases[name]}") for name, node in clashes]
    edits += [(node, aliases[node.id]) for node in _global_uses(tree) if node.id in aliases]
    lines = source.encode().split(b"\n")  # Columns count UTF-8 bytes.
    for node, text in sorted(edits, key=lambda edit: -edit[0].col_offset):
        line = lines[node.lineno - 1]
        lines[node.lineno - 1] = (
            line[: node.col_offset] + text.encode() + line[node.end_col_offset :]
        )
    return b"\n".join(lines).decode()


def _imports(tree: ast.Module) -> Iterator[tuple[str, ast.alias, bool]]:
    """Each imported name, and whether it comes from a private part of the package."""
    for node in tree.body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            private = ast.unparse(node).startswith(("from ._runtime", "from ._index"))
            yield from ((each.asname or each.name, each, private) for each in node.names)


def _global_uses(node: ast.AST, local: Collection[str] = ()) -> Iterator[ast.Name]:
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load) and node.id not in local:
        yield node
    if isinstance(node, _Function | ast.Lambda):
        local = {*local, *defined_names(node)}
    for child in ast.iter_child_nodes(node):
        yield from _global_uses(child, local)

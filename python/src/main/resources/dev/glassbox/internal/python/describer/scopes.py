"""Walks a module's syntax tree, and tells its globals from the variables of its functions."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

Definition = ast.FunctionDef | ast.AsyncFunctionDef
Callable = Definition | ast.Lambda
Path = tuple[str, ...]


class Scope(NamedTuple):
    """The functions around a node, the outermost first, each with its variables."""

    functions: tuple[tuple[Callable, frozenset[str]], ...] = ()

    def owner_of(self, name: str) -> Callable | None:
        """The function whose variable this is, or None for a global."""
        return next((each for each, names in reversed(self.functions) if name in names), None)

    def inside(self, function: Callable) -> "Scope":
        return Scope((*self.functions, (function, _variables(function, _body(function)))))


def walk(node: ast.AST, scope: Scope) -> Iterator[tuple[ast.AST, Scope]]:
    yield node, scope
    body: list[ast.AST] = []
    if isinstance(node, Callable):
        body, inner = _body(node), scope.inside(node)
        for child in body:
            yield from walk(child, inner)
    for child in ast.iter_child_nodes(node):
        if child not in body:
            yield from walk(child, scope)


def parameters(function: Callable) -> list[str]:
    given = function.args
    every = [*given.posonlyargs, *given.args, given.vararg, *given.kwonlyargs, given.kwarg]
    return [each.arg for each in every if each]


def bound_by(node: ast.AST) -> list[str]:
    """The names that this very node binds or deletes."""
    if isinstance(node, ast.Name):
        return [] if isinstance(node.ctx, ast.Load) else [node.id]
    if isinstance(node, ast.Import | ast.ImportFrom):
        return [each.asname or each.name.partition(".")[0] for each in node.names]
    if isinstance(
        node, Definition | ast.ClassDef | ast.ExceptHandler | ast.MatchAs | ast.MatchStar
    ):
        return [node.name] if node.name else []
    return [node.rest] if isinstance(node, ast.MatchMapping) and node.rest else []


def path_of(node: ast.AST) -> Path:
    """The parts of `a.b.c`, or none for any other expression."""
    if isinstance(node, ast.Attribute):
        start = path_of(node.value)
        return (*start, node.attr) if start else ()
    return (node.id,) if isinstance(node, ast.Name) else ()


def imported(node: ast.Import | ast.ImportFrom, package: str) -> list[tuple[str, Path]]:
    """Each name that an import binds, with a module's name and then perhaps an attribute's."""
    if isinstance(node, ast.Import):
        whole = (each.name if each.asname else each.name.partition(".")[0] for each in node.names)
        return [(name, (module,)) for name, module in zip(bound_by(node), whole, strict=True)]
    start = package.rsplit(".", node.level - 1)[0] if node.level else None
    module = ".".join(filter(None, (start, node.module)))
    return [(each.asname or each.name, (module, each.name)) for each in node.names]


def _body(function: Callable) -> list[ast.AST]:
    return list(function.body) if isinstance(function.body, list) else [function.body]


def _variables(function: Callable, body: list[ast.AST]) -> frozenset[str]:
    names, outer = set(parameters(function)), set()
    pending = list(body)
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Global | ast.Nonlocal):
            outer.update(node.names)
        # A comprehension's variable is its own, and must not hide a global from the function.
        if isinstance(node, ast.comprehension):
            pending += [node.iter, *node.ifs]
            continue
        names.update(bound_by(node))
        if not isinstance(node, Callable | ast.ClassDef):
            pending += ast.iter_child_nodes(node)
    return frozenset(names - outer)

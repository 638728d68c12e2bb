"""Notes by which other names than its own a module's code may call a function."""

import ast
from collections import defaultdict
from collections.abc import Iterator

from .scopes import Definition, Scope, path_of

# A lambda's name, and that of whatever a variable or a container holds.
NAMELESS = ""

_BINDING_DECORATORS = {("classmethod",), ("property",), ("staticmethod",)}


def name_of(function: ast.AST) -> str:
    """The last name in an expression that gives a function."""
    return str(getattr(function, "attr", None) or getattr(function, "id", NAMELESS))


class Callees:
    def __init__(self, nodes: list[tuple[ast.AST, Scope]]) -> None:
        self.other_names: dict[str, set[str]] = defaultdict(set)
        # The globals and attributes that are assigned to, and so may hold any function.
        self.holders: set[str] = set()
        self._nested = {
            (scope.functions[-1][0], node.name)
            for node, scope in nodes
            if isinstance(node, Definition) and scope.functions
        }
        used_in_place = {part for node, _ in nodes for part in _used_in_place(node)}
        for node, scope in nodes:
            if node not in used_in_place:
                self._note(node, scope)

    def is_variable(self, node: ast.AST, scope: Scope) -> bool:
        if not isinstance(node, ast.Name):
            return False
        owner = scope.owner_of(node.id)
        return owner is not None and (owner, node.id) not in self._nested

    def _note(self, node: ast.AST, scope: Scope) -> None:
        if isinstance(node, ast.Name | ast.Attribute) and not self.is_variable(node, scope):
            if isinstance(node.ctx, ast.Load):
                self.other_names[name_of(node)].add(NAMELESS)
            else:
                self.holders.add(name_of(node))
        elif isinstance(node, ast.alias) and node.asname:
            self.other_names[node.name].add(NAMELESS)
            self.holders.add(node.asname)
        elif isinstance(node, ast.ClassDef):
            for base in node.bases:
                self.other_names[name_of(base)].add(node.name)
        elif isinstance(node, Definition):
            marks = set(map(path_of, node.decorator_list))
            if node.name == "__call__" or marks - _BINDING_DECORATORS:
                self.other_names[node.name].add(NAMELESS)


def _used_in_place(node: ast.AST) -> Iterator[ast.AST]:
    """The parts of a node that name a function or a class without handing it on."""
    kinds = [getattr(node, "annotation", None), getattr(node, "returns", None)]
    if isinstance(node, ast.Call):
        yield node.func
        if name_of(node.func) in ("isinstance", "issubclass", "super"):
            kinds += node.args
    elif isinstance(node, ast.Attribute):
        yield node.value
    elif isinstance(node, ast.ExceptHandler):
        kinds.append(node.type)
    elif isinstance(node, ast.ClassDef):
        kinds += node.bases
    for kind in filter(None, kinds):
        yield from ast.walk(kind)

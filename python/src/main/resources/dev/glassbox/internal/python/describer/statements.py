"""Reads a module's source, and notes what each of its outermost statements binds and uses."""

import ast
import functools
import types
import warnings
from typing import NamedTuple

from .flows import Flows
from .library import is_standard
from .modules import is_pyspark
from .scopes import Definition, Path, Scope, bound_by, imported, path_of, walk

# Methods that read the clock, the zone, a file or a log's level, whatever they are called on.
_AMBIENT_ATTRIBUTES = frozenset(
    """
    astimezone fromtimestamp getEffectiveLevel isEnabledFor now open read_text timestamp today
    utcnow
    """.split()
)
_HARMLESS_DECORATORS = frozenset(
    """
    abstractmethod cache classmethod dataclass lru_cache property setter staticmethod udf wraps
    """.split()
)
_DYNAMIC = frozenset({("globals",), ("exec",), ("sys", "modules")})
_NEVER_TRUE = ("__name__ == '__main__'", "TYPE_CHECKING", "typing.TYPE_CHECKING")

# Stands for a use of anything that differs between processes.
AMBIENT: Path = ("",)


class Statement(NamedTuple):
    """Each path starts with the name of a module."""

    node: ast.stmt
    binds: frozenset[str]
    # For a plain import, where each name comes from.
    imports: dict[str, Path]
    # What it uses as it runs, and what the functions that it defines would use.
    uses: frozenset[Path]
    later_uses: frozenset[Path]
    makes_calls: bool
    # The modules from which it may import everything, unless it is a plain import.
    stars: tuple[str, ...] = ()


class Source:
    def __init__(self, module: types.ModuleType, nodes: list[ast.stmt]) -> None:
        self._name = module.__name__
        self._package = module.__package__ or ""
        nodes = [each for node in nodes for each in _live(node)]
        self.statements = [self._statement(node) for node in nodes]
        self.flows = Flows(self._name, self._package, nodes)
        used = {path[1:3] for each in self.statements for path in each.uses | each.later_uses}
        self.is_dynamic = self.flows.changes_namespace or not used.isdisjoint(_DYNAMIC)

    def _statement(self, statement: ast.stmt) -> Statement:
        if isinstance(statement, ast.Import | ast.ImportFrom):
            imports = dict(imported(statement, self._package))
            return Statement(
                statement, frozenset(imports), imports, frozenset(), frozenset(), False
            )
        skipped = _skipped(statement)
        binds: set[str] = set()
        uses: set[Path] = set()
        later_uses: set[Path] = set()
        called_uses: set[Path] = set()
        stars: list[str] = []
        makes_calls = False
        for node, scope in walk(statement, Scope()):
            if node in skipped:
                continue
            if not scope.functions:
                binds.update(bound_by(node))
                if isinstance(node, ast.ImportFrom):
                    stars += [
                        path[0] for name, path in imported(node, self._package) if name == "*"
                    ]
                makes_calls |= isinstance(node, ast.Call) or _is_decorated(node)
            found = self._uses(node, scope)
            (later_uses if scope.functions else uses).update(found)
            if scope.functions and _may_run_at_once(scope, statement):
                called_uses.update(found)
        if makes_calls:
            uses |= called_uses
        if isinstance(statement, ast.ClassDef):
            # The body may call its own functions, whose names are no globals.
            if any(path[1:2] and path[1] in binds for path in uses):
                uses |= later_uses
            binds = {statement.name}
        return Statement(
            statement,
            frozenset(binds),
            {},
            frozenset(uses),
            frozenset(later_uses),
            makes_calls,
            tuple(stars),
        )

    def _uses(self, node: ast.AST, scope: Scope) -> list[Path]:
        if isinstance(node, ast.Import | ast.ImportFrom):
            paths = [path for _, path in imported(node, self._package)]
            if isinstance(node, ast.Import):
                paths = [tuple(each.name.split(".")) for each in node.names]
            # Whether another module can be imported depends on the machine.
            return [each if _is_always_there(each[0]) else AMBIENT for each in paths]
        path = path_of(node)
        if not _AMBIENT_ATTRIBUTES.isdisjoint((*path[1:], getattr(node, "attr", ""))):
            return [AMBIENT]
        is_read = isinstance(getattr(node, "ctx", None), ast.Load)
        is_global = bool(path) and scope.owner_of(path[0]) is None
        return [(self._name, *path)] if is_read and is_global else []


@functools.cache
def source_of(module: types.ModuleType) -> Source | None:
    try:
        text = module.__loader__.get_source(module.__name__)  # type: ignore[union-attr]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return None if text is None else Source(module, ast.parse(text).body)
    except (AttributeError, ImportError, OSError, RecursionError, SyntaxError, ValueError):
        return None


def _live(node: ast.stmt) -> list[ast.stmt]:
    if isinstance(node, ast.If) and ast.unparse(node.test) in _NEVER_TRUE:
        return node.orelse
    return [node]


def _skipped(statement: ast.stmt) -> set[ast.AST]:
    """Annotations, the starts of longer paths, and the variables of comprehensions."""
    skipped: set[ast.AST] = set()
    for node in ast.walk(statement):
        if isinstance(node, ast.Attribute) and path_of(node):
            skipped.update([node.value] if isinstance(node.ctx, ast.Load) else [])
        elif isinstance(node, ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp):
            skipped.update(each for loop in node.generators for each in ast.walk(loop.target))
        annotation = getattr(node, "annotation", None) or getattr(node, "returns", None)
        if annotation is not None:
            skipped.update(ast.walk(annotation))
    return skipped


def _is_decorated(node: ast.AST) -> bool:
    """Whether it has a decorator that might call it."""
    marks = (getattr(each, "func", each) for each in getattr(node, "decorator_list", ()))
    return any(not _HARMLESS_DECORATORS.intersection(path_of(each)[-1:]) for each in marks)


def _may_run_at_once(scope: Scope, statement: ast.stmt) -> bool:
    """A lambda counts if its statement turns out to make a call."""
    outermost = scope.functions[0][0]
    is_defined = isinstance(outermost, Definition)
    return not is_defined or _is_decorated(outermost) or _is_decorated(statement)


def _is_always_there(module: str) -> bool:
    return is_standard(module) or is_pyspark(module)

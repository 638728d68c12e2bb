"""Decides whether what an imported module holds here is what it holds in every worker, always.

A value is settled if no statement that makes it depends on the environment, the clock, chance or a
file, and if no function rebinds or changes it. Each method gives an objection, or None.
"""

import builtins
import sys
import types
from collections.abc import Callable

from . import library
from .changes import Changes, look_up
from .flows import Global
from .library import MISSING, is_standard
from .modules import UnsoundError, is_own, is_pyspark
from .records import Opaque
from .scopes import Path
from .statements import Statement, source_of

_AMBIENT_BUILTINS = frozenset(
    {"__import__", "dir", "eval", "hash", "id", "input", "locals", "open", "vars"}
)
_PURE_PYSPARK = ("pyspark.sql.functions", "pyspark.sql.types", "pyspark.sql.Row")
_PURE_PATHS = (
    *("os.path.basename", "os.path.dirname", "os.path.join", "os.path.splitext"),
    *("sys.float_info", "sys.maxsize", "sys.stderr", "sys.stdout", "zoneinfo.ZoneInfo"),
    *("uuid.NAMESPACE_", "uuid.UUID", "uuid.uuid3", "uuid.uuid5"),
)
# Parts of pure modules.
_AMBIENT_PATHS = ("codecs.open", "urllib.request", "urllib.robotparser")

_CHANGES = "which the module's code may change"
_VARIES = "whose value may depend on where and when it is imported"
_UNSEEN = "whose source Glassbox cannot follow"


class Settled:
    def __init__(self, loaded: dict[str, types.ModuleType]) -> None:
        self._loaded = loaded
        self._known: tuple[int, Changes] | None = None
        self._builders: dict[str, list[tuple[Statement, set[object]]]] = {}
        # The questions that met no objection, and how many modules there were at the last check.
        self._passed: list[Callable[[], Opaque | None]] = []
        self._checked = len(loaded)

    @property
    def _changes(self) -> Changes:
        if self._known is None or self._known[0] != len(self._loaded):
            self._known = len(self._loaded), Changes(self._loaded)
        return self._known[1]

    def check(self) -> None:
        """A module that was imported since may change what has already been given out."""
        if self._checked != len(self._loaded):
            for question in self._passed:
                if objection := question():
                    raise UnsoundError(f"it {objection.why}")
            self._checked = len(self._loaded)

    def _ask(self, question: Callable[[], Opaque | None]) -> Opaque | None:
        objection = question()
        if objection is None:
            self._passed.append(question)
        return objection

    def global_of(self, module: str, name: str) -> Opaque | None:
        return self._ask(lambda: self._to_global(module, name))

    def class_attribute(self, of: type, name: str) -> Opaque | None:
        return self._ask(lambda: self._to_class_attribute(of, name))

    def _to_global(self, module: str, name: str) -> Opaque | None:
        if module in self._loaded and name not in vars(self._loaded[module]):
            return self._unbound(module, name)
        why = self._objection((module, name), set(), is_used=False, is_called=False)
        return None if why is None else Opaque(f"uses {module}.{name}, {why}")

    def _unbound(self, module: str, name: str) -> Opaque | None:
        """In another process, it might hide the built-in of that name."""
        source = source_of(self._loaded[module])
        is_bound = source is not None and any(name in each.binds for each in source.statements)
        if is_bound or self._changes.is_rebound(self._loaded[module], name):
            return Opaque(f"uses {module}.{name}, {_VARIES}")
        return None

    def _to_class_attribute(self, of: type, name: str) -> Opaque | None:
        """The class need not have it here. A base's method may set it on any class below."""
        is_set = any(self._changes.is_rebound(each, name) for each in of.__mro__)
        if is_set or self._changes.is_changed(vars(of).get(name)):
            return Opaque(f"uses {of.__name__}.{name}, {_CHANGES}")
        return None

    def cell(self, function: types.FunctionType, name: str, cell: types.CellType) -> object:
        try:
            value = cell.cell_contents
        except ValueError:
            return Opaque("reads a variable that has no value")
        if self._loaded and not is_own(function.__globals__["__name__"]):
            is_data = not callable(value)
            if (is_data and name in self._changes.names) or self._changes.is_changed(value):
                return Opaque(f"uses the variable {name}, {_CHANGES}")
        return value

    def _objection(
        self, path: Path, seen: set[object], is_used: bool, is_called: bool
    ) -> str | None:
        """Takes whether some value is computed from it, and whether that may be by a call."""
        if (path, is_used, is_called) in seen:
            return None
        seen.add((path, is_used, is_called))
        module = self._loaded.get(path[0])
        if module is None:
            return None if _is_settled_library(path, is_used) else _VARIES
        if len(path) == 1:
            return _VARIES if is_used else None
        name, value = path[1], vars(module).get(path[1], MISSING)
        if value is self._loaded.get(f"{path[0]}.{name}", self):
            return self._objection((f"{path[0]}.{name}", *path[2:]), seen, is_used, is_called)
        source = source_of(module)
        if source is None or source.is_dynamic:
            return _UNSEEN
        if self._changes.is_rebound(module, name) or self._changes.is_changed(value):
            return _CHANGES
        if is_used and isinstance(value, type) and self._is_changed_class(value):
            return _CHANGES
        makers = self._makers(module, source.statements, name, value)
        if not makers:
            if "__getattr__" in vars(module) and name not in vars(builtins):
                return _UNSEEN
            is_fixed = value is MISSING or name in ("__name__", "__doc__")
            return None if is_fixed and name not in _AMBIENT_BUILTINS else _VARIES
        for statement in makers:
            origin = _origin(statement, name)
            if origin:
                why = self._objection((*origin, *path[2:]), seen, is_used, is_called)
            else:
                uses = statement.uses | statement.later_uses if is_called else statement.uses
                calls = is_called or statement.makes_calls
                whys = (self._objection(each, seen, True, calls) for each in sorted(uses))
                why = _VARIES if any(whys) else None
            if why:
                return why
        return None

    def _is_changed_class(self, of: type) -> bool:
        return of.__module__ in self._loaded and any(
            self._to_class_attribute(of, name) for name in vars(of)
        )

    def _makers(
        self, module: types.ModuleType, statements: list[Statement], name: str, value: object
    ) -> list[Statement]:
        """The statements that bind a name, or change what it holds."""
        if module.__name__ not in self._builders:
            self._builders[module.__name__] = [
                (each, hit) for each in statements if (hit := self._hit_by(module, each))
            ]
        builders = self._builders[module.__name__]
        parts = self._changes.reachable(value, isinstance(value, type))
        held = {(module.__name__, name), *map(id, parts)}
        binders: list[Statement] = []
        for each in statements:
            if name in each.binds or _origin(each, name) or (binders and _may_replace(each, name)):
                binders.append(each)
        return [
            *binders,
            *(each for each, hit in builders if not hit.isdisjoint(held)),
        ]

    def _hit_by(self, module: types.ModuleType, statement: Statement) -> set[object]:
        source = source_of(module)
        changes = self._changes.spread(source.flows.changes_by[statement.node] if source else ())
        # By name too, for the object may since have been replaced by one that is made from it.
        names = {each.place.path[:2] for each in changes if isinstance(each.place, Global)}
        return {*names, *(id(each) for change in changes for each in self._changes.targets(change))}


def _origin(statement: Statement, name: str) -> Path:
    """Where a plain import gets this name from, if it binds it."""
    star = statement.imports.get("*")
    if star is None:
        return statement.imports.get(name, ())
    return (star[0], name) if _exports(star[0], name) else ()


def _may_replace(statement: Statement, name: str) -> bool:
    """A module that was not imported here may hold any name."""
    return any(each not in sys.modules or _exports(each, name) for each in statement.stars)


def _exports(module: str, name: str) -> bool:
    found = sys.modules.get(module)
    return found is not None and name in vars(found).get("__all__", vars(found))


def _is_settled_library(path: Path, is_used: bool) -> bool:
    dotted = ".".join(path)
    if not is_used:
        value = look_up(path)
        if callable(value) or isinstance(value, types.ModuleType):
            return True
    if is_pyspark(path[0]):
        return dotted.startswith(_PURE_PYSPARK)
    if path[0] == "builtins" and not _AMBIENT_BUILTINS.isdisjoint(path):
        return False
    is_pure = path[0] in library.PURE_MODULES or path[0] == "logging"
    if dotted.startswith(_AMBIENT_PATHS):
        return False
    return is_standard(path[0]) and (is_pure or dotted.startswith(_PURE_PATHS))

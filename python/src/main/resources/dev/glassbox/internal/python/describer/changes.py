"""Finds the objects of the user's modules that something may change."""

import collections
import contextlib
import sys
import types
from collections.abc import Hashable, Iterable, Iterator

from .callees import NAMELESS
from .flows import ANY, Argument, Change, Global, Indirect, Instances, Source, depths_along
from .library import MISSING
from .scopes import Path
from .statements import source_of

_MUTABLE = (list, set, dict, bytearray, collections.deque)

# A place, and whether it is something inside its object that changes.
Reach = tuple[Hashable, bool]


def look_up(path: Path) -> object:
    """Follows a path through modules, classes and instances, without running any of their code."""
    found: object = sys.modules.get(path[0], MISSING)
    for name in path[1:]:
        found = _namespace(found).get(name, MISSING)
    return found


class Changes:
    def __init__(self, loaded: dict[str, types.ModuleType]) -> None:
        self._loaded = loaded
        self._sources: dict[Hashable, list[Source]] = collections.defaultdict(list)
        self._other_names: dict[str, set[str]] = collections.defaultdict(set)
        self._objects: set[int] = set()
        self._attributes: set[tuple[int, str]] = set()
        # Modules and classes of which any attribute may be set.
        self._replaced: set[int] = set()
        self._classes: set[tuple[str, str]] = set()
        # The names of variables and attributes that are set or changed, whoever they belong to.
        self.names: set[str] = set()
        read = [(name, source) for name in loaded if (source := source_of(loaded[name]))]
        holders = {each for _, source in read for each in source.flows.callees.holders}
        for _, source in read:
            for place, sources in source.flows.sources.items():
                self._sources[place] += sources
                if isinstance(place, Indirect) and place.argument.callee in holders:
                    self._sources[Indirect(Argument(NAMELESS, place.argument.key))] += sources
            for name, others in source.flows.callees.other_names.items():
                self._other_names[name] |= others
        # Each change with the module whose import makes it, or None if a function does.
        changes: list[tuple[Change, str | None]] = []
        imports: dict[str, set[str]] = {}
        for name, source in read:
            self.names |= source.flows.rebound_cells
            self._attributes |= {(id(loaded[name]), each) for each in source.flows.rebound}
            imports[name] = {each for statement in source.statements for each in statement.imports}
            changes += [(each, None) for each in source.flows.changes]
            changes += [(each, name) for some in source.flows.changes_by.values() for each in some]
        self._mark_all(changes, imports)

    def _mark_all(
        self, changes: list[tuple[Change, str | None]], imports: dict[str, set[str]]
    ) -> None:
        bits: dict[tuple[str | None, str | None], int] = {}
        seeds: dict[Reach, int] = collections.defaultdict(int)
        for change, module in changes:
            bit = bits.setdefault((change.attribute, module), 1 << len(bits))
            seeds[change.place, change.is_inside] |= bit
        by_functions = sum(bit for (_, module), bit in bits.items() if module is None)
        for (place, is_inside), mask in self._reached(seeds).items():
            if isinstance(place, Global):
                # A module builds its own objects in every process, but another may not be imported.
                home, name = (*place.path, "")[:2]
                builder = "" if name in imports.get(home, ()) else home
                attributes = {
                    each for (each, by), bit in bits.items() if mask & bit and by != builder
                }
                self._mark(place, is_inside, attributes)
            elif mask & by_functions and isinstance(place, Instances):
                self._classes.add(place)
            elif mask & by_functions and type(place) is tuple and not isinstance(place[0], str):
                self.names.add(place[1])

    def spread(self, changes: Iterable[Change]) -> set[Change]:
        """The changes to the globals from which the objects of these may have come."""
        bits: dict[str | None, int] = {}
        seeds: dict[Reach, int] = collections.defaultdict(int)
        for place, is_inside, attribute in changes:
            seeds[place, is_inside] |= bits.setdefault(attribute, 1 << len(bits))
        return {
            Change(place, is_inside, attribute)
            for (place, is_inside), mask in self._reached(seeds).items()
            for attribute, bit in bits.items()
            if mask & bit and isinstance(place, Global)
        }

    def _reached(self, seeds: dict[Reach, int]) -> dict[Reach, int]:
        """Each kind of change has a bit, so that all kinds take a way together."""
        found = collections.defaultdict(int, seeds)
        pending = collections.OrderedDict.fromkeys(found)
        while pending:
            reach, _ = pending.popitem(last=False)
            for place, way in self._sources_of(reach[0]):
                for is_inside in depths_along(reach[1], way):
                    if found[reach] & ~found[place, is_inside]:
                        found[place, is_inside] |= found[reach]
                        pending[place, is_inside] = None
        return found

    def _sources_of(self, place: Hashable) -> Iterator[Source]:
        yield from self._sources.get(place, ())
        call = place.argument if isinstance(place, Indirect) else place
        if isinstance(call, Argument):
            yield Indirect(call), ()
            for name in self._other_names.get(call.callee, ()):
                yield Indirect(Argument(name, call.key)), ()

    def targets(self, change: Change) -> list[object]:
        """The objects that a change may hit, if its place is a global."""
        value = look_up(change.place.path) if isinstance(change.place, Global) else MISSING
        if value is MISSING:
            return []
        hit = list(self.reachable(value, is_open=True))[1:] if change.is_inside else [value]
        if change.attribute is not None:
            return [each for each in hit if self._has_attributes(each)]
        return [each for each in hit if isinstance(each, _MUTABLE) or self._has_attributes(each)]

    def _mark(self, place: Global, is_inside: bool, attributes: set[str | None]) -> None:
        if None in attributes:
            self._objects.update(map(id, self.targets(Change(place, is_inside))))
        names = set(filter(None, attributes))
        for target in map(id, self.targets(Change(place, is_inside, ANY)) if names else ()):
            if ANY in names:
                self._replaced.add(target)
                self._objects.add(target)
            self._attributes |= {(target, name) for name in names}

    def is_rebound(self, owner: object, name: str) -> bool:
        return (id(owner), name) in self._attributes or id(owner) in self._replaced

    def is_changed(self, value: object) -> bool:
        """Whether it, or any data that it holds, may change."""
        return any(map(self._is_changed_itself, self.reachable(value)))

    def _is_changed_itself(self, value: object) -> bool:
        if isinstance(value, _MUTABLE):
            return id(value) in self._objects
        if not self._is_instance(value):
            return False
        return (
            id(value) in self._objects
            or any(owner == id(value) for owner, _ in self._attributes)
            or any((of.__module__, of.__name__) in self._classes for of in type(value).__mro__)
        )

    def reachable(self, value: object, is_open: bool = False) -> Iterator[object]:
        """A value and then all that it holds. If it is open, a module or class holds its data."""
        seen: set[int] = set()
        pending = [value]
        while pending:
            found = pending.pop()
            if id(found) in seen:
                continue
            seen.add(id(found))
            yield found
            held: Iterable[object] = ()
            if isinstance(found, dict):
                held = dict.values(found)
            elif type(found) in (list, tuple, set, frozenset, collections.deque):
                held = found  # type: ignore[assignment]
            elif self._is_instance(found) or (is_open and found is value):
                held = _namespace(found).values()
            pending += [each for each in held if type(each) not in (str, int, float)]

    def _is_instance(self, value: object) -> bool:
        return type(value).__module__ in self._loaded and not isinstance(value, type)

    def _has_attributes(self, value: object) -> bool:
        return issubclass(type(value), type | types.ModuleType) or self._is_instance(value)


def _namespace(owner: object) -> dict[str, object]:
    if isinstance(owner, type):
        return {name: value for of in reversed(owner.__mro__) for name, value in vars(of).items()}
    found = {}
    with contextlib.suppress(AttributeError, TypeError):
        found = dict(object.__getattribute__(owner, "__dict__"))
    for of in type(owner).__mro__:
        for name, slot in vars(of).items() if "__slots__" in vars(of) else ():
            if type(slot) is types.MemberDescriptorType:
                with contextlib.suppress(AttributeError):
                    found[name] = slot.__get__(owner)
    return found

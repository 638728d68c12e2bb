"""Inert stand-ins for the objects in a pickle, and for what the JVM is told of real ones."""

from collections.abc import Mapping
from types import CodeType
from typing import Any, NoReturn


class Record:
    """Compares and hashes by identity, and has no behaviour."""

    def __call__(self) -> NoReturn:
        # A defaultdict accepts only a factory that is callable.
        raise TypeError("a record is never called")


class Opaque(Record):
    def __init__(self, why: str) -> None:
        self.why = why


class Named(Record):
    """Something that a worker would import. Without a path, it is the module itself."""

    def __init__(self, module: str, path: str = "") -> None:
        self.module = module
        self.path = path

    def __str__(self) -> str:
        return f"{self.module}.{self.path}" if self.path else self.module


class Symbol(Record):
    """A part of a library that is known by its name alone, as are its attributes."""

    def __init__(self, name: str) -> None:
        self.name = name


class Foreign(Record):
    """A module that is not worth importing."""

    def __init__(self, name: str) -> None:
        self.name = name


class Member(Record):
    """An attribute that a worker would look up while unpickling."""

    def __init__(self, owner: object, name: str) -> None:
        self.owner = owner
        self.name = name


class Cell(Record):
    def __init__(self, *content: object) -> None:
        self.content = content[0] if content else Opaque("reads a variable that has no value")


class Function(Record):
    def __init__(self, code: CodeType, namespace: dict[str, Any]) -> None:
        self.code = code
        self.namespace = namespace
        self.defaults: tuple[object, ...] = ()
        self.keyword_defaults: dict[str, object] = {}
        self.cells: list[object] = []
        self.name = code.co_name
        self.wrapped: object = None


class Class(Record):
    def __init__(self, name: str, bases: tuple[object, ...]) -> None:
        self.name = name
        self.bases = bases
        self.namespace: dict[str, object] = {}


class Instance(Record):
    def __init__(self, of: object) -> None:
        self.of = of
        self.attributes: dict[str, object] = {}
        self.is_plain = True
        self.has_slots = False
        self.arguments: tuple[object, ...] = ()


class Enumeration(Record):
    def __init__(self, name: str, bases: tuple[object, ...], values: dict[str, object]) -> None:
        self.name = name
        self.bases = bases
        self.members = {key: Constant(self, key, value) for key, value in values.items()}
        self.namespace: dict[str, object] = {}


class Constant(Record):
    """A member of an enum."""

    def __init__(self, of: Enumeration, name: str, value: object) -> None:
        self.of = of
        self.name = name
        self.value = value


class Module(Record):
    """A module that was pickled with all that it holds."""

    def __init__(self, name: str, namespace: dict[str, object]) -> None:
        self.name = name
        self.namespace = namespace


class Decorated(Record):
    """A staticmethod, a classmethod or the getter of a property."""

    def __init__(self, kind: str, function: object) -> None:
        self.kind = kind
        self.function = function


class Partial(Record):
    def __init__(
        self,
        function: object,
        arguments: tuple[object, ...],
        keywords: Mapping[str, object] | None = None,
    ) -> None:
        self.function = function
        self.arguments = arguments
        self.keywords = dict(keywords or {})


class Property(Record):
    def __init__(self, getter: Partial) -> None:
        self.getter = getter


class Broadcast(Record):
    def __init__(self, number: int) -> None:
        self.number = number


class Row(Record):
    def __init__(self, names: tuple[object, ...], values: tuple[object, ...]) -> None:
        self.names = names
        self.values = values


class Made(Record):
    """A value of a class that the JVM has, with what it takes to make one there."""

    def __init__(self, kind: str, *arguments: object) -> None:
        self.kind = kind
        self.arguments = arguments

"""Answers the questions about one call's functions, each with a pickle that the JVM reads.

Plain data is pickled as it is. Anything else is a persistent id: a tuple that starts with its kind.
"""

import collections
import functools
import io
import pickle
import types
from typing import Any

from . import steps, unpickling, value_classes
from .classes import OddClassError, UserClass, name_of, namespace_of
from .library import StandardLibrary
from .lookup import Lookup, home_of
from .models import Models
from .modules import Modules
from .origins import origin_of
from .plain import is_plain
from .records import (
    Broadcast,
    Class,
    Constant,
    Enumeration,
    Foreign,
    Function,
    Instance,
    Made,
    Module,
    Opaque,
    Partial,
    Property,
    Record,
    Row,
    Symbol,
)

_PROTOCOL = 5

Description = tuple[Any, ...]


# One inspection may ask for the origin, and the next for the callable. A large command is two.
@functools.lru_cache(maxsize=2)
def _function_in(command: bytes) -> object:
    loaded = unpickling.load(command)
    return loaded[0] if type(loaded) is tuple else loaded


def _is_restored_plainly(instance: Instance, lineage: list[UserClass]) -> bool:
    """Unpickling fills slots through __setattr__."""
    has_setter = any("__setattr__" in namespace_of(each) for each in lineage)
    return instance.is_plain and not (instance.has_slots and has_setter)


class Inspection(pickle.Pickler):
    """One memo serves all its replies, so that an object that is in two of them stays one."""

    def __init__(self, library: StandardLibrary, modules: Modules, models: Models) -> None:
        self._output = io.BytesIO()
        super().__init__(self._output, _PROTOCOL)
        self._library = library
        self._modules = modules
        self._searches = modules.searches
        self._models = models
        self._lookup = Lookup(library, modules)
        self._function_in = functools.cache(_function_in)
        self._handles: list[object] = []
        self._described: dict[object, tuple[object, Description]] = {}

    def answer(self, question: str, fields: list[bytes]) -> bytes:
        self._output.seek(0)
        self._output.truncate()
        try:
            self.dump(self._find(question, fields))
            self._lookup.check()
        except BaseException:
            self.clear_memo()
            raise
        return self._output.getvalue()

    def _find(self, question: str, fields: list[bytes]) -> object:
        if question == "callable":
            return self._callable(self._function_in(fields[0]))
        if question == "origin":
            return self._origin(fields[0])
        if question == "files":
            has_searched = self._modules.searches != self._searches
            return list(filter(is_plain, self._modules.files())) if has_searched else []
        name = fields[-1].decode()
        if question == "module":
            return self._modules.find(name)
        if question == "model":
            return self._models.find(name)
        subject: Any = self._handles[int(fields[0])]
        if question == "body":
            return self._lookup.body(subject)
        if question == "global":
            return self._lookup.global_of(subject, name)
        return self._lookup.attribute(subject, name)

    def _origin(self, command: bytes) -> object:
        try:
            function = self._function_in(command)
            return function if isinstance(function, Broadcast) else tuple(origin_of(function) or ())
        except Exception:
            # It would fail again, and the JVM keeps only answers.
            return ()

    def _callable(self, function: object) -> object:
        found = self._lookup.resolve(function)
        if isinstance(found, Instance):
            return self._lookup.attribute(found, "__call__")
        return found

    def persistent_id(self, value: object) -> Description | None:
        if is_plain(value) and not self._has_function_as_factory(value):
            return None
        if id(value) not in self._described:
            self._described[id(value)] = value, self._describe(value)
        return self._described[id(value)][1]

    def _has_function_as_factory(self, value: object) -> bool:
        return type(value) is collections.defaultdict and isinstance(
            self._lookup.resolve(value.default_factory), Function | types.FunctionType
        )

    def _of_default_dict(self, value: collections.defaultdict[object, object]) -> Description:
        factory: Any = self._lookup.resolve(value.default_factory)
        constant = steps.sole_constant(self._lookup.body(factory)[0])
        if not constant or not is_plain(constant[0]):
            return "opaque", "uses a defaultdict whose default is computed"
        return "defaultdict", constant[0], dict(value)

    def _describe(self, value: object) -> Description:
        if type(value) is collections.defaultdict:
            return self._of_default_dict(value)
        resolved = self._lookup.resolve(value)
        if resolved is not value:
            return "same", resolved
        try:
            return self._of_record(value) if isinstance(value, Record) else self._of_object(value)
        except OddClassError as error:
            return "opaque", str(error)

    def _of_record(self, record: Record) -> Description:
        match record:
            case Opaque():
                return "opaque", record.why
            case Symbol():
                return self._of_library(record, record.name)
            case Function():
                return "function", self._handle(record), record.code.co_name
            case Module() | Foreign():
                return "holder", self._handle(record), record.name, "MODULE"
            case Enumeration():
                return self._of_enum(record, record, "ENUM")
            case Constant():
                return self._of_enum(record, record.of, "MEMBER")
            case Class() if value_classes.fields_of(record):
                return "holder", self._handle(record), record.name, "TUPLE_CLASS"
            case Instance() if value_classes.is_named_tuple(record):
                return "named", record.of, record.arguments
            case Class():
                self._lookup.classes.lineage(record)
                return "holder", self._handle(record), record.name, "CLASS"
            case Instance():
                return self._of_instance(record, record.of)
            case Partial():
                return "partial", record.function, record.arguments, record.keywords
            case Property():
                return "property", record.getter
            case Broadcast():
                return "broadcast", record.number
            case Made():
                return record.kind, *record.arguments
            case Row():
                return "row", record.names, record.values
        return "opaque", "uses a descriptor outside its class"

    def _of_enum(self, record: Record, of: Enumeration, kind: str) -> Description:
        if not value_classes.is_plain_enum(of):
            return "opaque", f"uses the enum {of.name}"
        return "holder", self._handle(record), of.name, kind

    def _of_object(self, value: object) -> Description:
        if isinstance(value, types.CodeType):
            return "code", *steps.translate(value)
        if type(value) is str:
            return "opaque", "uses a string with a lone surrogate"
        if self._lookup.is_library(value):
            return self._of_library(value, self._library.name(value))
        if isinstance(value, types.FunctionType):
            return "function", self._handle(value), value.__code__.co_name
        if isinstance(value, types.ModuleType):
            return "holder", self._handle(value), value.__name__, "MODULE"
        if isinstance(value, type):
            self._lookup.classes.lineage(value)
            return "holder", self._handle(value), value.__name__, "CLASS"
        if type(value) is not object and not self._lookup.is_users(type(value)):
            name = f"{home_of(type(value))}.{type(value).__name__}".removeprefix("builtins.")
            return "opaque", f"uses an instance of {name}"
        return self._of_instance(value, type(value))

    def _of_instance(self, instance: object, of: object) -> Description:
        lineage = self._lookup.classes.lineage(of)
        name = name_of(lineage[0]) if lineage else "object"
        if isinstance(instance, Instance) and not _is_restored_plainly(instance, lineage):
            return "opaque", f"uses an instance of {name}, which has its own way of pickling"
        return "holder", self._handle(instance), name, "INSTANCE"

    def _of_library(self, value: object, name: str) -> Description:
        if name not in self._described:
            self._described[name] = value, ("library", self._handle(value), name)
        return self._described[name][1]

    def _handle(self, value: object) -> int:
        self._handles.append(value)
        return len(self._handles) - 1

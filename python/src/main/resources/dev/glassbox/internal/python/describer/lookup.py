"""Finds what a name or an attribute stands for, as a worker would."""

import builtins
import functools
import importlib
import operator
import re
import sys
import types
from typing import Any

import glassbox

from . import library, standins, unpickling, value_classes
from .classes import Classes, OddClassError
from .library import MISSING, StandardLibrary, is_standard
from .modules import Modules, is_own, is_pyspark
from .plain import is_plain
from .records import (
    Class,
    Constant,
    Enumeration,
    Foreign,
    Function,
    Instance,
    Made,
    Member,
    Module,
    Named,
    Opaque,
    Partial,
    Record,
    Row,
    Symbol,
)
from .settled import Settled

_PYSPARK_NAMES = {"pyspark.sql.types.Row": "pyspark.sql.Row", "pyspark.Row": "pyspark.sql.Row"}
_STREAMS = ("stdout", "stderr")
_CALENDAR_NAMES = {"%a": "day_abbr", "%A": "day_name", "%b": "month_abbr", "%B": "month_name"}
_CALENDAR_TYPES = ("calendar._localized_day", "calendar._localized_month")
_REDUCED = (
    *("operator.attrgetter", "operator.itemgetter"),
    *("ipaddress.IPv4Address", "ipaddress.IPv4Network"),
)
_SPECIAL_METHODS = {"__getitem__": operator.getitem, "__contains__": operator.contains}

_CACHED: Any = type(functools.lru_cache(len))
_BOUND_IN_C = (types.BuiltinMethodType, types.MethodWrapperType)
_ROUTINES = (
    types.FunctionType,
    types.BuiltinFunctionType,
    types.MethodType,
    types.MethodDescriptorType,
    types.WrapperDescriptorType,
    _CACHED,
)
_DEFINITIONS = (type, types.ModuleType, *_ROUTINES)


def home_of(value: object) -> str:
    """The name of the module that defines a function or a class, or that is this value."""
    if isinstance(value, types.ModuleType):
        return value.__name__
    if isinstance(value, types.FunctionType):
        return str(value.__globals__.get("__name__"))
    if isinstance(value, types.MethodType | types.BuiltinMethodType):
        owner = value.__self__
        if isinstance(owner, type):
            return home_of(owner)
    of = value if isinstance(value, type) else getattr(value, "__objclass__", value)
    return str(getattr(of, "__module__", None) or "builtins")


class Lookup:
    def __init__(self, standard: StandardLibrary, modules: Modules) -> None:
        self._library = standard
        self._modules = modules
        self._settled = Settled(modules.loaded)
        self._resolved: dict[int, tuple[object, object]] = {}
        self.classes = Classes(self.resolve, self.is_users, self._settled.class_attribute)

    def check(self) -> None:
        self._modules.check()
        self._settled.check()

    def is_users(self, value: object) -> bool:
        return home_of(value) in self._modules.loaded or is_own(home_of(value))

    def is_library(self, value: object) -> bool:
        if not isinstance(value, _DEFINITIONS) or not is_standard(home_of(value)):
            return False
        is_translated = isinstance(value, types.FunctionType) and library.is_translated(value)
        return not is_translated or self._library.model_name(value) is not None

    def resolve(self, value: object) -> object:
        """Follows a reference, and gives a record for a real object that one stands for."""
        if is_plain(value):
            return value
        if id(value) not in self._resolved:
            found = self._follow(value) if isinstance(value, Record) else self._convert(value)
            self._resolved[id(value)] = value, found if found is value else self.resolve(found)
        return self._resolved[id(value)][1]

    def _follow(self, record: Record) -> object:
        if isinstance(record, Named):
            found = self._modules.find(record.module)
            for name in filter(None, record.path.split(".")):
                found = self.attribute(found, name)
            return found
        if isinstance(record, Member):
            return self.attribute(record.owner, record.name)
        if isinstance(record, Instance) and str(record.of) in _CALENDAR_TYPES:
            return _calendar_names(record.attributes.get("format"))
        if isinstance(record, Instance) and str(record.of) == "uuid.UUID":
            return Made("uuid", f"{record.attributes['int']:032x}")
        if isinstance(record, Partial) and any(map(_is_placeholder, record.arguments)):
            return Opaque("uses functools.Placeholder")
        return record

    def _convert(self, value: Any) -> object:
        kind = f"{home_of(type(value))}.{type(value).__name__}"
        if value is glassbox.native:
            return Symbol("native")
        if kind in ("logging.Logger", "logging.RootLogger"):
            return Symbol("logging.Logger")
        if kind == "pyspark.sql.types.Row" and "__fields__" in vars(value):
            return Row(tuple(value.__fields__), tuple(value))
        if kind in _CALENDAR_TYPES:
            return _calendar_names(value.format)
        if type(value) is re.RegexFlag:
            return Made("flags", int(value))
        if type(value) is functools.partial:
            return Partial(value.func, value.args, value.keywords)
        if kind == "uuid.UUID":
            return Made("uuid", value.hex)
        if kind in _REDUCED:
            return unpickling.call(Named(*kind.split(".")), value.__reduce__()[1])
        if kind == "zoneinfo.ZoneInfo" and value.key:
            return unpickling.call(Named("zoneinfo", "ZoneInfo._unpickle"), (value.key, True))
        if not issubclass(type(value), _DEFINITIONS):
            return value
        return value if self._library.model_name(value) else self._convert_definition(value)

    def _convert_definition(self, value: Any) -> object:
        is_bound = isinstance(value, (types.MethodType, *_BOUND_IN_C))
        owner = value.__self__ if is_bound else None
        if isinstance(value, types.MethodType) and not self.is_library(owner):
            return Partial(value.__func__, (owner,))
        if owner is not None and not isinstance(owner, type | types.ModuleType):
            return self.attribute(owner, value.__name__)
        home = home_of(value)
        if is_standard(home):
            return value
        if isinstance(value, types.ModuleType):
            return self._modules.find(home)
        name = f"{value.__module__}.{value.__qualname__}"
        if is_pyspark(home):
            return Symbol(_PYSPARK_NAMES.get(name, name))
        if not self.is_users(value) or isinstance(value, _BOUND_IN_C):
            return self._foreign(name)
        if type(value) is _CACHED:
            is_typed = bool(value.cache_parameters()["typed"])
            return Partial(standins.call_cached, (value.__wrapped__, is_typed))
        return value

    def _foreign(self, name: str) -> Record:
        if name in self._library.model_names:
            return Symbol(name)
        if any(each.startswith(name + ".") for each in self._library.model_names):
            return Foreign(name)
        return Opaque(f"uses {name}")

    def body(self, function: Function | types.FunctionType) -> tuple[Any, ...]:
        if isinstance(function, Function):
            return function.code, function.defaults, function.keyword_defaults, function.cells
        cells = [
            self._settled.cell(function, name, cell)
            for name, cell in zip(
                function.__code__.co_freevars, function.__closure__ or (), strict=True
            )
        ]
        return function.__code__, function.__defaults__ or (), function.__kwdefaults__ or {}, cells

    def global_of(self, function: Function | types.FunctionType, name: str) -> object:
        if isinstance(function, Function):
            found = function.namespace.get(name, MISSING)
        else:
            found = self._in_namespace(home_of(function), function.__globals__, name)
        if found is MISSING and not name.startswith("_"):
            found = vars(builtins).get(name, MISSING)
        return Opaque(f"uses the name {name}, which is not defined") if found is MISSING else found

    def _in_namespace(self, module: str, namespace: dict[str, Any], name: str) -> object:
        found = namespace.get(name, MISSING)
        if module == "sys" and name in _STREAMS:
            return Symbol(f"sys.{name}")
        if is_own(module):
            return found
        if not is_standard(module):
            return self._settled.global_of(module, name) or found
        if found is MISSING or library.is_constant(module, name):
            return found
        is_bound = isinstance(getattr(found, "__self__", None), type | types.ModuleType | None)
        if isinstance(found, _DEFINITIONS) and is_bound:
            return found
        return Opaque(f"uses {module}.{name}")

    def attribute(self, owner: object, name: str) -> object:
        owner = self.resolve(owner)
        try:
            found = self._attribute(owner, name)
        except OddClassError as error:
            return Opaque(str(error))
        return Opaque(f"uses the attribute {name}, which is unknown") if found is MISSING else found

    def _attribute(self, owner: object, name: str) -> object:
        match owner:
            case Opaque():
                return owner
            case Symbol():
                path = f"{owner.name}.{name}"
                if _may_be_state(owner.name, name):
                    return Opaque(f"uses {path}")
                return Symbol(_PYSPARK_NAMES.get(path, path))
            case Foreign():
                return self._foreign(f"{owner.name}.{name}")
            case Module():
                return owner.namespace.get(name, MISSING)
            case types.ModuleType():
                found = self._in_namespace(owner.__name__, vars(owner), name)
                if found is MISSING and "__path__" in vars(owner):
                    return self._modules.find(f"{owner.__name__}.{name}")
                return found
            case type() if self.is_library(owner):
                return _of_library_class(owner, name)
            case Enumeration():
                return value_classes.of_enum(owner, name)
            case Constant():
                return value_classes.of_member(owner, name)
            case Class() if value_classes.fields_of(owner):
                return value_classes.of_tuple_class(owner, name)
            case Class() | type():
                return self.classes.of_class(owner, name)
            case Instance():
                return self.classes.of_instance(owner, name)
            case Record():
                return MISSING
        if is_plain(owner):
            method = _SPECIAL_METHODS.get(name) or getattr(type(owner), name, None)
            is_method = isinstance(method, types.MethodDescriptorType | types.FunctionType)
            return Partial(method, (owner,)) if is_method or name in _SPECIAL_METHODS else MISSING
        if isinstance(owner, _ROUTINES):
            return MISSING
        return self.classes.of_instance(owner, name)


def _may_be_state(symbol: str, name: str) -> bool:
    """A symbol passes for a function or a class, which is true and is not None."""
    if symbol == "logging.Logger":
        return not callable(getattr(importlib.import_module("logging").Logger, name, None))
    if symbol.startswith("sys."):
        return name not in ("write", "writelines", "flush")
    return name.startswith("_")


def _of_library_class(owner: type, name: str) -> object:
    found = getattr(owner, name, MISSING)
    if name in ("__mro__", "__name__") or isinstance(found, _DEFINITIONS):
        return found
    if library.is_constant(home_of(owner), name) and not name.startswith("_"):
        return found
    return MISSING


def _is_placeholder(value: object) -> bool:
    if sys.version_info >= (3, 14) and value is functools.Placeholder:
        return True
    return isinstance(value, Named) and value.path == "Placeholder"


def _calendar_names(pattern: object) -> object:
    if pattern not in _CALENDAR_NAMES:
        return Opaque("uses the calendar's names in an unusual format")
    names = getattr(importlib.import_module("calendar"), _CALENDAR_NAMES[str(pattern)])
    return Made("calendar", list(names))

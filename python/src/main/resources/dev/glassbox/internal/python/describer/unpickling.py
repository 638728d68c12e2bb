"""Reads a pickle into records. It imports nothing that the pickle names, and calls none of it."""

import collections
import datetime
import decimal
import importlib
import io
import pickle
import re
import types
from collections.abc import Callable
from typing import Any, ClassVar

from . import standins
from .records import (
    Broadcast,
    Cell,
    Class,
    Decorated,
    Enumeration,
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

_USUAL: dict[int, Callable[[Any], None]] = dict(pickle._Unpickler.dispatch)
_CLOUDPICKLE = re.compile(r"(pyspark\.)?cloudpickle(\.cloudpickle(_fast)?)?")


def load(command: bytes) -> object:
    return _Unpickler(io.BytesIO(command)).load()


def _fill_function(function: Function, state: tuple[Any, dict[str, Any]]) -> None:
    slots = state[1]
    function.namespace.update(slots["__globals__"])
    function.name = ".".join(filter(None, (slots["__module__"], slots["__qualname__"])))
    function.wrapped = state[0].get("__wrapped__")
    function.defaults = slots["__defaults__"] or ()
    function.keyword_defaults = slots["__kwdefaults__"] or {}
    function.cells = [cell.content for cell in slots["__closure__"] or ()]


def _make_class(maker: object, name: str, bases: tuple[object, ...], *_: object) -> Record:
    if isinstance(maker, Named) and str(maker) in ("builtins.type", "abc.ABCMeta"):
        return Class(name, bases)
    return Opaque(f"uses the class {name}, which has a metaclass")


def _make_enum(
    bases: tuple[object, ...], name: str, _: str, values: dict[str, object], *__: object
) -> Record:
    return Enumeration(name, bases, values)


def _member_of(of: Enumeration, arguments: tuple[object, ...]) -> Record:
    found = (member for member in of.members.values() if (member.value,) == arguments)
    return next(found, Opaque(f"uses the enum {of.name}"))


def _fill_class(made: Record, state: tuple[dict[str, object], object]) -> None:
    if isinstance(made, Class | Enumeration):
        made.namespace.update(state[0])


def _get_items(*keys: object) -> Partial:
    if len(keys) == 1:
        return Partial(standins.get_item, keys)
    return Partial(standins.get_items, (keys,))


def _get_attribute(name: str) -> Record:
    if "." in name:
        return Opaque("uses operator.attrgetter")
    return Partial(standins.get_attribute, (name,))


def _zone(key: str, _: object) -> Made:
    return Made("zone", key, importlib.import_module("zoneinfo").TZPATH)


# Each makes a record, or plain data from plain data.
_MAKERS: dict[str, Callable[..., object]] = {
    "cloudpickle._builtin_type": lambda name: Named("types", name),
    "cloudpickle._make_function": lambda code, namespace, *_: Function(code, namespace),
    "cloudpickle._function_setstate": _fill_function,
    "cloudpickle._make_cell": Cell,
    "cloudpickle._make_empty_cell": Cell,
    "cloudpickle._make_skeleton_class": _make_class,
    "cloudpickle._make_skeleton_enum": _make_enum,
    "cloudpickle._class_setstate": _fill_class,
    "cloudpickle.subimport": Named,
    "cloudpickle.dynamic_subimport": Module,
    "types.CodeType": types.CodeType,
    "types.MethodType": lambda function, owner: Partial(function, (owner,)),
    "builtins.getattr": Member,
    "builtins.type": lambda of: type(None) if of is None else Opaque("uses an unusual type"),
    "builtins.staticmethod": lambda function: Decorated("staticmethod", function),
    "builtins.classmethod": lambda function: Decorated("classmethod", function),
    "builtins.property": lambda getter, *_: Decorated("property", getter),
    "builtins.bytearray": bytearray,
    "builtins.complex": complex,
    "builtins.frozenset": frozenset,
    "builtins.range": range,
    "builtins.set": set,
    "builtins.slice": slice,
    "collections.Counter": collections.Counter,
    "collections.OrderedDict": collections.OrderedDict,
    "collections.defaultdict": collections.defaultdict,
    "collections.deque": collections.deque,
    "datetime.date": datetime.date,
    "datetime.datetime": datetime.datetime,
    "datetime.time": datetime.time,
    "datetime.timedelta": datetime.timedelta,
    "datetime.timezone": datetime.timezone,
    "decimal.Decimal": decimal.Decimal,
    "ipaddress.IPv4Address": lambda number: Made("address", number),
    "ipaddress.IPv4Network": lambda written: Made("network", written),
    "zoneinfo.ZoneInfo._unpickle": _zone,
    "re._compile": re.compile,
    "re.RegexFlag": lambda bits: Made("flags", int(bits)),
    "functools.partial": lambda function: Partial(function, ()),
    "operator.itemgetter": _get_items,
    "operator.attrgetter": _get_attribute,
    "logging.getLogger": lambda *_: Symbol("logging.Logger"),
    "pyspark.broadcast._from_id": Broadcast,
    "pyspark.core.broadcast._from_id": Broadcast,
    "pyspark.accumulators._deserialize_accumulator": lambda *_: Opaque("uses an accumulator"),
    "pyspark.sql.types._create_row": lambda names, values: Row(tuple(names), tuple(values)),
}


def call(callee: object, arguments: tuple[object, ...]) -> object:
    """What stands for the result of a call in a pickle."""
    if isinstance(callee, Member) and isinstance(callee.owner, Named):
        callee = Named(callee.owner.module, f"{callee.owner.path}.{callee.name}".lstrip("."))
    if isinstance(callee, Enumeration):
        return _member_of(callee, arguments)
    if not isinstance(callee, Named):
        return callee if isinstance(callee, Opaque) else _rebuilt(callee)
    module = "cloudpickle" if _CLOUDPICKLE.fullmatch(callee.module) else callee.module
    maker = _MAKERS.get(f"{module}.{callee.path}")
    if maker is None:
        return _rebuilt(callee)
    if module == "cloudpickle":
        return maker(*arguments)
    try:
        return maker(*arguments)
    except (TypeError, ValueError):
        return _rebuilt(callee)


def _rebuilt(callee: object) -> Opaque:
    if isinstance(callee, Named):
        return Opaque(f"uses an object made by {callee}")
    return Opaque("uses an object that runs code when it is unpickled")


def _new(of: object, arguments: tuple[object, ...], keywords: object) -> Record:
    made = Instance(of)
    made.is_plain = not arguments and not keywords
    made.arguments = arguments
    return made


def _build(target: object, state: Any) -> None:
    if isinstance(target, Partial):
        target.function, target.arguments = state[:2]
        target.keywords = state[2] or {}
    elif isinstance(target, Instance):
        # With __slots__, the state is a pair.
        target.has_slots = type(state) is tuple and len(state) == 2
        for part in state if target.has_slots else (state,):
            if type(part) is dict:
                target.attributes.update(part)
            elif part is not None:
                target.is_plain = False
    elif state is not None and not isinstance(target, Opaque):
        raise pickle.UnpicklingError(f"a {type(target).__name__} has attributes of its own")


class _Unpickler(pickle._Unpickler):
    """Python's own reader, but for every instruction that would import or call something."""

    stack: list[Any]
    metastack: list[list[Any]]
    dispatch: ClassVar[dict[int, Callable[[Any], None]]] = dict(_USUAL)

    def find_class(self, module: str, name: str) -> Named:
        return Named(module, name)

    def _reduce(self) -> None:
        arguments = self.stack.pop()
        self.stack[-1] = call(self.stack[-1], arguments)

    def _new_object(self) -> None:
        arguments = self.stack.pop()
        self.stack[-1] = _new(self.stack[-1], arguments, None)

    def _new_object_with_keywords(self) -> None:
        keywords, arguments = self.stack.pop(), self.stack.pop()
        self.stack[-1] = _new(self.stack[-1], arguments, keywords)

    def _set_state(self) -> None:
        state = self.stack.pop()
        _build(self.stack[-1], state)

    def _byte_array(self) -> None:
        """Python's own reader fills as much memory as the pickle claims, before it reads."""
        read = self.read  # type: ignore[attr-defined]
        self.stack.append(bytearray(read(int.from_bytes(read(8), "little"))))

    def _refuse(self) -> None:
        raise pickle.UnpicklingError("an instruction that cloudpickle does not write")

    def _fill(self, instruction: int, count: int | None) -> None:
        """Adds the items on top, or those after the mark, unless a record would get them."""
        target = self.metastack[-1][-1] if count is None else self.stack[-1 - count]
        if not isinstance(target, Record):
            _USUAL[instruction](self)
            return
        if isinstance(target, Instance):
            target.is_plain = False
        if count is None:
            self.pop_mark()  # type: ignore[attr-defined]
        else:
            del self.stack[-count:]

    dispatch[pickle.REDUCE[0]] = _reduce
    dispatch[pickle.NEWOBJ[0]] = _new_object
    dispatch[pickle.NEWOBJ_EX[0]] = _new_object_with_keywords
    dispatch[pickle.BUILD[0]] = _set_state
    dispatch[pickle.BYTEARRAY8[0]] = _byte_array
    dispatch[pickle.APPEND[0]] = lambda self: self._fill(pickle.APPEND[0], 1)
    dispatch[pickle.APPENDS[0]] = lambda self: self._fill(pickle.APPENDS[0], None)
    dispatch[pickle.SETITEM[0]] = lambda self: self._fill(pickle.SETITEM[0], 2)
    dispatch[pickle.SETITEMS[0]] = lambda self: self._fill(pickle.SETITEMS[0], None)
    dispatch.update(
        dict.fromkeys(pickle.INST + pickle.OBJ + pickle.EXT1 + pickle.EXT2 + pickle.EXT4, _refuse)
    )

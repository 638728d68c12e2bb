"""Answers what real CPython makes of a function: one JSON request a line, one answer a line."""

import ast
import base64
import contextlib
import functools
import importlib
import importlib.util
import io
import json
import os
import pickle
import resource
import signal
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator
from types import ModuleType
from typing import Any

import programs
import samples
import shrinking
import standard_library
import values

PREDEFINED = """
import base64, calendar, collections, datetime, decimal, functools, hashlib, itertools, json, math
import operator, re, statistics, string, time, unicodedata, urllib.parse, _strptime
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from datetime import date, timedelta
from decimal import Decimal
from math import inf, nan
"""
PREDEFINED_WITH_PYSPARK = "from pyspark.sql import Row"
MEMORY_BYTES = 1 << 30
SECONDS_FOR_A_SAMPLE = 0.05
SECONDS_FOR_A_GIVEN_ROW = 20.0
SECONDS_OF_GRACE = 5.0
PYSPARK = importlib.util.find_spec("pyspark")


class TooSlow(BaseException):
    """Ends a row whose sample is a huge count or exponent."""


class Limit:
    """Interrupts a row, and remembers that it did, since the function may catch anything."""

    def __init__(self) -> None:
        self.running = False
        self.exceeded = False
        signal.signal(signal.SIGPROF, self.interrupt)

    def interrupt(self, *_: object) -> None:
        if self.running:
            self.exceeded = True
            raise TooSlow

    def call(self, function: Callable[..., Any], row: list[Any], seconds: float) -> Any:
        self.exceeded = False
        self.running = True
        signal.setitimer(signal.ITIMER_PROF, seconds, seconds)
        # A loop in C takes no interruption, so this timer ends the process.
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds + SECONDS_OF_GRACE)
        try:
            return function(*row)
        finally:
            self.running = False
            signal.setitimer(signal.ITIMER_PROF, 0)
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)


@functools.cache
def cloudpickle() -> ModuleType:
    """PySpark's own copy if there is one, without the cost of running the rest of PySpark."""
    if PYSPARK is None:
        return importlib.import_module("cloudpickle")
    sys.modules["pyspark"] = importlib.util.module_from_spec(PYSPARK)
    return importlib.import_module("pyspark.cloudpickle")


@functools.cache
def load_pyspark() -> None:
    assert PYSPARK is not None and PYSPARK.loader is not None
    cloudpickle()
    PYSPARK.loader.exec_module(sys.modules["pyspark"])
    vars(sys.modules["pyspark"])["cloudpickle"] = cloudpickle()


@functools.cache
def predefined(with_pyspark: bool) -> dict[str, Any]:
    names: dict[str, Any] = {"__name__": "__main__"}
    exec(PREDEFINED, names)
    if with_pyspark:
        load_pyspark()
        exec(PREDEFINED_WITH_PYSPARK, names)
    return names


def define(source: str, names: dict[str, Any]) -> Any:
    """The script's closing expression, or else its `f`, or else its last function."""
    tree = ast.parse(source.strip())
    last = tree.body[-1]
    if isinstance(last, ast.Expr):
        tree.body.pop()
    exec(compile(tree, "<check>", "exec", dont_inherit=True), names)
    if isinstance(last, ast.Expr):
        return eval(compile(ast.Expression(last.value), "<check>", "eval"), names)
    if "f" in names:
        return names["f"]
    return names[[node.name for node in tree.body if isinstance(node, ast.FunctionDef)][-1]]


def unpickled(command: bytes) -> Any:
    """The function as a worker has it, whose classes are built anew from the pickle."""
    tracker = importlib.import_module(cloudpickle().__name__ + ".cloudpickle")
    tracker._DYNAMIC_CLASS_TRACKER_BY_ID.clear()
    return pickle.loads(command)[0]


@contextlib.contextmanager
def importing_from(path: list[str]) -> Iterator[None]:
    sys.path[:0] = path
    try:
        yield
    finally:
        del sys.path[: len(path)]
        for folder in path:
            for file in os.listdir(folder):
                sys.modules.pop(file.removesuffix(".py"), None)


@functools.cache
def has_arrow() -> bool:
    """Whether PySpark converts through Arrow without pandas."""
    if PYSPARK is None or importlib.util.find_spec("pyarrow") is None:
        return False
    load_pyspark()
    return bool(sys.modules["pyspark"].__version__ >= "4.1")


@functools.cache
def converter(spark_type: str, arrow: bool, with_pyspark: bool) -> Callable[[Any], Any]:
    """What a worker does to a result. Arrow's is read back, and has no cast of the whole batch."""
    if not with_pyspark:
        return lambda result: result
    kind = importlib.import_module("pyspark.sql.types")._parse_datatype_json_string(spark_type)
    if not arrow:
        return lambda result: kind.toInternal(result)
    conversion = importlib.import_module("pyspark.sql.conversion")
    write = conversion.LocalDataToArrowConversion._create_converter(kind)
    read = conversion.ArrowTableToRowsConversion._create_converter(kind)
    arrow_type = importlib.import_module("pyspark.sql.pandas.types").to_arrow_type(kind)
    array = importlib.import_module("pyarrow").array
    return lambda result: read(array([write(result)], type=arrow_type).to_pylist()[0])


def converted(result: Any, request: dict[str, Any]) -> dict[str, Any]:
    how = request["result"]
    try:
        value = converter(how["json"], how["arrow"], request["pyspark"])(result)
        if how["arrow"]:
            return {"converted": values.stored(value, how["type"])}
        return {"pickled": base64.b64encode(pickle.dumps(value, 5)).decode()}
    except Exception as error:
        return {"raised": type(error).__name__}


def run(
    function: Callable[..., Any], row: list[Any], request: dict[str, Any], limit: Limit
) -> dict[str, Any]:
    types, given = request["types"], request["rows"] is not None and "random" not in request
    stored = [values.stored(value, kind) for value, kind in zip(row, types, strict=True)]
    arguments = [values.received(value, kind) for value, kind in zip(stored, types, strict=True)]
    answer: dict[str, Any] = {"stored": stored, "shown": repr(arguments)[1:-1][:400]}
    sys.stdout = printed = io.StringIO()
    try:
        seconds = SECONDS_FOR_A_GIVEN_ROW if given else SECONDS_FOR_A_SAMPLE
        result = limit.call(function, arguments, seconds)
    except (TooSlow, MemoryError):
        pass
    except BaseException as error:
        answer["raised"] = type(error).__name__
    else:
        with contextlib.suppress(values.TooLarge, RecursionError, MemoryError):
            answer["returned"] = values.Encoder(1 << 25 if given else 1 << 15).encode(result)
            if "result" in request:
                answer = {**answer, **converted(result, request)}
                del answer["returned"]
    if printed.tell():
        answer["printed"] = True
    return {key: answer[key] for key in ("stored", "shown")} if limit.exceeded else answer


def answer_to(request: dict[str, Any], limit: Limit) -> dict[str, Any]:
    types, source, literals = request["types"], request["source"], request["rows"]
    names = predefined(request["pyspark"])
    with importing_from(request["path"]):
        command = cloudpickle().dumps((define(source, dict(names)), None), 5)
    with importing_from(request["path"]):
        if literals is None:
            rows = samples.rows(types, seed=source)
        else:
            shape = "[({})]" if len(types) == 1 else "[*({})]"
            rows = [eval(shape.format(literal), dict(names)) for literal in literals]
        answers = []
        if rows:
            function = unpickled(command)
            answers = [run(function, row, request, limit) for row in rows]
        return {"command": base64.b64encode(command).decode(), "rows": answers}


def commands_of(module: str) -> Iterator[dict[str, Any]]:
    """Each function in the forms that can be pickled."""
    for name, function, count in standard_library.functions(module):
        commands = {}
        for form, value in standard_library.forms(function):
            with contextlib.suppress(Exception):
                commands[form] = base64.b64encode(cloudpickle().dumps((value, None), 5)).decode()
        yield {"name": name, "arguments": count, "commands": commands}


def reply_to(request: dict[str, Any], limit: Limit) -> Any:
    match request:
        case {"program": seed, "topic": topic}:
            return programs.Program(seed, topic, PYSPARK is not None, has_arrow()).case()
        case {"smaller": source}:
            return shrinking.smaller(source)
        case {"modules": _}:
            return standard_library.modules()
        case {"functions": module}:
            return list(commands_of(module))
    return answer_to(request, limit)


def main() -> None:
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    warnings.simplefilter("ignore")
    sys.unraisablehook = lambda _: None
    with contextlib.suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    limit = Limit()
    hello = {"minor": sys.version_info.minor, "pyspark": PYSPARK is not None}
    print(json.dumps(hello), file=answers, flush=True)
    for line in sys.stdin:
        try:
            answer = reply_to(json.loads(line), limit)
        except Exception:
            answer = {"error": traceback.format_exc()}
        print(json.dumps(answer), file=answers, flush=True)


if __name__ == "__main__":
    main()

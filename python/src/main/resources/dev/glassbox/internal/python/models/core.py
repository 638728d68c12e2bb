"""What the evaluator itself needs, and the built-ins that are made of its steps."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from glassbox import model, native

# From these the evaluator knows when reading an attribute raises AttributeError.
ATTRIBUTES = {
    kind.__name__: frozenset(dir(kind))
    for kind in (type(None), bool, int, float, str, bytes, tuple, list, dict, set)
} | {"datetime.date": frozenset(dir(date))}


@model("native.collect")
def collect(items: Iterable[Any]) -> list[Any]:
    return [item for item in items]  # noqa: C416 (list() is modelled by this)


@model("native.collect_numbers")
def collect_numbers(items: Iterator[Any]) -> list[Any]:
    """For a function that may raise at an item, and leave the rest unread."""
    numbers = []
    for item in items:
        if not isinstance(item, (int, float)):
            native.give_up()
        numbers.append(item)
    return numbers


@model("native.take")
def take(items: Iterator[Any], most: int | None) -> list[Any]:
    taken = []
    for item in items:
        taken.append(item)
        if len(taken) == most:
            break
    return taken


@model("operator.not_in")
def not_in(item: Any, container: Any, /) -> bool:
    found = item in container
    return not found


@model("next")
def next_(iterator: Iterator[Any], /, *default: Any) -> Any:
    if not native.is_iterator(iterator) or len(default) > 1:
        native.give_up()
    for item in iterator:
        return item
    if len(default) == 1:
        return default[0]
    raise StopIteration


@model("getattr")
def getattr_(owner: Any, name: str, default: Any, /) -> Any:
    try:
        return getattr(owner, name)
    except AttributeError:
        return default


@model("hasattr")
def hasattr_(owner: Any, name: str, /) -> bool:
    try:
        getattr(owner, name)
    except AttributeError:
        return False
    return True


@model("native.apply_in_any_order")
def apply_in_any_order(function: Any, generator: Iterator[Any]) -> Any:
    items = []
    try:
        for item in generator:
            # Equal floats can differ, and their sum depends on the order.
            if isinstance(item, (int, str)) or function is any or function is all:
                items.append(item)
            else:
                native.give_up()
    except Exception:
        # Python may stop before the item that raises, or meet another first.
        native.give_up()
    if function is not any and function is not all and function is not sum:
        for item in items:
            if isinstance(item, bool):
                native.give_up()
    return function(items)

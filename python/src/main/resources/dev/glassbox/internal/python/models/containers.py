"""The built-ins that take functions, or that consume an iterable lazily.

Where one gives an iterator, an outer function calls iter() at once, as CPython does.
"""

from collections.abc import Iterator
from typing import Any

from glassbox import model, native


@model("any")
def any_(iterable: Any, /) -> bool:
    for item in iterable:  # noqa: SIM110
        if item:
            return True
    return False


@model("all")
def all_(iterable: Any, /) -> bool:
    for item in iterable:  # noqa: SIM110
        if not item:
            return False
    return True


@model("sum")
def sum_(iterable: Any, /, start: Any = 0) -> Any:
    if isinstance(iterable, (set, frozenset)):
        return sum(list(iterable), start)
    if type(start) is not int:
        total = native.total(start)
        for item in iterable:
            native.add_to(total, item)
        return native.result_of(total)
    # Where the items are known to be ints, only this variable is left.
    whole = start
    rest = None
    for item in iterable:
        if rest is None and isinstance(item, int):
            whole = native.add_small(whole, +item)
        else:
            if rest is None:
                rest = native.total(whole)
            native.add_to(rest, item)
    return whole if rest is None else native.result_of(rest)


def _keys_of(items: Any, key: Any) -> Any:
    """The evaluator's `Traces` reads both parameters, so they must stay live in this frame."""
    keys = []
    try:
        for item in native.in_any_order(items):
            keys.append(key(item))
        return keys
    except Exception as error:
        if native.is_unordered(items):
            native.give_up()
        raise error


def _extreme(args: Any, key: Any, options: Any, largest: bool) -> Any:
    if len(args) == 0 or len(options) > (len(args) == 1 and "default" in options):
        native.give_up()
    source = args[0] if len(args) == 1 else args
    if isinstance(source, (set, frozenset)):
        if len(options) > 0 and len(source) == 0:
            return options["default"]
        items = list(source)
        keys = native.in_any_order(items) if key is None else _keys_of(items, key)
        return native.extreme_by(items, keys, largest)
    rest = iter(source)
    for best in rest:  # noqa: B007
        break
    else:
        if len(options) == 0:
            raise ValueError
        return options["default"]
    if key is None:
        for item in rest:
            if item > best if largest else item < best:
                best = item
        return best
    record = key(best)
    for item in rest:
        value = key(item)
        if value > record if largest else value < record:
            best = item
            record = value
    return best


@model("max")
def max_(*args: Any, key: Any = None, **options: Any) -> Any:
    if len(args) > 1 and key is None and len(options) == 0:
        if len(args) == 2:
            # A loop would box a result that is an int on one path and a float on the other.
            return args[1] if args[1] > args[0] else args[0]
        best = args[0]
        for item in args[1:]:
            best = item if item > best else best
        return best
    return _extreme(args, key, options, True)


@model("min")
def min_(*args: Any, key: Any = None, **options: Any) -> Any:
    if len(args) > 1 and key is None and len(options) == 0:
        if len(args) == 2:
            return args[1] if args[1] < args[0] else args[0]
        best = args[0]
        for item in args[1:]:
            best = item if item < best else best
        return best
    return _extreme(args, key, options, False)


@model("sorted")
def sorted_(iterable: Any, /, *, key: Any = None, reverse: Any = False) -> Any:
    if not isinstance(reverse, int) or not -2 < reverse < 2:
        native.give_up()
    items = list(iterable)
    keys = native.in_any_order(items) if key is None else _keys_of(items, key)
    return native.sorted_by(items, keys, bool(reverse))


@model("list.sort")
def sort(self: Any, /, *, key: Any = None, reverse: Any = False) -> None:
    # The key function sees an empty list, and must leave it so.
    items = self.copy()
    self.clear()
    try:
        items = sorted_(items, key=key, reverse=reverse)
    except Exception:
        native.give_up()
    if self:
        native.give_up()
    self.extend(items)


def _backwards(sequence: Any, position: int) -> Iterator[Any]:
    while 0 <= position < len(sequence):
        yield sequence[position]
        position -= 1


def _backwards_in_table(table: Any, position: int, version: int) -> Iterator[Any]:
    while True:
        if native.version_of(table) != version:
            native.give_up()
        if position < 0:
            return
        yield native.entry_at(table, position)
        position -= 1


@model("reversed")
def reversed_(sequence: Any, /) -> Any:
    if sequence is None:
        raise TypeError
    if isinstance(sequence, str):
        return iter(sequence[::-1])
    if isinstance(sequence, (list, tuple, range, bytes)):
        return _backwards(sequence, len(sequence) - 1)
    version = native.version_of(sequence)
    return _backwards_in_table(sequence, len(sequence) - 1, version)


def _numbered(items: Any, number: int) -> Iterator[Any]:
    for item in items:
        yield number, item
        number += 1


@model("enumerate")
def enumerate_(iterable: Any, start: Any = 0) -> Any:
    if type(start) is not int:
        native.give_up()
    return _numbered(iter(iterable), start)


def _run_short(takes_more: bool) -> None:
    """Asked again, a zip takes another item from each iterator before the one that has ended."""
    if takes_more:
        native.may_go_on()


def _pairs(firsts: Any, seconds: Any, strict: Any, shares: bool) -> Iterator[Any]:
    for first in firsts:
        second = next(seconds, native.MISSING)
        if second is native.MISSING:
            if strict:
                raise ValueError
            _run_short(shares)
            return
        yield first, second
    if strict and next(seconds, native.MISSING) is not native.MISSING:
        raise ValueError


def _triples(firsts: Any, seconds: Any, thirds: Any, shares: bool) -> Iterator[Any]:
    for first in firsts:
        second = next(seconds, native.MISSING)
        if second is native.MISSING:
            _run_short(shares)
            return
        third = next(thirds, native.MISSING)
        if third is native.MISSING:
            _run_short(shares)
            return
        yield first, second, third


def _extended(rows: Any, lasts: Any, strict: Any, shares: bool) -> Iterator[Any]:
    for row, last in _pairs(rows, lasts, strict, shares):
        yield (*row, last)


def _singles(items: Any) -> Iterator[Any]:
    for item in items:
        yield (item,)


@model("zip")
def zip_(*iterables: Any, strict: Any = False) -> Any:
    if len(iterables) == 0:
        return iter(())
    if len(iterables) == 1:
        return _singles(iter(iterables[0]))
    shares = native.holds_iterator(iterables[:-1])
    if len(iterables) == 3 and not strict:
        return _triples(iter(iterables[0]), iter(iterables[1]), iter(iterables[2]), shares)
    rows = _pairs(iter(iterables[0]), iter(iterables[1]), strict, shares)
    for iterable in iterables[2:]:
        rows = _extended(rows, iter(iterable), strict, shares)
    return rows


@model("map")
def map_(function: Any, iterable: Any, /, *others: Any) -> Any:
    if len(others) == 0:
        return (function(item) for item in iterable)
    return (function(*row) for row in zip_(iterable, *others))


@model("filter")
def filter_(function: Any, iterable: Any, /) -> Any:
    if function is None:
        return (item for item in iterable if item)
    return (item for item in iterable if function(item))


@model("list")
def list_(iterable: Any, /) -> Any:
    return [item for item in iterable]


@model("tuple")
def tuple_(iterable: Any, /) -> Any:
    return tuple(list_(iterable))


@model("list.extend")
def extend(self: Any, iterable: Any, /) -> None:
    for item in iterable:
        self.append(item)


@model("operator.iadd")
def extended(a: Any, b: Any, /) -> Any:
    if type(a) is not list:
        native.give_up()
    extend(a, b)
    return a


@model("operator.contains")
def contains(iterator: Any, wanted: Any, /) -> bool:
    return any_(native.match(item, wanted) for item in iterator)

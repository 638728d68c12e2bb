"""itertools. Outer functions do at once what CPython's constructors do."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from glassbox import model, native


@model("itertools.chain")
def chain(*iterables: Any) -> Iterator[Any]:
    for iterable in iterables:
        for item in iterable:  # noqa: UP028
            yield item


@model("itertools.chain.from_iterable")
def from_iterable(iterables: Any, /) -> Any:
    return (item for iterable in iterables for item in iterable)


def _require_count(value: Any, least: int) -> None:
    if type(value) is not int or not least <= value < 1 << 62:
        native.give_up()


def _slice(items: Any, wanted: int, stop: Any, step: int) -> Iterator[Any]:
    # It skips up to the start even if the stop comes sooner.
    end = None if stop is None else max(wanted, stop)
    if end == 0:
        return
    position = 0
    for item in items:
        if position == wanted:
            yield item
            wanted += step
        position += 1  # noqa: SIM113
        if position == end:
            return


@model("itertools.islice")
def islice(iterable: Any, first: Any, /, *more: Any) -> Any:
    if len(more) > 2:
        raise TypeError
    start = 0 if len(more) == 0 or first is None else first
    stop = first if len(more) == 0 else more[0]
    step = 1 if len(more) < 2 or more[1] is None else more[1]
    _require_count(start, 0)
    _require_count(0 if stop is None else stop, 0)
    _require_count(step, 1)
    return _slice(iter(iterable), start, stop, step)


def _picked(pool: Any, positions: Any) -> Any:
    return tuple([pool[position] for position in positions])


def _pairs_from(pool: Any, gap: int) -> Iterator[Any]:
    for first in range(len(pool)):
        for second in range(first + gap, len(pool)):
            yield pool[first], pool[second]


def _choices(pool: Any, size: int, gap: int) -> Iterator[Any]:
    """Positions that rise by at least the gap."""
    positions = [slot * gap for slot in range(size)]
    if size > 0 and positions[-1] >= len(pool):
        return
    while True:
        yield _picked(pool, positions)
        slot = size - 1
        while slot >= 0 and positions[slot] == len(pool) - 1 - (size - 1 - slot) * gap:
            slot -= 1
        if slot < 0:
            return
        positions[slot] += 1
        for later in range(slot + 1, size):
            positions[later] = positions[later - 1] + gap


def _combinations(iterable: Any, size: Any, gap: int) -> Any:
    _require_count(size, 0)
    if native.is_constant(size) and size == 2:
        return _pairs_from(list(iterable), gap)
    return _choices(list(iterable), size, gap)


@model("itertools.combinations")
def combinations(iterable: Any, r: Any) -> Any:
    return _combinations(iterable, r, 1)


@model("itertools.combinations_with_replacement")
def combinations_with_replacement(iterable: Any, r: Any) -> Any:
    return _combinations(iterable, r, 0)


def _arrangements(pool: Any, size: int) -> Iterator[Any]:
    if size > len(pool):
        return
    order = list(range(len(pool)))
    while True:
        yield _picked(pool, order[:size])
        # With the unused tail falling, the next whole permutation changes the head.
        order[size:] = order[size:][::-1]
        pivot = len(order) - 2
        while pivot >= 0 and order[pivot] > order[pivot + 1]:
            pivot -= 1
        if pivot < 0:
            return
        larger = len(order) - 1
        while order[larger] < order[pivot]:
            larger -= 1
        order[pivot], order[larger] = order[larger], order[pivot]
        order[pivot + 1 :] = order[:pivot:-1]


@model("itertools.permutations")
def permutations(iterable: Any, r: Any = None) -> Any:
    _require_count(0 if r is None else r, 0)
    pool = list(iterable)
    return _arrangements(pool, len(pool) if r is None else r)


def _times(rows: Any, pool: Any) -> Iterator[Any]:
    for row in rows:
        for item in pool:
            yield (*row, item)


def _powers(pools: Any) -> Iterator[Any]:
    positions = [0] * len(pools)
    slot = 0 if all(pools) else -1
    while slot >= 0:
        yield tuple([pools[at][positions[at]] for at in range(len(pools))])
        slot = len(pools) - 1
        while slot >= 0 and positions[slot] == len(pools[slot]) - 1:
            positions[slot] = 0
            slot -= 1
        if slot >= 0:
            positions[slot] += 1


@model("itertools.product")
def product(*iterables: Any, repeat: Any = 1) -> Any:
    if not (native.is_constant(repeat) and type(repeat) is int and repeat == 1):
        _require_count(repeat, 1)
        return _powers([list(iterable) for iterable in iterables] * repeat)
    rows: Any = iter(((),))
    for iterable in iterables:
        rows = _times(rows, list(iterable))
    return rows


def _groups(items: Any, key: Any) -> Iterator[Any]:
    for item in items:  # noqa: B007
        break
    else:
        return
    label = item if key is None else key(item)
    unread = True
    turn = 0

    def read() -> bool:
        nonlocal item, label, unread
        for following in items:
            label = following if key is None else key(following)
            item = following
            unread = True
            return True
        return False

    def members(own_turn: int, own_label: Any) -> Iterator[Any]:
        nonlocal unread
        while turn == own_turn and (unread or read()) and native.match(own_label, label):
            unread = False
            yield item

    while True:
        target = label
        yield target, members(turn, target)
        turn += 1
        while not unread or native.match(target, label):
            if not read():
                return


@model("itertools.groupby")
def groupby(iterable: Any, key: Any = None) -> Any:
    return _groups(iter(iterable), key)


def _running(items: Any, function: Any, initial: Any) -> Iterator[Any]:
    total = initial
    if initial is None:
        for total in items:  # noqa: B007
            break
        else:
            return
    while True:
        yield total
        item = next(items, native.MISSING)
        if item is native.MISSING:
            return
        total = total + item if function is None else function(total, item)


@model("itertools.accumulate")
def accumulate(iterable: Any, func: Any = None, *, initial: Any = None) -> Any:
    return _running(iter(iterable), func, initial)


def _padded(firsts: Any, seconds: Any, first_fill: Any, second_fill: Any) -> Iterator[Any]:
    while True:
        first = next(firsts, native.MISSING)
        second = next(seconds, native.MISSING)
        if first is native.MISSING and second is native.MISSING:
            return
        yield (
            first_fill if first is native.MISSING else first,
            second_fill if second is native.MISSING else second,
        )


@model("itertools.zip_longest")
def zip_longest(first: Any, second: Any, /, *others: Any, fillvalue: Any = None) -> Any:
    rows = _padded(iter(first), iter(second), fillvalue, fillvalue)
    fill: Any = (fillvalue, fillvalue)
    for other in others:
        rows = ((*row, last) for row, last in _padded(rows, iter(other), fill, fillvalue))
        fill = (*fill, fillvalue)
    return rows


def _forever(value: Any) -> Iterator[Any]:
    while True:
        yield value


@model("itertools.repeat")
def repeat_(object: Any, *times: Any) -> Any:
    if len(times) == 0:
        return _forever(object)
    if len(times) > 1:
        raise TypeError
    (count,) = times
    _require_count(count, -(1 << 62))
    return (object for _ in range(count))


def _counting(value: Any, step: Any) -> Iterator[Any]:
    while True:
        yield value
        value = value + step


@model("itertools.count")
def count_(start: Any = 0, step: Any = 1) -> Any:
    if type(start) not in (int, float) or type(step) not in (int, float):
        native.give_up()
    return _counting(start, step)


def _cycling(items: Any) -> Iterator[Any]:
    seen = []
    for item in items:
        seen.append(item)
        yield item
    while seen:
        for item in seen:
            yield item


@model("itertools.cycle")
def cycle(iterable: Any, /) -> Any:
    return _cycling(iter(iterable))


def _taking(predicate: Any, items: Any) -> Iterator[Any]:
    for item in items:
        if not predicate(item):
            return
        yield item


@model("itertools.takewhile")
def takewhile(predicate: Any, iterable: Any, /) -> Any:
    return _taking(predicate, iter(iterable))


def _dropping(predicate: Any, items: Any) -> Iterator[Any]:
    started = False
    for item in items:
        if started or not predicate(item):
            started = True
            yield item


@model("itertools.dropwhile")
def dropwhile(predicate: Any, iterable: Any, /) -> Any:
    return _dropping(predicate, iter(iterable))


@model("itertools.filterfalse")
def filterfalse(predicate: Any, iterable: Any, /) -> Any:
    return (item for item in iterable if not (item if predicate is None else predicate(item)))


@model("itertools.starmap")
def starmap(function: Any, iterable: Any, /) -> Any:
    return (function(*row) for row in iterable)


@model("itertools.compress")
def compress(data: Any, selectors: Any) -> Any:
    return (item for item, wanted in zip(data, selectors) if wanted)  # noqa: B905


def _neighbours(items: Any) -> Iterator[Any]:
    for previous in items:  # noqa: B007
        break
    else:
        return
    for item in items:
        yield previous, item
        previous = item


@model("itertools.pairwise")
def pairwise(iterable: Any, /) -> Any:
    return _neighbours(iter(iterable))


def _batches(items: Any, size: int) -> Iterator[Any]:
    while batch := list(_slice(items, 0, size, 1)):
        yield tuple(batch)


@model("itertools.batched")
def batched(iterable: Any, n: Any) -> Any:
    _require_count(n, 1)
    return _batches(iter(iterable), n)

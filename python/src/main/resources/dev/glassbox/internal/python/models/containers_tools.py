"""functools, operator, heapq and bisect."""

from __future__ import annotations

from typing import Any

from glassbox import model, native


@model("functools.reduce")
def reduce(function: Any, iterable: Any, /, *initial: Any) -> Any:
    if len(initial) > 1:
        raise TypeError
    rest = iter(iterable)
    for result in initial if len(initial) == 1 else rest:  # noqa: B007
        break
    else:
        raise TypeError
    for item in rest:
        result = function(result, item)
    return result


@model("functools.partial")
def partial(function: Any, /, *first: Any, **fixed: Any) -> Any:
    if native.is_data(function) and not callable(function):
        raise TypeError

    def call(*args: Any, **keywords: Any) -> Any:
        if len(keywords) == 0:
            return function(*first, *args, **fixed)
        return function(*first, *args, **{**fixed, **keywords})

    return call


def _each(get: Any, target: Any, keys: Any) -> Any:
    values: Any = ()
    for key in keys:
        values = (*values, get(target, key))
    return values


@model("operator.itemgetter")
def itemgetter(key: Any, /, *others: Any) -> Any:
    if len(others) == 0:
        return lambda target, /: target[key]
    return lambda target, /: _each(lambda a, b: a[b], target, (key, *others))


def _attribute(target: Any, path: Any) -> Any:
    if "." in path:
        head, _, tail = path.partition(".")
        return _attribute(getattr(target, head), tail)
    return getattr(target, path)


@model("operator.attrgetter")
def attrgetter(path: Any, /, *others: Any) -> Any:
    for each in (path, *others):
        if not isinstance(each, str):
            raise TypeError
    if len(others) == 0:
        return lambda target, /: _attribute(target, path)
    return lambda target, /: _each(_attribute, target, (path, *others))


@model("operator.methodcaller")
def methodcaller(name: Any, /, *args: Any, **keywords: Any) -> Any:
    if not isinstance(name, str):
        raise TypeError
    return lambda target, /: getattr(target, name)(*args, **keywords)


def _is_copied_first(count: int, iterable: Any) -> Any:
    """Otherwise each key is computed as its item is read, and may affect the next."""
    if native.is_iterator(iterable):
        return False
    if isinstance(iterable, (set, frozenset)):
        return True
    if isinstance(iterable, list) and native.is_unordered(iterable):
        return True
    return count > 1 and count >= len(iterable)


def _foremost(count: Any, iterable: Any, key: Any, largest: bool) -> Any:
    """A heap meets other pairs than a sort does, and reads nothing if none are wanted."""
    if type(count) is not int or count < 1:
        native.give_up()
    if iterable is None:
        raise TypeError
    try:
        if key is None or _is_copied_first(count, iterable):
            return sorted(iterable, key=key, reverse=largest)[:count]
        items = []
        keys = []
        for item in native.in_any_order(iterable) if isinstance(iterable, list) else iterable:
            items.append(item)
            keys.append(key(item))
        return native.sorted_by(items, keys, largest)[:count]
    except Exception:
        native.give_up()


@model("heapq.nlargest")
def nlargest(n: Any, iterable: Any, key: Any = None) -> Any:
    return _foremost(n, iterable, key, True)


@model("heapq.nsmallest")
def nsmallest(n: Any, iterable: Any, key: Any = None) -> Any:
    return _foremost(n, iterable, key, False)


def _bisect(items: Any, wanted: Any, low: Any, high: Any, key: Any, right: bool) -> Any:
    if type(low) is not int or low < 0:
        native.give_up()
    if high is None:
        high = len(items)
    elif type(high) is not int or high < 0:
        native.give_up()
    while low < high:
        middle = (low + high) // 2
        item = items[middle] if key is None else key(items[middle])
        if wanted < item if right else not item < wanted:
            high = middle
        else:
            low = middle + 1
    return low


@model("bisect.bisect_left")
def bisect_left(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> Any:
    return _bisect(a, x, lo, hi, key, False)


@model("bisect.bisect_right", "bisect.bisect")
def bisect_right(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> Any:
    return _bisect(a, x, lo, hi, key, True)


@model("bisect.insort_left")
def insort_left(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> None:
    position = _bisect(a, x if key is None else key(x), lo, hi, key, False)
    a.insert(position, x)


@model("bisect.insort_right", "bisect.insort")
def insort_right(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> None:
    position = _bisect(a, x if key is None else key(x), lo, hi, key, True)
    a.insert(position, x)


@model("list.__getitem__", "tuple.__getitem__", "dict.__getitem__")
def get_item(self: Any, key: Any, /) -> Any:
    return self[key]


def _rise(heap: Any, position: int, top: int) -> None:
    while position > top and heap[position] < heap[(position - 1) // 2]:
        parent = (position - 1) // 2
        heap[position], heap[parent] = heap[parent], heap[position]
        position = parent


def _settle(heap: Any, top: int) -> None:
    """Sinks an item to a leaf and lets it rise again, which decides where ties end up."""
    position = top
    while 2 * position + 1 < len(heap):
        child = 2 * position + 1
        if child + 1 < len(heap) and not heap[child] < heap[child + 1]:
            child += 1
        heap[position], heap[child] = heap[child], heap[position]
        position = child
    _rise(heap, position, top)


def _require_list(heap: Any) -> None:
    if not isinstance(heap, list):
        raise TypeError


@model("heapq.heappush")
def heappush(heap: Any, item: Any, /) -> None:
    _require_list(heap)
    heap.append(item)
    _rise(heap, len(heap) - 1, 0)


@model("heapq.heapreplace")
def heapreplace(heap: Any, item: Any, /) -> Any:
    _require_list(heap)
    least = heap[0]
    heap[0] = item
    _settle(heap, 0)
    return least


@model("heapq.heappop")
def heappop(heap: Any, /) -> Any:
    _require_list(heap)
    last = heap.pop()
    return heapreplace(heap, last) if heap else last


@model("heapq.heappushpop")
def heappushpop(heap: Any, item: Any, /) -> Any:
    _require_list(heap)
    return heapreplace(heap, item) if heap and heap[0] < item else item


@model("heapq.heapify")
def heapify(heap: Any, /) -> None:
    _require_list(heap)
    # CPython goes through a large one in another order, which an error would show.
    try:
        for top in range(len(heap) // 2 - 1, -1, -1):
            _settle(heap, top)
    except Exception:
        native.give_up()

"""Functions of numbers that work on whatever has the operators."""

import math
from collections import Counter
from typing import Any

from glassbox import model, native


@model("divmod")
def divmod_(a: Any, b: Any, /) -> tuple[Any, Any]:
    # For decimals, divmod and // raise different errors.
    if not b and not (isinstance(a, (int, float)) and isinstance(b, (int, float))):
        native.give_up()
    return a // b, a % b


@model("native.int_of_none")
def int_of_none(base: Any, /) -> None:
    if base is not None and base != 0 and not 2 <= base <= 36:
        raise ValueError
    raise TypeError


@model("math.log")
def log(x: Any, base: Any, /) -> float:
    """The first logarithm may raise before the base is looked at."""
    return math.log(x) / math.log(base)


@model("math.prod")
def prod(iterable: Any, /, *, start: Any = 1) -> Any:
    product = start
    for factor in iterable:
        product = product * factor
    return product


@model("statistics.median")
def median(data: Any) -> Any:
    ordered = sorted(data)
    count = len(ordered)
    native.require_data(count)
    upper = ordered[count // 2]
    return upper if count % 2 else (ordered[count // 2 - 1] + upper) / 2


@model("statistics.median_low")
def median_low(data: Any) -> Any:
    ordered = sorted(data)
    native.require_data(len(ordered))
    return ordered[(len(ordered) - 1) // 2]


@model("statistics.median_high")
def median_high(data: Any) -> Any:
    ordered = sorted(data)
    native.require_data(len(ordered))
    return ordered[len(ordered) // 2]


@model("statistics.mode")
def mode(data: Any) -> Any:
    counts = Counter(list(data))
    native.require_data(len(counts))
    return counts.most_common(1)[0][0]

"""Functions that are translated in place of what CPython does in C. They never run."""

from typing import Any

from glassbox import native


def is_sequence(subject: Any) -> bool:
    """Whether a sequence pattern may match."""
    if isinstance(subject, (list, tuple, range)):
        return True
    if subject is not None and not isinstance(subject, (str, int, float, dict)):
        native.give_up()
    return False


def match_class(subject: Any, kind: Any, names: Any, count: int) -> Any:
    """The values that a class pattern binds, or None."""
    if not isinstance(subject, kind):
        return None
    if names or count > 1 or (count and not (kind is int or kind is str or kind is float)):
        native.give_up()
    return (subject,) if count else ()


def get_item(key: Any, container: Any, /) -> Any:
    return container[key]


def get_items(keys: Any, container: Any, /) -> Any:
    return tuple([container[key] for key in keys])


def get_attribute(name: str, owner: Any, /) -> Any:
    return getattr(owner, name)


def member_of(enum: Any, value: Any, /) -> Any:
    for member in enum:
        if member is value or member.value == value:
            return member
    raise ValueError


def _require_own_key(argument: Any, ints_are_apart: bool) -> None:
    is_own_key = ints_are_apart and type(argument) is int
    if not (argument is None or isinstance(argument, str) or is_own_key):
        native.give_up()


def call_cached(function: Any, is_typed: bool, /, *arguments: Any, **keywords: Any) -> Any:
    """A call through lru_cache, where no earlier call can show.

    A cache takes 1 for 1.0 and 0.0 for -0.0, and shares a result that may then be changed.
    """
    ints_are_apart = is_typed or (len(arguments) == 1 and len(keywords) == 0)
    for argument in arguments:
        _require_own_key(argument, ints_are_apart)
    for name in keywords:
        _require_own_key(keywords[name], ints_are_apart)
    result = function(*arguments, **keywords)
    if not (result is None or isinstance(result, (str, int, float))):
        native.give_up()
    return result

"""`json.dumps` with a `default`, or of named tuples and enums."""

from typing import Any

from glassbox import model, native


@model("json.dumps")
def dumps(
    obj: Any,
    *,
    ensure_ascii: Any = True,
    allow_nan: Any = True,
    indent: Any = None,
    separators: Any = None,
    default: Any = None,
    sort_keys: Any = False,
) -> Any:
    data = native.as_json(obj)
    if default is str:
        return native.json_dumps_or_str(
            data, bool(ensure_ascii), bool(allow_nan), indent, separators, bool(sort_keys)
        )
    try:
        return native.json_dumps(
            data, bool(ensure_ascii), bool(allow_nan), indent, separators, bool(sort_keys)
        )
    except TypeError:
        if default is not None:
            native.give_up()
        raise

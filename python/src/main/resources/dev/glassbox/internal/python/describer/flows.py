"""Notes where a module's code changes objects, and by which ways an object can get there.

It ignores the order of statements, and knows a function or an attribute by its name alone.
"""

import ast
import enum
import functools
from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from .callees import NAMELESS, Callees, name_of
from .scopes import Callable, Definition, Path, Scope, bound_by, imported, path_of, walk

_CHANGING_METHODS = frozenset(
    """
    add append appendleft clear difference_update discard extend extendleft insert
    intersection_update move_to_end pop popitem popleft remove reverse rotate setdefault sort
    subtract symmetric_difference_update update __delitem__ __iadd__ __ior__ __setattr__ __setitem__
    """.split()
)
# These change their first argument.
_CHANGING_FUNCTIONS = frozenset(
    """
    delattr delitem heapify heappop heappush heappushpop heapreplace iadd insort insort_left
    insort_right ior setattr setitem shuffle __setattr__
    """.split()
)
_COPYING = frozenset({"Counter", "copy", "deepcopy", "dict", "list", "set", "sorted", "tuple"})
_CONTAINERS = frozenset({"Counter", "OrderedDict", "deque", "dict", "list", "set"})
_CONSTRUCTORS = ("__init__", "__post_init__")

# The attribute that setattr sets, or the parameter that an unpacked argument goes to.
ANY = "*"


class Link(enum.Enum):
    """What one object is to another, if not the same."""

    PART = enum.auto()
    HOLDER = enum.auto()


class Global(NamedTuple):
    """A place that can be looked up. The path starts with a module's name."""

    path: Path


class Instances(NamedTuple):
    """The instances of a class."""

    module: str
    class_name: str


class Argument(NamedTuple):
    """What calls by some name pass: at a position, by a keyword, or with None anywhere."""

    callee: str
    key: int | str | None


class Indirect(NamedTuple):
    """The globals that such calls name, for a function that may go by the callee's name.

    Nearly any function may, so following variables as well would join everything to everything.
    """

    argument: Argument


class Change(NamedTuple):
    place: Hashable
    is_inside: bool
    # The attribute that is set, if that is all.
    attribute: str | None = None


Source = tuple[Hashable, tuple[Link, ...]]


class Flows:
    def __init__(self, module: str, package: str, statements: list[ast.stmt]) -> None:
        self._module = module
        self._package = package
        self.sources: dict[Hashable, list[Source]] = defaultdict(list)
        # What functions change, and what each statement changes as the module is imported.
        self.changes: list[Change] = []
        self.changes_by: dict[ast.stmt, list[Change]] = defaultdict(list)
        self.rebound: set[str] = set()
        self.rebound_cells: set[str] = set()
        self.changes_namespace = False
        walks = {statement: list(walk(statement, Scope())) for statement in statements}
        self.callees = Callees([each for nodes in walks.values() for each in nodes])
        for statement, nodes in walks.items():
            for node, scope in nodes:
                self._note_flow(node, scope)
                found = self.changes if scope.functions else self.changes_by[statement]
                found += self._changes(node, scope)

    def _place(self, name: str, scope: Scope) -> Hashable:
        owner = scope.owner_of(name)
        return Global((self._module, name)) if owner is None else (owner, name)

    def _origins(self, node: ast.AST, scope: Scope, way: tuple[Link, ...] = ()) -> Iterator[Source]:
        """The places whose object this expression may give, or give a part or a holder of."""
        match node:
            case ast.Attribute(ast.Name(name), "__class__") | ast.Call(
                ast.Name("type"), [ast.Name(name)]
            ):
                yield ("class", self._place(name, scope)), way
        path = path_of(node)
        if isinstance(node, ast.Name):
            yield self._place(node.id, scope), way
        elif isinstance(node, ast.Attribute):
            yield ("attribute", node.attr), way
            if path and scope.owner_of(path[0]) is None:
                yield Global((self._module, *path)), way
            yield from self._origins(node.value, scope, (*way, Link.PART))
        elif isinstance(node, ast.Subscript):
            yield from self._origins(node.value, scope, (*way, Link.PART))
        elif isinstance(node, ast.Call):
            yield from self._results(node, scope, way)
        elif isinstance(node, ast.BinOp):
            for operand in (node.left, node.right):
                yield from self._origins(operand, scope, (*way, Link.HOLDER, Link.PART))
        elif not isinstance(node, ast.Compare | ast.JoinedStr | ast.Lambda | ast.comprehension):
            is_choice = isinstance(node, ast.IfExp | ast.BoolOp | ast.NamedExpr | ast.keyword)
            for child in ast.iter_child_nodes(node):
                yield from self._origins(child, scope, way if is_choice else (*way, Link.HOLDER))

    def _results(self, call: ast.Call, scope: Scope, way: tuple[Link, ...]) -> Iterator[Source]:
        name = name_of(call.func)
        yield ("result", name), way
        inputs: list[ast.AST] = [*call.args, *call.keywords]
        if isinstance(call.func, ast.Attribute):
            inputs.append(call.func.value)
        links = (Link.HOLDER, Link.PART) if name in _COPYING else (Link.PART,)
        for given in inputs:
            yield from self._origins(given, scope, (*way, *links))
        if name in ("get", "getattr", "next", "pop", "setdefault") and len(call.args) > 1:
            yield from self._origins(call.args[-1], scope, way)

    def _flow(self, place: Hashable, value: ast.AST, scope: Scope, *way: Link) -> None:
        self.sources[place] += self._origins(value, scope, way)

    def _assign(self, target: ast.AST, value: ast.AST, scope: Scope, *way: Link) -> None:
        if isinstance(target, ast.Name):
            # What a global holds can be seen, but not what it was before it was bound again.
            if (
                scope.functions
                or way
                or isinstance(value, ast.Name | ast.Attribute | ast.Subscript)
            ):
                self._flow(self._place(target.id, scope), value, scope, *way)
        elif isinstance(target, ast.Attribute):
            self._flow(("attribute", target.attr), value, scope, *way)
        elif isinstance(target, ast.Subscript | ast.Starred):
            self._assign(target.value, value, scope, Link.HOLDER, *way)
        elif isinstance(target, ast.Tuple | ast.List):
            for item in target.elts:
                self._assign(item, value, scope, Link.PART, *way)

    def _note_flow(self, node: ast.AST, scope: Scope) -> None:
        if isinstance(node, ast.Assign):
            for target in node.targets:
                self._assign(target, node.value, scope)
                if isinstance(node.value, ast.Lambda):
                    self.sources["result", name_of(target)].append((node.value, ()))
        elif isinstance(node, ast.AugAssign):
            self._assign(node.target, node.value, scope, Link.HOLDER, Link.PART)
        elif isinstance(node, ast.withitem) and node.optional_vars:
            # A context manager gives itself, or what it yields.
            self._assign(node.optional_vars, node.context_expr, scope)
            self._assign(node.optional_vars, node.context_expr, scope, Link.PART)
        elif isinstance(node, ast.Match):
            self._note_patterns(node, scope)
        elif isinstance(node, ast.AnnAssign | ast.NamedExpr) and node.value:
            self._assign(node.target, node.value, scope)
        elif isinstance(node, ast.For | ast.comprehension):
            self._assign(node.target, node.iter, scope, Link.PART)
        elif isinstance(node, ast.Return | ast.Yield) and node.value:
            name = getattr(scope.functions[-1][0], "name", NAMELESS)
            way = (Link.HOLDER,) if isinstance(node, ast.Yield) else ()
            self._flow(("result", name), node.value, scope, *way)
        elif isinstance(node, ast.Call):
            self._note_arguments(node, scope)
        elif isinstance(node, Callable):
            self._note_parameters(node, getattr(node, "name", NAMELESS), scope)
            if isinstance(node, ast.Lambda):
                self._flow(node, node.body, scope.inside(node))
        elif isinstance(node, ast.ClassDef):
            self._note_methods(node, scope)
        elif isinstance(node, ast.Import | ast.ImportFrom) and scope.functions:
            for name, path in imported(node, self._package):
                self.sources[self._place(name, scope)].append((Global(path), ()))
        elif isinstance(node, ast.Nonlocal):
            self.rebound_cells.update(node.names)
        elif isinstance(node, ast.Global):
            inside = ast.walk(scope.functions[-1][0]) if scope.functions else ()
            self.rebound |= {name for each in inside for name in bound_by(each)} & {*node.names}

    def _note_patterns(self, match: ast.Match, scope: Scope) -> None:
        for case in match.cases:
            for pattern in ast.walk(case.pattern):
                way = () if pattern is case.pattern else (Link.PART,)
                for name in bound_by(pattern):
                    self._flow(self._place(name, scope), match.subject, scope, *way)

    def _note_arguments(self, call: ast.Call, scope: Scope) -> None:
        arguments = list(_arguments(call))
        name = name_of(call.func)
        other = NAMELESS if self.callees.is_variable(call.func, scope) else name
        for key, given, way in arguments:
            origins = list(self._origins(given, scope, way))
            named = [origin for origin in origins if isinstance(origin[0], Global)]
            self.sources[given] += origins
            for each in (key, None):
                self.sources[Argument(name, each)].append((given, ()))
                if named:
                    self.sources[Indirect(Argument(other, each))] += named
            if isinstance(given, ast.Name | ast.Attribute | ast.Lambda):
                self._note_callback(given, [each for _, each, _ in arguments], scope)
        if name_of(call.func) in _CHANGING_METHODS and isinstance(call.func, ast.Attribute):
            for given in call.args:
                self._assign(call.func.value, given, scope, Link.HOLDER)

    def _note_callback(self, function: ast.AST, arguments: list[ast.AST], scope: Scope) -> None:
        """What takes a function, as map does, may pass it the other arguments or their parts."""
        if not self.callees.is_variable(function, scope):
            place = function if isinstance(function, ast.Lambda) else name_of(function)
            self.sources["handed", place] += [
                (other, way)
                for other in arguments
                if other is not function
                for way in ((), (Link.PART,))
            ]

    def _note_parameters(self, function: Callable, name: str, scope: Scope) -> None:
        given = function.args
        positional = [each.arg for each in (*given.posonlyargs, *given.args)]
        keywords = [each.arg for each in given.kwonlyargs]
        skipped = int(positional[:1] in (["self"], ["cls"]))
        handed = ("handed", name or function)
        for position, parameter in enumerate(positional, -skipped):
            self.sources[function, parameter].append((Argument(name, position), ()))
        for parameter in (*positional[skipped:], *keywords):
            places = (Argument(name, parameter), Argument(name, ANY), handed)
            self.sources[function, parameter] += [(place, ()) for place in places]
        for rest in filter(None, (given.vararg, given.kwarg)):
            for place in (Argument(name, None), handed):
                self.sources[function, rest.arg].append((place, (Link.HOLDER,)))
        for parameter, default in (
            *zip(reversed(positional), reversed(given.defaults), strict=False),
            *zip(keywords, given.kw_defaults, strict=True),
        ):
            if default is not None:
                self._flow((function, parameter), default, scope)

    def _note_methods(self, of: ast.ClassDef, scope: Scope) -> None:
        for method in of.body:
            if not isinstance(method, Definition):
                continue
            marks = {path_of(each) for each in method.decorator_list}
            first = [each.arg for each in (*method.args.posonlyargs, *method.args.args)][:1]
            if method.name in _CONSTRUCTORS:
                self._note_parameters(method, of.name, scope)
            if ("property",) in marks:
                self.sources["attribute", method.name].append((("result", method.name), ()))
            if not first or ("staticmethod",) in marks:
                continue
            self.sources["class", (method, first[0])].append((Global((self._module, of.name)), ()))
            sources = self.sources[method, first[0]]
            way = () if ("classmethod",) in marks else (Link.HOLDER, Link.PART)
            sources.append((Global((self._module, of.name)), way))
            if method.name not in _CONSTRUCTORS:
                sources.append((Instances(self._module, of.name), ()))

    def _changes(self, node: ast.AST, scope: Scope) -> Iterator[Change]:
        changed: ast.AST
        attribute = None
        if isinstance(node, ast.Subscript | ast.Attribute) and not isinstance(node.ctx, ast.Load):
            changed, attribute = node.value, getattr(node, "attr", None)
        elif isinstance(node, ast.AugAssign):
            changed = node.target
        elif isinstance(node, ast.Call) and node.args and _changes_first(node.func):
            changed, attribute = node.args[0], ANY if "attr" in name_of(node.func) else None
        elif isinstance(node, ast.Attribute) and node.attr in _CHANGING_METHODS:
            changed = node.value
        else:
            return
        match changed:
            case ast.Attribute(owner, "__dict__") | ast.Call(ast.Name("vars"), [owner]):
                changed, attribute = owner, ANY
            case ast.Call(ast.Name("locals" | "vars"), []) if not scope.functions:
                self.changes_namespace = True
        for place, way in self._origins(changed, scope):
            yield from (Change(place, each, attribute) for each in depths_along(False, way))


@functools.cache
def depths_along(is_inside: bool, way: tuple[Link, ...]) -> frozenset[bool]:
    """Whether a change is to the object that this one came from, or inside that, or either."""
    depths = {is_inside}
    for link in way:
        if link is Link.PART:
            depths = {True} if depths else set()
        elif link is Link.HOLDER:
            depths = {False, True} if True in depths else set()
    return frozenset(depths)


def _changes_first(function: ast.AST) -> bool:
    """Whether it changes its first argument."""
    if isinstance(function, ast.Attribute) and name_of(function.value) in _CONTAINERS:
        return function.attr in _CHANGING_METHODS
    return name_of(function) in _CHANGING_FUNCTIONS


def _arguments(call: ast.Call) -> Iterator[tuple[int | str, ast.AST, tuple[Link, ...]]]:
    """Each with its position or keyword, and the way from it to what is passed."""
    # In Base.method(self, x), x is the first of the method's own.
    is_unbound = isinstance(call.func, ast.Attribute) and [*map(path_of, call.args[:1])] == [
        ("self",)
    ]
    is_placed = True
    for position, given in enumerate(call.args):
        if isinstance(given, ast.Starred):
            is_placed = False
            yield ANY, given.value, (Link.PART,)
        else:
            yield position if is_placed else ANY, given, ()
            if is_unbound and position:
                yield position - 1, given, ()
    for keyword in call.keywords:
        yield keyword.arg or ANY, keyword.value, () if keyword.arg else (Link.PART,)

"""Looks up the attributes of the user's classes and instances as Python does, but runs nothing."""

import abc
import types
from collections.abc import Callable, Mapping

from .library import MISSING
from .plain import is_plain
from .records import Class, Decorated, Function, Instance, Opaque, Partial, Property, Record

UserClass = Class | type

# With one of these, an instance is more than its attributes.
_HOOKS = ("__getattr__", "__getattribute__", "__setstate__", "__new__", "__get__")


class OddClassError(Exception):
    """The message completes "it …"."""


def name_of(of: UserClass) -> str:
    return of.name if isinstance(of, Class) else of.__name__


def namespace_of(of: UserClass) -> Mapping[str, object]:
    return of.namespace if isinstance(of, Class) else vars(of)


class Classes:
    def __init__(
        self,
        resolve: Callable[[object], object],
        is_users: Callable[[type], bool],
        vouch: Callable[[type, str], Opaque | None],
    ) -> None:
        """Takes what resolves records, and what objects to an attribute of an imported class."""
        self._resolve = resolve
        self._is_users = is_users
        self._vouch = vouch
        self._shadows: dict[int, type] = {}

    def lineage(self, of: object) -> list[UserClass]:
        """The class and its bases but object, in the order of lookup."""
        return [vars(shadow)["original"][0] for shadow in self._shadow(of).__mro__[:-1]]

    def _shadow(self, of: object) -> type:
        """An empty class with the same ancestry, for Python to put in order."""
        of = self._resolve(of)
        if of is object or of is abc.ABC:
            return object
        if id(of) not in self._shadows:
            checked = self._checked(of)
            bases = checked.bases if isinstance(checked, Class) else checked.__bases__
            shadows = tuple(each for each in map(self._shadow, bases) if each is not object)
            self._shadows[id(of)] = type("Shadow", shadows, {"original": [of]})
        return self._shadows[id(of)]

    def _checked(self, of: object) -> UserClass:
        if isinstance(of, Opaque):
            raise OddClassError(of.why)
        if not isinstance(of, Class | type):
            raise OddClassError(f"uses an instance of {getattr(of, 'name', 'an unknown class')}")
        if isinstance(of, type) and not self._is_users(of):
            name = f"{of.__module__}.{of.__name__}".removeprefix("builtins.")
            raise OddClassError(f"uses an object that derives from {name}")
        if type(of) not in (Class, type, abc.ABCMeta):
            raise OddClassError(f"uses the class {name_of(of)}, which has a metaclass")
        for hook in (*_HOOKS, "__init_subclass__"):
            if hook in namespace_of(of):
                raise OddClassError(f"uses the class {name_of(of)}, which defines {hook}")
        return of

    def of_class(self, of: UserClass, name: str) -> object:
        if name == "__name__":
            return name_of(of)
        found = self._inherited(of, name)
        if isinstance(found, Decorated):
            if found.kind == "property":
                return Opaque(f"uses the property {name} without an instance")
            return Partial(found.function, (of,)) if found.kind == "classmethod" else found.function
        return found

    def of_instance(self, instance: object, name: str) -> object:
        of = self._resolve(instance.of) if isinstance(instance, Instance) else type(instance)
        if name == "__class__":
            return of
        found = self._inherited(of, name)
        if isinstance(found, Opaque):
            return found
        if isinstance(found, Decorated) and found.kind == "property":
            return Property(Partial(found.function, (instance,)))
        own = _own_attribute(instance, name, found)
        # Python looks for a special method in the class alone.
        if own is not MISSING and (not name.startswith("__") or is_plain(found)):
            return own
        if isinstance(found, Decorated):
            return Partial(found.function, (of,)) if found.kind == "classmethod" else found.function
        if isinstance(found, Function | types.FunctionType):
            return Partial(found, (instance,))
        return MISSING if isinstance(found, types.MemberDescriptorType) else found

    def _inherited(self, of: object, name: str) -> object:
        for each in self.lineage(of):
            objection = self._vouch(each, name) if isinstance(each, type) else None
            if objection or name in namespace_of(each):
                return objection or self._classified(namespace_of(each)[name], name)
        return MISSING

    def _classified(self, member: object, name: str) -> object:
        if type(member) is staticmethod or type(member) is classmethod:
            return Decorated(type(member).__name__, member.__func__)
        if type(member) is property:
            return Decorated("property", member.fget)
        found = self._resolve(member)
        if isinstance(found, Function | types.FunctionType | types.MemberDescriptorType):
            return found
        if isinstance(found, Instance):
            self.lineage(found.of)
        is_descriptor = not isinstance(found, Record) and hasattr(type(found), "__get__")
        # Whether a partial binds depends on the version.
        if is_descriptor or isinstance(found, Partial):
            return Opaque(f"uses the attribute {name}, which is a descriptor")
        return found


def _own_attribute(instance: object, name: str, inherited: object) -> object:
    if isinstance(instance, Instance):
        return instance.attributes.get(name, MISSING)
    if isinstance(inherited, types.MemberDescriptorType):
        return getattr(instance, name, MISSING)
    return getattr(instance, "__dict__", {}).get(name, MISSING)

"""Imports modules, and notices when what it has imported is no longer what a worker would get."""

import decimal
import glob
import importlib.util
import json
import locale
import os
import sys
from collections.abc import Callable
from importlib.machinery import PathFinder
from types import ModuleType
from zipimport import zipimporter

from .library import is_standard
from .records import Foreign, Opaque, Symbol

# Importing these takes long, and shows nothing that can be translated.
_FOREIGN = frozenset(
    """
    boto3 botocore bs4 cv2 dateutil gensim jax keras lxml matplotlib mlflow nltk numba numpy pandas
    PIL polars py4j pyarrow pytz requests scipy shapely sklearn spacy sympy tensorflow textblob
    torch transformers xgboost
    """.split()
)

# Importing these does more than define things.
_ACTIVE = frozenset({"antigravity", "idlelib", "this", "turtledemo"})


class UnsoundError(Exception):
    """No answer about this function can be trusted. The message is the reason."""


def is_own(module: str) -> bool:
    return module.partition(".")[0] in ("glassbox", "glassbox_describer", "glassbox_models")


def is_pyspark(module: str) -> bool:
    return module.partition(".")[0] == "pyspark"


class Modules:
    def __init__(self, path: list[str], may_import: bool, announce: Callable[[str], None]) -> None:
        self._path = path
        self._may_import = may_import
        self._announce = announce
        self._avoided: set[str] = set()
        self._failures: dict[str, Opaque] = {}
        self._foreign: dict[str, bool] = {}
        self._stamps: dict[str, object] = {}
        self._archives: dict[str, object] = {}
        self._settings = _settings()
        self._spoiler: str | None = None
        # The user's modules that have been imported, by name.
        self.loaded: dict[str, ModuleType] = {}
        # How often a module of the user's has been asked for.
        self.searches = 0
        self._preloaded = set(sys.modules)
        sys.path[1:1] = path

    def avoid(self, names: set[str]) -> None:
        """Takes the modules whose import has hung or killed an earlier process."""
        self._avoided = names

    def are_stale(self) -> bool:
        self._forget_listings()
        self._failures.clear()
        return self._spoiler is not None or any(
            _stamp(name, self.loaded[name]) != stamp for name, stamp in self._stamps.items()
        )

    def _forget_listings(self) -> None:
        """Spares the archives that have not changed: listing Spark's own takes tens of ms."""
        before, self._archives = self._archives, {}
        spared = {}
        for entry, finder in list(sys.path_importer_cache.items()):
            if isinstance(finder, zipimporter):
                stamp = self._archives[entry] = _file_stamp(finder.archive)
                if stamp is not None and stamp == before.get(entry):
                    spared[entry] = sys.path_importer_cache.pop(entry)
        importlib.invalidate_caches()
        sys.path_importer_cache.update(spared)

    def check(self) -> None:
        if self._spoiler is not None:
            raise UnsoundError(f"it needs {self._spoiler}, whose import changes Python's settings")

    def files(self) -> list[str]:
        """Where the user's modules came from, and the folders to which Spark may add one."""
        return sorted({*self._path, *filter(None, map(_file_of, self.loaded.values()))})

    def is_foreign(self, name: str) -> bool:
        top = name.partition(".")[0]
        if top not in self._foreign:
            self._foreign[top] = top in _FOREIGN or _is_native_package(top)
        return self._foreign[top]

    def find(self, name: str) -> object:
        """Gives a module, or a record in its place."""
        top = name.partition(".")[0]
        if is_pyspark(name):
            return Symbol(name)
        if is_standard(name):
            if top in _ACTIVE or name.endswith("__main__") or PathFinder.find_spec(top, self._path):
                return Opaque(f"uses the module {name}")
        elif top == "__main__":
            return Opaque("refers to something in __main__ that is not in its pickle")
        elif self.is_foreign(name):
            is_there = importlib.util.find_spec(top) is not None
            return Foreign(name) if is_there else Opaque(f"needs {top}, which is not installed")
        elif not self._may_import:
            return Opaque(f"needs the module {name}, and importing modules is turned off")
        elif name in self._avoided:
            return Opaque(f"needs the module {name}, whose import did not finish")
        else:
            self.searches += 1
        return sys.modules.get(name) or self._failures.get(name) or self._import(name)

    def _import(self, name: str) -> object:
        self._announce(name)
        try:
            return importlib.import_module(name)
        except BaseException as error:
            why = f"needs the module {name}, whose import raised {type(error).__name__}"
            return self._failures.setdefault(name, Opaque(why))
        finally:
            self._announce("")
            self._take_stock(name)

    def _take_stock(self, imported: str) -> None:
        if _settings() != self._settings:
            self._spoiler = imported
        for name, module in list(sys.modules.items()):
            is_known = name in self.loaded or name in self._preloaded
            if is_known or is_standard(name) or is_own(name) or is_pyspark(name):
                continue
            if isinstance(module, ModuleType) and not self.is_foreign(name):
                self.loaded[name] = module
                self._stamps[name] = _stamp(name, module)


def _settings() -> object:
    """What a module may change for the whole process, and the models take for granted."""
    context = decimal.getcontext()
    return (
        (context.prec, context.rounding, context.Emin, context.Emax, context.capitals),
        (context.clamp, dict(context.traps), repr(decimal.DefaultContext)),
        locale.setlocale(locale.LC_ALL),
        os.environ.get("TZ"),
        (json.JSONEncoder.default, json.JSONEncoder.encode, json.JSONEncoder.iterencode),
        (vars(json)["_default_encoder"], vars(json)["_default_decoder"]),
        getattr(sys, "get_int_max_str_digits", int)(),
    )


def _file_of(module: ModuleType) -> str | None:
    return getattr(vars(module).get("__loader__"), "archive", None) or vars(module).get("__file__")


def _stamp(name: str, module: ModuleType) -> object:
    """Changes if the module's file does, or if another file now comes before it."""
    file = _file_of(module)
    try:
        spec = None if "." in name else PathFinder.find_spec(name)
    except (OSError, ImportError):
        return None
    return file and (_file_stamp(file), spec and spec.origin)


def _file_stamp(file: str) -> object:
    try:
        status = os.stat(file)
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


def _is_native_package(name: str) -> bool:
    """Whether it is installed, with compiled code near its top."""
    spec = PathFinder.find_spec(name)
    if spec is None or spec.origin is None or "-packages" not in spec.origin:
        return False
    folders = [glob.escape(folder) for folder in spec.submodule_search_locations or ()]
    return spec.origin.endswith(".so") or any(
        glob.glob(f"{folder}/{pattern}") for folder in folders for pattern in ("*.so", "*/*.so")
    )

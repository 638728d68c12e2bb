"""However a function reaches Spark, it is translated, or stays with a reason."""

import collections
import functools
import importlib
import re
import zipfile
from collections.abc import Callable
from typing import Any

from pyspark.ml.linalg import Vectors, VectorUDT
from pyspark.sql import functions as F
from pyspark.sql.functions import pandas_udf, udf
from support import (
    IS_SPARK_4_1,
    SparkTest,
    context,
    explain,
    needs_spark_4,
    new_folder,
    numbers,
    scramble,
    setting,
    spark,
    worker_variable,
)


def scaled(n: int, factor: int = 3, *, offset: int = 1) -> int:
    return scramble(n) * factor + offset


def or_none(function: Callable[[int], int]) -> Callable[[int], int | None]:
    @functools.wraps(function)
    def wrapper(n: int) -> int | None:
        return None if n % 7 == 0 else function(n)

    return wrapper


class Scaler:
    def __init__(self, factor: int) -> None:
        self.factor = factor

    def __call__(self, n: int) -> int:
        return n * self.factor


class WaysIn(SparkTest):
    def test_a_model_may_take_and_give_none(self) -> None:
        def describe(n: int) -> list[str]:
            found = re.match("1", str(n))
            return ["odd" if found is None else "even", *f" {n} ".split(None)]

        query = numbers().select(udf(describe, "array<string>")("id"))
        self.assertEqual(self.same(lambda: query.select("*")).replayed, 0)

    def test_callables(self) -> None:
        offset = 5
        cell: dict[str, Any] = {"__name__": "__main__"}
        exec("def typed_in(n):\n    return n - 1", cell)
        functions = [
            lambda n: n + offset,
            cell["typed_in"],
            scaled,
            or_none(scramble),
            functools.partial(scaled, offset=2),
            Scaler(4),
            Scaler(5).__call__,
        ]
        self.same(lambda: numbers().select(*(udf(f, "long")("id") for f in functions)))

    def test_registered_function(self) -> None:
        spark.udf.register("label", lambda n, nothing: f"{n:03d} {nothing}")
        self.same(lambda: spark.sql("SELECT label(id, NULL) FROM range(0, 20, 1, 1)"))

    @needs_spark_4
    def test_keywords(self) -> None:
        function = udf(scaled, "long")
        calls = [function("id", offset="id"), function(factor=F.lit(2), n="id")]
        self.assertEqual(self.same(lambda: numbers().select(*calls)).replayed, 20)

    def test_arrow(self) -> None:
        function = udf(scramble, "long", useArrow=True)
        if IS_SPARK_4_1:
            self.assertEqual(self.same(lambda: numbers().select(function("id"))).replayed, 20)
            with setting("spark.sql.legacy.execution.pythonUDF.pandas.conversion.enabled", True):
                self.stays(numbers().select(function("id")), "pandas.conversion.enabled is set")
        else:
            self.stays(numbers().select(function("id")), "pandas")

    def test_broadcast_and_large_command(self) -> None:
        shared = context.broadcast({n: f"n{n}" for n in range(100)})
        captured = {n: str(n) * 60 for n in range(6000)}
        small = udf(lambda n: shared.value.get(scramble(n) % 150))
        large = udf(lambda n: captured[scramble(n) % 6000])
        outcome = self.same(lambda: numbers().select(small("id"), large("id")))
        self.assertEqual(outcome.replayed, 20)

    def test_py_files(self) -> None:
        folder = new_folder()
        source = "def wide(n):\n    return n * 2**57 % 1001\n"
        (folder / "loose_module.py").write_text(source)
        with zipfile.ZipFile(folder / "archive.zip", "w") as archive:
            archive.writestr("zipped_module.py", source)
        context.addPyFile(str(folder / "loose_module.py"))
        context.addPyFile(str(folder / "archive.zip"))
        modules = map(importlib.import_module, ["loose_module", "zipped_module"])
        calls = [udf(module.wide, "long")("id") for module in modules]
        self.assertEqual(self.same(lambda: numbers(70).select(*calls)).replayed, 6)
        with setting("spark.glassbox.python.importModules", False):
            self.stays(numbers().select(calls[0]), "import")

    def test_named_tuple_as_a_struct(self) -> None:
        pair = collections.namedtuple("pair", "b a")
        for arrow in {False, IS_SPARK_4_1}:
            function = udf(
                lambda n: pair(n, pair(str(n), None)) if n % 3 else None,
                "a long, b struct<a: string, b: int>",
                useArrow=arrow,
            )
            outcome = self.same(lambda: numbers().select(function("id")))  # noqa: B023
            self.assertEqual(outcome.replayed, 0)

    def test_vectors(self) -> None:
        rows = [(Vectors.dense(1.0, 2.0),), (Vectors.sparse(2, {1: 4.0}),)]
        table = spark.createDataFrame(context.parallelize(rows, 1), ["v"])
        second = udf(lambda v: float(v[1]), "double")
        same = udf(lambda v: v, VectorUDT())
        self.same(lambda: table.select(second("v"), same("v")))

    def test_simple_function_becomes_built_ins(self) -> None:
        query = numbers().select(udf(lambda n: n > 5, "boolean")("id"))
        self.assertEqual([call.status for call in explain(query)], ["native"])
        self.assertNotIn("CompiledPython", self.same(lambda: query.select("*")).plan)

    def test_what_stays(self) -> None:
        table = numbers().withColumn("gap", F.expr("make_dt_interval(int(id))"))
        self.stays(table.select(udf(scramble).asNondeterministic()("id")), "non-deterministic")
        self.stays(table.select(pandas_udf(lambda s: s, "long")("id")), "pandas")
        self.stays(table.select(udf(lambda gap: gap.days)("gap")), "interval")
        for key, value in (
            ("spark.sql.pyspark.udf.profiler", "perf"),
            ("spark.sql.execution.python.udf.maxBytesPerBatch", "1000"),
            ("spark.sql.execution.udf.unified.execution.enabled", "true"),
            ("spark.sql.experimental.optimizer.transpilePyUDFs", "true"),
        ):
            with setting(key, value):
                self.stays(table.select(udf(scramble)("id")), f"{key} is set")
        with worker_variable("TZ", "Pacific/Chatham"):
            self.stays(table.select(udf(scramble)("id")), "another TZ")
        application = context._jvm.org.apache.spark.SparkEnv.get().conf()
        application.set("spark.python.worker.reuse", "false")
        self.addCleanup(application.remove, "spark.python.worker.reuse")
        self.stays(table.select(udf(scramble)("id")), "worker.reuse is set")

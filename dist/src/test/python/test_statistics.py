"""SHOW UDF STATS, the operator's metrics, and verify mode."""

import time
from collections.abc import Callable
from functools import partial
from typing import Any

from pyspark.sql import DataFrame
from pyspark.sql.functions import pandas_udf, udf
from support import SparkTest, context, numbers, operators, run, scramble, setting, spark

VERIFY = "spark.glassbox.verify"
WHOLE_STAGE = "spark.sql.codegen.wholeStage"


def named(name: str, function: Callable[..., Any], result: str = "long") -> Any:
    """The session is shared, so each test gives its functions names of their own."""
    return spark.udf.register(name, udf(function, result))


def shown(name: str) -> Any:
    (row,) = [row for row in spark.sql("SHOW UDF STATS").collect() if row.name == name]
    return row


def counts(name: str) -> tuple[str, int, int, int]:
    row = shown(name)
    return row.status, row.fast_rows, row.replayed_rows, row.original_rows


def plant(query: Callable[[Any], DataFrame], victim: Any, impostor: Any) -> None:
    """Puts the cached translation of one function in the place of another's."""
    loader = context._jvm.Thread.currentThread().getContextClassLoader()
    field = loader.loadClass("dev.glassbox.internal.python.PythonFrontEnd").getDeclaredField(
        "CACHE"
    )
    field.setAccessible(True)
    cache = field.get(None)
    cache.clear()
    for function in (victim, impostor):
        query(function)._jdf.queryExecution().executedPlan()
    first, second = cache.keySet().toArray()
    cache.put(first, cache.get(second))


class StatisticsTest(SparkTest):
    def test_each_kind_of_function_is_counted(self) -> None:
        for mode in (True, False):
            odd = named(f"odd{mode}", scramble)
            small = named(f"small{mode}", lambda n: n < 5, "boolean")
            clock = named(f"clock{mode}", lambda n: n + 0 * time.time_ns())
            with setting(WHOLE_STAGE, mode):
                query = numbers().select(odd("id"), small("id"), clock("id"))
                query.collect()
            self.assertEqual(counts(f"odd{mode}"), ("compiled", 180, 20, 0))
            self.assertEqual(counts(f"small{mode}"), ("native", 200, 0, 0))
            self.assertEqual(counts(f"clock{mode}"), ("original", 0, 0, 200))
            self.assertIn("very large number", shown(f"odd{mode}").commonest_cause)
            self.assertRegex(shown(f"odd{mode}").defined_at, r"support\.py:\d+")
            plan = query._jdf.queryExecution().executedPlan()
            (node,) = [node for node in operators(plan) if node.nodeName() == "CompiledPython"]
            metrics = [node.longMetric(key).value() for key in ("fastRows", "replayedRows")]
            self.assertEqual(metrics, [180, 20])
            self.assertIn(f"CompiledPython [odd{mode}(id#", plan.toString())

    def test_row_that_fails_the_query_is_counted(self) -> None:
        parse = named("failing_parse", lambda n: int("x" if n == 150 else str(n)))
        self.assertIsNotNone(run(lambda: numbers().select(parse("id"))).error)
        self.assertRegex(shown("failing_parse").commonest_cause, "^raises ValueError")

    def test_pandas_udf_is_counted_without_being_read(self) -> None:
        batched = spark.udf.register("batched", pandas_udf(lambda s: s + 1, "long"))
        numbers().select(batched("id")).collect()
        self.assertEqual(counts("batched"), ("original", 0, 0, 200))
        self.assertEqual(shown("batched").defined_at, "")

    def test_dry_run_counts_original_rows(self) -> None:
        with setting("spark.glassbox.dryRun", True):
            numbers().select(named("dry", scramble)("id")).collect()
        self.assertEqual(counts("dry"), ("compiled", 0, 0, 200))

    def test_verify_catches_a_planted_fault(self) -> None:
        def query(function: Any) -> DataFrame:
            return numbers().select(function("id"))

        impostor = udf(lambda n: [str(scramble(n))], "array<string>")
        for mode in (True, False):
            name = f"victim{mode}"
            victim = named(name, lambda n: ["!" if n == 7 else str(scramble(n))], "array<string>")
            plant(query, victim, impostor)
            with setting(WHOLE_STAGE, mode):
                self.assertEqual(query(victim).collect()[7][0], ["21"])
                with setting(VERIFY, 1):
                    self.assertEqual(self.same(partial(query, victim)).replayed, 20)
            row = shown(name)
            self.assertEqual((row.verified_rows, row.differences), (180, 1))
            self.assertIn(
                "for (7) the original gives ['!'], and the translation ['21']", row.reason
            )

    def test_verify_finds_the_row_on_which_the_original_raises(self) -> None:
        def query(function: Any) -> DataFrame:
            return numbers().select(function("id"))

        victim = named("raising", lambda n: scramble(n) + 0 // (n - 133))
        plant(query, victim, udf(scramble, "long"))
        self.assertEqual(len(query(victim).collect()), 200)
        with setting(VERIFY, 1):
            self.same(lambda: query(victim), fails=True)
        self.assertIn("for (133) the original throws", shown("raising").reason)

    def test_verify_takes_a_share_and_keeps_the_order(self) -> None:
        odd = named("sampled", scramble)
        small = named("sampled_native", lambda n: n < 5, "boolean")
        with setting(VERIFY, 0.5):
            self.same(lambda: numbers(2000).select("id", odd("id"), small("id")))
        for name, rows in (("sampled", 1800), ("sampled_native", 2000)):
            row = shown(name)
            self.assertEqual((row.status, row.fast_rows, row.differences), ("compiled", rows, 0))
            self.assertAlmostEqual(row.verified_rows, rows / 2, delta=250)

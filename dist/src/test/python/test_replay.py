"""Rows that go to a real worker, and the operator that keeps their order."""

import threading
import time
import unittest
from collections import Counter
from collections.abc import Callable
from fractions import Fraction

from pyspark.sql import DataFrame
from pyspark.sql import functions as F
from pyspark.sql.functions import udf
from support import (
    IS_SPARK_4,
    SparkTest,
    context,
    counting_daemons,
    explain,
    new_folder,
    numbers,
    run,
    scramble,
    setting,
    spark,
    stored,
)

rare = udf(scramble, "long")
text = udf(lambda s, n: s[1:] + str(n * (2**62 if n % 7 == 6 else 1) % 11))


def fails_late(n: int) -> int:
    return scramble(n) // (450 - n)


def endless(n: int) -> int:
    while n >= 0:
        n = (n + 1) % 1000
    return n


def longest_common_substring(left: list[str], right: list[str]) -> int:
    table = [[0] * (len(right) + 1) for _ in range(len(left) + 1)]
    best = 0
    for i in range(1, len(left) + 1):
        for j in range(1, len(right) + 1):
            if left[i - 1] == right[j - 1]:
                table[i][j] = table[i - 1][j - 1] + 1
                best = max(best, table[i][j])
    return best


def running_tasks() -> int:
    executors = context._jsc.sc().statusTracker().getExecutorInfos()
    return sum(executor.numRunningTasks() for executor in executors)


def soon(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + 30
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.05)
    return condition()


class Replay(SparkTest):
    def test_order_is_kept(self) -> None:
        table = stored(numbers(700).selectExpr("id", "concat('é', id) AS s", "array(id) AS a"))
        for generated in (True, False):
            with setting("spark.sql.codegen.wholeStage", generated):
                outcome = self.same(lambda: table.select("*", rare("id"), text("s", "id")))
                self.assertEqual(outcome.replayed, 70 + 100 - 10)

    def test_every_row(self) -> None:
        outcome = self.same(lambda: numbers(3000).select(rare(F.col("id") * 10 + 9)))
        self.assertEqual(outcome.replayed, 3000)

    def test_more_rows_wait_than_fit_in_the_heap(self) -> None:
        count = 12000
        table = numbers(count).selectExpr("id", "repeat(string(id % 10), 100000) AS padding")
        padded = udf(lambda n, padding: scramble(n if n % 1000 == 9 else 0) + int(padding[0]))
        results = table.select(padded("id", "padding").alias("n"), "padding")
        outcome = run(lambda: results.agg(F.sum(F.col("n") + F.octet_length("padding"))))
        expected = sum(scramble(n if n % 1000 == 9 else 0) + n % 10 for n in range(count))
        self.assertEqual(outcome.rows[0][0], expected + count * 100000)
        self.assertEqual(outcome.replayed, count // 1000)

    @unittest.skipIf(IS_SPARK_4, "only Spark 3 keeps a worker's last rows")
    def test_more_rows_replay_than_fit_in_the_heap(self) -> None:
        # Java needs two bytes for each character of such a text.
        padding = F.expr("concat('한', repeat(string(id % 10), 1000000))")
        padded = udf(lambda n, padding: scramble(n) + len(padding), "long")
        outcome = run(lambda: numbers(520).select(padded(F.col("id") * 10 + 9, padding)))
        self.assertEqual((len(outcome.rows), outcome.replayed), (520, 520), outcome.error)

    def test_rows_of_a_partition_are_not_kept_until_the_task_ends(self) -> None:
        context._jvm.dev.glassbox.it.sources.Listeners.register(spark._jsparkSession)
        merged = numbers(30, 3).select(rare("id").alias("n")).coalesce(1)
        outcome = run(lambda: merged.selectExpr("n", "if(n = 84, bytes_kept(), 0) AS kept"))
        self.assertEqual(outcome.replayed, 3)
        self.assertIn(max(row.kept for row in outcome.rows), range(1, 64_000))

    def test_no_worker_starts_unless_needed(self) -> None:
        with counting_daemons() as started:
            function = udf(scramble, "long")
            self.assertEqual(len(run(lambda: numbers(9).select(function("id"))).rows), 9)
            self.assertEqual(started(), 0)
            self.assertEqual(run(lambda: numbers(10).select(function("id"))).replayed, 1)
            self.assertEqual(started(), 1)

    def test_error_has_the_real_traceback(self) -> None:
        outcome = self.same(lambda: numbers(500).select(udf(fails_late)("id")), fails=True)
        self.assertIn("in fails_late", "".join(outcome.traceback))
        self.assertIn("ZeroDivisionError", outcome.traceback[-1])

    def test_limit_stops_before_a_failing_row(self) -> None:
        function = udf(fails_late, "long")
        self.same(lambda: numbers(500).filter(function("id") >= 0).limit(30))
        self.same(lambda: numbers(500).select(function("id")).limit(30))

    def test_limit_stops_before_a_result_that_java_cannot_read(self) -> None:
        function = udf(lambda n: Fraction(1) if n is None else scramble(n), "long")
        self.same(lambda: numbers(500).filter(function(F.expr("nullif(id, 450)")) >= 0).limit(30))

    def test_effects_before_a_failing_row(self) -> None:
        log = str(new_folder() / "log")
        seen = context.accumulator(0)

        def note(n: int) -> None:
            seen.add(1)
            with open(log, "a") as file:
                print(n, file=file)

        def noted(n: int, mark: int | None) -> int:
            if mark is None:
                note(n)
            return 1000 // (1450 - n)

        call = udf(noted, "long")("id", F.expr("nullif(id % 100, 7)"))
        outcome = run(lambda: numbers(1500).select(call))
        self.assertIn("ZeroDivisionError", outcome.traceback[-1])
        self.assertEqual(outcome.in_python, [], explain(outcome.query))
        with open(log) as file:
            times = Counter(map(int, file))
        self.assertEqual(list(times), list(range(7, 1450, 100)))
        self.assertLessEqual(max(times.values()), 2)
        self.assertEqual(seen.value, 0)

    def test_input_that_fails_far_ahead(self) -> None:
        key = F.when(F.col("id") < 100000, F.col("id")).otherwise(F.raise_error("too far"))
        table = numbers(100001).filter(rare(F.when(key < 50, key).otherwise(0)) > 0)
        for generated in (True, False):
            with setting("spark.sql.codegen.wholeStage", generated):
                self.assertEqual(len(run(lambda: table.limit(30)).rows), 30)
                self.assertIn("too far", str(run(lambda: table.select("id")).error))

    def test_input_file_name(self) -> None:
        table = stored(numbers(60, 2))
        name = udf(lambda path, n: path[-50:] + str(scramble(n)))
        self.same(lambda: table.select(rare("id"), F.input_file_name()))
        self.same(lambda: table.select(name(F.input_file_name(), "id")))

    def test_operators_around_it(self) -> None:
        def exploded() -> DataFrame:
            pairs = numbers().select(F.explode(F.array("id", F.col("id") + 5)).alias("n"))
            return pairs.select(F.explode(F.array(rare("n"), "n")), F.monotonically_increasing_id())

        def regrouped() -> DataFrame:
            groups = numbers(90, 2).groupBy((F.col("id") % 30).alias("key")).count()
            return groups.select("key", rare("key").alias("n")).groupBy("key").max("n")

        def merged() -> DataFrame:
            others = numbers(30).selectExpr("id % 15 AS key").hint("merge")
            return numbers(20).join(others, F.col("id") == F.col("key"), "full").select(rare("id"))

        self.same(exploded)
        self.assertEqual(self.same(merged).replayed, 3)
        self.same(regrouped)
        self.same(lambda: numbers(50, 2).sort(F.desc("id")).select(rare("id")).offset(5).limit(20))

    def test_one_operator_above_another(self) -> None:
        def query() -> DataFrame:
            inner = numbers(300, 2).filter("id >= 150").select(rare("id").alias("n"))
            return inner.select(rare(F.col("n") + 1), udf(lambda: scramble(9), "long")(), "n")

        self.same(query)

    def test_wide_rows(self) -> None:
        table = numbers(20).selectExpr("id", *(f"id + {n} AS c{n}" for n in range(90))).coalesce(1)
        self.same(lambda: table.select("*", rare("id")))

    def test_exchange_is_reused_only_for_an_equal_function(self) -> None:
        def side(factor: int) -> DataFrame:
            function = udf(lambda n: scramble(n) * factor, "long")
            return numbers(20).select(function("id").alias("n")).repartition(1)

        once, twice = side(1), side(2)
        with setting("spark.sql.adaptive.enabled", False):
            outcome = self.same(lambda: once.union(twice).union(once))
        self.assertEqual(outcome.plan.count("ReusedExchange"), 1)

    def test_cache(self) -> None:
        cached = numbers().select(rare("id").alias("n")).cache()
        self.addCleanup(cached.unpersist)
        outcome = run(lambda: cached.select("n"))
        self.assertEqual([row.n for row in outcome.rows], list(map(scramble, range(200))))
        self.assertIn("CompiledPython", outcome.plan)

    def test_streaming(self) -> None:
        folder = new_folder()
        numbers(30).write.parquet(str(folder / "in"))
        stream = spark.readStream.schema("id long").parquet(str(folder / "in")).select(rare("id"))
        writer = stream.writeStream.format("memory").queryName("streamed")
        query = writer.trigger(availableNow=True).start(checkpointLocation=str(folder / "state"))
        query.awaitTermination()
        self.assertIn("CompiledPython", query._jsq.explainInternal(False))
        rows = spark.table("streamed").collect()
        self.assertEqual([row[0] for row in rows], list(map(scramble, range(30))))


class Loops(SparkTest):
    def test_cancelled_job_stops_a_kernel(self) -> None:
        with counting_daemons() as started:
            query = numbers(1).select(udf(endless, "long")("id"))
            self.assertEqual(explain(query)[0].status, "compiled")
            job = threading.Thread(target=run, args=[lambda: query], daemon=True)
            job.start()
            self.assertTrue(soon(lambda: running_tasks() == 1))
            time.sleep(1)
            context.cancelAllJobs()
            job.join()
            self.assertTrue(soon(lambda: running_tasks() == 0))
            self.assertEqual(started(), 0)

    def test_full_table_fits_in_the_default_heap(self) -> None:
        def words(other: str) -> str:
            word = f"concat(if(i BETWEEN 100 AND 141 + id, 'w', '{other}'), i)"
            return f"transform(sequence(1, 6000), i -> {word}) AS {other}"

        table = numbers(2, 2).selectExpr(words("a"), words("b"))
        outcome = run(lambda: table.select(udf(longest_common_substring, "int")("a", "b")))
        self.assertEqual([row[0] for row in outcome.rows], [42, 43], outcome.error)
        self.assertEqual(outcome.in_python, [])

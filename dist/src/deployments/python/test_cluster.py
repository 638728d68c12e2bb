"""Two executors in JVMs of their own, in another time zone and locale than the driver."""

import os
import signal
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from functions import DeployedTest, final_plan, fixtures
from programs import descendants, wait_until
from support import Outcome, context, new_folder, numbers, setting, spark, stored
from twins import LANGUAGES

numbers(400, 4).createOrReplaceTempView("numbers")

# Every hour of the six days around a new year, in files of twelve hours.
HOURS = numbers(144, 12).selectExpr(
    "id",
    "timestamp_seconds(1703808000 + id * 3600) AS moment",
    "date_add(date'2023-12-29', int(id / 24)) AS day",
    "elt(int(id % 3) + 1, 'istanbul', 'ISPARTA', 'Iğdır ili') AS city",
)
with setting("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS"):
    stored(HOURS).createOrReplaceTempView("hours")


class Operators(DeployedTest):
    def test_aggregate(self) -> None:
        self.translated(
            """SELECT @digits(id), sum(@scramble(id)), max(@tens(id)) FROM numbers
               WHERE @batch(id) > 2 GROUP BY 1"""
        )

    def test_joins(self) -> None:
        join = "SELECT /*+ {}(b) */ a.id, b.id FROM numbers a JOIN range(20) b ON {}"
        self.translated(join.format("MERGE", "@digits(a.id) = @digits(b.id)"))
        self.translated(join.format("BROADCAST", "a.id % 20 = b.id AND @digits(a.id + b.id) > 5"))

    def test_sorts(self) -> None:
        self.translated("SELECT id FROM numbers ORDER BY @scramble(id) DESC, id LIMIT 7")
        self.translated("SELECT id, rank() OVER (ORDER BY @digits(id)) FROM numbers ORDER BY 2, 1")

    def test_typed_operators(self) -> None:
        fixtures.Functions.typed(spark._jsparkSession).createOrReplaceTempView("typed")
        self.translated("SELECT * FROM typed", "scala")

    def test_statistics_reach_the_driver(self) -> None:
        def counted() -> Counter[tuple[str, str]]:
            rows = spark.sql("SHOW UDF STATS").collect()
            columns = ("fast_rows", "replayed_rows")
            return Counter({(row.name, name): row[name] for row in rows for name in columns})

        before = counted()
        self.translated("SELECT @scramble(id) FROM numbers")
        added = counted() - before
        for name in ("scala_scramble", "python_scramble"):
            self.assertEqual((added[name, "fast_rows"], added[name, "replayed_rows"]), (360, 40))

    def test_cache_that_another_session_reads(self) -> None:
        sql = "SELECT id, scala_digits(id), python_scramble(id) FROM numbers"
        with setting("spark.glassbox.enabled", False):
            expected = spark.sql(sql).collect()
        cached = spark.sql(sql).cache()
        self.addCleanup(cached.unpersist)
        cached.createOrReplaceGlobalTempView("cached")
        read = spark.newSession().table("global_temp.cached")
        self.assertCountEqual(read.collect(), expected)
        self.assertRegex(final_plan(read), "(?s)InMemoryRelation.*compiled:.*CompiledPython")


class Surroundings(DeployedTest):
    def test_they_differ(self) -> None:
        driver = fixtures.Functions.surroundings().split()
        for row in spark.sql("SELECT DISTINCT scala_surroundings() FROM numbers").collect():
            self.assertEqual(set(row[0].split()) & set(driver), set())
        zones = context.range(2, numSlices=2).map(lambda _: os.environ["TZ"]).collect()
        self.assertNotIn(os.environ["TZ"], zones)

    def test_text(self) -> None:
        self.translated(
            "SELECT @upper(city), @lower(city), @titled(id), @money(id), @upper('i') FROM hours"
        )

    def test_times(self) -> None:
        self.translated(
            """SELECT @hour(moment), @local_year(moment), @day_text(moment), @month_name(day),
                      @shared_format(moment), @captured_format(moment), @midnight(day),
                      @new_year(id), @is_in_2024(moment), @time(moment), @date(day) FROM hours"""
        )

    def test_pushed_filters(self) -> None:
        for language in LANGUAGES:
            with setting("spark.glassbox.enabled", False):
                day = spark.sql(f"SELECT {language}_day_text(moment) FROM hours WHERE id = 72")
                printed = day.collect()[0][0]
            for condition in ["@local_year(moment) = 2023", f"@day_text(moment) = '{printed}'"]:
                for query in self.translated(f"SELECT id FROM hours WHERE {condition}", language):
                    self.assertRegex(final_plan(query), r"PushedFilters: .*Than\w*\(moment")

    def test_filters_that_the_driver_would_solve_otherwise(self) -> None:
        self.translated("SELECT id FROM hours WHERE @is_in_2024(moment)")
        self.translated("SELECT id FROM hours WHERE @upper(city) IN ('İSTANBUL', 'ISPARTA')")

    def test_what_spark_computes_on_the_driver(self) -> None:
        stored(HOURS.coalesce(1), "city").createOrReplaceTempView("cities")
        self.same_rows("SELECT id FROM cities WHERE @upper(city) = 'ISTANBUL'", "scala")
        keys = """SELECT /*+ BROADCAST(b) */ a.id, b.id FROM hours a JOIN hours b
                  ON @upper(a.city) = @upper(b.city) AND b.id < 3"""
        self.same_rows(keys, "scala")
        self.translated(keys, "python")


class UnderFire(DeployedTest):
    def test_a_worker_and_an_executor_are_killed(self) -> None:
        folder = new_folder()
        sql = f"""SELECT python_stalling(id, nullif(id, 59), '{folder}/worker') % 5 AS key,
                         sum(scala_stalling(id, nullif(id, 359), '{folder}/executor')),
                         sum(python_tens(id))
                  FROM numbers GROUP BY 1"""
        query = spark.sql(sql)
        with ThreadPoolExecutor(1) as pool:
            job = pool.submit(query.collect)
            killed = [self.kill(folder / name, job.done) for name in ("worker", "executor")]
            rows = job.result()
        self.assertEqual(killed, [True, True])
        with setting("spark.glassbox.enabled", False):
            self.assertCountEqual(rows, spark.sql(sql).collect())
        self.assert_translated(sql)
        self.assertGreater(Outcome(query, rows, None).replayed, 0)

        # The executor that takes its place has neither the jar nor the kernels yet.
        executors = context._jsc.sc().getExecutorIds
        wait_until(lambda: executors().contains("2"))
        self.translated("SELECT sum(@digits(id)), sum(@tens(id)) FROM range(0, 400, 1, 16)")

    def kill(self, marker: Path, has_ended: Callable[[], bool]) -> bool:
        """A function has left its process's id there, in the midst of a replay."""
        wait_until(lambda: marker.exists() or has_ended())
        if not marker.exists():
            return False
        pid = int(os.readlink(f"{marker}.pid"))
        self.assertIn(pid, descendants(int(os.environ["WORKER_PID"])))
        os.kill(pid, signal.SIGKILL)
        return True

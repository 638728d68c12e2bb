"""What is written with the jar reads the same without it, and the reverse.

Each class runs in a JVM of its own, in the order of this file. Only `During` has the jar.
"""

import json
from collections.abc import Callable
from pathlib import Path

from functions import DeployedTest, final_plan
from pyspark.sql import DataFrame
from support import context, numbers, setting, spark

DATA = Path("data").resolve()
EVENTS = "id long, moment timestamp"
KEEP = "scala_scramble(id) % 7 > 0 AND python_scramble(id) % 7 > 0"


def keyed(events: DataFrame) -> DataFrame:
    return events.filter(KEEP).selectExpr(
        "scala_digits(id) AS a", "python_digits(id) % 2 AS b", "id", "moment"
    )


def aggregate(events: DataFrame) -> DataFrame:
    events.createOrReplaceTempView("events")
    return spark.sql(
        f"""SELECT scala_digits(id), scala_batch(id), python_digits(id) % 2,
                   sum(scala_scramble(id)), max(python_scramble(id))
            FROM events WHERE {KEEP} GROUP BY 1, 2, 3"""
    )


def windows(events: DataFrame) -> DataFrame:
    """The latest rows are rejected, yet they move the watermark."""
    marked = events.withWatermark("moment", "1 second")
    marked.filter("scala_is_early(id, moment)").filter(
        "python_is_early(id, moment)"
    ).createOrReplaceTempView("events")
    return spark.sql(
        """SELECT window(moment, '10 seconds'), scala_digits(id) % 2 AS key,
                  sum(python_scramble(id)) AS total FROM events GROUP BY 1, 2"""
    )


def distinct(events: DataFrame) -> DataFrame:
    return keyed(events).dropDuplicates(["a", "b"]).select("a", "b")


def join(events: DataFrame) -> DataFrame:
    keyed(events).createOrReplaceTempView("events")
    return spark.sql(
        """SELECT l.id, r.id AS other, l.b FROM events l JOIN events r
           ON scala_digits(l.id * 3) = r.a AND l.b = r.b AND scala_scramble(l.id + r.id) % 3 = 0"""
    )


STREAMS: list[Callable[[DataFrame], DataFrame]] = [aggregate, windows, distinct, join]

TOTALS = f"""SELECT id, scala_digits(id) AS a, scala_batch(id) AS b, python_scramble(id) AS c,
                    python_batch(id) AS d, scala_titled(id) AS e FROM kept.source WHERE {KEEP}"""
LAYOUTS = {
    "plain": "USING parquet",
    "partitioned": "USING orc PARTITIONED BY (b)",
    "bucketed": "USING parquet CLUSTERED BY (a) SORTED BY (c) INTO 2 BUCKETS",
    "hive": "STORED AS parquet",
}


class Step(DeployedTest):
    def advance(self, history: str, batch: int, is_translated: bool = False) -> None:
        """Gives each stream of this history its next batch, and runs it from its checkpoint."""
        source = str(DATA / history / "source")
        # Both batches have rows of the last window of the first, and the second has late rows.
        rows = spark.range(*[(0, 55), (40, 120)][batch], 1, 1)
        rows.selectExpr("id", "timestamp_seconds(id) AS moment").write.mode("append").parquet(
            source
        )
        for stream in STREAMS:
            folder = DATA / history / stream.__name__
            writer = stream(spark.readStream.schema(EVENTS).parquet(source)).writeStream
            writer = writer.option("checkpointLocation", str(folder / "checkpoint"))
            if stream is aggregate:
                writer = writer.outputMode("complete").format("memory").queryName(history)
            else:
                writer = writer.option("path", str(folder / "result"))
            query = writer.trigger(availableNow=True).start()
            query.awaitTermination()
            if stream is aggregate:
                result = spark.table(history).toDF("a", "b", "c", "d", "e")
                result.write.mode("overwrite").parquet(str(folder / "result"))
            plan = query._jsq.explainInternal(False)
            with self.subTest(stream.__name__, plan=plan):
                self.assertEqual("compiled:" in plan, is_translated)
                self.assertEqual("CompiledPython" in plan, is_translated)
                self.assertEqual("BatchEvalPython" in plan, not is_translated)

    def write_tables(self, prefix: str) -> None:
        for name, layout in LAYOUTS.items():
            spark.sql(f"CREATE TABLE kept.{prefix}_{name} {layout} AS {TOTALS}")
        spark.sql(f"ANALYZE TABLE kept.{prefix}_plain COMPUTE STATISTICS FOR ALL COLUMNS")
        # A lasting view may call only lasting functions.
        spark.sql(f"CREATE VIEW kept.{prefix}_view AS SELECT a, c FROM kept.{prefix}_plain")


class Before(Step):
    def test_streams_start(self) -> None:
        self.advance("never", 0)
        self.advance("later", 0)


class During(Step):
    def test_streams_start_and_resume(self) -> None:
        self.advance("earlier", 0, is_translated=True)
        self.advance("later", 1, is_translated=True)

    def test_tables_views_and_caches(self) -> None:
        spark.sql(f"CREATE DATABASE kept LOCATION '{DATA / 'tables'}'")
        numbers(60).write.saveAsTable("kept.source")
        self.assert_translated(TOTALS)
        with setting("spark.glassbox.enabled", True):
            self.write_tables("ours")
        context.setCheckpointDir(str(DATA / "checkpoints"))
        spark.sql(f"CREATE TEMPORARY VIEW viewed AS {TOTALS}")
        checkpointed = spark.sql(TOTALS).checkpoint()
        with setting("spark.glassbox.enabled", False):
            stock = spark.sql(TOTALS)
            expected = stock.collect()
            self.assertNotRegex(final_plan(spark.table("viewed")), "(?i)compiled")
        spark.sql(f"CACHE TABLE cached AS {TOTALS}")
        self.assertIn("CompiledPython", final_plan(spark.table("cached")))
        with setting("spark.glassbox.enabled", False):
            self.assertIn("InMemoryRelation", final_plan(spark.sql(TOTALS)))
            for kept in (checkpointed.select("*"), spark.table("viewed"), spark.table("cached")):
                self.assertEqual(kept.schema, stock.schema)
                self.assertCountEqual(kept.collect(), expected)


class After(Step):
    def test_1_streams_resume(self) -> None:
        with self.assertRaisesRegex(Exception, "PARSE_SYNTAX_ERROR"):
            spark.sql("EXPLAIN UDFS SELECT 1")
        self.advance("never", 1)
        self.advance("earlier", 1)
        for stream in STREAMS:
            stock, *others = (
                DATA / name / stream.__name__ for name in ("never", "earlier", "later")
            )
            for folder in others:
                with self.subTest(folder):
                    self.assert_same(*(spark.read.parquet(f"{f}/result") for f in (folder, stock)))
                    self.assertEqual(_state_schemas(folder), _state_schemas(stock))

    def test_2_tables(self) -> None:
        self.write_tables("stock")
        for name in [*LAYOUTS, "view"]:
            with self.subTest(name):
                self.assert_same(*(spark.table(f"kept.{by}_{name}") for by in ("ours", "stock")))
        written = [_footer_schema(DATA / "tables" / f"{by}_plain") for by in ("ours", "stock")]
        self.assertEqual(*written)

    def test_3_no_file_names_the_project(self) -> None:
        files = [file for file in DATA.rglob("*") if file.is_file()]
        self.assertGreater(len(files), 200)
        self.assertEqual([f for f in files if b"glassbox" in f.read_bytes().lower()], [])

    def test_4_the_event_log_needs_no_class_of_ours(self) -> None:
        logs = [f for f in Path("events").rglob("*local-*") if f.is_file() and f.stat().st_size]
        lines = [line for f in logs if f.suffix != ".crc" for line in f.read_text().splitlines()]
        naming = {json.loads(line)["Event"] for line in lines if "glassbox" in line.lower()}
        print("\nEvents that name the project:", sorted(naming))
        self.assertIn("SparkListenerEnvironmentUpdate", naming)
        self.assertEqual([event for event in naming if "glassbox" in event], [])

    def assert_same(self, table: DataFrame, stock: DataFrame) -> None:
        expected = stock.collect()
        self.assertNotEqual(expected, [])
        self.assertEqual(table.schema, stock.schema)
        self.assertCountEqual(table.collect(), expected)


def _state_schemas(stream: Path) -> list[bytes]:
    files = sorted((stream / "checkpoint" / "state").rglob("_metadata/schema"))
    assert files, stream
    return [file.read_bytes() for file in files]


def _footer_schema(table: Path) -> bytes:
    """Spark reads every column as nullable, whatever the file says."""
    file = next(table.glob("*.parquet")).read_bytes()
    start = file.index(b'{"type":"struct"')
    return file[start : file.index(b"]}", start)]

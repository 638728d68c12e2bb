"""Delta's and Iceberg's extensions are in the session too. parts.py gives the order."""

import re
import unittest
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from functions import DeployedTest, final_plan
from support import IS_SPARK_4, context, new_folder, numbers, setting, spark
from twins import LANGUAGES, in_language

ROWS = "SELECT id, id % 2 AS part, concat('n', id) AS name, id * 2 AS total FROM range(0, 60, 1, 3)"
CHANGES = [
    "DELETE FROM {table} WHERE @batch(id) = {k} AND @scramble(id) % 2 = 0",
    "UPDATE {table} SET total = @scramble(total) WHERE @batch(id) > {k} AND @digits(id) > 6",
    """MERGE INTO {table} t
       USING (SELECT id, @scramble(id) AS total FROM range(50, 64 + {k}) WHERE @digits(id) > 5) s
       ON t.id = s.id
       WHEN MATCHED AND @digits(t.id) = 7 + {k} THEN DELETE
       WHEN MATCHED THEN UPDATE SET total = @digits(s.total + t.total)
       WHEN NOT MATCHED THEN INSERT (id, part, name, total)
         VALUES (s.id, 0, @titled(s.id), s.total)""",
]


def error_of(parser: Any, sql: str) -> str:
    try:
        parser.parsePlan(sql)
    except Exception as error:
        return f"{type(error).__name__} {str(error).splitlines()[:2][-1]}"
    raise AssertionError(f"{sql} was parsed")


@contextmanager
def recording_plans() -> Iterator[list[str]]:
    """A command runs queries of its own, which show only in Spark's history."""

    def history() -> Any:
        context._jsc.sc().listenerBus().waitUntilEmpty()
        return spark._jsparkSession.sharedState().statusStore().executionsList()

    plans: list[str] = []
    before = history().size()
    yield plans
    after = history()
    plans += [after.apply(i).physicalPlanDescription() for i in range(before, after.size())]


def folder_of(table: str) -> Path:
    return Path(spark.conf.get("spark.sql.warehouse.dir").removeprefix("file:"), table)


class ExtensionTest(DeployedTest):
    def assert_nothing_of_ours(self, folder: Path) -> None:
        files = [file for file in folder.rglob("*") if file.is_file()]
        self.assertNotEqual(files, [])
        ours = re.compile(rb"(?i)glassbox|compiled(:|udf|python)")
        self.assertEqual([file for file in files if ours.search(file.read_bytes())], [])

    def change(self, prefix: str, layout: str, stock_language: str | None = None) -> None:
        """Makes each change to two tables: to one with Glassbox, and to the other without."""
        ours, stock = f"{prefix}_ours", f"{prefix}_stock"
        for table in (ours, stock):
            spark.sql(f"CREATE TABLE {table} {layout} AS {ROWS}")
        for k, language in enumerate(LANGUAGES):
            for change in CHANGES:
                ours_sql = in_language(language, change).format(table=ours, k=k)
                stock_sql = in_language(stock_language or language, change).format(table=stock, k=k)
                with self.subTest(ours_sql):
                    with setting("spark.glassbox.enabled", False):
                        spark.sql(stock_sql)
                    with recording_plans() as plans:
                        spark.sql(ours_sql)
                    self.assertRegex("".join(plans), "compiled:|CompiledPython")
            self.assertCountEqual(spark.table(ours).collect(), spark.table(stock).collect())
        for query in self.translated(f"SELECT * FROM {ours} WHERE @batch(id) = 3"):
            self.assertRegex(
                final_plan(query), r"(?i)filters[:=].*(id >=? ?(29|30)|\(id,(29|30)\))"
            )


class Together(ExtensionTest):
    def test_the_order_is_as_asked(self) -> None:
        outermost = spark._jsparkSession.sessionState().sqlParser().getClass().getName()
        last = spark.conf.get("spark.sql.extensions").split(",")[-1]
        self.assertEqual("glassbox" in outermost, "glassbox" in last)

    def test_our_statements(self) -> None:
        self.assert_translated("SELECT scala_digits(id), python_digits(id) FROM range(3)")
        self.assertIn("fast_rows", spark.sql("SHOW UDF STATS").columns)

    def test_file_names_above_a_python_filter(self) -> None:
        """Delta finds the files to rewrite in this way."""
        folder = str(new_folder() / "table")
        numbers(60, 6).write.parquet(folder)
        kept = spark.read.parquet(folder).filter("python_digits(id) > 6")
        names = "input_file_name()", "_metadata.file_name"
        rows = kept.selectExpr(*names).collect()
        self.assertEqual({path.endswith(name) for path, name in rows}, {True})

    def test_iceberg_statements(self) -> None:
        spark.sql(f"CREATE TABLE ice.db.sorted USING iceberg AS {ROWS}")
        spark.sql("ALTER TABLE ice.db.sorted ADD PARTITION FIELD part")
        # This procedure looks for Iceberg's own parser among the session's.
        result = spark.sql(
            """CALL ice.system.rewrite_data_files(table => 'db.sorted', strategy => 'sort',
                   sort_order => 'id DESC', options => map('rewrite-all', 'true'))"""
        )
        self.assertEqual(result.first().rewritten_data_files_count, 3)
        malformed = "ALTER TABLE ice.db.sorted WRITE ORDERED BY ("
        sql = context._jvm.org.apache.spark.sql
        parsers = sql.catalyst.parser.extensions
        alone = parsers.IcebergSparkSqlExtensionsParser(sql.execution.SparkSqlParser())
        together = spark._jsparkSession.sessionState().sqlParser()
        self.assertEqual(error_of(together, malformed), error_of(alone, malformed))

    @unittest.skipIf(IS_SPARK_4, "these commands of Delta 4.1.0 do not link on Spark 4.1.2")
    def test_delta_statements_constraints_and_generated_columns(self) -> None:
        tables = context._jvm.io.delta.tables.DeltaTable
        twice = tables.columnBuilder("twice").dataType("long").generatedAlwaysAs("n * 2").build()
        builder = tables.create(spark._jsparkSession).tableName("checked")
        builder.addColumn("n", "long").addColumn(twice).execute()
        spark.sql("ALTER TABLE checked ADD CONSTRAINT small CHECK (n < 15)")
        select = "SELECT scala_digits(python_digits(id)) + id % {} AS n FROM range(0, 50, 1, 1)"
        with recording_plans() as plans:
            spark.sql(select.format(3)).write.format("delta").mode("append").saveAsTable("checked")
        self.assertRegex("".join(plans), "compiled:")
        self.assertRegex("".join(plans), "CompiledPython")
        with self.assertRaisesRegex(Exception, "CHECK constraint small"):
            spark.sql(select.format(30)).write.format("delta").mode("append").saveAsTable("checked")
        with setting("spark.glassbox.enabled", False):
            expected = spark.sql(select.format(3)).selectExpr("n", "n * 2").collect()
        self.assertCountEqual(spark.table("checked").collect(), expected)
        self.assertEqual(spark.sql("DESCRIBE HISTORY checked").count(), 3)
        self.assert_nothing_of_ours(folder_of("checked"))


class Changes(ExtensionTest):
    delta = ""
    delta_stock_language: str | None = None
    iceberg = ""

    def test_delta(self) -> None:
        layout = f"USING delta PARTITIONED BY (part) TBLPROPERTIES ({self.delta})"
        self.change("delta", layout, self.delta_stock_language)
        self.assert_nothing_of_ours(folder_of("delta_ours"))
        if self.delta_stock_language is None:
            self.assertEqual(*map(_recorded_conditions, ("delta_ours", "delta_stock")))
        by_partition = "SELECT id FROM delta_ours WHERE @long(part) = 1"
        for language in LANGUAGES:
            query = self.same_rows(by_partition, language)
            self.assertRegex(final_plan(query), r"PartitionFilters: \[[^]]*\(part#\w+ = 1\)")

    def test_iceberg(self) -> None:
        modes = (
            f"'write.{name}.mode' = '{self.iceberg}'" for name in ("delete", "update", "merge")
        )
        layout = (
            f"USING iceberg PARTITIONED BY (truncate(20, id)) TBLPROPERTIES ({', '.join(modes)})"
        )
        self.change("ice.db.rows", layout)
        warehouse = spark.conf.get("spark.sql.catalog.ice.warehouse")
        self.assert_nothing_of_ours(Path(warehouse, "db", "rows_ours"))


class CopyOnWrite(Changes):
    delta = "delta.enableChangeDataFeed = true"
    # Stock Spark's Python operator reads ahead, so input_file_name() makes Delta miss files.
    delta_stock_language = "scala"
    iceberg = "copy-on-write"


class MergeOnRead(Changes):
    delta = "delta.enableDeletionVectors = true, delta.columnMapping.mode = 'name'"
    iceberg = "merge-on-read"


def _recorded_conditions(table: str) -> list[str]:
    history = spark.sql(f"DESCRIBE HISTORY {table}").collect()
    return [re.sub(r"#\d+", "", str(sorted(row.operationParameters.items()))) for row in history]

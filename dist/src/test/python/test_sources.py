"""Derived filters reach files, tables and a user's own source, by what these then read."""

import unittest
from typing import Any

from pyspark.sql import DataFrame
from support import (
    IS_SPARK_4_1,
    needs_spark_4,
    new_folder,
    numbers,
    operators,
    run,
    setting,
    spark,
    stored,
)
from twins import LANGUAGES, TwinTest, fixtures, in_language, reason

# Four groups of ten rows, in which every column ascends. The last has NaN and NULL structs.
ROWS = numbers(40).selectExpr(
    "id",
    "concat(elt(int(id / 10) + 1, 'ann', 'bob', 'root', 'é😀'), repeat('x', int(id % 2))) AS user",
    "id >= 30 AS flag",
    "if(id = 30, double('NaN'), if(id = 10, double('-0.0'), id - 10D)) AS score",
    "cast(id / 4 AS decimal(9, 2)) AS amount",
    "make_date(2022 + int(id / 10), 1 + int(id % 10), 1) AS day",
    "timestamp_micros(1700000000000001 + id * 864000000000) AS time",
    "if(id < 38, named_struct('key', id, 'inner', named_struct('n', int(id / 2))), NULL) AS nest",
)

# How many of the groups each condition needs.
GROUPS = {
    "@batch(id) = 2": 1,
    "@is_root(user)": 1,
    "@text(user) LIKE 'bo%'": 1,
    "@truth(flag)": 1,
    "@double(score) = 0": 2,
    "@double(score) > 100": 4,
    "@decimal(amount) BETWEEN 3 AND 4": 1,
    "@year(day) = 2024": 1,
    "@time(time) = timestamp_micros(1700000000000001 + 15 * 864000000000)": 1,
    "@long(nest.key) = 12": 1,
    "@is_missing_or_big(nest.inner.n)": 4,
}


def scans(query: DataFrame) -> list[Any]:
    nodes = operators(query._jdf.queryExecution().executedPlan())
    return [node for node in nodes if "Scan" in node.nodeName()]


def measured(query: DataFrame, metric: str) -> int:
    return sum(s.longMetric(metric).value() for s in scans(query) if s.metrics().contains(metric))


def in_groups(file_format: str) -> DataFrame:
    folder = str(new_folder() / "table")
    # The default, INT96, has no statistics.
    with setting("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS"):
        ROWS.write.option("maxRecordsPerFile", 10).format(file_format).save(folder)
    return spark.read.format(file_format).load(folder)


class Sources(TwinTest):
    def reads(self, table: DataFrame, metric: str, most: dict[str, int]) -> None:
        for language in LANGUAGES:
            outcomes = self.filtered(table, language, list(most))
            for (query, ids), (condition, limit) in zip(outcomes, most.items(), strict=True):
                with self.subTest(in_language(language, condition)):
                    self.assertNotEqual(ids, [])
                    self.assertLessEqual(measured(query, metric), limit)

    def test_parquet(self) -> None:
        most = {condition: 10 * groups for condition, groups in GROUPS.items()}
        most |= {"@text(user) = 'é😀'": 10, "@is_missing_or_big(nest.inner.n)": 10}
        self.reads(in_groups("parquet"), "numOutputRows", most)

    @needs_spark_4
    def test_parquet_files_with_narrower_decimals(self) -> None:
        folder = str(new_folder() / "narrow")
        ROWS.select("id", "amount").write.parquet(folder)
        table = spark.read.schema("id long, amount decimal(12, 2)").parquet(folder)
        self.reads(table, "numOutputRows", {"@decimal(amount) <= 30000000": 40})

    def test_orc(self) -> None:
        most = {condition: 10 * groups for condition, groups in GROUPS.items()}
        # Spark gives ORC no prefix.
        self.reads(in_groups("orc"), "numOutputRows", most | {"@text(user) LIKE 'bo%'": 40})

    def test_partitions(self) -> None:
        few = ROWS.filter("id % 10 = 4").selectExpr("id", "user", "day", "timestamp(day) AS time")
        table = stored(few, "user", "day", "time")
        conditions = ["@is_root(user)", "@year(day) = 2024"]
        most = dict.fromkeys([*conditions, "@time(time) < TIMESTAMP '2023-01-31'"], 1)
        self.reads(table, "numFiles", most | {"@text(user) <> 'root'": 3})

    @unittest.skipUnless(spark.version[:3] in ("3.5", "4.1"), "the build has no Iceberg for it")
    def test_iceberg(self) -> None:
        spark.conf.set("spark.sql.catalog.ice", "org.apache.iceberg.spark.SparkCatalog")
        spark.conf.set("spark.sql.catalog.ice.type", "hadoop")
        spark.conf.set("spark.sql.catalog.ice.warehouse", str(new_folder()))
        ROWS.createOrReplaceTempView("rows")
        layout = "USING iceberg PARTITIONED BY (truncate(10, id))"
        spark.sql(f"CREATE TABLE ice.db.t {layout} AS SELECT * FROM rows")
        self.reads(spark.table("ice.db.t"), "resultDataFiles", GROUPS)
        # Spark itself cannot move a condition on both sides below the join.
        joined = """SELECT t.id FROM ice.db.t JOIN range(40) r ON t.id & 7 = r.id
            WHERE @is_in_twenties_above(t.id, r.id)"""
        for language in LANGUAGES:
            self.assertEqual(measured(self.same_rows(joined, language), "resultDataFiles"), 1)

    def test_malformed_records(self) -> None:
        texts = {
            "json": """{"id":1,"n":30,"user":"root"}\n{"id":2,"n":10,"user":"ann"}
                {"id":3,"n":"x","user":"root"}\n{"id":4,"n":11,"user":broken\n{"id":25}\nnothing""",
            "csv": "1,30,root\n2,10,ann\n3,x,root\n4,11\n25,1,root,extra\nnothing",
        }
        for file_format, text in texts.items():
            path = new_folder() / "records"
            path.write_text(text)
            reader = spark.read.schema("id long, n int, user string, _corrupt_record string")
            for mode in ("PERMISSIVE", "DROPMALFORMED", "FAILFAST"):
                table = reader.load(str(path), file_format, mode=mode)
                table.createOrReplaceTempView("records")
                for language in LANGUAGES:
                    with self.subTest(format=file_format, mode=mode, language=language):
                        if mode == "FAILFAST":
                            self.still_fails(table, language)
                        else:
                            self.parses_alike(language, mode)

    def parses_alike(self, language: str, mode: str) -> None:
        (scan,) = scans(self.same_rows("SELECT * FROM records WHERE @is_root(user)", language))
        self.assertIn("EqualTo(user,root)", scan.metadata().apply("PushedFilters"))
        self.same_rows("SELECT * FROM records WHERE @is_missing_or_big(n)", language)
        if mode == "PERMISSIVE":
            self.same_rows(
                "SELECT * FROM records WHERE @text(_corrupt_record) = 'nothing'", language
            )

    def still_fails(self, table: DataFrame, language: str) -> None:
        condition = in_language(language, "@long(id) = 1")
        for enabled in (False, True):
            error = run(lambda: table.filter(condition), enabled).error
            self.assertIn("MALFORMED_RECORD_IN_PARSING", str(error))
        self.assertRegex(reason(table, language, condition), "no filter was pushed: .*FAILFAST")

    def test_own_source_gets_integers_only(self) -> None:
        for api, offered in {
            "filters": "GreaterThan(id,19), LessThanOrEqual(id,29)",
            "predicates": "id > 19, id <= 29",
        }.items():
            table = spark.read.format("dev.glassbox.it.sources.Recording").load(api=api)
            for language in LANGUAGES:
                list(self.filtered(table, language, ["@batch(id) = 2 AND @is_root(user)"]))
                self.assertIn(offered, fixtures.Recording.offered())
                self.assertNotIn("root", fixtures.Recording.offered())
                self.assertIn("only with integers", reason(table, language, "@is_root(user)"))

    def test_report_says_why_nothing_was_pushed(self) -> None:
        table = stored(ROWS)
        for language in LANGUAGES:
            for query, condition, why in [
                (table, "@double(score) > 1", "for score, NaN is needed"),
                (table.limit(5), "@is_root(user)", "an operator that stops a filter"),
                (
                    table.selectExpr("*", "rand(1)"),
                    "@is_root(user)",
                    "would move rows to other tasks",
                ),
                (table, "hash(@text(user)) = 1", "any row may match"),
            ]:
                self.assertRegex(reason(query, language, condition), f"was pushed: .*{why}")
            self.assertNotIn("no filter", reason(table, language, "@is_root(user)"))

    @needs_spark_4
    def test_collations(self) -> None:
        collation = "UTF8_LCASE_RTRIM" if IS_SPARK_4_1 else "UTF8_LCASE"
        names = f"collate(elt(int(id) + 1, 'root', 'ROOT', 'root '), '{collation}') AS user"
        table = stored(numbers(3).selectExpr("id", names))
        for language in LANGUAGES:
            list(self.filtered(table, language, ["@is_root(user)", "NOT @is_root(user)"]))

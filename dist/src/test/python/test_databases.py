"""What real servers are sent, by their own logs, and that it loses no row and fails no query."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pyspark.sql import DataFrame
from support import IS_SPARK_4_1, context, explain, setting, spark
from twins import LANGUAGES, TwinTest, in_language, reason

CATALOG = "org.apache.spark.sql.execution.datasources.v2.jdbc.JDBCTableCatalog"
NOTHING = "^$"


class Server:
    def __init__(self, name: str, schema: str, parameters: str = "") -> None:
        self.name, self.schema = name, schema
        self.url = os.environ[f"GLASSBOX_{name.upper()}_URL"] + parameters
        self.log = Path(os.environ[f"GLASSBOX_{name.upper()}_LOG"])
        spark.conf.set(f"spark.sql.catalog.{name}", CATALOG)
        spark.conf.set(f"spark.sql.catalog.{name}.url", self.url)

    def create(self, setup: list[str], columns: dict[str, list[str]], indexed: list[str]) -> None:
        """Makes the table `hazards` from each column's values in SQL. NULLs fill it up."""
        height = max(map(len, columns.values())) + 1
        padded = [values + ["NULL"] * (height - len(values)) for values in columns.values()]
        rows = [f"({i}, {', '.join(row)})" for i, row in enumerate(zip(*padded, strict=True))]
        connection = context._jvm.java.sql.DriverManager.getConnection(self.url)
        for sql in [
            "DROP TABLE IF EXISTS hazards",
            *setup,
            f"CREATE TABLE hazards (id bigint, {', '.join(columns)})",
            f"INSERT INTO hazards VALUES {', '.join(rows)}",
            *(f"CREATE INDEX by_{i} ON hazards ({column}, id)" for i, column in enumerate(indexed)),
        ]:
            connection.createStatement().execute(sql)
        connection.close()

    def v1(self, parameters: str = "", table: str = "hazards", **options: str) -> DataFrame:
        return spark.read.jdbc(self.url + parameters, table, properties=options)

    def v2(self) -> DataFrame:
        return spark.table(f"{self.name}.{self.schema}.hazards")

    def last_query(self) -> str:
        with self.log.open("rb") as log:
            log.seek(max(0, self.log.stat().st_size - 20_000))
            queries = re.findall(r"SELECT .* FROM .*hazards.*", log.read().decode(errors="replace"))
        return re.sub('[`"]', "", queries[-1])

    def last_condition(self) -> str:
        """Without the tests for NOT NULL that Spark adds by itself, and without brackets."""
        clause = re.sub("[()]", "", self.last_query().partition(" WHERE ")[2]).strip()
        return " AND ".join(c for c in clause.split(" AND ") if not c.endswith("IS NOT NULL"))


def quoted(*texts: str) -> list[str]:
    return ["'" + text.replace("'", "''") + "'" for text in texts]


NAMES = quoted(
    *("root", "ROOT", "root ", "róot", "root\t", "root😀", "root\ufffd", "rook", "", "é😀"),
    *("a\\b", "o'k", "o'ka", "5%_", "5%_x", "5ab"),
)
TIMES = quoted("2023-12-31 23:30:00", "2024-01-01 00:30:00", "2024-03-10 02:30:00", "2025-06-01")
DAYS = quoted("2023-12-31", "2024-01-01", "2024-12-31", "2025-01-01", "1582-10-04", "9999-12-31")
FLOATS = ["0.1", "1234567.1", "-0.0", "16777216", "-3e38", "1e-40"]
UUID = "123e4567-e89b-12d3-a456-426614174000"

# Each condition, with a pattern for the WHERE clause that it must give.
ANY_SERVER = {
    "@batch(id) = 1": "^id > 9 AND id <= 19$",
    "@text(user) IN ('róot', 'é😀', '')": "^user IN '', 'róot', 'é😀'$",
    "@text(user) = 'root '": NOTHING,
    r"@text(user) = 'a\\b'": NOTHING,
    "@text(user) = 'a\0'": NOTHING,
    """@text(user) = "o'k" """: "^user = 'o''k'$",
    """startswith(@text(user), "o'k")""": "^user LIKE '%?o%'",
    r"startswith(@text(user), 'a\\')": "^user LIKE '%?a%'",
    "startswith(@text(user), '5%_')": r"^user LIKE '%?5\\%\\_%'",
    "endswith(@text(user), 'ot')": "^user LIKE '%ot'",
    "@text(code) = 'ab  '": NOTHING,
    "@text(mood) = 'other'": NOTHING,
    "@year(day) = 2024": "day >= '2023-12-31' AND day <= '2025-01-01'",
    "@year(day) < 1600": "day <= '1600-01-01'",
    "@time(moment) BETWEEN '2024-01-01' AND '2024-03-10 03:00'": (
        "moment >= '2023-12-.* <= '2024-03-"
    ),
    "@decimal(amount) = 1.5": "^amount >= 1.49 AND amount <= 1.51$",
    "@double(single) BETWEEN 0.09999999 AND 0.10000001": r"^single >= 0\.0999.* <= 0\.1000",
    "@double(twice) = 0": "^twice >= -1.0.*E-30 AND twice <= 1.0.*E-30$",
    "@double(twice) = double('inf')": r"^twice >= 1\.0.*E30$",
    "@double(twice) > 5": r"^twice >= 4\.99",
}


@contextmanager
def default_zone(name: str) -> Iterator[None]:
    zones = context._jvm.java.util.TimeZone
    before = zones.getDefault()
    zones.setDefault(zones.getTimeZone(name))
    try:
        yield
    finally:
        zones.setDefault(before)


class Databases(TwinTest):
    mysql: Server
    postgresql: Server

    @classmethod
    def setUpClass(cls) -> None:
        shared = {
            "code char(4)": quoted("ab", "abcd", "AB"),
            "amount decimal(9, 2)": ["1.49", "1.5", "1.51", "-7"],
            "twice double precision": FLOATS,
        }
        cls.mysql = Server("mysql", "test", "&zeroDateTimeBehavior=CONVERT_TO_NULL")
        cls.mysql.create(
            ["SET sql_mode = 'NO_BACKSLASH_ESCAPES'"],
            shared
            | {
                "user varchar(20) COLLATE utf8mb4_0900_ai_ci": NAMES,
                "padded varchar(20) COLLATE utf8mb4_general_ci": NAMES,
                "bytewise varchar(20) COLLATE utf8mb4_bin": NAMES,
                "latin varchar(20) CHARSET latin1": quoted("root", "é", "?"),
                "narrow varchar(20) CHARSET utf8mb3": quoted("é", "?"),
                "mood enum('sad', 'glad')": quoted("sad", "glad"),
                "document json": quoted('"root"', "1"),
                "day date": DAYS + quoted("0000-00-00"),
                "moment timestamp NULL": TIMES + quoted("0000-00-00"),
                "wall datetime": TIMES,
                "single float": FLOATS,
                "flag tinyint(1)": ["0", "1", "2", "-1", "-2"],
                "one_bit bit(1)": ["0", "1"],
                "vintage year": ["1999", "2024"],
                "count int unsigned": ["0", "4294967295"],
                "huge bigint unsigned": ["0", "18446744073709551615"],
            },
            indexed=["user", "padded", "bytewise", "day", "moment", "flag", "one_bit", "count"],
        )
        cls.postgresql = Server("postgresql", "public")
        cls.postgresql.create(
            [
                "DROP TYPE IF EXISTS mood",
                "CREATE TYPE mood AS ENUM ('sad', 'glad')",
                """CREATE COLLATION IF NOT EXISTS any_case
                   (provider = icu, locale = 'und-u-ks-level2', deterministic = false)""",
            ],
            shared
            | {
                '"user" text': NAMES,
                "loose text COLLATE any_case": NAMES,
                "mood mood": quoted("sad", "glad"),
                "document jsonb": quoted('"root"', "1"),
                "token uuid": quoted(UUID),
                "day date": DAYS,
                "moment timestamptz": TIMES,
                "wall timestamp": TIMES,
                "single real": FLOATS,
                "odd float8": [f"{text}::float8" for text in quoted("NaN", "Infinity", "1")],
                "fine numeric": ["1.4999999999999999999", "1.5000000000000000001", "2"],
                "flag boolean": ["true", "false"],
                "one_bit bit(1)": ["B'0'", "B'1'"],
                "object oid": ["1", "4294967295"],
            },
            indexed=['"user"'],
        )

    def sends(self, server: Server, table: DataFrame, language: str, cases: dict[str, str]) -> None:
        outcomes = self.filtered(table, language, list(cases))
        for _, (condition, clause) in zip(outcomes, cases.items(), strict=True):
            with self.subTest(in_language(language, condition)):
                self.assertRegex(server.last_condition(), clause)

    def sends_both_ways(self, server: Server, cases: dict[str, str]) -> None:
        """Each case meets both languages and both APIs."""
        self.sends(server, server.v1(), "scala", cases)
        self.sends(server, server.v2(), "python", cases)

    def test_root_and_no_other(self) -> None:
        for server in (self.mysql, self.postgresql):
            for table in (server.v1(), server.v2()):
                for language in LANGUAGES:
                    ((_, ids),) = self.filtered(table, language, ["@is_root(user)"])
                    self.assertEqual((ids, server.last_condition()), ([0], "user = 'root'"))
            (call,) = explain(table.filter(in_language("scala", "@is_root(user)")))
            self.assertIn("user = 'root'", call.pushed_filter)

    def test_mysql(self) -> None:
        cases = {
            "NOT @is_root(user)": NOTHING,
            "@is_root(padded)": "^padded = 'root'$",
            "@text(user) LIKE 'root%'": "^user LIKE 'roo%' .* AND user LIKE '%root%'",
            "@text(bytewise) LIKE 'root%'": "^bytewise LIKE 'roo%'",
            "@text(padded) LIKE 'root%'": "^padded LIKE 'root%'",
            "@is_root(latin)": "^latin = 'root'$",
            "@text(latin) IN ('é', '민')": NOTHING,
            "@text(narrow) IN ('é', '😀')": NOTHING,
            """@text(document) = '"root"'""": NOTHING,
            "@date(day) IS NULL": "^day IS NULL OR day <= '1600-01-01'",
            "@time(moment) IS NULL": "^moment IS NULL OR moment <= '1970-",
            "@double(single) BETWEEN 1234569 AND 1234571": "^single >= 12345.* <= 1234",
            "@truth(flag)": "flag (<>|=) (false|0)",
            "NOT @truth(flag)": "flag <= (false|0)",
            "@truth(one_bit)": "one_bit (<>|=) (false|0)",
            "@year(vintage) = 2024": NOTHING,
            "@long(count) > -5": "^count > -5$",
            "@decimal(huge) > 5": "^huge >= [45]$",
        }
        self.sends_both_ways(self.mysql, ANY_SERVER | cases)
        self.assertIn("<> would lose", reason(self.mysql.v1(), "python", "NOT @is_root(user)"))

    def test_postgresql(self) -> None:
        cases = {
            "@text(user) <> 'root'": "user (<>|=) 'root'$",
            "@text(user) LIKE 'root%'": "^user LIKE 'root%'",
            "@is_root(loose)": "^loose = 'root'$",
            "@text(loose) <> 'root'": NOTHING,
            "@text(loose) LIKE 'root%'": NOTHING,
            "@is_root(document)": NOTHING,
            f"@text(token) = '{UUID}'": f"^token = '{UUID}'$",
            "@is_root(token)": NOTHING,
            "@double(odd) > 5": r"^odd >= 4\.99",
            "@decimal(fine) = 1.5": r"^fine >= 1\.499\d* AND fine <= 1\.500\d*$",
            "@truth(flag)": "^flag = true$",
            "@truth(one_bit)": NOTHING,
            "@long(object) > -5": NOTHING,
        }
        self.sends_both_ways(self.postgresql, ANY_SERVER | cases)

    def test_aggregates_and_limits_stay_in_spark(self) -> None:
        for language in LANGUAGES:
            for server in (self.mysql, self.postgresql):
                rows = f"{server.name}.{server.schema}.hazards WHERE"
                for sql in [
                    f"SELECT user, count(*) FROM {rows} @batch(id) = 0 GROUP BY user",
                    f"SELECT id FROM {rows} @is_root(user) ORDER BY id DESC LIMIT 1",
                ]:
                    self.same_rows(sql, language)
                    self.assertRegex(server.last_query(), "WHERE")
                    self.assertNotRegex(server.last_query(), "GROUP BY|LIMIT")

    def test_time_zones(self) -> None:
        def around_new_year(column: str, function: str = "time") -> dict[str, str]:
            return {f"@{function}({column}) {sign} '2024-01-01'": column for sign in "<>"}

        cases = around_new_year("moment") | around_new_year("wall")
        with default_zone("Pacific/Kiritimati"):
            self.sends(self.mysql, self.mysql.v1("&connectionTimeZone=-12:00"), "scala", cases)
        with (
            setting("spark.sql.session.timeZone", "-18:00"),
            setting("spark.sql.datetime.java8API.enabled", True),
        ):
            self.sends(self.postgresql, self.postgresql.v1(), "python", cases)
        cases = around_new_year("wall", "wall_time")
        table = self.postgresql.v1(preferTimestampNTZ="true")
        self.sends(
            self.postgresql,
            table,
            "scala",
            cases if IS_SPARK_4_1 else dict.fromkeys(cases, NOTHING),
        )

    def test_unusual_connections_and_queries(self) -> None:
        mysql = self.mysql
        computed = (
            "(SELECT id, amount / 7 AS part, 'root' COLLATE utf8mb4_bin AS fixed FROM hazards) t"
        )
        for table, condition, clause in [
            (mysql.v1("&characterEncoding=latin1"), "@text(user) = 'é?'", NOTHING),
            (mysql.v1("&zeroDateTimeBehavior=ROUND"), "@time(moment) < '1000-01-01'", "<= '1970-"),
            (mysql.v1("&yearIsDateType=false"), "@long(vintage) > 30", NOTHING),
            (
                mysql.v1("&sessionVariables=sql_mode=NO_BACKSLASH_ESCAPES"),
                "@text(user) LIKE 'ro%'",
                NOTHING,
            ),
            (mysql.v1(sessionInitStatement="SET NAMES latin1"), "@text(user) = 'é😀'", NOTHING),
            (mysql.v1(customSchema="amount int"), "@long(amount) = 1", NOTHING),
            (mysql.v1(table=computed), "@decimal(part) = 0.214286", "^part >= 0.214285"),
            (mysql.v1(table=computed), "@is_root(fixed)", NOTHING),
        ]:
            self.sends(mysql, table, "scala", {condition: clause})

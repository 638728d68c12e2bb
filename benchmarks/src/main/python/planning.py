"""Measures planning, very large queries, and a query with no UDF. See docs/limits.md."""

import itertools
import sys
from collections.abc import Callable
from typing import Any

import sized
from pyspark.sql import SparkSession

LANGUAGES = ("scala", "python")
ROUNDS = 3
# The clock counts the JIT too, which is busy for the first several runs of a large query.
RUNNING_ROUNDS = 10
CALLS = (10, 100)
COLUMNS = 500
# Stock Python is so much slower that it gets fewer rows.
WIDE_ROWS = {"scala": 50_000, "python": 2_000}
KERNEL_STEPS = {"scala": 1_000_000_000, "python": 5_000_000}
NO_UDF = """
    SELECT a.s, count(*), max(b.n + 1) FROM facts a JOIN facts b ON a.n = b.n
    WHERE a.n > 5 AND b.s LIKE '1%' GROUP BY a.s ORDER BY 2 DESC LIMIT 10"""


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(title: str, *names: str) -> None:
    print(f"\n{title}\n")
    row(*names)
    row(*["---"] * len(names))


class Bench:
    def __init__(self, spark: SparkSession) -> None:
        self.spark = spark
        jvm: Any = spark._jvm
        self.scala = jvm.dev.glassbox.internal.benchmarks
        self.salts = itertools.count(1)

    def register(self, language: str, kind: str, size: int = 0) -> str:
        """Gives the name of a function that Glassbox has not seen."""
        salt = next(self.salts)
        name = f"f{salt}"
        if language == "scala":
            function = getattr(self.scala.Sized, f"{kind}{size or ''}")(salt)
            self.spark._jsparkSession.udf().register(name, function)
        else:
            small = {"plus": lambda n: n + salt, "find": lambda s: s.find("1") + salt}
            function = sized.python_function(kind, size, salt) if size else small[kind]
            self.spark.udf.register(name, function, "bigint")
        return name

    def time(self, clock: str, query: str, enabled: bool = True) -> float:
        self.spark.conf.set("spark.glassbox.enabled", enabled)
        return float(getattr(self.scala.Overhead, clock)(self.spark._jsparkSession, query))

    def best(self, clock: str, query: str, count: int = ROUNDS) -> tuple[float, float]:
        """Stock Spark's time and Glassbox's. They take turns."""
        rounds = [[self.time(clock, query, on) for on in (False, True)] for _ in range(count)]
        return min(stock for stock, _ in rounds), min(ours for _, ours in rounds)

    def status(self, query: str) -> str:
        calls = self.spark.sql("EXPLAIN UDFS " + query).collect()
        return "+".join(sorted({call.status for call in calls}))

    def size(self) -> None:
        names = [f"{size} statements" for size in sized.SIZES]
        header("Planning a new function", "language", "function", "status", *names, "growth")
        kinds = (("numbers", "n"), ("text", "s"))
        for language, (kind, column) in itertools.product(LANGUAGES, kinds):
            times: dict[int, list[float]] = {size: [] for size in sized.SIZES}
            for _, size in itertools.product(range(ROUNDS + 2), sized.SIZES):
                name = self.register(language, kind, size)
                query = f"SELECT n FROM facts WHERE {name}({column}) = 9"
                times[size].append(self.time("planning", query))
            small, large = map(min, times.values())
            growth = f"{large / small:.1f}x"
            row(language, kind, self.status(query), f"{small:.0f}", f"{large:.0f}", growth)

    def calls(self) -> None:
        shapes: dict[str, Callable[[list[str]], str]] = {
            "columns": lambda calls: f"SELECT {', '.join(calls)} FROM facts",
            "conjuncts": lambda calls: (
                "SELECT n FROM facts WHERE " + " AND ".join(f"{call} > 3" for call in calls)
            ),
            "branches of a union": lambda calls: " UNION ALL ".join(
                f"SELECT n FROM facts WHERE {call} > 3" for call in calls
            ),
            "stacked operators": stacked,
        }
        names = [f"{who}, {count}" for count in CALLS for who in ("stock", "added")]
        header("Planning many calls", "language", "calls are", *names, "growth")
        for language in LANGUAGES:
            calls = self.small_calls(language, max(CALLS))
            for shape, write in shapes.items():
                times = [self.best("planning", write(calls[:count])) for count in reversed(CALLS)]
                (many_stock, many), (few_stock, few) = times
                cells = (few_stock, few - few_stock, many_stock, many - many_stock)
                growth = f"{many / few:.1f}x (stock {many_stock / few_stock:.1f}x)"
                row(language, shape, *(f"{cell:.0f}" for cell in cells), growth)

    def small_calls(self, language: str, count: int) -> list[str]:
        """Of different functions. Half add to a number, and half search text."""
        kinds = itertools.islice(itertools.cycle((("plus", "n"), ("find", "s"))), count)
        return [f"{self.register(language, kind)}({column})" for kind, column in kinds]

    def compare(self, language: str, case: str, columns: str, rows: int) -> None:
        table = f"(SELECT id AS n, string(id) AS s FROM range(0, {rows}, 1, 1))"
        query = f"SELECT {columns} FROM {table}"
        first = [self.time("running", query, on) for on in (False, True)]
        stock, ours = self.best("running", query, RUNNING_ROUNDS)
        times = (f"{time:.0f}" for time in (*first, stock, ours))
        row(language, case, rows, self.status(query), *times, f"{stock / ours:.2f}x")

    def running_header(self, title: str) -> None:
        times = ("stock, first", "Glassbox, first", "stock", "Glassbox", "vs stock")
        header(title, "language", "case", "rows", "status", *times)

    def wide(self) -> None:
        self.running_header(f"A query with {COLUMNS} different UDF columns")
        for language in LANGUAGES:
            calls = ", ".join(self.small_calls(language, COLUMNS))
            self.compare(language, f"{COLUMNS} columns", calls, WIDE_ROWS[language])

    def kernel(self) -> None:
        self.running_header("Kernels near the JVM's limits")
        for language, sizes in sized.KERNELS.items():
            for size in sizes:
                call = self.register(language, "numbers", size) + "(n)"
                self.compare(language, f"{size} statements", call, KERNEL_STEPS[language] // size)

    def none(self) -> None:
        header("What a query with no UDF pays", "query", "parser", "rules")
        wide = "SELECT " + ", ".join(f"n + {i}" for i in range(50)) + " FROM facts"
        for name, query in (("join, aggregate and sort", NO_UDF), ("50 columns", wide)):
            row(name, *(f"{self.time(clock, query):.3f}" for clock in ("ofParser", "ofRules")))


def stacked(calls: list[str]) -> str:
    """Limits keep Spark from merging the steps."""
    steps = [
        f"t{i + 1} AS (SELECT n - {call} AS n, s FROM t{i} LIMIT {900 - i})"
        for i, call in enumerate(calls)
    ]
    return f"WITH t0 AS (SELECT * FROM facts), {', '.join(steps)} SELECT * FROM t{len(calls)}"


def main(cache: str, _rows: str, _seconds: str, selection: str = "") -> None:
    parts = ("size", "calls", "wide", "kernel", "none")
    wanted = [name for name in selection.split(",") if name] or parts
    if not set(wanted) <= set(parts):
        sys.exit(f"No such case. Choose from: {', '.join(parts)}")
    spark = SparkSession.builder.appName("Glassbox benchmarks").getOrCreate()
    spark.conf.set("spark.sql.analyzer.maxIterations", 10 * max(CALLS))
    facts = spark.range(1000).selectExpr("id AS n", "string(id) AS s")
    facts.write.mode("overwrite").parquet(f"{cache}/facts")
    spark.read.parquet(f"{cache}/facts").createOrReplaceTempView("facts")
    print(f"\nSpark {spark.version}. Times are CPU time, in ms.")
    bench = Bench(spark)
    for name in wanted:
        getattr(bench, name)()
    spark.stop()


if __name__ == "__main__":
    main(*sys.argv[1:])

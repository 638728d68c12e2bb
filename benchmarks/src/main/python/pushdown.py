"""Times filters on Scala and Python functions against the same filters solved by hand.

Started by scripts/bench, which documents the arguments.
"""

import os
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

MIN_ROUNDS = 3
MYSQL_ROWS = 200_000
ORDER = "id quantity age price lat lon country name email phone url time".split()
FUNCTIONS = {
    "batch": (lambda key: key // 1000, "long"),
    "year": (lambda month: month.year, "int"),
    "is_wanted": (lambda login: login == "user42", "boolean"),
    "with_spare": (lambda quantity: quantity + 2, "int"),
}


@dataclass(frozen=True)
class Case:
    name: str
    table: Callable[[], DataFrame]
    # SQL, in which @name is a function of either language.
    condition: str
    by_hand: str
    is_selective: bool = True


@dataclass(frozen=True)
class Form:
    case: Case
    enabled: bool
    condition: str

    def query(self) -> DataFrame:
        SparkSession.active().conf.set("spark.glassbox.enabled", self.enabled)
        return self.case.table().filter(self.condition)

    def checksum(self) -> tuple[Any, ...]:
        return tuple(self.query().selectExpr("count(*)", "sum(bigint(hash(*)))").collect()[0])

    def seconds(self) -> float:
        """The rows stay in the JVM, so that their way to Python is not timed."""
        start = time.perf_counter()
        query = self.query()
        (query if self.case.is_selective else query.selectExpr("max(price)"))._jdf.collect()
        return time.perf_counter() - start


def partitioned(orders: DataFrame, folder: Path) -> DataFrame:
    if not (folder / "_SUCCESS").exists():
        months = orders.select("id", "price", F.trunc("day", "month").alias("month"))
        months.repartition("month").write.parquet(str(folder), "overwrite", "month")
    return orders.sparkSession.read.parquet(str(folder))


def in_mysql(orders: DataFrame) -> DataFrame:
    url = os.environ["GLASSBOX_MYSQL_URL"]
    spark = orders.sparkSession
    jvm: Any = spark._jvm
    connection = jvm.java.sql.DriverManager.getConnection(url)
    for sql in [
        "DROP TABLE IF EXISTS orders",
        "CREATE TABLE orders (id bigint PRIMARY KEY, login varchar(20), price double, KEY (login))",
    ]:
        connection.createStatement().execute(sql)
    connection.close()
    rows = orders.filter(f"id < {MYSQL_ROWS}").selectExpr("id", "'user' || id % 200 login", "price")
    rows.write.jdbc(url, "orders", "append", {"rewriteBatchedStatements": "true"})
    return spark.read.jdbc(url, "orders")


def cases_on(orders: DataFrame, months: Path) -> list[Case]:
    return [
        Case(
            "parquet",
            cache(lambda: orders.select(ORDER)),
            "@batch(id) = 42",
            "id BETWEEN 42000 AND 42999",
        ),
        Case(
            "partitions",
            cache(lambda: partitioned(orders, months)),
            "@year(month) = 2025",
            "month BETWEEN '2025-01-01' AND '2025-12-31'",
        ),
        Case("mysql", cache(lambda: in_mysql(orders)), "@is_wanted(login)", "login = 'user42'"),
        Case(
            "no-pruning",
            lambda: orders.select("quantity", "price"),
            "@with_spare(quantity) > 1",
            "quantity > -1",
            False,
        ),
    ]


def best_times(forms: list[Form], seconds: float) -> list[float]:
    """The forms take turns, so that a change in load hits them all."""
    times: dict[Form, list[float]] = {form: [] for form in forms}
    deadline = time.monotonic() + seconds
    turns = list(forms)
    while len(times[forms[0]]) < MIN_ROUNDS or time.monotonic() < deadline:
        turns.append(turns.pop(0))
        for form in turns:
            times[form].append(form.seconds())
    return [min(times[form]) for form in forms]


def warm_up(case: Case, seconds: float) -> None:
    """Lets the JIT compile Spark's reader, planner and scheduler. Glassbox is off meanwhile."""
    best_times([Form(case, False, case.by_hand)], seconds)


def measure(case: Case, language: str, seconds: float) -> list[str]:
    condition = case.condition.replace("@", f"{language}_")
    stock, glassbox = Form(case, False, condition), Form(case, True, condition)
    by_hand = Form(case, False, case.by_hand)
    if len({form.checksum() for form in (stock, glassbox, by_hand)}) > 1:
        sys.exit(f"{case.name}: the forms disagree for {language}")
    # Each pair by itself: the slow form would leave the quick ones too few rounds to warm up.
    ours, hand = best_times([glassbox, by_hand], seconds)
    theirs, again = best_times([stock, glassbox], seconds / 2)
    times = [f"{best * 1000:.1f}" for best in (theirs, ours, hand)]
    return [*times, f"{theirs / min(ours, again):.2f}x", f"{hand / ours:.2f}x"]


def row(*cells: str) -> None:
    print("| " + " | ".join(map(format, cells, ["<10", "<8"] + [">8"] * 5)) + " |", flush=True)


def main(folder: str, rows: str, seconds: str, selection: str = "") -> None:
    spark = SparkSession.builder.appName("Glassbox benchmarks").getOrCreate()
    jvm: Any = spark._jvm
    scala = jvm.dev.glassbox.internal.benchmarks
    scala.PushdownFunctions.register(spark._jsparkSession)
    for name, (function, returns) in FUNCTIONS.items():
        spark.udf.register(f"python_{name}", F.udf(function, returns, useArrow=False))
    orders = scala.Orders.load(spark._jsparkSession, jvm.java.io.File(folder).toPath(), int(rows))
    cases = cases_on(DataFrame(orders, spark), Path(folder, f"months-{rows}"))
    names = [case.name for case in cases]
    wanted = set(filter(None, selection.split(","))) or set(names)
    if not wanted <= set(names):
        sys.exit(f"No such case. Choose from: {', '.join(names)}")

    print(f"\nPushdown on Spark {spark.version}, {rows} rows. Times are in ms.\n")
    row("case", "language", "stock", "Glassbox", "by hand", "vs stock", "vs hand")
    row(*["---"] * 7)
    warm_up(cases[0], 3 * float(seconds))
    for case in cases:
        for language in ("scala", "python") if case.name in wanted else ():
            row(case.name, language, *measure(case, language, float(seconds)))
    print("\nTargets: 0.9x of by hand for the selective cases. Against stock, 10x for Scala and")
    print("25x for Python on Parquet, and 0.95x without pruning.")
    spark.stop()


if __name__ == "__main__":
    main(*sys.argv[1:])

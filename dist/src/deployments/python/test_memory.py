"""Memory levels off in a JVM that is both driver and executor, and in its describer."""

import gc
import os
import subprocess
import time
from collections.abc import Callable
from typing import Any, NamedTuple

from functions import DeployedTest, final_plan, fixtures
from programs import descendants
from pyspark.sql import DataFrame
from pyspark.sql.functions import udf
from support import context, numbers, setting, spark

FUNCTIONS = 10_000
PER_QUERY = 50
PER_MEASUREMENT = 1_000
# By then every cache has been given more than it keeps.
SETTLED = 5_000
# Leaking 2 KB a function would exceed it.
MOST_GROWTH_MB = 4

BODIES = [
    "return (n * {k} + 1) % 1009",
    "return len(f'{{n}}-{k}'.replace('1', 'one'))",
    "return sum(int(digit) for digit in str(n + {k}))",
    "return len(re.findall('[0-4]|x{k}', str(n * {k})))",
    "return {{0: {k}, 1: 2}}.get(n % 3, -1)",
]


class Megabytes(NamedTuple):
    heap: float
    metaspace: float
    describer: float


def python_query(first: int) -> DataFrame:
    columns = []
    for k in range(first, first + PER_QUERY):
        cell: dict[str, Any] = {"__name__": "__main__"}
        exec(f"import re\ndef f{k}(n): {BODIES[k % len(BODIES)].format(k=k)}", cell)
        columns.append(udf(cell[f"f{k}"], "long", useArrow=False)("id"))
    return numbers(20).select(*columns)


def scala_query(first: int) -> DataFrame:
    return DataFrame(fixtures.Recipes.query(spark._jsparkSession, first, PER_QUERY), spark)


def query_of_new_classes(first: int) -> DataFrame:
    frame = fixtures.Recipes.queryOfNewClasses(spark._jsparkSession, first, PER_QUERY)
    return DataFrame(frame, spark)


def describer() -> tuple[int, float]:
    pids = ",".join(map(str, descendants(os.getppid())))
    table = subprocess.check_output(["ps", "-opid=", "-orss=", "-oargs=", "-p", pids], text=True)
    (row,) = [words for words in map(str.split, table.splitlines()) if words[3:4] == ["-c"]]
    return int(row[0]), int(row[1]) / 1024


def measure() -> Megabytes:
    # The first round lets Python and Spark's cleaner drop what they hold.
    for _ in range(3):
        gc.collect()
        context._jsc.sc().listenerBus().waitUntilEmpty()
        context._jvm.System.gc()
        time.sleep(0.3)
    return Megabytes(fixtures.Memory.heap(), fixtures.Memory.metaspace(), describer()[1])


class Memory(DeployedTest):
    def test_it_levels_off(self) -> None:
        kinds = [python_query, scala_query, python_query, query_of_new_classes]
        measured = {}
        describers = set()
        print()
        for number, first in enumerate(range(0, FUNCTIONS, PER_QUERY)):
            make = kinds[number % len(kinds)]
            self.plan(make, first, runs=number % 8 < 2)
            if (done := first + PER_QUERY) % PER_MEASUREMENT == 0:
                measured[done] = measure()
                describers.add(describer()[0])
                print(
                    f"{done:6} functions:",
                    *(f"{n} {v:.1f} MB" for n, v in measured[done]._asdict().items()),
                )
        self.assertEqual(len(describers), 1)
        for name in Megabytes._fields:
            settled = [getattr(used, name) for done, used in measured.items() if done >= SETTLED]
            with self.subTest(name):
                # The heap swings by several MB, so the least of three measurements is taken.
                self.assertLess(min(settled[-3:]) - min(settled[:3]), MOST_GROWTH_MB)
        self.assertLessEqual(fixtures.Recipes.loadersAlive(), 1)

    def plan(self, make: Callable[[int], DataFrame], first: int, runs: bool) -> None:
        query = make(first)
        plan = final_plan(query)
        self.assertNotIn("BatchEvalPython", plan)
        if make is not python_query:
            self.assertEqual(plan.count("compiled:"), PER_QUERY)
        if runs:
            rows = query.collect()
            with setting("spark.glassbox.enabled", False):
                self.assertEqual(rows, query.select("*").collect())

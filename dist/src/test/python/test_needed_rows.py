"""Spark runs a Python function on every row of a projection, whatever branch it stands in."""

from pyspark.sql import functions as F
from support import SparkTest, numbers, run, stored


def inverse(n: int) -> float:
    return 1 / n


class NeededRows(SparkTest):
    def test_a_guarded_call_still_fails_below_a_filter(self) -> None:
        table = stored(numbers(8).selectExpr("id", "id AS n"), "n")
        others = numbers(2).toDF("other")
        is_above = F.udf(lambda a, b: a > 5 and a > b, "boolean")
        guarded = F.when(F.col("n") > 0, F.udf(inverse, "double")("n"))
        unsteady = F.when(F.col("n") > 0, F.udf(inverse, "double").asNondeterministic()("n"))
        for name, query in {
            "join": lambda: table.withColumn("r", guarded).join(others, is_above("n", "other")),
            "projection": lambda: table.withColumn("r", unsteady).filter(is_above("n", "n")),
        }.items():
            for enabled in (False, True):
                with self.subTest(name, enabled=enabled):
                    self.assertIn("ZeroDivisionError", str(run(query, enabled).error))

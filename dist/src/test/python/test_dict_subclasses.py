"""A worker copies a subclass of dict into a plain one only if it has something to convert."""

from collections import Counter, OrderedDict
from datetime import date

from pyspark.sql.functions import udf
from support import SparkTest, numbers, run


class DictSubclasses(SparkTest):
    def test_only_an_empty_one_replays(self) -> None:
        def days(n: int) -> dict[str, date]:
            return OrderedDict((str(i), date(2024, 1, 1 + i)) for i in range(n))

        call = udf(days, "map<string,date>", useArrow=False)("id")
        self.assertEqual(self.same(lambda: numbers(3).select(call)).replayed, 1)

    def test_an_empty_counter_fails(self) -> None:
        call = udf(lambda n: Counter([date(2024, 1, 2)] * n), "map<date,int>", useArrow=False)("id")
        for enabled in (False, True):
            outcome = run(lambda: numbers(2).select(call), enabled)
            self.assertEqual(outcome.in_python, [] if enabled else ["<lambda>"])
            self.assertIn("collections.Counter", str(outcome.error))
